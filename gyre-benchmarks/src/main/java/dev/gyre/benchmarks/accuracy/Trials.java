package dev.gyre.benchmarks.accuracy;

import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clusterer;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the accuracy tables share: trials side by side on one thread each. */
final class Trials {
  /** The default method on the pairs alone. Generated graphs too can have repeated arcs. */
  static final Auto ON_PAIRS = new Auto().withWeights(false).withTypes(false);

  private final int count;
  private final int firstSeed;

  Trials(int count, int firstSeed) {
    this.count = count;
    this.firstSeed = firstSeed;
  }

  /** Runs a trial for each seed: {@code usual} of them, unless the user chose a number. */
  <T> List<T> run(int usual, IntFunction<T> trial) {
    return Arrays.stream(seeds(usual)).parallel().mapToObj(trial).toList();
  }

  /** The seeds alone, for large graphs, which take turns on every thread. */
  int[] seeds(int usual) {
    return IntStream.range(firstSeed, firstSeed + (count > 0 ? count : usual)).toArray();
  }

  /** The mean of each figure that the trials return. */
  double[] means(int usual, IntFunction<double[]> trial) {
    List<double[]> rows = run(usual, trial);
    double[] means = new double[rows.get(0).length];
    Arrays.setAll(means, i -> rows.stream().mapToDouble(row -> row[i]).average().orElseThrow());
    return means;
  }

  static Clustering cluster(Clusterer method, Digraph graph, int seed) {
    return method.cluster(graph, Settings.defaults().withThreads(1).withSeed(seed));
  }

  static double ari(Clusterer method, PlantedGraph planted) {
    return Scores.ari(planted.labels(), cluster(method, planted.graph(), 0).clusters());
  }

  static String verdict(boolean met) {
    return met ? "met" : "missed";
  }

  static String secondsSince(long nanoTime) {
    return String.format(Locale.ROOT, "%.1f", (System.nanoTime() - nanoTime) / 1e9);
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** K without the cluster of strays, for comparing with a planted K. */
  static int groups(Clustering found) {
    return found.k() - (found.summary().strays().isPresent() ? 1 : 0);
  }
}
