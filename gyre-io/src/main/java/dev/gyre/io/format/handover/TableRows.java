package dev.gyre.io.format.handover;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that was handed over by columns. */
final class TableRows implements RowSource {
  private final int rows;
  private final List<String> names = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private int[] needed;
  private int row;

  TableRows(Decoder in) throws IOException {
    rows = in.count();
    for (int left = in.count(); left > 0; left--) {
      names.add(in.name());
      columns.add(Column.read(in, rows));
    }
    needed = IntStream.range(0, columns.size()).toArray();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public ValueType type(int column) {
    return columns.get(column).type();
  }

  @Override
  public boolean isList(int column) {
    return columns.get(column) instanceof Column.Listed;
  }

  /** An error then names its row as it would a line, and Python gives that row's own label. */
  @Override
  public long line(long number) {
    return number;
  }

  @Override
  public void needOnly(Set<Integer> wanted) {
    needed = IntStream.range(0, columns.size()).filter(wanted::contains).toArray();
  }

  @Override
  public @Nullable List<String> next() {
    if (row == rows) {
      return null;
    }
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    for (int column : needed) {
      cells[column] = columns.get(column).text(row);
    }
    row++;
    return Arrays.asList(cells);
  }
}
