package dev.gyre.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoreFlowsTest {
  @Test
  void aPlantedCycleStandsOut() {
    PlantedGraph planted = BlockModel.hubs(20_000, 3, 0.5, 5, 3).sample(1);
    assertThat(CoreFlows.standOut(planted.graph(), planted.labels(), 3)).isTrue();
  }

  @Test
  void communitiesStandOutAndAnotherGraphsDoNot() {
    BlockModel model =
        BlockModel.blocks(new int[] {5000, 5000}, new double[][] {{9, 1}, {1, 9}}).withHubs();
    PlantedGraph planted = model.sample(1);
    assertThat(CoreFlows.standOut(planted.graph(), planted.labels(), 2)).isTrue();
    assertThat(CoreFlows.standOut(planted.graph(), model.sample(2).labels(), 2)).isFalse();
  }

  @Test
  void labelsThatWereFittedToTheDirectionsOfNoiseDoNot() {
    Digraph noise = BlockModel.hubs(20_000, 3, 0.5, 1, 1).sample(1).graph();
    int[] sendsMore =
        IntStream.range(0, 20_000)
            .map(u -> noise.outDegree(u) > noise.inDegree(u) ? 0 : 1)
            .toArray();
    assertThat(Flows.count(noise, sendsMore).arcs().imbalance()).isGreaterThan(0.2);
    assertThat(CoreFlows.standOut(noise, sendsMore, 2)).isFalse();
  }
}
