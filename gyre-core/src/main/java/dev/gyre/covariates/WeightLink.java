package dev.gyre.covariates;

import java.io.Serializable;

/**
 * The expected logarithm of a weight, given the combined size of the arc's two ends. It is the size
 * itself for large amounts, and levels off at the smallest weight, because counts stop at 1.
 * Without that bend, a table of small counts with no groups would show tiers of size.
 *
 * @param floor the logarithm of the smallest weight
 * @param width how gradual the bend is; the curve is a softplus of this scale
 */
record WeightLink(double floor, double width) implements Serializable {
  /** Beyond this many widths from the floor, the curve is straight to single precision. */
  private static final int REACH = 16;

  private static final int STEPS = 32;
  private static final double[] SOFTPLUS = new double[2 * REACH * STEPS + 2];

  static {
    for (int i = 0; i < SOFTPLUS.length; i++) {
      SOFTPLUS[i] = StrictMath.log1p(StrictMath.exp((double) i / STEPS - REACH));
    }
  }

  double mean(double size) {
    double at = place(size);
    int i = (int) at;
    double tabled = SOFTPLUS[i] + (at - i) * (SOFTPLUS[i + 1] - SOFTPLUS[i]);
    return Math.max(size, floor + width * tabled);
  }

  /** The derivative of {@link #mean}. */
  double slope(double size) {
    int i = (int) place(size);
    return (SOFTPLUS[i + 1] - SOFTPLUS[i]) * STEPS;
  }

  private double place(double size) {
    double widths = (size - floor) / width;
    return ((widths < -REACH ? -REACH : widths > REACH ? REACH : widths) + REACH) * STEPS;
  }
}
