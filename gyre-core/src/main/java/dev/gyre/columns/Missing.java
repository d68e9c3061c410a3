package dev.gyre.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The ways in which files spell a missing value. */
public final class Missing {
  /** No sign for a missing value has more bytes. */
  public static final int LONGEST = 8;

  /** Databases write these, and hardly anyone calls anything so. */
  public static final List<String> NULLS =
      List.of("\\N", "NULL", "<NA>", "#N/A", "N/A", "(null)", "[NULL]", "<null>");

  /** These may well be names, and are missing ends only among numbers or among quoted names. */
  public static final List<String> DOUBTFUL = List.of("NA", "NaN", "nan", "null", "None");

  private static final Set<String> ANY =
      new HashSet<>(List.of("", "-", "?", ".", "inf", "-inf", "infinity"));

  static {
    for (List<String> signs : List.of(NULLS, DOUBTFUL)) {
      for (String sign : signs) {
        ANY.add(sign.toLowerCase(Locale.ROOT));
      }
    }
  }

  private Missing() {}

  /** Returns whether a cell stands for no value where a number is expected. */
  public static boolean isSign(String cell) {
    return cell.length() <= LONGEST && ANY.contains(cell.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns whether a cell stands for no value among categories, of which "None" and "-" may be
   * two.
   */
  public static boolean isGap(String cell) {
    return cell.isEmpty()
        || cell.equals("n/a")
        || NULLS.contains(cell)
        || (DOUBTFUL.contains(cell) && !cell.equals("None"));
  }
}
