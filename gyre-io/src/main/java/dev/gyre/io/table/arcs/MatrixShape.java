package dev.gyre.io.table.arcs;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.frame.Titles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The labels of an adjacency matrix, and the signs by which it is told from an edge list.
 *
 * @param labels the columns' labels, empty for one that is left out; or none
 * @param totals the labels of the columns of totals
 * @param labelColumn the column of the rows' labels, or -1
 * @param offset the column in which the values start
 * @param body the sample's rows of values
 * @param firstLine the line after the header
 */
public record MatrixShape(
    List<String> labels,
    List<String> totals,
    int labelColumn,
    int offset,
    int size,
    List<Row> body,
    long firstLine,
    Rows rows) {
  private static final int SMALL = 6;

  /** How rows find their vertices. */
  enum Rows {
    /** The first row is the first column's vertex, and so on. */
    IN_ORDER,
    /** By their labels, unless the rows look like a square matrix that is cut short. */
    BY_LABEL,
    /** By their labels, whichever they are. */
    ANY
  }

  /** Returns the shape, or null if the table is not a matrix and was not declared one. */
  public static @Nullable MatrixShape find(Sample sample, Hints hints, boolean declared)
      throws BadInput {
    if (!declared
        && (sample.width < 3
            || hints.source() != null
            || hints.target() != null
            || hints.weight() != null
            || hints.type() != null)) {
      return null;
    }
    MatrixShape labelled =
        Boolean.FALSE.equals(hints.header()) ? null : MatrixLabels.find(sample, declared);
    if (labelled != null) {
      return labelled;
    }
    if (!declared && hasArcHeader(sample)) {
      return null;
    }
    List<Row> rows =
        sample.rows.subList(
            sample.dialect.typed() ? 0 : Titles.skip(sample, hints), sample.rows.size());
    if (rows.isEmpty()) {
      return declared ? inOrder(List.of(), false, 0, rows) : null;
    }
    MatrixShape shape = partlyLabelled(sample, rows, hints);
    return declared || shape.isLikely(sample) ? shape : null;
  }

  /** Returns whether the cells of a row from some column on can be those of a matrix. */
  private static boolean isValues(Row row, int from) {
    for (int column = from; column < row.filled(); column++) {
      if (!Entries.isPlain(row.cell(column))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasArcHeader(Sample sample) {
    for (Row row : sample.rows.subList(0, Math.min(Titles.MOST, sample.rows.size()))) {
      if (ArcNames.areCertain(row.cells())
          || (row.line() == sample.rows.get(0).line() && ArcNames.areSpread(row.cells()))) {
        return true;
      }
    }
    return !sample.comments.isEmpty() && sample.comments.get(0).matches("% *(a?sym|bip)\\b.*");
  }

  private static MatrixShape inOrder(
      List<String> labels, boolean rowLabels, int size, List<Row> body) {
    long firstLine = body.isEmpty() ? Long.MAX_VALUE : body.get(0).line();
    return new MatrixShape(
        labels,
        List.of(),
        rowLabels ? 0 : -1,
        rowLabels ? 1 : 0,
        size,
        body,
        firstLine,
        Rows.IN_ORDER);
  }

  /** Returns the shape that the rows have if they are a matrix with labels on one side at most. */
  private static MatrixShape partlyLabelled(Sample sample, List<Row> rows, Hints hints) {
    Row first = rows.get(0);
    boolean numbered = first.filled() > 3 && (!sample.whole || rows.size() == first.filled() + 1);
    for (int column = 0; numbered && column < first.filled(); column++) {
      numbered = Numbers.whole(first.cell(column)) == Numbers.whole(first.cell(0)) + column;
    }
    boolean header = hints.header() != null ? hints.header() : numbered || !isValues(first, 1);
    List<Row> body = rows.subList(header ? 1 : 0, rows.size());
    boolean rowLabels =
        !body.isEmpty()
            && (!isValues(new Row(0, 1, List.of(body.get(0).cell(0)), false, false), 0)
                || (header && first.cell(0).isEmpty()));
    int offset = rowLabels ? 1 : 0;
    if (header) {
      List<String> labels =
          first.cells().subList(rowLabels && first.size() >= sample.width ? 1 : 0, first.filled());
      return inOrder(labels, rowLabels, labels.size(), body);
    }
    int widest = 0;
    for (Row row : body) {
      widest = Math.max(widest, row.filled());
    }
    return inOrder(List.of(), rowLabels, Math.min(widest, sample.width) - offset, body);
  }

  private boolean isLikely(Sample sample) throws BadInput {
    boolean rowLabels = labelColumn >= 0;
    if (size < 3 || body.isEmpty() || (rowLabels && !labels.isEmpty())) {
      return false;
    }
    int zeros = 0;
    int bits = 0;
    int loops = 0;
    boolean zeroDiagonal = true;
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      if (!isValues(row, offset) || (row.size() < size && i + 1 < body.size())) {
        return false;
      }
      zeroDiagonal &= Entries.isZero(row.cell(offset + i));
      loops += row.cell(0).equals(row.cell(1)) || Decimals.ANY.parse(row.cell(0)) % 1 > 0 ? 1 : 0;
      for (int column = offset; column < offset + size; column++) {
        zeros += Entries.isZero(row.cell(column)) ? 1 : 0;
        bits +=
            Entries.isZero(row.cell(column)) || Decimals.ANY.parse(row.cell(column)) == 1 ? 1 : 0;
      }
    }
    long cells = (long) size * body.size();
    if (sample.whole ? body.size() != size : body.size() > size) {
      // Not square: it goes to the matrix reader, to be refused, only if it is no edge list either.
      return size > 3
          && (2L * zeros > cells || bits == cells)
          && (rowLabels || 3 * loops > body.size());
    }
    if (size > SMALL
        || bits == cells
        || (zeroDiagonal && (size > 3 || loops > 0 || zeros > size))) {
      return true;
    }
    if (zeroDiagonal || (size > 3 && (4L * zeros >= cells || loops > 0))) {
      throw new BadInput(
          body.get(0).line(),
          "the table is square, so it could be a matrix or an edge list; say which with --format matrix or --format edgelist");
    }
    return false;
  }
}
