package dev.gyre.search;

import dev.gyre.graph.Digraph;
import dev.gyre.propagation.Beliefs;
import java.util.stream.IntStream;

/** How far degrees depart from Poisson's law, which they follow in a cluster without hubs. */
final class DegreeLaw {
  private static final double MOST_DISPERSION = 2;

  private DegreeLaw() {}

  /** Whether degrees vary so much inside the clusters that a model needs θ. */
  static boolean hasHubs(Digraph graph, Beliefs beliefs) {
    return dispersion(graph, beliefs) > MOST_DISPERSION;
  }

  /** The variance of the degrees inside clusters over their mean: 1 under Poisson's law. */
  private static double dispersion(Digraph graph, Beliefs beliefs) {
    double[] sizes = new double[beliefs.k()];
    double[] ends = new double[beliefs.k()];
    double squares = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      double degree = graph.degree(u);
      squares += degree * degree;
      for (int a = 0; a < sizes.length; a++) {
        sizes[a] += beliefs.get(u, a);
        ends[a] += beliefs.get(u, a) * degree;
      }
    }
    for (int a = 0; a < sizes.length; a++) {
      squares -= ends[a] * ends[a] / (sizes[a] + 1e-9);
    }
    return squares / (2.0 * graph.edgeCount());
  }

  /**
   * The nats by which the degrees' own histogram explains them better than one Poisson law does,
   * less a nat for each of its bars. A degree-corrected model takes the degrees as given, so one
   * without θ must gain this much more to be its equal. Vertices without arcs take no part.
   */
  static double surprise(Digraph graph) {
    int most = IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0);
    double[] counts = new double[most + 1];
    for (int u = 0; u < graph.vertexCount(); u++) {
      counts[graph.degree(u)]++;
    }
    double linked = graph.vertexCount() - counts[0];
    double mean = 2.0 * graph.edgeCount() / linked;
    double rate = mean;
    // Without its zeros the law has the mean rate / (1 − e^−rate).
    for (int step = 0; step < 50; step++) {
      rate = -mean * Math.expm1(-rate);
    }
    double logChance = -rate - Math.log(-Math.expm1(-rate));
    double surprise = 0;
    for (int degree = 1; degree <= most; degree++) {
      logChance += Math.log(rate / degree);
      if (counts[degree] > 0) {
        surprise += counts[degree] * (Math.log(counts[degree] / linked) - logChance) - 1;
      }
    }
    return surprise;
  }
}
