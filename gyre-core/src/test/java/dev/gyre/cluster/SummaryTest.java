package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void aRingOfTwentyThousandClustersIsNumberedAlongItWithoutATableOfThem() {
    int k = 20_000;
    int[] vertices = IntStream.range(0, k).toArray();
    int[] next = IntStream.range(0, k).map(u -> (u + 7) % k).toArray();

    Clustering ring =
        Clustering.of(Digraph.of(k, vertices, next), vertices, Evidence.of("x", true));

    assertThat(ring.summary().pattern()).isEqualTo(Pattern.CYCLE);
    assertThat(IntStream.of(vertices))
        .allMatch(u -> ring.cluster(next[u]) == (ring.cluster(u) + 1) % k);
    List<?> flow = (List<?>) ring.summary().fields().get("flow");
    assertThat(flow).hasSize(k);
    assertThat((List<?>) flow.get(k - 1)).hasSize(k).first().isEqualTo(1L);
    assertThat(ring.summary().targets(k - 1)).containsExactly(0);
    List<?> expected = (List<?>) ring.summary().fields().get("expectedFlow");
    assertThat((List<?>) expected.get(0)).first().hasToString("0");
  }

  private static final Evidence SURE = Evidence.of("test", true);

  /** The flows of a shape, with noise, and with the clusters in a shuffled order. */
  private static Flows shuffled(List<Integer> truth, IntBinaryOperator shape, Random random) {
    Collections.shuffle(truth, random);
    int k = truth.size();
    long[][] arcs = new long[k][k];
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        arcs[a][b] = 1000L * shape.applyAsInt(truth.get(a), truth.get(b)) + random.nextInt(60);
      }
    }
    return new Flows(random.longs(k, 90, 110).toArray(), arcs);
  }

  private static int[] assertPattern(Pattern expected, int k, IntBinaryOperator shape) {
    List<Integer> truth = new ArrayList<>(IntStream.range(0, k).boxed().toList());
    Flows flows = shuffled(truth, shape, new Random(k));
    int[] order = FlowOrder.of(flows);
    Flows ordered = flows.select(order);
    assertThat(new Summary(ordered, SURE).pattern()).isEqualTo(expected);
    return Arrays.stream(order).map(truth::get).toArray();
  }

  @Test
  void aCycleIsNamedAndNumberedRoundItsRing() {
    for (int k : new int[] {3, 4, 7, 20}) {
      int[] order = assertPattern(Pattern.CYCLE, k, (a, b) -> b == (a + 1) % k ? 8 : 1);
      assertThat(order)
          .containsExactly(IntStream.range(0, k).map(i -> (order[0] + i) % k).toArray());
    }
  }

  @Test
  void aHierarchyIsNamedAndNumberedFromSourceToSink() {
    for (int k : new int[] {2, 3, 6, 15}) {
      int[] inOrder = IntStream.range(0, k).toArray();
      assertThat(assertPattern(Pattern.HIERARCHY, k, (a, b) -> b > a ? 6 : 1))
          .containsExactly(inOrder);
      assertThat(assertPattern(Pattern.HIERARCHY, k, (a, b) -> b == a + 1 ? 20 : 1))
          .containsExactly(inOrder);
    }
  }

  @Test
  void communitiesSidesAndMixturesAreNamed() {
    assertPattern(Pattern.COMMUNITIES, 2, (a, b) -> a == b ? 5 : 1);
    assertPattern(Pattern.COMMUNITIES, 9, (a, b) -> a == b ? 9 : 1);
    assertPattern(Pattern.COMMUNITIES, 30, (a, b) -> a == b ? 9 : 1);
    assertPattern(Pattern.MIXED, 30, (a, b) -> a / 5 == b / 5 ? 9 : 0);
    assertPattern(Pattern.TWO_SIDED, 2, (a, b) -> a != b ? 5 : 1);
    assertPattern(Pattern.TWO_SIDED, 4, (a, b) -> (a ^ 1) == b ? 12 : 1);
    assertPattern(Pattern.MIXED, 5, (a, b) -> b == (a < 3 ? (a + 1) % 3 : a) ? 12 : 1);
    assertPattern(Pattern.MIXED, 6, (a, b) -> b == a / 3 * 3 + (a + 1) % 3 ? 12 : 1);
  }

  @Test
  void expectedFlowAndImbalanceFollowTheirDefinitions() {
    Summary summary = Summary.of(new long[] {3, 4}, new long[][] {{10, 30}, {10, 0}}, SURE);
    // The clusters hold 60 and 40 of the 100 ends of 50 arcs.
    assertThat(summary.expectedFlow(0, 1)).isCloseTo(50 * 0.6 * 0.4, within(1e-12));
    assertThat(summary.expectedFlow(0, 0)).isCloseTo(50 * 0.6 * 0.6, within(1e-12));
    assertThat(summary.imbalance()).isEqualTo(0.5);
    assertThat(summary.finding())
        .startsWith("The graph has 2 groups in a hierarchy, 0 → 1. The net flow is 50%");
    assertThat(summary.fields())
        .containsEntry("formatVersion", 1)
        .containsEntry("k", 2)
        .containsEntry("structured", true)
        .containsEntry("sizes", List.of(3L, 4L))
        .containsEntry("flow", List.of(List.of(10L, 30L), List.of(10L, 0L)));
  }

  @Test
  void clustersThatAreNoBetterThanNoiseSaySo() {
    Summary summary =
        Summary.of(new long[] {3, 4}, new long[][] {{10, 30}, {10, 0}}, Evidence.of("test", false));
    assertThat(summary.structured()).isFalse();
    assertThat(summary.pattern()).isEqualTo(Pattern.NONE);
    assertThat(summary.finding()).contains("no better than noise");
  }

  @Test
  void aClusteringDropsUnusedLabelsAndLeavesOutVerticesWithoutArcs() {
    Digraph graph = Digraph.of(5, new int[] {2, 2, 0, 4}, new int[] {0, 1, 1, 4});
    Clustering clustering = Clustering.of(graph, new int[] {1, 1, 5, 0, -1}, SURE);
    assertThat(clustering.clusters()).containsExactly(1, 1, 0, Clustering.NONE, Clustering.NONE);
    assertThat(clustering.summary().flow(0, 1)).isEqualTo(2);
    assertThat(clustering.summary().flow(1, 1)).isEqualTo(1);
    assertThat(clustering.summary().size(1)).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Clustering.of(graph, new int[] {0, -1, 0, 0, 0}, SURE))
        .withMessageContaining("vertex 1");
  }
}
