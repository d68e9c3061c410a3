package dev.gyre.covariates;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Rounds the covariates of arcs to a few classes, for belief propagation, whose kernels work on
 * many edges of one kind at once. A class is a range of residuals together with a group of types. A
 * graph without covariates has one class. Immutable.
 */
public final class ArcClasses implements Serializable {
  public static final ArcClasses ONE = new ArcClasses(false, new double[0]);

  // The Lloyd-Max quantisers of a normal law keep 92% of its variance with 5 ranges, 81% with 3.
  // Their number is odd, since many counts of 1 have a residual of about 0.
  private static final double[] FIVE_RANGES = {-1.24, -0.38, 0.38, 1.24};
  private static final double[] THREE_RANGES = {-0.61, 0.61};

  /** With this many classes, the kinds of edges still fit a byte. */
  private static final int MOST = 9;

  private final double[] bounds;
  private final int[] groupOf;
  private final int groups;

  /** Takes the arcs of each type, the commonest first. */
  public ArcClasses(boolean weighted, double[] arcsByType) {
    bounds = !weighted ? new double[0] : arcsByType.length > 0 ? THREE_RANGES : FIVE_RANGES;
    groups = Math.max(1, Math.min(arcsByType.length, MOST / ranges()));
    groupOf = new int[Math.max(1, arcsByType.length)];
    double[] held = new double[groups];
    for (int type = 0; type < arcsByType.length; type++) {
      for (int group = 1; group < groups; group++) {
        groupOf[type] = held[group] < held[groupOf[type]] ? group : groupOf[type];
      }
      held[groupOf[type]] += arcsByType[type];
    }
  }

  public int count() {
    return groups * ranges();
  }

  /** The ranges of residuals. */
  public int ranges() {
    return bounds.length + 1;
  }

  /** The groups of types. */
  public int groups() {
    return groups;
  }

  public int range(int arcClass) {
    return arcClass % ranges();
  }

  public int group(int arcClass) {
    return arcClass / ranges();
  }

  /** The class of the arc that leaves an end. One with several types goes by its rarest. */
  public int of(EdgeList edges, int end) {
    int range = Arrays.binarySearch(bounds, edges.residual(end));
    return groupOf[edges.rarestType(end)] * ranges() + (range < 0 ? -range - 1 : range);
  }
}
