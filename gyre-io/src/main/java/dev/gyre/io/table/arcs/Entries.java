package dev.gyre.io.table.arcs;

import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the cells of a matrix may hold besides numbers. */
final class Entries {
  private static final Set<String> MARKS =
      Set.of(
          "x", "*", "+", "o", "v", "\u00d7", "\u2713", "\u2714", "\u2717", "\u2718", "\u2611",
          "\u2705", "\u2022", "\u25cf", "\u25cb", "\u25a0", "\u221a");
  // Statistical offices' signs for nothing, or nothing to publish.
  private static final Set<String> SIGNS =
      Set.of(
          ".", "..", "...", "\u2026", ":", "--", "---", "\u2013", "\u2014", "\u2212", "\u00b7", "/",
          "\\", "n.a.", "nil");

  // Beside a mark from an earlier group, one from a later group may mean no.
  private static final List<String> FIRMNESS =
      List.of("\u2713\u2714\u2611\u2705\u221a\u25cf\u25a0v", "\u25cbo", "x\u00d7\u2717\u2718");

  private Entries() {}

  /** Returns the marks that mean no, as crosses among ticks do where no cell is left unmarked. */
  static Set<String> denials(List<Row> rows, int offset, int size) {
    Set<String> marks = new HashSet<>();
    for (int i = 0; i < Math.min(rows.size(), size); i++) {
      for (int column = 0; column < size; column++) {
        String cell = rows.get(i).cell(offset + column);
        if (column != i) {
          if (mark(cell) != 1) {
            return Set.of();
          }
          marks.add(cell);
        }
      }
    }
    Set<String> denials = new HashSet<>();
    boolean affirmed = false;
    for (String group : FIRMNESS) {
      List<String> found =
          marks.stream().filter(mark -> group.contains(mark.toLowerCase(Locale.ROOT))).toList();
      if (affirmed) {
        denials.addAll(found);
      }
      affirmed |= !found.isEmpty();
    }
    return denials;
  }

  /** Returns 1 for a mark such as X or yes, 0 for no, and -1 for anything else. */
  static int mark(String cell) {
    return MARKS.contains(cell.toLowerCase(Locale.ROOT)) ? 1 : Values.truth(cell);
  }

  static boolean isNothing(String cell) {
    return Values.isMissing(cell) || SIGNS.contains(cell);
  }

  static boolean isZero(String cell) {
    return cell.equals("0") || cell.isEmpty() || Decimals.ANY.parse(cell) == 0;
  }

  /** Returns whether a cell can be a matrix's, where nothing else shows the table to be one. */
  static boolean isPlain(String cell) {
    return cell.equals("0")
        || Values.isNumber(cell)
        || Values.isMissing(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  /** Returns whether a cell can be a labelled matrix's. */
  static boolean isEntry(String cell) {
    return isPlain(cell)
        || SIGNS.contains(cell)
        || mark(cell) >= 0
        || Amounts.isNumberOrAmount(cell);
  }

  /** Returns a cell's number, or 0 if it has none. */
  static double number(String cell) {
    double value = cell.isEmpty() ? 0 : Decimals.ANY.parse(cell);
    return Double.isNaN(value) ? 0 : value;
  }
}
