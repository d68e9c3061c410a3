package dev.gyre.report;

import java.util.Locale;

/** Numbers and names as the page words them. */
final class Words {
  private static final int LONGEST_NAME = 500;

  private Words() {}

  static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** Cuts a name that is longer than anyone reads, so that a few cannot swell the page. */
  static String shorten(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…";
  }

  /** Rounds to decimal places, which keeps the page's data short. */
  static double round(double value, int places) {
    double scale = Math.pow(10, places);
    return Math.rint(value * scale) / scale;
  }
}
