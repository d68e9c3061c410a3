package dev.gyre.io.table;

import dev.gyre.io.source.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of a table's sample.
 *
 * @param size the number of cells, with empty ones
 * @param cells the cells up to the last that holds anything
 * @param marked whether it starts with {@code #} or {@code %}
 * @param quoted whether its first cell was quoted
 */
record Row(long line, int size, List<String> cells, boolean marked, boolean quoted) {
  static Row of(Records records) {
    int filled = records.filled();
    List<String> cells = new ArrayList<>(filled);
    for (int i = 0; i < filled; i++) {
      // Most cells of a matrix are 0, and need no string each.
      boolean zero =
          records.to(i) - records.from(i) == 1 && records.bytes()[records.from(i)] == '0';
      cells.add(zero ? "0" : records.isEmpty(i) ? "" : records.text(i));
    }
    return new Row(records.line(), records.size(), cells, records.marked(), records.firstQuoted());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int filled() {
    return cells.size();
  }

  /** Returns the number of cells that hold anything. */
  int used() {
    int used = 0;
    for (String cell : cells) {
      used += cell.isEmpty() ? 0 : 1;
    }
    return used;
  }

  boolean startsWithTwoIntegers() {
    return Numbers.whole(cell(0)) >= 0 && Numbers.whole(cell(1)) >= 0;
  }
}
