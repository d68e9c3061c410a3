package dev.gyre.io.table.arcs;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.frame.Footnotes;
import dev.gyre.io.table.frame.TableTotals;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads an adjacency matrix, whose rows are sources and whose columns are targets. */
public final class MatrixReader {
  private final MatrixShape shape;
  private final GraphSink sink;
  private final Contents contents;
  private final Records records;
  private final Amounts amounts;
  private final Footnotes footnotes;
  private final MatrixTotals sums;
  private final boolean hasNumbers;
  private final boolean hasGaps;
  private final Set<String> denials;
  // The vertex of each column, or -1 for one of totals or a gap.
  private final int[] vertices;
  // The vertices with each label whose row is still to come.
  private final Map<String, Deque<Integer>> waiting = new HashMap<>();
  private int columns;
  private int rows;
  private int ownRows;
  private boolean inOrder = true;
  private long missing;
  private long marks;
  private long totalRows;
  private long otherRows;
  private boolean onlyOnes = true;

  public MatrixReader(
      InputStream text, Sample sample, MatrixShape shape, GraphSink sink, Contents contents) {
    this.contents = contents;
    this.shape = shape;
    this.sink = sink;
    records = new Records(text, sample.dialect);
    amounts =
        new Amounts(shape.body(), shape.offset(), shape.offset() + shape.size(), sample.dialect);
    footnotes = new Footnotes(shape.body(), sample.dialect);
    sums = new MatrixTotals(shape.size());
    vertices = new int[shape.size()];
    boolean numbers = false;
    boolean gaps = false;
    for (Row row : shape.body()) {
      for (int i = 0; i < shape.size() && row.filled() > shape.offset(); i++) {
        if (shape.labels().isEmpty() || !shape.labels().get(i).isEmpty()) {
          String cell = row.cell(shape.offset() + i);
          numbers =
              numbers
                  || (Entries.number(cell) != 0
                      && !TableTotals.isLabel(row.cell(Math.max(0, shape.labelColumn()))));
          gaps |= cell.isEmpty();
        }
      }
    }
    otherRows =
        sample.rows.stream().filter(row -> row.line() < shape.firstLine() && !row.marked()).count()
            - (shape.labels().isEmpty() ? 0 : 1);
    hasNumbers = numbers;
    hasGaps = gaps;
    denials = Entries.denials(shape.body(), shape.offset(), shape.size());
  }

  /** Returns the column name that R makes of a label. */
  static String asInR(String label) {
    if (label.chars().allMatch(Character::isLetterOrDigit)) {
      return label.isEmpty() || Character.isLetter(label.charAt(0)) ? label : "X" + label;
    }
    String name = label.replaceAll("[^\\p{L}\\p{N}._]", ".");
    return Character.isLetter(name.charAt(0)) ? name : "X" + name;
  }

  public void read() throws IOException {
    sink.separateSides(false);
    addColumns();
    records.ask(
        row ->
            shape.labelColumn() == 0
                && row.line() >= shape.firstLine()
                && waiting.containsKey(row.cell(0)));
    long firstLine = shape.body().isEmpty() ? Long.MAX_VALUE : shape.body().get(0).line();
    while (records.next()) {
      if (records.line() < shape.firstLine()
          || (records.marked() && records.size() < shape.size())) {
        continue;
      }
      int source =
          records.line() < firstLine && !records.reclaimed()
              ? skip()
              : shape.rows() == MatrixShape.Rows.IN_ORDER ? nextInOrder() : byLabel();
      if (source >= 0) {
        rows++;
        readRow(source);
      }
    }
    boolean open =
        sink.isBipartite()
            || shape.rows() == MatrixShape.Rows.ANY
            || (shape.rows() == MatrixShape.Rows.BY_LABEL && (!inOrder || totalRows > 0));
    if (rows < columns && !open) {
      throw new BadInput(
          records.line(),
          "the matrix has "
              + columns
              + " columns but "
              + Shown.count(rows, "row")
              + ", so it is cut short or not square; write a row of zeros for a vertex without arcs"
              + (shape.rows() == MatrixShape.Rows.BY_LABEL ? ", or give --format matrix" : ""));
    }
    if (onlyOnes) {
      sink.weights().forget();
    }
    addNotes();
  }

  private void addColumns() throws BadInput {
    for (int i = 0; i < shape.size(); i++) {
      String label =
          shape.labels().isEmpty()
              ? Integer.toString(i)
              : visible(GraphSink.checked(shape.labels().get(i), shape.firstLine() - 1));
      vertices[i] =
          label.isEmpty() && shape.rows() != MatrixShape.Rows.IN_ORDER
              ? -1
              : sink.builder().addVertex(sink.onSide(false, label, 0));
      if (vertices[i] >= 0) {
        columns++;
      }
      if (vertices[i] >= 0 && !sink.isBipartite()) {
        waiting.computeIfAbsent(label, key -> new ArrayDeque<>(1)).add(vertices[i]);
      }
    }
  }

  private String visible(String label) {
    return records.dialect().typed() ? label : Invisibles.remove(label);
  }

  private int skip() {
    otherRows++;
    return -1;
  }

  private int nextInOrder() throws BadInput {
    String label = shape.labelColumn() < 0 ? "" : records.text(shape.labelColumn());
    if (sink.isBipartite() && !TableTotals.isLabel(label)) {
      return sink.builder()
          .addVertex(
              sink.onSide(true, label.isEmpty() ? Integer.toString(rows) : label, records.line()));
    }
    if (rows == columns || sink.isBipartite()) {
      if (TableTotals.isLabel(label)) {
        totalRows++;
        return -1;
      }
      if (footnotes.isNote(Row.of(records), records.afterGap(), records.filled() < 2)) {
        return skip();
      }
      throw new BadInput(
          records.line(),
          "the matrix has "
              + rows
              + " columns but more rows; make it square, or give --format edgelist");
    }
    sink.label(rows, label, records.line());
    return rows;
  }

