package dev.gyre.covariates;

/**
 * Finds where residuals must be cut off. The score takes them to be normal, so it values a residual
 * z at z² / 2 nats. Counts that are mostly 1 have far longer tails than that, and sorting their few
 * larger ones into cells would pay for clusters in a graph without groups.
 */
final class Tails {
  /** The bound where the tails are no longer than normal ones, which pass it once in 2,000. */
  static final double WIDEST = 3.5;

  /** The lowest bound. Up to here, a residual is worth about a nat. */
  private static final double NARROWEST = 1.5;

  private static final int STEPS_PER_DEVIATION = 16;

  /** The length of a histogram, whose first bar holds all below {@link #NARROWEST}. */
  static final int BARS = 2 + (int) ((WIDEST - NARROWEST) * STEPS_PER_DEVIATION);

  private Tails() {}

  /** Cuts a residual off just past the bound, but keeps the order of those beyond it. */
  static double shorten(double residual, double bound) {
    double excess = Math.abs(residual) - bound;
    return excess <= 0 ? residual : Math.copySign(bound + excess / (1 + excess) / 3, residual);
  }

  static int bar(double residual) {
    double steps = (Math.abs(residual) - NARROWEST) * STEPS_PER_DEVIATION;
    return steps < 0 ? 0 : (int) Math.min(BARS - 1, 1 + steps);
  }

  /** The first z that more than a share of ½ exp(−z² / 2) of the residuals reach. */
  static double bound(double[] totals, int from) {
    double all = 0;
    for (int bar = 0; bar < BARS; bar++) {
      all += totals[from + bar];
    }
    double beyond = all;
    for (int bar = 1; bar < BARS; bar++) {
      double z = NARROWEST + (bar - 1.0) / STEPS_PER_DEVIATION;
      beyond -= totals[from + bar - 1];
      if (beyond > all * StrictMath.exp(-z * z / 2) / 2) {
        return z;
      }
    }
    return WIDEST;
  }
}
