package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers that share clusters in turn make a ring of net flow, which is no cycle. */
class AcyclicGraphsTest {
  private static final Evidence SURE = Evidence.of("test", true);
  private static final int WIDTH = 12;

  /** Each vertex has so many parents in the layer above. With one, it is a forest. */
  private static DigraphBuilder layers(int depth, int parents, boolean weighted, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DigraphBuilder graph = Digraph.builder();
    IntStream.range(0, depth * WIDTH).forEach(u -> graph.vertex("v" + u));
    for (int v = WIDTH; v < depth * WIDTH; v++) {
      for (int u : random.ints(0, WIDTH).distinct().limit(parents).toArray()) {
        int parent = (v / WIDTH - 1) * WIDTH + u;
        if (weighted) {
          graph.addSignedArc(parent, v, 1 + random.nextInt(9));
        } else {
          graph.addArc("v" + parent, "v" + v);
        }
      }
    }
    return graph;
  }

  private static int[] inTurn(Digraph graph, int k) {
    return IntStream.range(0, graph.vertexCount()).map(u -> u / WIDTH % k).toArray();
  }

  private static void assertNoCycle(Summary summary) {
    List<Summary> all = new ArrayList<>(summary.levels());
    all.add(summary);
    for (Summary level : all) {
      assertThat(level.pattern()).isNotEqualTo(Pattern.CYCLE);
      assertThat(level.finding()).doesNotContain("cycle");
    }
  }

  @Test
  void noLabelsMakeACycleAtAnyLevel() {
    for (int seed = 0; seed < 60; seed++) {
      int k = 3 + seed % 4;
      boolean weighted = seed % 5 == 0;
      Digraph graph = layers(4 * k + 1, 1 + seed % 3, weighted, seed).build();
      Flows flows = Flows.count(graph, inTurn(graph, 2 * k), weighted, false);
      int[] groups = IntStream.range(0, 2 * k).map(a -> a % k).toArray();
      assertThat(flows.amounts().isRing()).isTrue();
      assertThat(flows.merge(groups).amounts().isRing()).isTrue();

      assertNoCycle(new Summary(flows, false, SURE, Level.of(flows, List.of(groups), SURE), null));
      assertNoCycle(Clustering.of(graph, inTurn(graph, k), SURE.withWeights(weighted)).summary());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void noMethodFindsACycle(int parents) {
    Digraph graph = layers(10, parents, parents > 1, parents).build();
    for (Clusterer method :
        List.of(
            new Auto().withRuns(1),
            new Auto().withRuns(1).withK(3),
            new CnbtSpectral(3),
            new BetheSpectral(4),
            new Herm(3),
            new SimpleHerm(3))) {
      assertNoCycle(method.cluster(graph).summary());
    }
  }

  @Test
  void aCycleMustReachEveryCluster() {
    Digraph answered = layers(9, 8, false, 1).addArc("v0", "v12").addArc("v12", "v0").build();
    assertNoCycle(Clustering.of(answered, inTurn(answered, 3), SURE).summary());

    Digraph closed = layers(9, 8, false, 1).addArc("v96", "v0").build();
    assertThat(Clustering.of(closed, inTurn(closed, 3), SURE).summary().pattern())
        .isEqualTo(Pattern.CYCLE);
  }

  @Test
  void countsAloneCanBeToldThatTheGraphIsAcyclic() {
    Flows ring = new Flows(new long[] {5, 5, 5}, new long[][] {{0, 9, 0}, {0, 0, 9}, {9, 0, 0}});
    int[] order = {0, 1, 2};
    assertThat(Summaries.of(ring, order, SURE).pattern()).isEqualTo(Pattern.CYCLE);
    assertNoCycle(Summaries.of(ring.withCyclesIn(a -> false), order, SURE));
  }
}
