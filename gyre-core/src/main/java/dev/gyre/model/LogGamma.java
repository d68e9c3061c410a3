package dev.gyre.model;

/** The logarithms that every term of the score is made of. */
public final class LogGamma {
  private static final double HALF_LOG_TWO_PI = 0.9189385332046727;

  private static final double LOG_TWO = 0.6931471805599453;

  /** The leading bits of a fraction pick one of this many steps from 1 to 2. */
  private static final int STEPS = 256;

  /** For the middle of each step, its inverse and then its logarithm. */
  private static final double[] MIDDLES = new double[2 * STEPS];

  /** Counts up to so many halves are looked up. */
  private static final int TABLED_HALVES = 1024;

  private static final double[] LOG_FACTORIALS = new double[TABLED_HALVES];
  private static final double[] X_LOG_X = new double[TABLED_HALVES];

  static {
    for (int step = 0; step < STEPS; step++) {
      MIDDLES[2 * step] = 1 / (1 + (step + 0.5) / STEPS);
      MIDDLES[2 * step + 1] = -StrictMath.log(MIDDLES[2 * step]);
    }
    for (int halves = 1; halves < TABLED_HALVES; halves++) {
      LOG_FACTORIALS[halves] = of(halves / 2.0 + 1);
      X_LOG_X[halves] = halves / 2.0 * log(halves / 2.0);
    }
  }

  private LogGamma() {}

  /** ln x for a normal x above 0, to 1e-15. It is inlined where Math.log is a call. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int at = 2 * ((int) (bits >>> 44) & (STEPS - 1));
    double fraction = Double.longBitsToDouble((bits & 0xFFFFFFFFFFFFFL) | 0x3FF0000000000000L);
    double r = fraction * MIDDLES[at] - 1;
    double rest = r - r * r * (0.5 - r * (1.0 / 3 - r * (0.25 - r * 0.2)));
    return ((int) (bits >>> 52) - 1023) * LOG_TWO + MIDDLES[at + 1] + rest;
  }

  /** ln Γ(x) for x above 0, by Stirling's series; the error is below 1e-10. */
  public static double of(double x) {
    double y = x;
    double shift = 1;
    for (; y < 10; y++) {
      shift *= y;
    }
    double r = 1 / y;
    double series = r * (1.0 / 12 - r * r * (1.0 / 360 - r * r * (1.0 / 1260)));
    double value = (y - 0.5) * log(y) - y + HALF_LOG_TWO_PI + series;
    return y == x ? value : value - log(shift);
  }

  /** ln Γ(x + steps) − ln Γ(x): the logarithm of a rising factorial. */
  public static double rise(double x, double steps) {
    if (steps == 0) {
      return 0;
    }
    if (steps == 1) {
      return log(x);
    }
    if (steps <= 8 && steps == (int) steps) {
      double product = x;
      for (int i = 1; i < steps; i++) {
        product *= x + i;
      }
      return log(product);
    }
    // Where the factors hardly differ, the middle one stands for all, and one logarithm does.
    if (steps * 100 < x && x > 100) {
      double middle = x + (steps - 1) / 2;
      return steps * (log(middle) + (1 - steps * steps) / (24 * middle * middle));
    }
    return of(x + steps) - of(x);
  }

  /** x ln x, which is 0 at 0. */
  public static double xLogX(double x) {
    int halves = (int) (2 * x);
    return isTabled(x, halves) ? X_LOG_X[halves] : x <= 0 ? 0 : x * log(x);
  }

  /** ln x!, for any x from 0. */
  public static double ofFactorial(double x) {
    int halves = (int) (2 * x);
    return isTabled(x, halves) ? LOG_FACTORIALS[halves] : of(x + 1);
  }

  private static boolean isTabled(double x, int halves) {
    return (halves & -TABLED_HALVES) == 0 && halves == 2 * x;
  }
}
