package dev.gyre.search;

import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Census;
import dev.gyre.propagation.Propagation;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/** When a run goes on, when it ends a search, and what to say of it; here and on Spark alike. */
public final class Rules {
  /** The warning for a winner that is not {@link #isSettled settled}. */
  public static final String UNSETTLED =
      "The beliefs did not come to rest, so read the confidence as a rough guide.";

  static final int FIRST_SWEEPS = 4;
  static final double REACH = 2;

  /** A run goes on while this many steps like its last would bring it within reach of its rival. */
  private static final int HORIZON = 10;

  private static final double NEARLY_AT_REST = 2e-3;
  private static final int CLEAN_SWEEPS = 25;

  private Rules() {}

  /** Whether a run deserves another sweep, of {@code most} in all. */
  public static boolean goesOn(Propagation run, double most, Predicate<Propagation> promising) {
    return run.sweeps() < FIRST_SWEEPS
        || (run.sweeps() < most && run.change() > NEARLY_AT_REST && promising.test(run));
  }

  /** Whether a run may still reach a rival's score. */
  public static boolean canReach(Propagation run, double rival) {
    return run.score() + outlook(run) + REACH > rival;
  }

  static double outlook(Propagation run) {
    return HORIZON * Math.abs(run.lastStep());
  }

  /**
   * Whether a large graph's fit leaves nothing to look for: it settled fast, as only a model that
   * suits the graph does, and no two of its clusters are near twins.
   */
  public static boolean isClean(Propagation run, DoubleSupplier leastRateLoss) {
    return run.score() > 0
        && run.sweeps() <= CLEAN_SWEEPS
        && leastRateLoss.getAsDouble() > 0.1 * run.gain() / run.k();
  }

  /** The least that the rates lose if two of the K clusters are joined. */
  public static double leastRateLoss(Census census, int k) {
    return new Merges(new Beliefs(0, k), census).leastRateLoss();
  }

  /** Whether this mean change of a belief in the last sweep is small enough to trust them. */
  public static boolean isSettled(double change) {
    return change <= 0.01;
  }

  /** The warning for a fit in which some clusters win no vertex. */
  public static String unused(long used, int k) {
    return "The vertices need only "
        + used
        + " of the "
        + k
        + " clusters, so the rest are left out.";
  }

  /** The warning for a choice of K that took the largest one allowed. */
  public static String atBound(int maxK) {
    return "K reached its bound of " + maxK + ", so a higher bound may find more clusters.";
  }
}
