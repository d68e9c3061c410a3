package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Values;
import java.util.List;
import java.util.Set;

/** Finds the column or attribute that may hold types. The whole file then shows whether it does. */
public final class TypeColumn {
  private TypeColumn() {}

  /** Returns the best-named of these columns whose first values can be types, or -1. */
  public static int among(SampledColumns table, List<Integer> columns) {
    int best = -1;
    int bestRank = 0;
    for (int column : columns) {
      ColumnName name = ColumnName.of(table.name(column));
      int rank = ColumnRoles.typeRank(name);
      if (rank > bestRank && canHoldTypes(table, column, ColumnRoles.isLabel(name))) {
        best = column;
        bestRank = rank;
      }
    }
    return best;
  }

  /** Returns whether a column holds a few words, each of them several times. */
  static boolean holdsFewWords(SampledColumns table, int column) {
    int distinct = Values.distinct(table.rows(), column).size();
    return 4 * distinct <= table.rows().size()
        && !Values.isEmpty(table.rows(), column)
        && !Values.isDates(table.rows(), column)
        && canHoldTypes(table, column, true);
  }

  private static boolean canHoldTypes(SampledColumns table, int column, boolean needsWords) {
    Set<String> values = Values.distinct(table.rows(), column);
    values.removeIf(Values::isMissing);
    boolean amounts =
        needsWords
            ? Amounts.share(table.rows(), column) >= 0.5
            : values.stream().anyMatch(value -> Math.abs(Numbers.parse(value) % 1) > 0);
    return !amounts && (values.isEmpty() || !values.stream().allMatch(ColumnRoles::isDirection));
  }
}
