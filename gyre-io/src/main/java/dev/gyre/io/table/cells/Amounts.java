package dev.gyre.io.table.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of numbers that may carry a unit: $1,200.50, 12 % or 3 kg. It has one unit. */
public final class Amounts {
  /** Compiled only when a number is out of the ordinary. */
  private static final class Forms {
    static final Pattern AMOUNT =
        Pattern.compile(
            "[-+(]?([\\p{L}\\p{Sc}%]{0,4})\\h*[-+(]?([\\d.,](?:[\\d.,'\u2019\\h]{0,40}\\d)?)[-)]?\\h?([\\p{L}\\p{Sc}%/.]{0,8})[-)]?");
    static final Pattern NO_SIGN = Pattern.compile("[^-+()]");
    // Other letters beside a number more often make a name, as in A12.
    static final Pattern MONEY =
        Pattern.compile(
            "\\p{Lu}{0,2}\\p{Sc}|%|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|z\u0142|K\u010d");
  }

  private record Parts(String number, String unit) {}

  private final Decimals decimals;
  private @Nullable String unit;

  /** Learns the way of the columns {@code from} to {@code to}, exclusive, of a sample. */
  public Amounts(List<Row> rows, int from, int to, Dialect dialect) {
    List<String> numbers = new ArrayList<>();
    for (Row row : rows) {
      for (int column = from; column < Math.min(to, row.filled()); column++) {
        String cell = row.cell(column);
        Parts parts = cell.equals("0") || Values.isNumber(cell) ? null : split(cell);
        unit = unit == null && parts != null && !parts.unit().isEmpty() ? parts.unit() : unit;
        if (!cell.equals("0")) {
          numbers.add(parts == null ? cell : parts.number());
        }
      }
    }
    Decimals shown = Decimals.of(numbers, dialect);
    // Where dollars and pounds are written, the comma groups thousands.
    boolean english =
        unit != null && List.of("$", "US$", "\u00a3", "\u00a5", "\u20b9").contains(unit);
    decimals = shown == Decimals.UNKNOWN && english ? Decimals.POINT : shown;
    // Letters are a unit only if most cells have them: among plain numbers, 5k is not 5.
    if (unit != null
        && !Forms.MONEY.matcher(unit).matches()
        && 2 * countWith(unit, rows, from, to) <= numbers.size()) {
      unit = null;
    }
  }

  /** Returns whether a cell is a sum of money or a percentage. */
  public static boolean isAmount(String cell) {
    Parts parts = split(cell);
    return parts != null && Forms.MONEY.matcher(parts.unit()).matches();
  }

  /** Returns whether a cell is an amount, or a number with any form of sign, as in (12). */
  public static boolean isNumberOrAmount(String cell) {
    if (Values.isNumber(cell)) {
      return true;
    }
    Parts parts = split(cell);
    return parts != null && (parts.unit().isEmpty() || Forms.MONEY.matcher(parts.unit()).matches());
  }

  /** Returns the share of numbers and amounts among the cells that are not missing. */
  public static double share(List<Row> rows, int column) {
    return Values.share(rows, column, Amounts::isNumberOrAmount);
  }

  /** Returns whether a column's first cell is a number with any unit, as in 12 kg. */
  public static boolean startsWithQuantity(List<Row> rows, int column) {
    return !rows.isEmpty()
        && split(rows.get(0).cell(column)) != null
        && Character.isDigit(rows.get(0).cell(column).charAt(0));
  }

  /** Returns the column's unit, or null. */
  public @Nullable String unit() {
    return unit;
  }

  /** Returns a cell's number, in which 12% is 0.12; or NaN. */
  public double parse(byte[] bytes, int from, int to) {
    double plain = decimals.parse(bytes, from, to);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Parts parts = split(new String(bytes, from, to - from, UTF_8));
    return parts == null || !(parts.unit().isEmpty() || parts.unit().equals(unit))
        ? Double.NaN
        : decimals.parse(parts.number()) / (parts.unit().equals("%") ? 100 : 1);
  }

  private static int countWith(String unit, List<Row> rows, int from, int to) {
    int count = 0;
    for (Row row : rows) {
      for (int column = from; column < Math.min(to, row.filled()); column++) {
        count += row.cell(column).endsWith(unit) ? 1 : 0;
      }
    }
    return count;
  }

  private static @Nullable Parts split(String cell) {
    if (!Values.hasDigit(cell)) {
      return null;
    }
    Matcher form = Forms.AMOUNT.matcher(cell.replace('\u2212', '-').replace('\u2013', '-'));
    if (!form.matches() || !(form.group(1).isEmpty() || form.group(3).isEmpty())) {
      return null;
    }
    // Accountants put a negative sum in brackets, or its minus sign last.
    String sign = Forms.NO_SIGN.matcher(form.group()).replaceAll("");
    boolean negative = sign.equals("-") || sign.equals("()");
    String unit = form.group(1) + form.group(3);
    String number = (negative ? "-" : "") + form.group(2);
    return (negative || (!unit.isEmpty() && (sign.isEmpty() || sign.equals("+"))))
            && Values.isNumber(number)
        ? new Parts(number, unit)
        : null;
  }
}
