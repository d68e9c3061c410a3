package dev.gyre.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers as they read in a sentence, the same under any locale. */
public final class Phrases {
  private static final List<String> POWERS = List.of("million", "billion", "trillion");
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final int LONGEST_UNIT = 30;

  private Phrases() {}

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  public static String vertices(long value) {
    return number(value) + (value == 1 ? " vertex" : " vertices");
  }

  /** Returns a sum of weights: whole from 100 to a million, and otherwise to three digits. */
  static String amount(double value) {
    if (Math.abs(value) >= 100 && Math.abs(value) < 1e6) {
      return number(Math.round(value));
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    int power = exponent / 3 - 2;
    if (exponent < -6 || power >= POWERS.size()) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    return power < 0
        ? rounded.toPlainString()
        : rounded.movePointLeft(3 * power + 6).toPlainString() + " " + POWERS.get(power);
  }

  /** Returns the name of the weights' unit, which is the user's text, as it may be shown. */
  static String unit(String name) {
    return Screen.cut(name, LONGEST_UNIT);
  }

  /** Like {@link #percent}, and only none is 0%. */
  static String share(double share) {
    return share > 0 && share < 0.005 ? "under 1%" : percent(share);
  }

  /** Only all is 100%. */
  static String percent(double share) {
    return Math.min(share < 1 ? 99 : 100, Math.round(100 * share)) + "%";
  }

  /** Returns the first few items, as in "1, 2 and 3" or "1, 2, 3 and 5 more". */
  static String list(List<?> items, int most) {
    List<String> shown = new ArrayList<>(items.stream().limit(most).map(Object::toString).toList());
    if (items.size() > most) {
      shown.add(number(items.size() - most) + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
