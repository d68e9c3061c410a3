package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.Detectability;
import dev.gyre.blockmodel.PlantedGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sets the predicted threshold beside what propagation achieves when it knows the model. */
class ThresholdTest {
  private static final int N = 12_000;

  enum Family {
    ORIENTED_CYCLE,
    UNEQUAL_SIZES,
    NILPOTENT;

    BlockModel at(double ratio) {
      // Each family has mean total degree 8.
      double s = Math.sqrt(ratio / 8);
      double up = 4 + 4 * Math.sqrt(2) * s;
      double down = 8 - up;
      return switch (this) {
        case ORIENTED_CYCLE -> BlockModel.oriented(N, 3, 8.0 / N, (1 - Math.sqrt(3) * s) / 2);
        case UNEQUAL_SIZES ->
            BlockModel.blocks(
                new int[] {N / 3, 2 * N / 3},
                new double[][] {{4 + 8 * s, 4 - 4 * s}, {4 - 4 * s, 4 + 2 * s}});
        case NILPOTENT -> {
          double[] even = {up, down, up, down};
          double[] odd = {down, up, down, up};
          yield BlockModel.blocks(
              new int[] {N / 4, N / 4, N / 4, N / 4}, new double[][] {even, even, odd, odd});
        }
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void propagationKeepsTheTruthAboveTheThresholdAndLosesItBelow(Family family) {
    assertThat(score(family, 0.8)).isLessThan(0.01);
    assertThat(score(family, 1.3)).isGreaterThan(0.05);
  }

  private static double score(Family family, double ratio) {
    BlockModel model = family.at(ratio);
    assertThat(Detectability.of(model).signalToNoise()).isCloseTo(ratio, withinPercentage(1));
    PlantedGraph planted = model.sample(1);
    return Scores.ari(planted.labels(), Limit.of(planted).cluster(planted.graph()).clusters());
  }
}
