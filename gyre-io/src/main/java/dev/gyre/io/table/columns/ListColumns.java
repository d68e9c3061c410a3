package dev.gyre.io.table.columns;

import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns whose cells are lists: one of the ends, and those with an item for each name in it.
 */
public final class ListColumns {
  private final Map<Integer, Lists> ends = new HashMap<>();
  private final Map<Integer, Lists> parallel = new HashMap<>();

  /**
   * Takes the columns that are known to hold lists, whether others may, and those that are no ends.
   */
  ListColumns(
      SampledColumns table,
      int source,
      List<Integer> targets,
      Set<Integer> known,
      boolean mayList,
      List<Integer> others) {
    for (int column : known) {
      if (column == source || targets.contains(column)) {
        ends.put(column, Lists.JOINED);
      }
    }
    int target = targets.get(0);
    for (int column : List.of(target, source)) {
      if (mayList && ends.isEmpty() && targets.size() == 1) {
        ends.compute(
            column, (key, none) -> Lists.find(table.rows(), column, source + target - column));
      }
    }
    if (ends.size() == 1) {
      ends.forEach(
          (end, way) ->
              others.forEach(
                  other ->
                      parallel.compute(
                          other, (key, none) -> way.beside(table.rows(), end, other))));
    }
  }

  public boolean isEmpty() {
    return ends.isEmpty();
  }

  /** Returns the way of an end's lists, or null if it has single names. */
  public @Nullable Lists of(int end) {
    return ends.get(end);
  }

  /** Returns whether other columns have an item for each name of an end. */
  public boolean areParallel() {
    return !parallel.isEmpty();
  }

  /** Returns a row for each item if the table has parallel lists, and else the row itself. */
  public List<Row> explode(Row row) {
    if (parallel.isEmpty()) {
      return List.of(row);
    }
    int end = ends.keySet().iterator().next();
    Map<Integer, List<String>> items = new HashMap<>();
    parallel.forEach((column, way) -> items.put(column, way.items(row.cell(column))));
    List<String> names =
        Values.isMissing(row.cell(end))
            ? List.of()
            : Objects.requireNonNull(ends.get(end)).items(row.cell(end));
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> cells = new ArrayList<>(row.cells());
      cells.set(end, names.get(i));
      for (Map.Entry<Integer, List<String>> column : items.entrySet()) {
        if (column.getValue().size() == names.size()) {
          cells.set(column.getKey(), column.getValue().get(i));
        }
      }
      rows.add(Row.of(row.line(), cells));
    }
    return rows;
  }

  /** Returns the fault of a row whose list of weights has another length, or null. */
  public @Nullable String mismatch(Row row, int column) {
    Lists way = parallel.get(column);
    if (way == null) {
      return null;
    }
    Map.Entry<Integer, Lists> end = ends.entrySet().iterator().next();
    int names = end.getValue().items(row.cell(end.getKey())).size();
    int items = way.items(row.cell(column)).size();
    return names == items || Values.isMissing(row.cell(end.getKey())) || names == 0
        ? null
        : "the row lists " + Shown.count(names, "name") + " but " + Shown.count(items, "weight");
  }
}
