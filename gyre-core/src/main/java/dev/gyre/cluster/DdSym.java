package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * DD-SYM, the degree-discounted form of {@link BiSym}: k-means on the unit rows of the K leading
 * eigenvectors of O A N Aᵀ O + N Aᵀ O A N, with O = D_out^−½ and N = D_in^−½.
 *
 * <p>A step of the solver costs O(m + nK), and the steps are bounded. Weights are not used.
 */
public final class DdSym implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public DdSym(int k) {
    method = new HermitianMethod("ddsym", k, Embeddings::ddSym);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
