package dev.gyre.search;

import dev.gyre.propagation.Beliefs;

/**
 * Where a run of propagation ended. Nothing changes its beliefs afterwards.
 *
 * @param beliefs the posterior of each vertex
 * @param gain the Bethe log-likelihood less that of K = 1
 * @param score the gain less the price of the parameters
 * @param change the mean change of a belief in the last sweep
 * @param stillRising whether the effort for choosing K ran out while more clusters still paid
 */
public record Solution(
    Beliefs beliefs, double gain, double score, double change, boolean stillRising) {
  public int k() {
    return beliefs.k();
  }
}
