package dev.gyre.cli;

import java.util.Locale;

/** Numbers as they read in a sentence, the same under any locale. */
final class Words {
  private Words() {}

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String vertices(long value) {
    return number(value) + (value == 1 ? " vertex" : " vertices");
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