  /** Returns the vertex of the row, or -1 if it is a band, a note or totals. */
  private int byLabel() throws BadInput {
    String label = visible(records.text(shape.labelColumn()));
    Deque<Integer> same =
        waiting.containsKey(label) ? waiting.get(label) : waiting.get(asInR(label));
    if (same != null && !same.isEmpty()) {
      int vertex = same.remove();
      inOrder &= vertex == rows;
      sink.label(vertex, label, records.line());
      return vertex;
    }
    Row row = Row.of(records);
    boolean valued = row.filled() > shape.offset();
    boolean labelledTotal =
        shape.totals().contains(label)
            || row.cells().stream().limit(shape.offset()).anyMatch(TableTotals::isLabel);
    if (valued && (labelledTotal || sums.areIn(row, shape.labels(), shape.offset()))) {
      totalRows++;
      return -1;
    }
    // Where zeros are left empty, a label alone is a vertex without arcs.
    boolean incomplete =
        row.cells().stream()
            .skip(shape.offset())
            .noneMatch(cell -> !cell.isEmpty() && Entries.isEntry(cell));
    if (incomplete
        && (footnotes.isNote(row, records.afterGap(), true)
            || (!valued && (label.isEmpty() || !hasGaps || same != null)))) {
      return skip();
    }
    if (label.isEmpty() || same != null) {
      throw new BadInput(
          records.line(),
          (label.isEmpty()
                  ? "the row has no label"
                  : "there is already a row " + Shown.quote(label))
              + "; give each row a label of its own");
    }
    waiting.put(label, new ArrayDeque<>(0));
    inOrder = false;
    ownRows++;
    return sink.builder()
        .addVertex(sink.onSide(true, GraphSink.checked(label, records.line()), records.line()));
  }

  private void readRow(int source) throws BadInput {
    int offset = shape.offset();
    if (records.filled() > offset + shape.size()
        || (records.size() < offset + shape.size() && !records.dialect().sheet())) {
      throw new BadInput(
          records.line(),
          "the row has "
              + Shown.count(records.size() - offset, "value")
              + " but the matrix has "
              + shape.size()
              + " columns; complete or correct it");
    }
    byte[] bytes = records.bytes();
    for (int column = offset; column < records.size(); column++) {
      int from = records.from(column);
      int to = records.to(column);
      if (to > from && (bytes[from] != '0' || to > from + 1) && vertices[column - offset] >= 0) {
        readCell(source, column, amounts.parse(bytes, from, to));
      }
    }
  }

  private void readCell(int source, int column, double number) throws BadInput {
    int target = vertices[column - shape.offset()];
    double value =
        Double.isNaN(number) && !Values.isNumber(records.text(column))
            ? word(column, source == target)
            : number;
    if (value != 0) {
      onlyOnes &= value == 1;
      sums.add(column - shape.offset(), value);
      double weight =
          sink.weights().accept(value)
              ? value
              : sink.weights().reject(records.text(column), value, records.line());
      sink.arc(source, target, weight, false);
      contents.keepEdge(source, target, value, false);
    }
  }

  /** Returns 1 or 0 for a cell that is no number. The diagonal may be filled with anything. */
  private int word(int column, boolean diagonal) throws BadInput {
    String cell = records.text(column);
    if (cell.matches("(?i)[-+]?inf(inity)?")) {
      throw new BadInput(
          records.line(),
          "column "
              + (column + 1)
              + " is infinite, which may mean an arc or none; write a weight or 0");
    }
    int mark = denials.contains(cell) ? 0 : Entries.mark(cell);
    // Among numbers, an x may as well stand for one that is withheld.
    if (mark >= 0 && (!hasNumbers || Entries.isPlain(cell))) {
      marks += Entries.isPlain(cell) ? 0 : mark;
      return mark;
    }
    if (!diagonal && !Entries.isNothing(cell)) {
      throw new BadInput(
          records.line(),
          Shown.quote(cell)
              + " in column "
              + (column + 1)
              + " is not a number; write 0 for no arc");
    }
    missing++;
    return 0;
  }

  private void addNotes() {
    sink.note(
        "Arcs run from the matrix's rows to its columns"
            + (shape.rows() != MatrixShape.Rows.IN_ORDER
                    || sink.isBipartite()
                    || (shape.labels().isEmpty() && shape.labelColumn() >= 0)
                    || (shape.labelColumn() < 0 && !shape.labels().isEmpty())
                ? "."
                : shape.labelColumn() < 0
                    ? ", which are numbered from 0."
                    : ", which are the same vertices in the same order."));
    int ownColumns = columns - (rows - ownRows);
    if (ownRows + ownColumns > 0 && !sink.isBipartite()) {
      sink.note(
          "The two sides differ: "
              + Shown.count(ownRows, "label")
              + " only on rows, and "
              + ownColumns
              + " only on columns.");
    }
    if (totalRows + shape.totals().size() > 0) {
      sink.note(
          "Skipped "
              + Shown.count(totalRows, "row")
              + " and "
              + Shown.count(shape.totals().size(), "column")
              + " of totals.");
    }
    if (otherRows > 0) {
      sink.note("Skipped " + Shown.count(otherRows, "line") + " of titles, bands or notes.");
    }
    if (marks > 0) {
      sink.note("Read " + Shown.count(marks, "mark") + " as arcs.");
    }
    if (missing > 0) {
      sink.note("Read " + Shown.count(missing, "missing value") + " as no arc.");
    }
  }
}
