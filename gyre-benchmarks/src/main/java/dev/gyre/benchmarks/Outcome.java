package dev.gyre.benchmarks;

/** What a program cost on a graph, and what it found. A figure that was not measured is NaN. */
record Outcome(Cost cost, double k, double ari, double bits) {
  /** The outcome of a program that did not run. */
  static final Outcome ABSENT = unscored(new Cost(Double.NaN, Double.NaN, Double.NaN, false));

  static Outcome unscored(Cost cost) {
    return new Outcome(cost, Double.NaN, Double.NaN, Double.NaN);
  }
}
