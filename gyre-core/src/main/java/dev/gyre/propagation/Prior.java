package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The chance of each cluster given a vertex's degree: π_a(θ) ∝ exp(level_a + slope_a · (θ − 1) / (θ
 * + 1)).
 *
 * <p>Degree correction alone would throw away what a degree says about a cluster, as where the ends
 * of a path have half the arcs of its middle. The slope wins that back. It levels off, since a hub
 * is no surer a sign than a high degree.
 */
final class Prior {
  private static final double RIDGE = 1;

  private final DegreeClasses classes;
  private final int k;
  private final double[] feature;
  private final double[] level;
  private final double[] slope;

  /** Starts from equal shares. */
  Prior(DegreeClasses classes, int k) {
    this.classes = classes;
    this.k = k;
    feature = new double[classes.count()];
    Arrays.setAll(feature, i -> (classes.theta(i) - 1) / (classes.theta(i) + 1));
    level = new double[k];
    slope = new double[k];
  }

  /** Moves towards the best fit to the members of each class and cluster, by Newton steps. */
  void fit(double[] members, int steps, double pace) {
    for (int step = 0; step < steps; step++) {
      double[] log = logTable();
      for (int a = 0; a < k; a++) {
        double seen = 1e-3;
        double seenMoment = 0;
        double mass = 1e-12;
        double moment = 0;
        double square = 0;
        for (int i = 0; i < feature.length; i++) {
          double expected = classes.size(i) * Math.exp(log[i * k + a]);
          seen += members[i * k + a];
          seenMoment += members[i * k + a] * feature[i];
          mass += expected;
          moment += expected * feature[i];
          square += expected * feature[i] * feature[i];
        }
        double mean = moment / mass;
        double curvature = seen * (square / mass - mean * mean) + RIDGE;
        double move = (seenMoment - seen * mean - RIDGE * slope[a]) / curvature;
        move = pace * Math.max(-0.5, Math.min(0.5, move));
        slope[a] += move;
        level[a] += pace * Math.log(seen / mass) - move * mean;
      }
    }
  }

  /** Returns ln π for each class and cluster. */
  double[] logTable() {
    double[] table = new double[feature.length * k];
    for (int i = 0; i < feature.length; i++) {
      double max = Double.NEGATIVE_INFINITY;
      for (int a = 0; a < k; a++) {
        table[i * k + a] = level[a] + slope[a] * feature[i];
        max = Math.max(max, table[i * k + a]);
      }
      double sum = 0;
      for (int a = 0; a < k; a++) {
        sum += Math.exp(table[i * k + a] - max);
      }
      double logSum = max + Math.log(sum);
      for (int a = 0; a < k; a++) {
        table[i * k + a] -= logSum;
      }
    }
    return table;
  }
}
