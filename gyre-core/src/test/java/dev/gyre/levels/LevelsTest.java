package dev.gyre.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Scores;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.model.Samples;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsTest {
  private static List<int[]> levels(int k, IntBinaryOperator target) {
    return levels(Samples.units(Samples.planted(k, 40, 15, 1, target)), k);
  }

  private static List<int[]> levels(Units vertices, int k) {
    Grouping clusters = new Grouping(Samples.labels(vertices.count(), k));
    return Levels.of(Contraction.of(vertices, clusters), new Parallel(1));
  }

  @Test
  void familiesOfCommunitiesAreALevel() {
    assertThat(levels(16, (a, dice) -> dice < 60 ? a : dice < 96 ? a % 4 + 4 * (dice % 4) : -1))
        .singleElement()
        .matches(level -> Scores.ari(level, Samples.labels(16, 4)) == 1);
  }

  @Test
  void separateCyclesAreALevel() {
    assertThat(levels(9, (a, dice) -> dice < 98 ? (a + 3) % 9 : -1))
        .anyMatch(level -> Scores.ari(level, Samples.labels(9, 3)) == 1);
  }

  @Test
  void manyCommunitiesThatAreAllAlikeHaveNoLevel() {
    assertThat(levels(40, (a, dice) -> dice < 80 ? a : -1)).isEmpty();
  }

  @Test
  void familiesInsideFamiliesAreTwoLevelsTheCoarsestFirst() {
    List<int[]> levels =
        levels(
            27,
            (a, dice) ->
                dice < 55 ? a : dice < 88 ? a % 9 + 9 * (dice % 3) : a % 3 + 3 * (dice % 9));

    assertThat(levels).hasSize(2);
    assertThat(Scores.ari(levels.get(0), Samples.labels(27, 3))).isEqualTo(1);
    assertThat(Scores.ari(levels.get(1), Samples.labels(27, 9))).isEqualTo(1);
  }

  @Test
  void aLevelInsideSeparateCyclesStandsBesideThem() {
    // Two cycles of four steps, and each step has three parts that prefer their like.
    List<int[]> levels = levels(24, (a, dice) -> (a + 2) % 8 + 8 * (dice < 50 ? a / 8 : dice % 3));

    assertThat(levels).hasSize(2);
    assertThat(Scores.ari(levels.get(0), Samples.labels(24, 2))).isEqualTo(1);
    assertThat(Scores.ari(levels.get(1), Samples.labels(24, 8))).isEqualTo(1);
  }

  @Test
  void halvesOfCommunitiesAreJoinedAndNothingMore() {
    assertThat(levels(80, (a, dice) -> dice < 80 ? a % 40 + 40 * (dice % 2) : -1))
        .singleElement()
        .matches(level -> Scores.ari(level, Samples.labels(80, 40)) == 1);
  }

  @ParameterizedTest
  @CsvSource({"3, 8, 100", "3, 8, 90", "2, 3, 100", "2, 3, 90", "8, 3, 90", "5, 6, 100"})
  void aCycleOfFamiliesThatAreCyclesIsALevel(int families, int steps, int noiseFrom) {
    int k = families * steps;
    IntBinaryOperator target =
        (a, dice) ->
            dice < 66
                ? (a + families) % k
                : dice < noiseFrom ? (a + 1) % families + families * (dice % steps) : -1;

    assertThat(levels(k, target))
        .singleElement()
        .matches(level -> Scores.ari(level, Samples.labels(k, families)) == 1);
  }

  @ParameterizedTest
  @CsvSource({"4, 100", "6, 100", "8, 90", "24, 100", "24, 80", "100, 90"})
  void aPlainCycleHasNoLevel(int k, int noiseFrom) {
    assertThat(levels(k, (a, dice) -> dice < noiseFrom ? (a + 1) % k : -1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6, 1, false", "12, 1, true", "12, 3, false", "30, 3, true", "200, 2, true"})
  void aRingOfCliquesHasNoLevel(int k, int links, boolean bothWays) {
    DigraphBuilder builder = Samples.vertices(5 * k);
    for (int u = 0; u < 5 * k; u++) {
      for (int step = 1; step < 5; step++) {
        builder.addArc(u, (u + step * k) % (5 * k));
      }
      int next = u / k * k + (u + 1) % k;
      if (u / k < links) {
        builder.addArc(u, next);
      }
      if (u / k < links && bothWays) {
        builder.addArc((next + k) % (5 * k), u);
      }
    }

    assertThat(levels(Samples.units(builder.build()), k)).isEmpty();
  }

  @Test
  void familiesThatOnlyTypesShowAreALevel() {
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder builder = Samples.vertices(240);
    for (int arc = 0; arc < 12_000; arc++) {
      int u = random.nextInt(240);
      int v = random.nextInt(240);
      double kin = u % 12 == v % 12 ? 0.95 : u % 3 == v % 3 ? 0.5 : 0.1;
      builder.addTypedArc(u, v, builder.type(random.nextDouble() < kin ? "kin" : "other"), 1);
    }
    Observation seen =
        Observation.whole(builder.build(), new Observation.Options(true, false, true));

    assertThat(levels(Units.of(seen), 12))
        .singleElement()
        .matches(level -> Scores.ari(level, Samples.labels(12, 3)) == 1);
  }

  @Test
  void clustersWithoutAFlowBetweenThemHaveNoLevel() {
    assertThat(levels(6, (a, dice) -> a)).isEmpty();
  }
}
