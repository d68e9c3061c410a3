package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * Herm, the baseline of Cucuringu and others (2020): k-means on the 2⌊K/2⌋ eigenvectors of A_i
 * whose eigenvalues are farthest from zero.
 *
 * <p>A step of the solver costs O(m + nK), and the steps are bounded. Weights are not used.
 */
public final class Herm implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public Herm(int k) {
    method = new HermitianMethod("herm", k, Embeddings::herm);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
