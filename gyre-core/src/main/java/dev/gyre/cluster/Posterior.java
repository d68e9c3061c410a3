package dev.gyre.cluster;

import dev.gyre.graph.Digraph;
import dev.gyre.propagation.Beliefs;
import java.util.Arrays;

/** Turns beliefs into a {@link Clustering}. */
final class Posterior {
  private Posterior() {}

  /** Each vertex goes to its likeliest cluster, with that probability as its confidence. */
  static Clustering of(Digraph graph, Beliefs beliefs, int[] labels, Evidence evidence) {
    Clustering clustering = Clustering.of(graph, labels, evidence);
    double[] x = new double[beliefs.k()];
    double[] y = new double[beliefs.k()];
    int[] number = new int[beliefs.k()];
    Arrays.fill(number, Clustering.NONE);
    float[] confidence = new float[labels.length];
    for (int u = 0; u < labels.length; u++) {
      confidence[u] = Math.min(1, beliefs.get(u, labels[u]));
      number[labels[u]] = Math.max(number[labels[u]], clustering.cluster(u));
    }
    clustering = clustering.withConfidence(confidence);
    if (clustering.k() < 3) {
      return clustering;
    }
    for (int a = 0; a < number.length; a++) {
      if (number[a] != Clustering.NONE) {
        x[a] = Math.sin(2 * Math.PI * number[a] / clustering.k());
        y[a] = Math.cos(2 * Math.PI * number[a] / clustering.k());
      }
    }
    float[] points = new float[2 * labels.length];
    for (int u = 0; u < labels.length; u++) {
      for (int a = 0; a < number.length; a++) {
        points[2 * u] += (float) (beliefs.get(u, a) * x[a]);
        points[2 * u + 1] += (float) (beliefs.get(u, a) * y[a]);
      }
    }
    String description = "the posterior, with each cluster at a corner and doubt in between";
    return clustering.withEmbedding(new Embedding(description, points));
  }
}
