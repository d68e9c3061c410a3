package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * DI-SIM, the baseline of Rohe and others (2016): k-means on the unit rows of the K leading left
 * and right singular vectors of (D_out + τ)^−½ A (D_in + τ)^−½, side by side. τ is the mean
 * out-degree of the vertices that have arcs.
 *
 * <p>A step of the solver costs O(m + nK), and the steps are bounded. Weights are not used.
 */
public final class DiSim implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public DiSim(int k) {
    method = new HermitianMethod("disim", k, Embeddings::diSim);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
