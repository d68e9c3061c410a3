package dev.gyre.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers and names as the page words them. */
final class Words {
  private static final int LONGEST_NAME = 500;
  private static final MathContext DIGITS = new MathContext(6);

  private Words() {}

  static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** Cuts a name that is longer than anyone reads, so that a few cannot swell the page. */
  static String shorten(String name) {
    return shorten(name, LONGEST_NAME);
  }

  static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
  }

  /** What a text adds to the page at most, where "<" and control characters take six bytes. */
  static int bytes(String text) {
    return text.chars()
        .map(c -> c < ' ' || c == '<' ? 6 : c > '~' || c == '"' || c == '\\' ? 3 : 1)
        .sum();
  }

  /** Returns an amount in a short form: whole if it is that or large, or else to six digits. */
  static Number compact(double amount) {
    if (amount < 1e15 && (amount >= 1e6 || amount == Math.rint(amount))) {
      return Math.round(amount);
    }
    return BigDecimal.valueOf(Math.min(Double.MAX_VALUE, amount)).round(DIGITS).doubleValue();
  }

  static List<List<Number>> compact(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(Words::compact).toList())
        .toList();
  }

  /** Rounds to decimal places, which keeps the page's data short. */
  static double round(double value, int places) {
    double scale = Math.pow(10, places);
    return Math.rint(value * scale) / scale;
  }
}
