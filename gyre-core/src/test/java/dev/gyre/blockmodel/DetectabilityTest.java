package dev.gyre.blockmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectabilityTest {
  private static final int N = 1_200_000;

  @Test
  void twoCommunitiesHaveTheKnownThresholdWithBothDirectionsCounted() {
    // An undirected graph with rates c_in = 2 · 5 and c_out = 2 · 1 has (c_in - c_out)² / 4c.
    assertRatio(blocks(new double[][] {{5, 1}, {1, 5}}), 8.0 * 8 / (4 * 6));
  }

  @Test
  void cycleOfClassesHasTheDegreeTimesTheSquaredEigenvalue() {
    // Γ = (1, 4, 1) · 10 / 6 makes T = (1, 4, 1) / 6, whose second eigenvalue has size 1 / 2.
    assertRatio(BlockModel.sparse(N, 3, 5, 4, 1), 20.0 / 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 12})
  void orientedModelFollowsFromTheSpectrumOfT1(int k) {
    double sine =
        IntStream.range(0, k).mapToDouble(j -> Math.sin(2 * Math.PI * j / k)).max().orElseThrow();
    assertRatio(BlockModel.oriented(6000, k, 0.3, 0.2), 1800 * Math.pow(0.6 * sine / (k / 2.0), 2));
  }

  @Test
  void manyClassesInACycleAttainTheBound() {
    Detectability many = Detectability.of(BlockModel.oriented(6000, 100, 0.3, 0.2));
    assertThat(many.signalToNoise()).isCloseTo(1800 * Math.pow(0.6 / 50, 2), withinPercentage(0.5));
    assertThat(many.describe()).contains("up to");
  }

  @Test
  void unequalClassesOfEqualDegreeUseTheirShares() {
    // With shares 1/4 and 3/4 each degree is 3, and T has the eigenvalues 1 and 2/3.
    BlockModel model =
        BlockModel.blocks(new int[] {N / 4, 3 * N / 4}, new double[][] {{9, 1}, {1, 11.0 / 3}});
    assertThat(Detectability.of(model).degreesDiffer()).isFalse();
    assertRatio(model, 6 * 4.0 / 9);
  }

  @Test
  void patternIsDetectableEvenWhenAllOtherEigenvaluesOfTAreZero() {
    // Sources are told apart by one bit of the class and targets by the other, so T² is uniform.
    // An arc shows the two bits without error, and passes half of that on: 4 arcs × ½.
    BlockModel model =
        blocks(new double[][] {{4, 0, 4, 0}, {4, 0, 4, 0}, {0, 4, 0, 4}, {0, 4, 0, 4}});
    assertRatio(model, 2);
  }

  @Test
  void denseModelLearnsFromMissingArcsToo() {
    // Each ordered pair adds (Δp)² / p(1 - p) to the ratio, and there are 2n of them.
    BlockModel model =
        BlockModel.blocks(new int[] {500, 500}, new double[][] {{510, 490}, {490, 510}});
    assertRatio(model, 2000 * 0.01 * 0.01 / 0.25);
  }

  @Test
  void classesThatDifferInDegreeHaveNoThreshold() {
    Detectability tiers = Detectability.of(blocks(new double[][] {{0, 1}, {0, 0}}));
    assertThat(tiers.signalToNoise()).isLessThan(1);
    assertThat(tiers.detectable()).isTrue();
    assertThat(tiers.describe()).startsWith("Detectable").contains("degree");
    assertThat(Detectability.of(blocks(new double[][] {{3, 3.2}, {3, 3}})).describe())
        .startsWith("Faintly");
  }

  @Test
  void sizesThatDifferByRoundingAreNoDifferenceInDegree() {
    Detectability weak = Detectability.of(BlockModel.sparse(100, 3, 5, 1.5, 1));
    assertThat(weak.detectable()).isFalse();
    assertThat(weak.describe()).startsWith("Not detectable");
  }

  @Test
  void hubsLiftAWeakModelOverTheThresholdAndMoreSoAsItGrows() {
    BlockModel plain = BlockModel.sparse(3000, 3, 5, 2.5, 1);
    Detectability hubs = Detectability.of(plain.withHubs());
    assertThat(Detectability.of(plain).detectable()).isFalse();
    assertThat(hubs.detectable()).isTrue();
    assertThat(Detectability.of(BlockModel.sparse(N, 3, 5, 2.5, 1).withHubs()).signalToNoise())
        .isGreaterThan(hubs.signalToNoise());
  }

  @Test
  void modelsWithoutStructureHaveNoSignal() {
    for (BlockModel model :
        new BlockModel[] {
          BlockModel.sparse(300, 1, 5, 4, 1),
          BlockModel.sparse(300, 3, 5, 1, 1),
          BlockModel.hubs(300, 3, 0, 4, 1),
          BlockModel.oriented(300, 3, 0.5, 0.5),
          BlockModel.sparse(30, 3, 1000, 4, 1)
        }) {
      assertThat(Detectability.of(model).signalToNoise()).isBetween(0.0, 1e-9);
      assertThat(Detectability.of(model).detectable()).isFalse();
    }
  }

  private static BlockModel blocks(double[][] rates) {
    return BlockModel.blocks(
        IntStream.generate(() -> N / rates.length).limit(rates.length).toArray(), rates);
  }

  private static void assertRatio(BlockModel model, double expected) {
    Detectability detectability = Detectability.of(model);
    assertThat(detectability.signalToNoise()).isCloseTo(expected, withinPercentage(0.1));
    assertThat(detectability.detectable()).isEqualTo(expected > 1);
  }
}
