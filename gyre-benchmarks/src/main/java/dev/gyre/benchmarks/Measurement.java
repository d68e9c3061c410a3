package dev.gyre.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a whole process cost, and what it gave.
 *
 * @param seconds the time from its start to its end
 * @param megabytes its peak resident memory
 * @param ari its score against the graph's labels, or NaN if there are none
 * @param digest a hash of its output
 */
record Measurement(double seconds, double megabytes, double ari, String digest) {
  /** Returns the median time and memory, with the first run's answer. */
  static Measurement median(List<Measurement> runs) {
    return new Measurement(
        median(runs, Measurement::seconds),
        median(runs, Measurement::megabytes),
        runs.get(0).ari,
        runs.get(0).digest);
  }

  private static double median(List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
