package dev.gyre.cluster;

import java.util.Locale;

/** Numbers and users' text as a finding words them. */
final class Wording {
  private static final int LONGEST_NAME = 40;

  private Wording() {}

  /** Only all is 100%. */
  static String percent(double share) {
    return Math.min(share < 1 ? 99 : 100, Math.round(100 * share)) + "%";
  }

  /** Like {@link #percent}, and only none is 0%. */
  static String share(double share) {
    return share > 0 && share < 0.005 ? "under 1%" : percent(share);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /**
   * Cuts a long name, and replaces the characters that could steer a terminal or reorder a line.
   */
  static String name(String text) {
    String cut =
        text.codePointCount(0, text.length()) <= LONGEST_NAME
            ? text
            : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME)) + "…";
    return cut.replaceAll("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]", "\ufffd");
  }
}
