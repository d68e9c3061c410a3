package dev.gyre.io.table.cells;

import dev.gyre.io.contents.ValueType;
import java.util.List;
import java.util.Set;

/**
 * What a table that is not kept as text knows about its columns.
 *
 * @param lists the columns whose cells are lists
 */
public record Schema(List<ValueType> types, Set<Integer> lists) {
  public ValueType type(int column) {
    return column < types.size() ? types.get(column) : ValueType.TEXT;
  }
}
