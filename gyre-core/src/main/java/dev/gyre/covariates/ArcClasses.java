package dev.gyre.covariates;

import java.io.Serializable;

/**
 * Rounds the covariates of arcs to a few classes, for belief propagation, whose kernels work on
 * many edges of one kind at once. A class is a level of residual together with a group of types. A
 * graph without covariates has one class. Immutable.
 */
public final class ArcClasses implements Serializable {
  public static final ArcClasses ONE = new ArcClasses(false, new double[0]);

  // Rounding a normal residual to these levels keeps about 80% and 65% of what it tells. One level
  // is 0, since many counts of 1 have a residual near that.
  private static final double[] FIVE_LEVELS = {-2.4, -1, 0, 1, 2.4};
  private static final double[] THREE_LEVELS = {-1.8, 0, 1.8};

  /** With this many classes, the kinds of edges still fit a byte. */
  private static final int MOST = 9;

  private final double[] levels;
  private final int[] groupOf;
  private final int groups;

  /** Takes the arcs of each type, the commonest first. */
  public ArcClasses(boolean weighted, double[] arcsByType) {
    levels = !weighted ? new double[1] : arcsByType.length > 0 ? THREE_LEVELS : FIVE_LEVELS;
    groups = Math.max(1, Math.min(arcsByType.length, MOST / levels.length));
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
    return groups * levels.length;
  }

  /** The groups of types. */
  public int groups() {
    return groups;
  }

  public double residual(int arcClass) {
    return levels[arcClass % levels.length];
  }

  public int group(int arcClass) {
    return arcClass / levels.length;
  }

  /** The class of the arc that leaves an end. One with several types goes by its rarest. */
  public int of(EdgeList edges, int end) {
    double residual = edges.residual(end);
    int level = 0;
    while (level + 2 < levels.length && residual > levels[level + 1]) {
      level++;
    }
    // Rounding at random keeps the mean. Rounding to the nearest would tell apart the counts of 1
    // at
    // large and at small vertices, whose residuals hardly differ.
    if (levels.length > 1
        && residual > levels[level] + uniform(end) * (levels[level + 1] - levels[level])) {
      level++;
    }
    return groupOf[edges.rarestType(end)] * levels.length + level;
  }

  /** A number from 0 to 1 that looks random, by the mixing function of SplitMix64. */
  private static double uniform(int number) {
    long bits = (number + 1L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return (double) (bits >>> 11) * 0x1p-53;
  }
}
