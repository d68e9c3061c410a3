package dev.gyre.auto;

import dev.gyre.model.Correction;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.model.Tally;
import dev.gyre.propagation.Estimate;
import dev.gyre.propagation.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * A labelling, or beliefs, with the score.
 *
 * @param <L> a label for each vertex, wherever those are held
 * @param labels each vertex's cluster, or its beliefs with the likeliest one
 * @param score the log Bayes factor against the null, in nats
 * @param tally the counts that were scored
 * @param priors the priors that they were scored under
 * @param beliefs how propagation ended; null for a plain labelling
 */
public record Solution<L>(
    L labels, double score, Tally tally, Priors priors, @Nullable Ending beliefs) {

  /**
   * Round hubs, neither the model nor Bethe's formula is exact, and spare clusters gain from that
   * in proportion to the score. So beliefs must gain this share of it for each e-fold of K.
   */
  private static final double MISFIT = 0.015;

  /** A solution with less than this share of the best one's score has failed. */
  private static final double FAILED = 0.8;

  /** Runs that reach the same kind of optimum differ by up to this share, and these nats. */
  private static final double CLOSE = 0.025;

  private static final double CLOSE_NATS = 50;

  /**
   * How a run of propagation ended.
   *
   * @param settled whether the beliefs, or the score, had come to rest
   * @param counts the expected counts
   */
  public record Ending(boolean settled, Estimate counts) {}

  static <L> Solution<L> of(L labels, Propagation run, boolean settled) {
    return new Solution<>(
        labels, run.score(), run.tally(), run.priors(), new Ending(settled, run.estimate()));
  }

  public int k() {
    return priors.k();
  }

  /** The score against the null of its own correction, under which ratios mean the most. */
  double gain() {
    return k() == 1 ? 0 : score + tally.noise().handicap(priors.correction());
  }

  boolean countsBalance() {
    return priors.correction() != Correction.IN_AND_OUT;
  }

  /** The same labels under the correction that scores them best. */
  public Solution<L> underAnyCorrection() {
    Priors best = priors.fit(tally, tally.noise().corrections());
    double rise = Score.of(tally, best) - Score.of(tally, priors);
    return best.correction() == priors.correction()
        ? this
        : new Solution<>(labels, score + rise, tally, best, beliefs);
  }

  /**
   * Its score beside beliefs in {@code k} clusters, after the allowance for its own further ones.
   */
  double scoreBeside(int k) {
    return score - allowance(score, k(), k);
  }

  /** What beliefs in {@code k} clusters must gain over those in {@code fewer}. */
  public static double allowance(double score, int k, int fewer) {
    return MISFIT * Math.abs(score) * Math.log((double) k / fewer);
  }

  /** Whether it falls far short of the best solution. */
  boolean hasFailed(Solution<L> best) {
    return score < best.score - (1 - FAILED) * Math.abs(best.score);
  }

  /** Whether it is about as good as the best solution. */
  boolean isCloseTo(Solution<L> best) {
    return !hasFailed(best) && score >= best.score - CLOSE * Math.abs(best.gain()) - CLOSE_NATS;
  }

  /** The better of this and another; this, if they tie. */
  Solution<L> or(Solution<L> other) {
    boolean soft = beliefs != null && other.beliefs != null;
    return (soft ? other.scoreBeside(k()) : other.score) > score ? other : this;
  }
}
