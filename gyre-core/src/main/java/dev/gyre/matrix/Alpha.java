package dev.gyre.matrix;

import org.jspecify.annotations.Nullable;

/** The paper's α: the point of the unit circle that stands for one arc followed forwards. */
public final class Alpha {
  private final double turns;

  private Alpha(double turns) {
    this.turns = turns;
  }

  /** Returns e^(2πi/R), for which the paper's maximum rotation number is R. */
  public static Alpha root(int maxRotation) {
    if (maxRotation < 1) {
      throw new IllegalArgumentException("R must be at least 1, not " + maxRotation);
    }
    return ofTurns(1.0 / maxRotation);
  }

  /** Returns e^(2πi · turns). */
  public static Alpha ofTurns(double turns) {
    if (!Double.isFinite(turns)) {
      throw new IllegalArgumentException("the angle of α must be finite, not " + turns);
    }
    return new Alpha(turns - Math.floor(turns));
  }

  /** Returns the angle as a share of a full turn, from 0 to 1. */
  public double turns() {
    return turns;
  }

  /** Returns the real part, exact at quarter turns. */
  public double re() {
    return snap(StrictMath.cos(2 * Math.PI * turns));
  }

  /** Returns the imaginary part, exact at quarter turns. */
  public double im() {
    return snap(StrictMath.sin(2 * Math.PI * turns));
  }

  private double snap(double part) {
    return 4 * turns == Math.rint(4 * turns) ? (double) Math.round(part) : part;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alpha that && turns == that.turns;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(turns);
  }

  @Override
  public String toString() {
    return "exp(2πi · " + turns + ")";
  }
}
