package dev.gyre.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Samples;
import dev.gyre.run.Settings;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs whose arcs are random, so that only their weights and types can show groups. */
class CovariatesTest {
  private interface Arc {
    void add(DigraphBuilder builder, int u, int v, double size, SplittableRandom random);
  }

  /** Each pair has an arc with this chance. An arc's size is that of its two ends, lognormal. */
  private static Digraph table(int n, double density, long seed, Arc arc) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] sizes = IntStream.range(0, n).mapToDouble(u -> random.nextGaussian()).toArray();
    DigraphBuilder builder = Samples.vertices(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u != v && random.nextDouble() < density) {
          arc.add(builder, u, v, Math.exp(sizes[u] + sizes[v]), random);
        }
      }
    }
    return builder.build();
  }

  private static double noisy(double amount, SplittableRandom random) {
    return amount * Math.exp(random.nextGaussian() / 2);
  }

  private static Digraph weighted(int n, double density, int k, int step, double lift) {
    return table(
        n,
        density,
        1,
        (builder, u, v, size, random) ->
            builder.addArc(u, v, noisy(size * ((u + step) % k == v % k ? lift : 1), random)));
  }

  private static double ari(Clustering found, int k) {
    return Scores.ari(Samples.labels(found.graph().vertexCount(), k), found.clusters());
  }

  @ParameterizedTest(name = "{0} vertices at density {1} in {2} groups")
  @CsvSource({
    "48, 1, 4, 0, 4",
    "60, 1, 3, 1, 2",
    "90, 1, 18, 0, 8",
    "400, 0.04, 4, 1, 30",
    "300, 0.3, 12, 1, 8"
  })
  void weightsShowTheGroupsAndNotTheSizes(int n, double density, int k, int step, double lift) {
    Clustering found = Gyre.cluster(weighted(n, density, k, step, lift));
    assertThat(found.k()).isEqualTo(k);
    assertThat(ari(found, k)).isGreaterThan(0.95);
    assertThat(found.summary().evidence().beyondDegrees()).contains(true);
  }

  @Test
  void faintWeightsGiveAConfidenceThatIsTheShareOfVerticesPlacedRightly() {
    Clustering found = Gyre.cluster(weighted(900, 0.01, 2, 0, 1.7));
    int[] clusters = found.clusters();
    double even = IntStream.range(0, 900).filter(u -> clusters[u] == u % 2).count() / 900.0;
    double confidence =
        IntStream.range(0, 900).mapToDouble(u -> found.confidence(u).orElse(0.5)).sum() / 900;
    assertThat(found.k()).isEqualTo(2);
    assertThat(Math.max(even, 1 - even))
        .isBetween(0.8, 0.98)
        .isBetween(confidence - 0.05, confidence + 0.05);
  }

  @ParameterizedTest
  @CsvSource({"1000, 1", "1, 1", "3, 1", "1000, 0.1", "1, 0.1"})
  void amountsThatAreOnlySizeTimesSizeHaveNoGroups(double scale, double density) {
    for (int seed = 0; seed < 2; seed++) {
      Digraph graph =
          table(
              100,
              density,
              seed,
              (builder, u, v, size, random) ->
                  builder.addArc(u, v, Math.max(1, Math.rint(noisy(scale * size, random)))));
      assertThat(Gyre.cluster(graph).k()).isOne();
    }
  }

  @Test
  void oneOddWeightAmongEqualOnesDoesNotMakeItsEndsAGroup() {
    DigraphBuilder builder = Samples.vertices(12);
    IntStream.range(0, 36).forEach(i -> builder.addArc(i / 6, 6 + i % 6, i == 0 ? 182.5 : 100.5));
    assertThat(Gyre.cluster(builder.build(), 2).clusters())
        .containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"200, 50", "300, 2", "30, 2", "10, 2"})
  void aFewRepeatedRowsWinNoCluster(int oneIn, int rows) {
    Digraph graph =
        table(
            300,
            0.013,
            1,
            (builder, u, v, size, random) ->
                IntStream.range(0, random.nextInt(oneIn) == 0 ? rows : 1)
                    .forEach(row -> builder.addArc(u, v).addArc(v, u)));
    assertThat(Gyre.cluster(graph).k()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 300})
  void typesShowTheGroupsHoweverManyTheyAre(int types) {
    Digraph graph =
        table(
            300,
            0.06,
            1,
            (builder, u, v, size, random) -> {
              int type = random.nextBoolean() ? u % 4 + 2 * (v % 4) : random.nextInt(types);
              builder.addTypedArc(u, v, builder.type("t" + type % types));
            });
    assertThat(ari(Gyre.cluster(graph), 4)).isGreaterThan(0.95);
    assertThat(new Auto().withTypes(false).cluster(graph).k()).isOne();
  }

  @Test
  void signsShowTwoCamps() {
    Digraph graph =
        table(
            300,
            0.03,
            1,
            (builder, u, v, size, random) ->
                builder.addSignedArc(u, v, (u % 2 == v % 2) == (random.nextInt(10) > 0) ? 1 : -1));
    assertThat(ari(Gyre.cluster(graph), 2)).isGreaterThan(0.95);
  }

  @Test
  void familiesThatOnlyWeightsShowAreALevel() {
    Digraph graph =
        table(
            120,
            1,
            1,
            (builder, u, v, size, random) ->
                builder.addArc(
                    u, v, noisy(size * (u % 12 == v % 12 ? 40 : u % 3 == v % 3 ? 8 : 1), random)));
    Clustering found = Gyre.cluster(graph);
    assertThat(ari(found, 12)).isOne();
    assertThat(found.levels()).anyMatch(level -> ari(level, 3) == 1);
  }

  @Test
  void theThreadsDoNotChangeTheResult() {
    Digraph graph = weighted(300, 0.3, 12, 1, 2.5);
    Clustering one = new Auto().cluster(graph, Settings.defaults().withThreads(1));
    Clustering three = new Auto().cluster(graph, Settings.defaults().withThreads(3));
    assertThat(three.summary().fields())
        .usingRecursiveComparison()
        .isEqualTo(one.summary().fields());
    assertThat(three.clusters()).isEqualTo(one.clusters());
  }
}
