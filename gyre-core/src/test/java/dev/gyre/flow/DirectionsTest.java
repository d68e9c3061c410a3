package dev.gyre.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectionsTest {
  @Test
  void aPlantedCycleStandsOut() {
    PlantedGraph planted = BlockModel.hubs(20_000, 3, 0.5, 5, 3).sample(1);
    assertThat(Directions.standOut(planted.graph(), planted.labels(), 3)).isTrue();
  }

  @Test
  void labelsThatWereFittedToTheDirectionsOfNoiseDoNot() {
    Digraph noise = BlockModel.hubs(20_000, 3, 0.5, 1, 1).sample(1).graph();
    int[] sendsMore =
        IntStream.range(0, 20_000)
            .map(u -> noise.outDegree(u) > noise.inDegree(u) ? 0 : 1)
            .toArray();
    assertThat(Flows.count(noise, sendsMore).imbalance()).isGreaterThan(0.2);
    assertThat(Directions.standOut(noise, sendsMore, 2)).isFalse();
  }
}
