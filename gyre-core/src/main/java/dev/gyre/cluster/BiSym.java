package dev.gyre.cluster;

import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/**
 * BI-SYM, the baseline of Satuluri and Parthasarathy (2011): k-means on the K leading eigenvectors
 * of A Aᵀ + Aᵀ A, which counts the targets and the sources that two vertices share.
 *
 * <p>A step of the solver costs O(m + nK), and the steps are bounded. Weights are not used.
 */
public final class BiSym implements Clusterer {
  private final HermitianMethod method;

  /** Looks for {@code k} clusters, at least 1. */
  public BiSym(int k) {
    method = new HermitianMethod("bisym", k, Embeddings::biSym);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    return method.cluster(graph, settings);
  }
}
