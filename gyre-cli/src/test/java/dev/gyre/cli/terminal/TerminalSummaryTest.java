package dev.gyre.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Fit;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalSummaryTest {
  private static final Evidence STRUCTURED = Evidence.of("auto", true);

  @Test
  void itSaysWhatWasReadAndDroppedWhyKAndWhereArcsFlow() {
    DigraphBuilder builder = Digraph.builder();
    for (String arc : "a x,hub x,hub y,hub z,y a,hub x,q q,a hub".split(",")) {
      builder.addArc(arc.split(" ")[0], arc.split(" ")[1]);
    }
    List<Fit.Candidate> tried =
        List.of(new Fit.Candidate(1, 0), new Fit.Candidate(2, 1500), new Fit.Candidate(3, 1200));
    Evidence evidence =
        STRUCTURED.withFit(new Fit(1600, 100, 9, true, tried, false)).withWarning("Careful.");
    Clustering clustering = Clustering.of(builder.build(), new int[] {0, 1, 0, 1, 1, 0}, evidence);

    assertThat(
            String.join(
                " ",
                TerminalSummary.lines(
                    "g.tsv", List.of("A note."), clustering, clustering.graph()::name, null)))
        .containsSubsequence(
            "Read g.tsv: 6 vertices and 6 arcs.",
            "Dropped 1 self-loop and 1 repeated arc.",
            "Cluster -1 holds 1 vertex with no arc. A note.",
            "stand out from noise",
            "K = 2, chosen for the best score (1,500). Runners-up: K = 3 (1,200), K = 1 (0).",
            "0    2  hub, a",
            "1    3  x, y, z",
            "0 → 1: 4 (1).",
            "17% of arcs stay inside a cluster; the imbalance of the rest is 60%.",
            "Warning: Careful.");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12, 20, 40})
  void everyClusterFitsOneScreenWhateverItsMembersAreCalled(int k) {
    List<String> lines = ring(k, "\u001b[2J\n\u202e東京" + "long".repeat(30));
    assertThat(lines).hasSizeLessThanOrEqualTo(24).allMatch(line -> Screen.width(line) <= 80);
    String text = String.join(" ", lines);
    assertThat(text).doesNotContain("\u001b", "\n", "\u202e").contains("\\x1b");
    IntStream.range(0, k).forEach(c -> assertThat(text).contains(" " + c + "    1  "));
  }

  @ParameterizedTest
  @ValueSource(ints = {49, 300, 3000})
  void ofVeryManyClustersTheLargestFillTheScreen(int k) {
    // A ring of single vertices, but for the one cluster that has the last two.
    int[] vertices = IntStream.rangeClosed(0, k).toArray();
    Digraph ring =
        Digraph.of(k + 1, vertices, IntStream.of(vertices).map(u -> (u + 1) % (k + 1)).toArray());
    int[] labels = IntStream.of(vertices).map(u -> Math.min(u, k - 1)).toArray();
    Clustering clustering =
        Clustering.of(ring, labels, STRUCTURED.withWarning("Mind. ".repeat(30)));

    List<String> lines =
        TerminalSummary.lines(
            "g.tsv", List.of("A note. ".repeat(20)), clustering, clustering.graph()::name, k);

    assertThat(lines).hasSize(23).allMatch(line -> Screen.width(line) <= 80);
    assertThat(String.join("\n", lines))
        .contains(" 2  " + (k - 1) + ", " + k)
        .containsPattern("These are the \\d\\d largest");
  }

  @Test
  void aFlowShowsItsSignsApartAndItsLargestTypes() {
    DigraphBuilder builder = Digraph.builder().nameWeights("votes\n");
    List.of("a", "b").forEach(builder::vertex);
    builder.addTypedArc(0, 1, builder.type("for"), 7).addTypedArc(0, 1, builder.type("veto"), -2.5);
    builder.addTypedArc(1, 0, builder.type("for"), 1);
    Evidence evidence = STRUCTURED.withWeights(true).withTypes(true);
    Clustering clustering = Clustering.of(builder.build(), new int[] {0, 1}, evidence);

    assertThat(StrongestFlows.lines(clustering.summary(), 0))
        .contains("  0 → 1: +7/-2.5 votes\\n (+1), of which 7 'for', -2.5 'veto'");
  }

  @Test
  void amountsOfAnySizeAreShort() {
    assertThat(
            DoubleStream.of(0, 0.01234, -12.34, 516_466.2, 999_999_999, 2.5e12, 1e20, 1e-9)
                .mapToObj(Phrases::amount))
        .containsExactly(
            "0", "0.0123", "-12.3", "516,466", "1 billion", "2.5 trillion", "1.00e+20", "1.00e-09");
  }

  @Test
  void aWideNameKeepsBothEndsAndCountsEastAsianLettersTwice() {
    assertThat(Screen.cut("org.example.widgets", 10)).isEqualTo("org.…dgets");
    assertThat(Screen.cut("東京都千代田区", 9)).isEqualTo("東京…田区");
    assertThat(Screen.cut("東京", 4)).isEqualTo("東京");
  }

  private static List<String> ring(int k, String prefix) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, k).forEach(u -> builder.addArc(prefix + u, prefix + (u + 1) % k));
    Clustering clustering =
        Clustering.of(builder.build(), IntStream.range(0, k).toArray(), STRUCTURED);
    return TerminalSummary.lines("g.tsv", List.of(), clustering, clustering.graph()::name, k);
  }
}
