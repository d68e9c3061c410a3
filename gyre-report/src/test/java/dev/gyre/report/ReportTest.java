package dev.gyre.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Clustering CYCLE = Samples.asPlanted(Samples.cycle(3, 400));

  @Test
  void theFindingIsInThePageBeforeAnyScript() {
    String html = Report.of(CYCLE).html();

    assertThat(html.substring(0, html.indexOf("<script"))).contains("3 groups in a cycle");
  }

  @Test
  void thePageIsTheSameOnAnyThreadsAndInAnyLocale() {
    String one = Report.of(CYCLE).withSettings(Settings.defaults().withThreads(1)).html();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Report.of(CYCLE).withSettings(Settings.defaults().withThreads(3)).html())
          .isEqualTo(one);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void howItWasMadeNamesWhatWasDroppedTheSeedAndTheVersion() {
    Digraph graph = Digraph.of(3, new int[] {0, 0, 0, 2}, new int[] {1, 1, 1, 2});
    Clustering clustering = Clustering.of(graph, new int[] {0, 1, 0}, Evidence.of("herm", false));
    Report report =
        Report.of(clustering)
            .withDetail("Input", "a.csv")
            .withSettings(Settings.defaults().withSeed(7));

    List<List<String>> details = Samples.data(report.html(), "details");
    assertThat(details)
        .startsWith(List.of("Input", "a.csv"))
        .contains(
            List.of("Dropped", "1 self-loop, 2 repeated arcs"),
            List.of("In no cluster", "1 vertex without arcs"),
            List.of("Method", "herm"),
            List.of("Seed", "7"))
        .anyMatch(row -> row.get(1).matches("Gyre \\d+\\.\\d+.*"));
  }

  @Test
  void theBinsOfALargeMatrixAddUpToTheFlows() {
    String html = Report.of(CYCLE).html();
    List<Long> bins = Samples.data(html, "adjacency", "bins");
    List<List<Long>> arcs = Samples.data(html, "adjacency", "arcs");

    int[] clusterOf =
        IntStream.range(0, 3)
            .flatMap(c -> IntStream.generate(() -> c).limit(bins.get(c)))
            .toArray();
    long[] flows = new long[9];
    for (int r = 0; r < arcs.size(); r++) {
      for (int c = 0; c < arcs.size(); c++) {
        flows[3 * clusterOf[r] + clusterOf[c]] += arcs.get(r).get(c);
      }
    }
    assertThat(arcs).hasSizeBetween(50, 170);
    assertThat(flows)
        .containsExactly(
            IntStream.range(0, 9).mapToLong(i -> CYCLE.summary().flow(i / 3, i % 3)).toArray());
  }

  @Test
  void longNamesThatNeedEscapingCannotSwellThePage() {
    List<String> sinks = IntStream.range(0, 5000).mapToObj(i -> i + "<語".repeat(400)).toList();

    String html = Report.of(Samples.sourcesAndSinks(List.of("source"), sinks)).html();

    assertThat(html.getBytes(UTF_8).length).isLessThan(5_000_000);
  }

  @Test
  void theSmallestOfManyClassesShareOneRow() {
    int[] truth = IntStream.range(0, CYCLE.graph().vertexCount()).map(u -> u % 100).toArray();
    List<String> names = IntStream.range(0, 100).mapToObj(Integer::toString).toList();

    List<String> rows = Samples.data(Report.of(CYCLE, truth, names).html(), "truth", "rows");

    assertThat(rows).hasSize(60).endsWith("41 smaller classes");
  }

  @Test
  void classesThatDoNotFitTheGraphAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Report.of(CYCLE, new int[2], List.of("a")))
        .withMessageContaining("2 classes for");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Report.of(CYCLE, CYCLE.clusters(), List.of("a")))
        .withMessageContaining("class 2 has no name");
  }

  @Test
  void anInterruptedReportStops() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Report.of(CYCLE).html()).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
