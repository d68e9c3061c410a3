package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * Clustering on the Bethe Hessian H_α(r) = (r² − 1) I − r A_α + D, the Hermitian counterpart of the
 * paper's Algorithm 1. With α = e^(2πi/K) and r the radius of the bulk, k-means runs on the unit
 * rows of the lowest ⌊K/2⌋ solutions of H x = λ (D + (r² − 1) I) x.
 *
 * <p>A step of the solver costs O(m + nK), and the steps are bounded. Weights are not used.
 */
public final class BetheSpectral implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public BetheSpectral(int k) {
    method = new HermitianMethod("bethe", k, Embeddings::bethe);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
