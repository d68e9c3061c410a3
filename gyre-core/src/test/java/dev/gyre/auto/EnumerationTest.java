package dev.gyre.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.model.Samples;
import dev.gyre.model.Units;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search against all 4,140 partitions of eight vertices. */
class EnumerationTest {
  private static final int N = 8;

  /** Priors that are fitted from another start end a little apart. */
  private static final double FIT = 0.02;

  /** Each group sends to the one {@code step} on, but for the pairs that noise flips. */
  private static Digraph graph(int k, int step, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DigraphBuilder builder = Samples.vertices(N);
    for (int pair = 0; pair < N * N; pair++) {
      if (((pair / N + step) % k == pair % N % k) != (random.nextDouble() < noise)) {
        builder.addArc(pair / N, pair % N);
      }
    }
    return builder.build();
  }

  /** Raises {@code best[K]} by each way to label the vertices from u on, with K labels so far. */
  private static void enumerate(Units units, int[] labels, int u, int k, double[] best) {
    if (u == labels.length) {
      best[k] = Math.max(best[k], Samples.partition(units, labels).score());
      return;
    }
    for (labels[u] = 0; labels[u] <= k; labels[u]++) {
      enumerate(units, labels, u + 1, Math.max(k, labels[u] + 1), best);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 0, 2",
    "2, 1, 0.03, 2",
    "3, 1, 0, 3",
    "4, 1, 0, 4",
    "3, 1, 0.05, 3",
    "2, 0, 0.5, 1"
  })
  void theSearchFindsTheBestPartitionWithAnyKAndWithThePlantedOne(
      int k, int step, double noise, int bestK) {
    Observation seen = Observation.of(graph(k, step, noise, 1), Observation.Options.PLAIN);
    double[] best = new double[N + 1];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    enumerate(Units.of(seen), new int[N], 0, 0, best);
    assertThat(Arrays.stream(best).max()).hasValue(best[bestK]);

    for (Goal goal : new Goal[] {Goal.ANY_K, new Goal(k, k)}) {
      LocalBackend backend =
          new LocalBackend(
              seen,
              new Grouping(IntStream.range(0, seen.vertexCount()).toArray()),
              Settings.defaults());
      int[] found =
          new Runs<>(backend, new Ledger(Progress.NONE), 60)
              .afresh(goal, Runs.UNTIL_AGREED)
              .labels()
              .clusters();
      assertThat(Samples.partition(backend.units(), found).score())
          .as("%s finds %s", goal, Arrays.toString(found))
          .isGreaterThan(best[goal.isGiven() ? k : bestK] - FIT);
    }
  }
}
