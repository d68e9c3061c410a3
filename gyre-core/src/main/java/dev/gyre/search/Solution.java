package dev.gyre.search;

import dev.gyre.propagation.Beliefs;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a search ended. Nothing changes its beliefs afterwards.
 *
 * @param beliefs the posterior of each vertex
 * @param gain the Bethe log-likelihood less that of K = 1
 * @param penalty the price of the parameters
 * @param change the mean change of a belief in the last sweep
 * @param stillRising whether the effort for choosing K ran out while more clusters still paid
 * @param scores the best score of each K that was tried
 * @param sweeps the sweeps of all runs
 */
public record Solution(
    Beliefs beliefs,
    double gain,
    double penalty,
    double change,
    boolean stillRising,
    SortedMap<Integer, Double> scores,
    int sweeps) {
  public int k() {
    return beliefs.k();
  }

  public double score() {
    return gain - penalty;
  }

  /** Returns this with every gain and score lower by the same amount. */
  Solution less(double nats) {
    SortedMap<Integer, Double> lower = new TreeMap<>(scores);
    lower.replaceAll((k, score) -> score - nats);
    return new Solution(beliefs, gain - nats, penalty, change, stillRising, lower, sweeps);
  }

  /** Returns the better of this and another, with the accounts of both. */
  Solution or(Solution other) {
    Solution best = other.score() > score() ? other : this;
    SortedMap<Integer, Double> all = new TreeMap<>(scores);
    other.scores.forEach((k, score) -> all.merge(k, score, Math::max));
    return new Solution(
        best.beliefs,
        best.gain,
        best.penalty,
        best.change,
        best.stillRising,
        all,
        sweeps + other.sweeps);
  }
}
