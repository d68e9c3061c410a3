package dev.gyre.model;

import java.util.function.DoubleUnaryOperator;

/** Finds the top of a function of one positive number that has a single peak. */
public final class Maximum {
  private static final double PROBE = 0.1;
  private static final double LONGEST_STEP = 1.5;
  private static final double NEGLIGIBLE_NATS = 0.01;
  private static final int MOST_STEPS = 30;

  private Maximum() {}

  /** Climbs from {@code start} by Newton's steps on the logarithm, and never ends lower. */
  public static double of(DoubleUnaryOperator function, double start, double least, double most) {
    double x = Math.max(least, Math.min(most, start));
    double here = function.applyAsDouble(x);
    for (int round = 0; round < MOST_STEPS; round++) {
      double below = function.applyAsDouble(x * Math.exp(-PROBE));
      double above = function.applyAsDouble(x * Math.exp(PROBE));
      double slope = (above - below) / (2 * PROBE);
      double bend = (2 * here - above - below) / (PROBE * PROBE);
      double step = slope / Math.max(bend, Math.abs(slope) / LONGEST_STEP + 1e-12);
      step = Math.max(Math.log(least / x), Math.min(Math.log(most / x), step));
      while (step * slope > NEGLIGIBLE_NATS) {
        double there = function.applyAsDouble(x * Math.exp(step));
        if (there > here) {
          here = there;
          break;
        }
        step /= 2;
      }
      if (!(step * slope > NEGLIGIBLE_NATS)) {
        break;
      }
      x *= Math.exp(step);
    }
    return x;
  }
}
