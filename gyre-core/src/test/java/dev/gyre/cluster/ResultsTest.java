package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Chances;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Levels, memberships, agreement and starts, on two rings of three groups of ten. */
class ResultsTest {
  private static final int N = 60;
  private static final Evidence SURE = Evidence.of("auto", true).withBeyondDegrees(true);
  private static final Digraph RINGS =
      Digraph.of(N, each(u -> u), each(u -> u / 30 * 30 + (u + 10) % 30));
  private static final int[] SIDES = {0, 0, 0, 5, 5, 5};

  private static int[] each(IntUnaryOperator value) {
    return IntStream.range(0, N).map(value).toArray();
  }

  /** Vertex 0 is in doubt between groups 0, 1 and 3, and all but sure that it is not in 4. */
  private static Clustering fit(List<int[]> levels, int runs) {
    Chances.Builder chances = new Chances.Builder(N);
    chances.add(0, 0.5f).add(1, 0.25f).add(3, 0.245f).add(4, 0.005f).endRow();
    IntStream.range(1, N).forEach(u -> chances.add(u / 10, 1).endRow());
    double[] shares = {0.5, 0.6, 0.7, 0.8, 0.9, 1};
    return Posterior.of(
        RINGS,
        IntStream.range(0, N).toArray(),
        chances.build(),
        SURE,
        new Posterior.Extras(levels, new Posterior.Runs(runs, 0.75, shares), -1));
  }

  @Test
  void aLevelHasItsOwnPatternFlowsAndConfidence() {
    Clustering fine = fit(List.of(new int[6], SIDES, new int[] {0, 1, 2, 3, 4, 5}), 4);

    assertThat(fine.levels()).hasSize(1);
    Clustering sides = fine.levels().get(0);
    assertThat(Scores.ari(sides.clusters(), each(u -> u / 30))).isEqualTo(1);
    assertThat(sides.summary().pattern()).isEqualTo(Pattern.COMMUNITIES);
    assertThat(sides.summary().flow(0, 0)).isEqualTo(30);
    assertThat(sides.confidence(0).orElseThrow()).isCloseTo(0.75, within(1e-6));
    assertThat(fine.summary().group(0, fine.cluster(59))).isEqualTo(sides.cluster(59));
    assertThat(fine.summary().finding())
        .startsWith("The graph has 2 groups that are communities")
        .contains("6 finer clusters");
  }

  @Test
  void aLevelThatTellsNothingDoesNotLead() {
    assertThat(fit(List.of(SIDES), 4).leadingLevel().k()).isEqualTo(2);
    // Each of these two groups sends the other as many arcs as it gets back, and as chance would.
    assertThat(fit(List.of(new int[] {0, 1, 1, 0, 0, 1}), 4).leadingLevel().k()).isEqualTo(6);
  }

  @Test
  void membershipsAreTheChancesOfAHundredthOrMore() {
    Clustering fine = fit(List.of(), 4);
    assertThat(fine.memberships(0))
        .containsExactly(
            new Membership(fine.cluster(1), 0.5),
            new Membership(fine.cluster(10), 0.25),
            new Membership(fine.cluster(30), 0.245f));
    assertThat(Clustering.of(RINGS, each(u -> u / 10), SURE).memberships(0)).isEmpty();
  }

  @Test
  void agreementFollowsItsClusterAndOneRunHasAWarningInstead() {
    Clustering fine = fit(List.of(), 4);
    assertThat(fine.summary().runs()).isEqualTo(4);
    assertThat(fine.summary().agreement(fine.cluster(45))).hasValue(0.9);
    Summary one = fit(List.of(), 1).summary();
    assertThat(one.agreement()).isEmpty();
    assertThat(one.evidence().warnings()).singleElement().asString().startsWith("With one run");
  }

  @Test
  void clustersKeepTheirNumbersAndTheChangesAreCounted() {
    // 7 splits, 2 and 3 merge, 40 loses a vertex to 9, the last group is new and 50 has gone.
    int[] earlier =
        each(
            u ->
                u == 0 ? -1 : u < 20 ? 7 : u < 26 ? 2 : u < 30 ? 3 : u < 41 ? 40 : u < 50 ? 9 : -1);

    Clustering now = fit(List.of(SIDES), 4).following(Start.of(earlier, new int[] {50, 50, 9}));

    int split = now.cluster(0);
    int fresh = now.cluster(50);
    assertThat(List.of(split, fresh)).containsExactlyInAnyOrder(51, 52);
    assertThat(now.clusters()).isEqualTo(each(u -> new int[] {split, 7, 2, 40, 9, fresh}[u / 10]));
    assertThat(now.summary().changes())
        .hasValue(
            new Changes(
                35,
                14,
                11,
                3,
                List.of(51, 52),
                List.of(3, 50),
                Map.of(7, List.of(7, split)),
                Map.of(2, List.of(2, 3))));
    assertThat(now.summary().flow(7, 2)).isEqualTo(10);
    assertThat(now.summary().agreement(9)).hasValue(0.9);
    assertThat(now.memberships(0)).extracting(Membership::cluster).containsExactly(split, 7, 40);
    assertThat(Scores.ari(now.levels().get(0).clusters(), each(u -> u / 30))).isEqualTo(1);
    assertThat(now.summary().fields()).containsEntry("numbers", List.of(2, 7, 9, 40, 51, 52));
  }

  @Test
  void anEarlierResultIsMatchedByName() {
    Clustering earlier = Clustering.of(path("a", "b", "c"), new int[] {0, 1, 2}, SURE);
    Digraph graph = path("c", "b", "d");

    Clustering now =
        Clustering.of(graph, new int[] {0, 1, 2}, SURE).following(Start.of(earlier, graph));

    assertThat(now.clusters()).containsExactly(2, 1, 3);
    assertThat(now.summary().finding()).contains("2 → 1 → 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Start.of(earlier, path("x", "y", "z")))
        .withMessageContainingAll("'a'", "'x'");
  }

  private static Digraph path(String first, String second, String third) {
    DigraphBuilder builder = Digraph.builder();
    builder.addArc(first, second);
    builder.addArc(second, third);
    return builder.build();
  }
}
