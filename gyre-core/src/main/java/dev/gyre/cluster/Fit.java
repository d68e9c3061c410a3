package dev.gyre.cluster;

import java.util.List;

/**
 * How well a block model explains a graph.
 *
 * @param gain the Bethe log-likelihood less that of a graph with no groups, in nats
 * @param penalty the price of the model's parameters, in nats; a gain above it is structure
 * @param sweeps the sweeps of belief propagation that were spent, over all starts
 * @param converged whether the winning run came to rest
 * @param candidates the best score of each K that was tried, by ascending K; empty if K was given.
 *     This K counts neither the strays nor the clusters of hubs that were placed after the search
 * @param boundDecided whether the search for K ended at its upper bound
 */
public record Fit(
    double gain,
    double penalty,
    int sweeps,
    boolean converged,
    List<Candidate> candidates,
    boolean boundDecided) {
  /** Copies the list. */
  public Fit {
    candidates = List.copyOf(candidates);
  }

  /**
   * A number of clusters that was tried.
   *
   * @param k the number of clusters
   * @param score gain less penalty, in nats: 0 for K = 1
   */
  public record Candidate(int k, double score) {}
}
