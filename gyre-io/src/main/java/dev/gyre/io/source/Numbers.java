package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Reads numbers as files spell them, under any locale. What is not a number is NaN. */
public final class Numbers {
  private static final int EXACT_DIGITS = 15;
  // Doubles hold every whole number up to this.
  private static final double EXACT = 0x1p53;
  private static final int WHOLE_DIGITS = 18;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Returns a number with a decimal point and perhaps an exponent. */
  public static double parse(String text) {
    byte[] bytes = text.strip().getBytes(UTF_8);
    return parse(bytes, 0, bytes.length, '.');
  }

  /** Returns a number with this decimal mark and perhaps an exponent. */
  public static double parse(byte[] bytes, int from, int to, char mark) {
    int at = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int digits = 0;
    int beforeMark = -1;
    for (; at < to; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        mantissa = 10 * mantissa + (bytes[at] - '0');
        digits++;
      } else if (bytes[at] == mark && beforeMark < 0) {
        beforeMark = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
      return Double.NaN;
    }
    if (at < to || digits > EXACT_DIGITS) {
      String text = new String(bytes, from, to - from, UTF_8);
      return Double.parseDouble(text.replace(mark, '.').replace('D', 'e').replace('d', 'e'));
    }
    // Both operands are exact, so the quotient is correctly rounded.
    double value = (double) mantissa / POWERS_OF_TEN[beforeMark < 0 ? 0 : digits - beforeMark];
    return bytes[from] == '-' ? -value : value;
  }

  /** Returns a whole number without a sign, the largest long for a huge one, or else -1. */
  public static long whole(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return whole(bytes, 0, bytes.length);
  }

  /** Like {@link #whole(String)}, for a range of bytes. */
  public static long whole(byte[] bytes, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      value = 10 * value + (bytes[at] - '0');
    }
    return from == to ? -1 : to - from > WHOLE_DIGITS ? Long.MAX_VALUE : value;
  }

  /** Returns whether a double is a whole number that no rounding can have changed. */
  public static boolean isExactlyWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= EXACT;
  }

  /**
   * Returns a stored number as a cell. A column of ids with a gap is one of fractions in pandas, so
   * 1.0 is 1 and NaN is empty.
   *
   * @param single whether it was stored in 32 bits or fewer
   */
  public static String cell(double value, boolean single) {
    if (isExactlyWhole(value)) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value)
        ? ""
        : single ? Float.toString((float) value) : Double.toString(value);
  }

  /** Fortran writes D where others write E. */
  private static boolean isExponent(byte[] bytes, int at, int to) {
    int digits = at + 1 < to && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
    return "eEdD".indexOf(bytes[at]) >= 0 && whole(bytes, digits, to) >= 0;
  }
}
