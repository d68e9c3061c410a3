package dev.gyre.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.model.Partition;
import dev.gyre.model.Priors;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest {
  private static Propagation run(
      Observation seen, Correction correction, Beliefs beliefs, int sweeps) {
    LocalSweeper sweeper = new LocalSweeper(new LocalGraph(seen), beliefs, new Parallel(1));
    Propagation run = new Propagation(seen.noise(), List.of(correction), sweeper, beliefs.k());
    IntStream.range(0, sweeps).forEach(sweep -> run.sweep());
    return run;
  }

  @ParameterizedTest
  @EnumSource(Correction.class)
  void whereEveryVertexIsCertainTheScoreIsThatOfThePartition(Correction correction) {
    int[] sizes = {120, 80, 100};
    double[][] rates = {{3, 90, 3}, {3, 30, 90}, {90, 3, 3}};
    PlantedGraph planted = BlockModel.blocks(sizes, rates).sample(1);
    Observation seen = Observation.of(planted.graph(), Observation.Options.PLAIN);
    Partition truth =
        new Partition(
            Units.of(seen),
            new Grouping(planted.labels()),
            Priors.initial(seen.noise()),
            List.of(correction));
    assertThat(run(seen, correction, Beliefs.leaningTo(planted.labels(), 3), 20).score())
        .isCloseTo(truth.score(), within(0.5));
  }

  @Test
  void beliefsThatSayNothingGainNothing() {
    Observation seen =
        Observation.of(
            BlockModel.sparse(900, 3, 5, 4, 2).sample(2).graph(), Observation.Options.PLAIN);
    int[] none = new int[seen.vertexCount()];
    Arrays.fill(none, -1);
    Propagation run = run(seen, Correction.IN_AND_OUT, Beliefs.leaningTo(none, 3), 4);
    assertThat(run.change()).isLessThan(1e-5);
    assertThat(run.score()).isBetween(-100.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void aHubWithThirtyThousandNeighboursKeepsItsProductsFinite(int k) {
    int n = 30_002;
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.addVertex("v" + u));
    IntStream.range(2, n).forEach(u -> builder.addArc(u, 0));
    builder.addArc(1, 2);
    Observation seen = Observation.whole(builder.build(), Observation.Options.PLAIN);
    Beliefs beliefs =
        Beliefs.leaningTo(
            IntStream.range(0, n).map(u -> u == 0 ? 0 : 1 + u % (k - 1)).toArray(), k);
    assertThat(run(seen, Correction.TOTAL, beliefs, 10).score()).isFinite();
    assertThat(IntStream.range(0, k).mapToDouble(a -> beliefs.get(0, a)).max().orElseThrow())
        .isCloseTo(1, within(1e-6));
  }
}
