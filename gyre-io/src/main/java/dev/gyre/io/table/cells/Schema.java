package dev.gyre.io.table.cells;

import dev.gyre.io.contents.ValueType;
import java.util.List;
import java.util.Set;

/**
 * What a table that is not kept as text knows about its columns.
 *
 * @param lists the columns whose cells are lists
 * @param optional whether a row may lack its weight, as an edge of a graph format may
 */
public record Schema(List<ValueType> types, Set<Integer> lists, boolean optional) {
  public ValueType type(int column) {
    return column < types.size() ? types.get(column) : ValueType.TEXT;
  }
}
