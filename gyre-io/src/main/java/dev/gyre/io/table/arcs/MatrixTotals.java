package dev.gyre.io.table.arcs;

import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.frame.TableTotals;
import dev.gyre.io.table.frame.TableTotals.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds the columns and rows of a matrix that add up the others. */
final class MatrixTotals {
  private final Sum[] sums;

  MatrixTotals(int columns) {
    sums = new Sum[columns];
    Arrays.setAll(sums, column -> new Sum());
  }

  /** Empties the labels of the columns of totals, and returns them. */
  static List<String> takeOut(List<String> labels, List<Row> rows, int labelColumn, int offset) {
    List<String> totals = new ArrayList<>();
    Set<String> rowLabels = Values.distinct(rows, labelColumn);
    int bandStart = 0;
    for (int column = 0; column < labels.size(); column++) {
      String label = labels.get(column);
      boolean named = TableTotals.isLabel(label);
      if (named || (column == labels.size() - 1 && column >= TableTotals.FEWEST)) {
        List<Row> others =
            rows.stream().filter(row -> !row.cell(labelColumn).equals(label)).toList();
        int shown =
            Math.max(
                sumsShown(labels, others, offset, 0, column),
                sumsShown(labels, others, offset, bandStart, column));
        boolean atEdge = column == 0 || column >= labels.size() - 2;
        if (named
            ? shown > 0
                || (atEdge
                    && !rowLabels.contains(label)
                    && isLargest(labels, others, offset, column))
            : shown >= TableTotals.FEWEST) {
          totals.add(label);
          labels.set(column, "");
          bandStart = column + 1;
        }
      }
    }
    return totals;
  }

  /** Counts a value towards its column's sum. */
  void add(int column, double value) {
    sums[column].add(value);
  }

  /** Returns whether a row holds the sums of the rows so far. */
  boolean areIn(Row row, List<String> labels, int offset) {
    int shown = 0;
    for (int column = 0; column < sums.length; column++) {
      if (!labels.get(column).isEmpty()
          && !sums[column].is(Entries.number(row.cell(offset + column)))) {
        return false;
      }
      shown += sums[column].isTelling() ? 1 : 0;
    }
    return shown >= TableTotals.FEWEST;
  }

  /** Returns in how many rows a column adds up several from {@code from} on; 0 if it ever fails. */
  private static int sumsShown(
      List<String> labels, List<Row> rows, int offset, int from, int column) {
    int shown = 0;
    for (Row row : rows) {
      Sum sum = new Sum();
      for (int other = from; other < column; other++) {
        double value = labels.get(other).isEmpty() ? 0 : Entries.number(row.cell(offset + other));
        if (value != 0) {
          sum.add(value);
        }
      }
      if (!sum.is(Entries.number(row.cell(offset + column)))) {
        return 0;
      }
      shown += sum.isTelling() ? 1 : 0;
    }
    return shown;
  }

  /** Rounded or withheld cells do not add up, but none is above its total. */
  private static boolean isLargest(List<String> labels, List<Row> rows, int offset, int column) {
    for (Row row : rows) {
      double total = Entries.number(row.cell(offset + column));
      for (int other = 0; other < labels.size(); other++) {
        String label = labels.get(other);
        if (!label.isEmpty()
            && Entries.number(row.cell(offset + other)) > total
            && !TableTotals.isLabel(label)) {
          return false;
        }
      }
    }
    return true;
  }
}
