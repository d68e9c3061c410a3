package dev.gyre.blockmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.graph.Digraph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockModelTest {
  @Test
  void arcsBetweenClassesAndAtTheLargestHubMatchTheSumOfTheirProbabilities() {
    BlockModel blocks = BlockModel.blocks(new int[] {900, 300}, new double[][] {{9, 0}, {70, 30}});
    for (BlockModel model :
        List.of(
            blocks,
            blocks.withHubs(),
            BlockModel.oriented(1000, 5, 0.2, 0.1),
            BlockModel.hubs(1000, 3, 5, 4, 2))) {
      PlantedGraph planted = model.sample(3);
      Digraph graph = planted.graph();
      int[] labels = planted.labels();
      double[][] rates = model.rates();
      int k = model.k();
      int n = model.vertexCount();
      int hub = 0;
      for (int u = 0; u < n; u++) {
        hub = planted.theta(u) > planted.theta(hub) ? u : hub;
      }
      double[] expected = new double[2 * k * k];
      double[] found = new double[2 * k * k];
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          int cell = (u == hub ? k * k : 0) + labels[u] * k + labels[v];
          double p = planted.theta(u) * planted.theta(v) * rates[labels[u]][labels[v]] / n;
          expected[cell] += u == v ? 0 : Math.min(1, p);
          int entry = graph.entry(u, v);
          found[cell] += entry >= 0 && graph.hasArcOut(entry) ? 1 : 0;
        }
      }
      for (int i = 0; i < found.length; i++) {
        assertThat(found[i]).isCloseTo(expected[i], within(4 * Math.sqrt(expected[i])));
      }
      assertThat(graph.selfLoops() + graph.repeatedArcs()).isZero();
    }
  }

  @Test
  void theSparseRatesAreThePapersGamma() {
    assertThat(BlockModel.sparse(3000, 3, 5, 4, 2).rates()[0])
        .containsExactly(new double[] {10 / 11.0, 80 / 11.0, 20 / 11.0}, within(1e-12));
    assertThat(BlockModel.hubs(3000, 3, 0.5, 4, 2).rates()[2])
        .containsExactly(new double[] {72 / 11.0, 18 / 11.0, 9 / 11.0}, within(1e-12));
  }

  @Test
  void thetaHasAParetoTailOfShapeThreeHalves() {
    PlantedGraph planted = BlockModel.hubs(20_000, 3, 0.01, 4, 2).sample(1);
    long above = IntStream.range(0, 20_000).filter(u -> 3 * planted.theta(u) > 4).count();
    assertThat(above).isCloseTo(20_000L / 8, within(200L));
  }

  @Test
  void theOrientedModelAtProbabilityOneIsATournament() {
    Digraph graph = BlockModel.oriented(31, 4, 1, 0.2).sample(0).graph();
    assertThat(graph.arcCount()).isEqualTo(31 * 30 / 2);
    assertThat(graph.mutualPairs()).isZero();
  }

  @Test
  void aVertexsNumberSaysNothingOfItsClass() {
    int[] labels = BlockModel.sparse(3001, 3, 5, 4, 2).sample(0).labels();
    assertThat(IntStream.of(labels).filter(a -> a == 0).count()).isEqualTo(1001);
    assertThat(IntStream.of(labels).limit(900).filter(a -> a == 0).count()).isBetween(250L, 350L);
  }

  @Test
  void theSeedDecidesTheGraph() {
    BlockModel model = BlockModel.hubs(500, 3, 0.5, 4, 2);
    assertThat(neighbours(model, 1))
        .isEqualTo(neighbours(model, 1))
        .isNotEqualTo(neighbours(model, 2));
  }

  @Test
  void impossibleModelsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.sparse(10, 3, 5, Double.NaN, 1))
        .withMessageContaining("epsilon");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.blocks(new int[] {2, 2}, new double[][] {{1, 1}, {1}}))
        .withMessageContaining("2 values in each row");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.oriented(100_000, 3, 0.9, 0).sample(0))
        .withMessageContaining("lower n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.oriented(10, 3, 0.5, 1.5))
        .withMessageContaining("eta must be");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.sparse(10, 3, 5, 4, -1))
        .withMessageContaining("eta");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.blocks(new int[] {2, 0}, new double[2][2]))
        .withMessageContaining("at least 1 vertex");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockModel.blocks(new int[] {2, 2}, new double[1][2]))
        .withMessageContaining("2 rows");
  }

  private static int[] neighbours(BlockModel model, long seed) {
    Digraph graph = model.sample(seed).graph();
    return IntStream.range(0, 2 * graph.edgeCount()).map(graph::neighbour).toArray();
  }
}
