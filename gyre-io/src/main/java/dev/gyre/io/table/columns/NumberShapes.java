package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnRoles.Measure;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells from the first values of a column of numbers that they are no amounts. */
final class NumberShapes {
  // Fewer amounts than this may have any of these shapes by chance.
  private static final int SOME_ROWS = 8;
  private static final int MANY_ROWS = 20;
  private static final int SHORTEST_CODE = 5;
  private static final double SIGNIFICANT = 0.05;
  private static final double TINY = 1e-10;
  private static final Pattern COMPACT_DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])([0-3]\\d(\\d{2,6})?)?");

  private NumberShapes() {}

  /**
   * Returns what a column seems to measure by signs that outweigh a name that says nothing, or
   * null.
   */
  static @Nullable Measure clear(List<Row> rows, int column) {
    List<String> cells = cells(rows, column);
    if (Values.isTimestamps(rows, column)
        || (cells.size() > 2
            && (cells.stream().allMatch(NumberShapes::isYear)
                || cells.stream().allMatch(COMPACT_DATE.asMatchPredicate())))) {
      return Measure.TIMES;
    }
    boolean padded = haveOneWidth(cells) && cells.stream().anyMatch(cell -> cell.startsWith("0"));
    boolean serial =
        haveOneWidth(cells)
            && Set.copyOf(cells).size() == cells.size()
            && isClock(cells.stream().mapToDouble(Numbers::parse).toArray());
    return padded || serial || (rows.size() >= SOME_ROWS && Values.isCounter(rows, column))
        ? Measure.IDS
        : null;
  }

  /** Returns what a column without a name seems to measure, or null. */
  static @Nullable Measure likely(List<Row> rows, int column, int source) {
    Measure clear = clear(rows, column);
    List<String> cells = cells(rows, column);
    if (clear != null || cells.size() < MANY_ROWS) {
      return clear;
    }
    double[] values = cells.stream().mapToDouble(Decimals.ANY::parse).toArray();
    if (isClock(values)) {
      return Measure.TIMES;
    }
    if (haveOneWidth(cells)
        && 2 * cells.stream().filter(cell -> cell.endsWith("0")).count() < cells.size()) {
      return cells.get(0).length() == SHORTEST_CODE ? Measure.POSTCODES : Measure.IDS;
    }
    return areRanks(rows, column, source)
        ? Measure.RANKS
        : arePValues(values) ? Measure.P_VALUES : null;
  }

  /** Returns whether a column holds whole numbers that differ, or that never fall, as keys do. */
  static boolean areKeys(List<Row> rows, int column) {
    long[] numbers =
        cells(rows, column).stream().filter(Values::isNumber).mapToLong(Numbers::whole).toArray();
    return Arrays.stream(numbers).allMatch(number -> number >= 0)
        && (Arrays.stream(numbers).distinct().count() == numbers.length
            || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1]));
  }

  /** Returns whether a column holds only 0 and 1, and both. */
  static boolean areFlags(List<Row> rows, int column) {
    return Set.copyOf(cells(rows, column)).equals(Set.of("0", "1"));
  }

  private static List<String> cells(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> Values.asWhole(row.cell(column)))
        .filter(cell -> !Values.isMissing(cell))
        .toList();
  }

  private static boolean isYear(String cell) {
    long number = Numbers.whole(cell);
    return number >= 1800 && number <= 2100;
  }

  /** Amounts vary in their number of digits, and codes do not. */
  private static boolean haveOneWidth(List<String> cells) {
    int width = cells.isEmpty() ? 0 : cells.get(0).length();
    return width >= SHORTEST_CODE
        && cells.stream().allMatch(cell -> cell.length() == width && Numbers.whole(cell) >= 0);
  }

  /** A log is in the order of time. Tables that are sorted by amount start with the largest. */
  private static boolean isClock(double[] values) {
    int rises = 0;
    for (int i = 1; i < values.length; i++) {
      if (!(values[i] >= values[i - 1])) {
        return false;
      }
      rises += values[i] > values[i - 1] ? 1 : 0;
    }
    return rises >= MANY_ROWS / 2;
  }

  /** Returns whether the rows of each source are numbered 1, 2, 3 and so on. */
  private static boolean areRanks(List<Row> rows, int column, int source) {
    Map<String, Long> seen = new HashMap<>();
    long first = Numbers.whole(rows.get(0).cell(column));
    for (Row row : rows) {
      if (Numbers.whole(row.cell(column))
          != first + seen.merge(row.cell(source), 1L, Long::sum) - 1) {
        return false;
      }
    }
    return first <= 1 && 2 * seen.size() <= rows.size();
  }

  /** Lists of significant pairs stop at a threshold, or have many values that are almost 0. */
  private static boolean arePValues(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double most = sorted[sorted.length - 1];
    long tiny = Arrays.stream(values).filter(value -> value > 0 && value < TINY).count();
    return sorted[0] >= 0
        && most <= 1
        && (10 * tiny > values.length || (most <= SIGNIFICANT && most > 0.8 * SIGNIFICANT));
  }
}
