package dev.gyre.io.format;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.Hints;
import dev.gyre.io.table.cells.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table that is not kept as text, such as a Parquet file or JSON's records. Its text is taken
 * exactly, and it has no titles or notes; in all else it is read like any other table.
 */
public interface RowSource {
  /** Reads rows as the arcs of a graph, whether they are a list or a matrix. */
  interface ArcReader {
    void read(RowSource rows, Hints hints) throws IOException;
  }

  /** Returns a name for each column. They are all empty in a table without a header. */
  List<String> names();

  /** Returns what a column holds, or what the items of its lists are. */
  default ValueType type(int column) {
    return ValueType.TEXT;
  }

  /** Returns whether a column's cells are lists, in the form of {@link Lists#join}. */
  default boolean isList(int column) {
    return false;
  }

  /** Returns whether a row may lack its weight and then weighs 1, if the user asks for weights. */
  default boolean hasOptionalFields() {
    return false;
  }

  /** Returns the line of a text on which a row starts, both counted from 1; or 0 if it has none. */
  default long line(long row) {
    return 0;
  }

  /** Allows the cells of all other columns to be left empty from now on. */
  default void needOnly(Set<Integer> columns) {}

  /** Returns the cells of the next row, with an empty one for no value; or null at the end. */
  @Nullable List<String> next() throws IOException;
}
