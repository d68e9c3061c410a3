package dev.gyre.io.table;

import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.frame.DataRows;
import dev.gyre.io.table.frame.Heading;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The cells of a table that has a row for each vertex, column by column. */
public final class VertexColumns {
  /** Equal cells share one string, until a column has shown this many different ones. */
  private static final int MOST_SHARED = 1 << 12;

  /** The attributes, the vertices and the row numbers of a data frame. */
  private static final int MOST_COLUMNS = AttributeTable.MOST + 2;

  private final List<String> names = new ArrayList<>();
  private final List<List<String>> columns = new ArrayList<>();
  private final List<Map<String, String>> shared = new ArrayList<>();
  // The place in a row of each column that is kept.
  private final List<Integer> places = new ArrayList<>();
  private Dialect dialect = Dialect.TABS;
  private int cellsInRow;
  private boolean overflowed;
  private int rows;

  /** Starts with these columns. One without a name has an empty one. */
  public VertexColumns(List<String> names) {
    names.forEach(this::addColumn);
  }

  static VertexColumns read(
      InputStream text, Sample sample, Hints hints, Predicate<String> isVertex, List<String> notes)
      throws IOException {
    Heading heading = Heading.find(sample, hints, vocabulary(isVertex), notes);
    List<String> names = new ArrayList<>(heading.names());
    // R gives the column of row names no place in the header.
    if (names.size() == sample.width - 1
        && !names.isEmpty()
        && !isHeader(names)
        && heading.body().stream().anyMatch(row -> isVertex.test(row.cell(0)))) {
      names.add(0, "");
    }
    VertexColumns table = new VertexColumns(names);
    table.dialect = sample.dialect;
    int width = Math.max(heading.names().size(), sample.width);
    while (table.cellsInRow < width) {
      table.addColumn("");
    }
    Records records = new Records(text, sample.dialect);
    DataRows rows = new DataRows(records, sample, heading, Math.min(2, width), false);
    records.ask(row -> row.line() >= heading.firstLine() && isVertex.test(row.cell(0)));
    while (rows.next()) {
      if (records.filled() > width) {
        throw rows.tooWide(width);
      }
      List<String> cells = new ArrayList<>(width);
      for (int column = 0; column < records.filled(); column++) {
        cells.add(GraphSink.checked(records.text(column), records.line()));
      }
      // A list of vertices is too narrow for its header to be found as that of other tables is.
      if (width > 1 || table.rows > 0 || !isHeader(cells) || isVertex.test(cells.get(0))) {
        table.addRow(cells);
      }
    }
    rows.addNotes(notes);
    return table;
  }

  private static Heading.Vocabulary vocabulary(Predicate<String> isVertex) {
    return new Heading.Vocabulary() {
      @Override
      public boolean isCertain(List<String> cells) {
        return !isVertex.test(cells.get(0))
            && (ArcNames.isNoun(ArcNames.key(cells.get(0))) || isHeader(cells));
      }

      @Override
      public boolean isPlausible(List<String> cells) {
        return cells.stream().noneMatch(isVertex);
      }
    };
  }

  static boolean isHeader(List<String> cells) {
    return cells.stream().anyMatch(VertexColumns::isNameOfVertices);
  }

  /** Returns whether a column is called as those are that hold the vertices. */
  public static boolean isNameOfVertices(String name) {
    return LabelTable.VERTICES.contains(ArcNames.key(name));
  }

  /** Returns whether a further column would be kept. Past the limit, only the vertices' is. */
  public boolean admit(String name) {
    boolean room = width() < MOST_COLUMNS || (width() < 2 * MOST_COLUMNS && isNameOfVertices(name));
    overflowed |= !room;
    return room;
  }

  /** Returns whether a column was left out. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Adds a column, which is empty in the rows so far, or passes over it if there is no room. */
  public void addColumn(String name) {
    int place = cellsInRow++;
    if (!admit(name)) {
      return;
    }
    places.add(place);
    names.add(name.strip());
    columns.add(new ArrayList<>(Collections.nCopies(rows, "")));
    shared.add(new HashMap<>());
  }

  /** Adds a row, whose last cells may be missing. */
  public void addRow(List<String> cells) {
    for (int column = 0; column < width(); column++) {
      int place = places.get(column);
      String cell = place < cells.size() ? cells.get(place) : "";
      Map<String, String> known = shared.get(column);
      columns
          .get(column)
          .add(known.size() < MOST_SHARED ? known.computeIfAbsent(cell, first -> first) : cell);
    }
    rows++;
  }

  /** Returns how the rows were split, which hints at the decimal mark. */
  public Dialect dialect() {
    return dialect;
  }

  public int width() {
    return names.size();
  }

  public int rows() {
    return rows;
  }

  public List<String> names() {
    return names;
  }

  public List<String> column(int column) {
    return columns.get(column);
  }
}
