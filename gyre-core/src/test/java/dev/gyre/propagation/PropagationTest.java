package dev.gyre.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.linalg.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest {
  private static Propagation start(LocalGraph local, Beliefs beliefs) {
    return new Propagation(
        local.noise(), new LocalSweeper(local, beliefs, new Parallel(1)), beliefs.k());
  }

  @Test
  void whereEveryVertexIsCertainTheGainIsTheBlockModelsLikelihoodRatio() {
    int[] sizes = {120, 80, 100};
    double[][] rates = {{3, 90, 3}, {3, 30, 90}, {90, 3, 3}};
    PlantedGraph planted = BlockModel.blocks(sizes, rates).sample(1);
    Digraph graph = planted.graph();
    int[] label = planted.labels();
    LocalGraph local = new LocalGraph(graph, false, false);
    Propagation run = start(local, Beliefs.leaningTo(local, label, 3));
    run.run(20, 0);

    double[][] arcs = new double[3][3];
    for (int u = 0; u < label.length; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        arcs[label[u]][label[graph.neighbour(e)]] +=
            !graph.hasArcOut(e) ? 0 : graph.hasArcIn(e) ? 0.5 : 1;
      }
    }
    double ratio = 0;
    for (int a = 0; a < 3; a++) {
      ratio += sizes[a] * Math.log(sizes[a] / 300.0);
      for (int b = 0; b < 3; b++) {
        ratio +=
            arcs[a][b]
                * Math.log(
                    arcs[a][b] / (graph.edgeCount() * (sizes[a] / 300.0) * (sizes[b] / 300.0)));
      }
    }
    assertThat(run.gain()).isCloseTo(ratio, within(0.5));
    double penalty =
        (8 * Math.log(graph.edgeCount()) + 2 * Math.log(300)) / 2 + 6e-4 * graph.edgeCount();
    assertThat(run.score()).isCloseTo(ratio - penalty, within(0.5));
  }

  @Test
  void beliefsThatSayNothingGainNothing() {
    LocalGraph local =
        new LocalGraph(BlockModel.hubs(900, 3, 0.5, 4, 2).sample(2).graph(), true, false);
    int[] none = new int[900];
    Arrays.fill(none, -1);
    Propagation run = start(local, Beliefs.leaningTo(local, none, 5));
    run.run(4, 0);
    assertThat(run.gain()).isCloseTo(0, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void aHubWithThirtyThousandNeighboursKeepsItsProductsFinite(int k) {
    int n = 30_002;
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.addVertex("v" + u));
    IntStream.range(2, n).forEach(u -> builder.addArc(u, 0));
    builder.addArc(1, 2);
    LocalGraph local = new LocalGraph(builder.build(), true, false);
    Beliefs beliefs =
        Beliefs.leaningTo(
            local, IntStream.range(0, n).map(u -> u == 0 ? 0 : 1 + u % (k - 1)).toArray(), k);
    Propagation run = start(local, beliefs);
    run.run(10, 0);
    assertThat(run.gain()).isFinite();
    assertThat(IntStream.range(0, k).mapToDouble(a -> beliefs.get(0, a)).max().orElseThrow())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void theNullModelExpectsOfEachDegreeClassTheEndsThatItHas() {
    LocalGraph local =
        new LocalGraph(BlockModel.hubs(3000, 3, 0.5, 4, 2).sample(5).graph(), true, false);
    assertThat(local.block.edgeCount())
        .as("some hub pairs are set aside")
        .isLessThan(local.graph().edgeCount());
    int classes = local.noise().classes().count();
    double[] sizes = new double[classes];
    double[] ends = new double[classes];
    for (int u = 0; u < 3000; u++) {
      if (local.graph().degree(u) > 0) {
        sizes[local.classOf[u]]++;
        ends[local.classOf[u]] += local.block.start(u + 1) - local.block.start(u);
      }
    }
    double[] reach = local.noise().reach(sizes, 1);
    for (int i = 0; i < classes; i++) {
      assertThat(2 * reach[i] * sizes[i]).isCloseTo(ends[i], within(1e-3 * ends[i] + 1e-6));
    }
  }

  @Test
  void thePriorRecoversTheLawThatMadeItsMembers() {
    double[] binSizes = new double[DegreeClasses.BINS];
    double[] binEnds = new double[DegreeClasses.BINS];
    for (int degree = 1; degree <= 9; degree++) {
      binSizes[degree] = 1e5;
      binEnds[degree] = 1e5 * degree;
    }
    double[] members = new double[18];
    for (int i = 0; i < 9; i++) {
      double theta = (i + 1) / 5.0;
      members[2 * i] = 1e5 / (1 + Math.exp(-1 - 3 * (theta - 1) / (theta + 1)));
      members[2 * i + 1] = 1e5 - members[2 * i];
    }
    Prior prior = new Prior(new DegreeClasses(binSizes, binEnds, true), 2);
    prior.fit(members, 60, 1);
    assertThat(Arrays.stream(prior.logTable()).map(log -> 1e5 * Math.exp(log)).toArray())
        .containsExactly(members, within(20.0));
  }

  @Test
  void degreeBinsRiseWithDegreeAndStayInTheirTable() {
    int last = 0;
    for (double degree = 1; degree < 1e13; degree = Math.ceil(degree * 1.01)) {
      assertThat(DegreeClasses.bin(degree))
          .isBetween(last, Math.min(last + 2, DegreeClasses.BINS - 1));
      last = DegreeClasses.bin(degree);
    }
  }

  @Test
  void weightLayersAreEvenSharesThatNeverPartEqualWeights() {
    assertThat(layers(1, 2, 3, 4, 5, 6)).containsExactly(0, 0, 1, 1, 2, 2);
    assertThat(layers(1, 1, 1, 1, 1, 1, 2, 900)).containsExactly(0, 0, 0, 0, 0, 0, 1, 2);
    assertThat(layers(7, 7, 7)).containsExactly(0, 0, 0);
  }

  private static int[] layers(double... weights) {
    DigraphBuilder builder = Digraph.builder();
    for (int i = 0; i < weights.length; i++) {
      builder.addArc("v" + i, "v" + (i + 1), weights[i]);
    }
    WeightLayers layers = new WeightLayers(builder.build(), true);
    return IntStream.range(0, weights.length).map(i -> layers.of(i, i + 1)).toArray();
  }
}
