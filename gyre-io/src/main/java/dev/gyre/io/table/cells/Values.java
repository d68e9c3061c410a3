package dev.gyre.io.table.cells;

import dev.gyre.columns.Missing;
import dev.gyre.io.source.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the cells of a sample's column look like. */
public final class Values {

  private static final List<String> TRUE =
      List.of(
          "true",
          "t",
          "yes",
          "y",
          "wahr",
          "ja",
          "vrai",
          "oui",
          "si",
          "s\u00ed",
          "sim",
          "verdadero");
  private static final List<String> FALSE =
      List.of("false", "f", "no", "n", "falsch", "nein", "nee", "faux", "non", "n\u00e3o", "falso");

  private static final double EPOCH_SECONDS = 5e8;

  /** Compiled only for a cell that may be a date. */
  private static final class Dates {
    static final Pattern FORM =
        Pattern.compile(
            "(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d"
                + "|\\d\\d?[- ]\\p{L}{3}[- ]\\d\\d(\\d\\d)?|\\d\\d?:\\d\\d(:[\\d.]+)?)([ T].*)?");
  }

  private Values() {}

  public static boolean isMissing(String cell) {
    return Missing.isSign(cell);
  }

  /** Returns 1 for true or yes, 0 for false or no, and -1 for anything else. */
  public static int truth(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return TRUE.contains(word) ? 1 : FALSE.contains(word) ? 0 : -1;
  }

  /** Returns 7 for 7.0 and 100000 for 1e+05, as pandas and R write them; else the cell itself. */
  public static String asWhole(String cell) {
    int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
    // Three zeros may be a group of thousands.
    if (mark > 0
        && List.of("0", "00").contains(cell.substring(mark + 1))
        && Numbers.whole(cell.substring(0, mark)) >= 0) {
      return cell.substring(0, mark);
    }
    double value = cell.contains("e+") ? Numbers.parse(cell) : -1;
    return value >= 0 && Numbers.isExactlyWhole(value) ? Long.toString((long) value) : cell;
  }

  /** Returns whether a cell is a date or a time of day. */
  public static boolean isDate(String cell) {
    return hasDigit(cell) && Numbers.whole(cell) < 0 && Dates.FORM.matcher(cell).matches();
  }

  /** Returns whether a cell is a number under some choice of decimal mark and grouping. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(Decimals.ANY.parse(cell));
  }

  public static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Returns the share of numbers among the cells that are not missing; 0 if all are. */
  public static double numberShare(List<Row> rows, int column) {
    return share(rows, column, Values::isNumber);
  }

  static double share(List<Row> rows, int column, Predicate<String> test) {
    int passed = 0;
    int present = 0;
    for (Row row : rows) {
      boolean passes = test.test(row.cell(column));
      passed += passes ? 1 : 0;
      present += passes || !isMissing(row.cell(column)) ? 1 : 0;
    }
    return present == 0 ? 0 : (double) passed / present;
  }

  public static boolean isEmpty(List<Row> rows, int column) {
    for (Row row : rows) {
      if (!row.cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a column counts the rows from 0 or 1. */
  public static boolean isCounter(List<Row> rows, int column) {
    long first = rows.isEmpty() ? -1 : Numbers.whole(rows.get(0).cell(column));
    for (int i = 0; i < rows.size(); i++) {
      if (Numbers.whole(rows.get(i).cell(column)) != first + i) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  public static boolean isDates(List<Row> rows, int column) {
    for (Row row : rows) {
      if (!isDate(row.cell(column))) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  /** Returns whether a column holds seconds or milliseconds since 1970. */
  public static boolean isTimestamps(List<Row> rows, int column) {
    for (Row row : rows) {
      double value = Numbers.parse(row.cell(column));
      double seconds = value > 100 * EPOCH_SECONDS ? value / 1000 : value;
      if (!(seconds > EPOCH_SECONDS && seconds < 5 * EPOCH_SECONDS)) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  public static Set<String> distinct(List<Row> rows, int column) {
    Set<String> values = new HashSet<>();
    for (Row row : rows) {
      values.add(row.cell(column));
    }
    return values;
  }

  /** Returns whether two columns have a value in common, as those of sources and targets do. */
  public static boolean overlap(List<Row> rows, int one, int other) {
    Set<String> values = distinct(rows, one);
    for (Row row : rows) {
      if (values.contains(row.cell(other)) && !isMissing(row.cell(other))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a value stands in a row that is not a copy of {@code origin}. */
  public static boolean reappears(String value, Row origin, List<Row> rows) {
    for (Row row : rows) {
      if (!value.isEmpty() && row.cells().contains(value) && !row.cells().equals(origin.cells())) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a cell is one of NetworkX's dictionaries of attributes. */
  public static boolean isDictionary(String cell) {
    return cell.equals("{}")
        || ((cell.startsWith("{'") || cell.startsWith("{\""))
            && cell.endsWith("}")
            && cell.contains(":"));
  }

  /** Returns the first place of a name, in this letter case if there is one; or -1. */
  public static int indexOf(List<String> names, String name) {
    int exact = names.indexOf(name);
    for (int i = 0; exact < 0 && i < names.size(); i++) {
      if (names.get(i).strip().equalsIgnoreCase(name.strip())) {
        return i;
      }
    }
    return exact;
  }
}
