package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * SimpleHerm, the baseline of Laenen and Sun (2020): k-means on D^−½ x, for the leading eigenvector
 * x of D^−½ A_α D^−½. Here α = e^(2πi/K), and D is the in-degree plus the out-degree.
 *
 * <p>A step of the solver costs O(m + n), and the steps are bounded. Weights are not used.
 */
public final class SimpleHerm implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public SimpleHerm(int k) {
    method = new HermitianMethod("simple-herm", k, Embeddings::simpleHerm);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
