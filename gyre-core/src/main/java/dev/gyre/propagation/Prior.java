package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The chance of each cluster given a vertex's degree: ln π_a(θ) is a parabola in x = (θ − 1) / (θ +
 * 1), up to normalisation.
 *
 * <p>Degree correction alone would throw away what a degree says about a cluster, as where the ends
 * of a path have half the arcs of its middle. The parabola wins that back. It levels off with x,
 * since a hub is no surer a sign than a high degree.
 */
final class Prior {
  private static final double RIDGE = 1;

  private final DegreeClasses classes;
  private final int k;

  /** By term and degree class: x, and the part of x² that no line in x explains. */
  private final double[][] terms;

  private final double[] level;
  private final double[][] weights;

  /** Starts from equal shares. */
  Prior(DegreeClasses classes, int k) {
    this.classes = classes;
    this.k = k;
    double[] x = new double[classes.count()];
    Arrays.setAll(x, i -> (classes.theta(i) - 1) / (classes.theta(i) + 1));
    terms = new double[][] {x, bend(x)};
    level = new double[k];
    weights = new double[terms.length][k];
  }

  // Terms that are uncorrelated can be fitted one at a time.
  private double[] bend(double[] x) {
    double[] moments = new double[4];
    for (int i = 0; i < x.length; i++) {
      for (int power = 1; power < moments.length; power++) {
        moments[power] += Math.pow(x[i], power) * classes.size(i) / classes.vertices();
      }
    }
    double slope =
        (moments[3] - moments[2] * moments[1]) / (moments[2] - moments[1] * moments[1] + 1e-12);
    return Arrays.stream(x).map(value -> value * (value - slope)).toArray();
  }

  /** Moves towards the best fit to the members of each class and cluster, by Newton steps. */
  void fit(double[] members, int steps, double pace) {
    for (int step = 0; step < steps; step++) {
      double[] log = logTable();
      for (int a = 0; a < k; a++) {
        double[] expected = new double[classes.count()];
        double seen = 1e-3;
        double mass = 1e-12;
        for (int i = 0; i < expected.length; i++) {
          expected[i] = classes.size(i) * Math.exp(log[i * k + a]);
          seen += members[i * k + a];
          mass += expected[i];
        }
        level[a] += pace * Math.log(seen / mass);
        for (int t = 0; t < terms.length; t++) {
          double seenMoment = 0;
          double mean = 0;
          double square = 0;
          for (int i = 0; i < expected.length; i++) {
            seenMoment += members[i * k + a] * terms[t][i];
            mean += expected[i] / mass * terms[t][i];
            square += expected[i] / mass * terms[t][i] * terms[t][i];
          }
          double curvature = seen * (square - mean * mean) + RIDGE;
          double move = (seenMoment - seen * mean - RIDGE * weights[t][a]) / curvature;
          move = pace * Math.max(-0.5, Math.min(0.5, move));
          weights[t][a] += move;
          level[a] -= move * mean;
        }
      }
    }
  }

  /** Returns ln π for each class and cluster. */
  double[] logTable() {
    double[] table = new double[classes.count() * k];
    for (int i = 0; i < classes.count(); i++) {
      double max = Double.NEGATIVE_INFINITY;
      for (int a = 0; a < k; a++) {
        table[i * k + a] = level[a];
        for (int t = 0; t < terms.length; t++) {
          table[i * k + a] += weights[t][a] * terms[t][i];
        }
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
