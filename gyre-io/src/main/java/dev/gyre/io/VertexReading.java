package dev.gyre.io;

import dev.gyre.cluster.Attribute;
import dev.gyre.graph.Digraph;
import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.format.json.JsonVertices;
import dev.gyre.io.format.parquet.ParquetParts;
import dev.gyre.io.format.parquet.ParquetRows;
import dev.gyre.io.source.Archive;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Source;
import dev.gyre.io.table.TableReader;
import dev.gyre.io.table.VertexColumns;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads a table of vertices, and finds the column that names those of a graph. */
final class VertexReading extends Reading<VertexTable> {
  /** The vertices are sought no further to the right, unless a column is called so. */
  private static final int COLUMNS_TRIED = 8;

  private final GraphFile graphFile;
  private final Digraph graph;
  private final List<VertexIndex> indexes = new ArrayList<>();

  /** The vertex of each row, if one column names them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Match(int column, int[] vertices, long count) {}

  VertexReading(GraphFile file, ReadOptions options) {
    super(options);
    graphFile = file;
    graph = file.graph();
    indexes.add(new VertexIndex(graph.vertexCount(), graph::name));
    if (file.contents.ids().rows().length > 0) {
      indexes.add(
          new VertexIndex(
              graph.vertexCount(),
              u -> Objects.requireNonNullElse(file.contents.ids().get(u), graph.name(u))));
    }
  }

  @Override
  VertexTable parse(Source source) throws IOException {
    Archive workbook = source.workbook();
    Format format = Detection.of(source);
    List<String> notes = source.notes();
    if (workbook != null || format == null) {
      TableReader table =
          workbook != null
              ? TableReader.ofVertices(workbook, options.sheet, options.hints(), notes)
              : new TableReader(source.text(), null, options.hints());
      return join(table.readVertices(this::isVertex, notes), notes);
    }
    if (format == Format.JSON) {
      return join(JsonVertices.read(source.text()), notes);
    }
    ReadOptions plain = ReadOptions.defaults().withFormat(format).withWeightUse(WeightUse.UNUSED);
    GraphFile file = new GraphReading(plain.withSettings(options.settings)).parse(source);
    Map<String, List<String>> attributes = file.attributes();
    if (format == Format.PAJEK && !attributes.containsKey("label")) {
      // Its numbers are ids, even if the graph has the same numbers as names.
      Collections.reverse(indexes);
    }
    VertexColumns table = new VertexColumns(List.of("vertex"));
    attributes.keySet().forEach(table::addColumn);
    for (int u = 0; u < file.graph().vertexCount(); u++) {
      List<String> cells = new ArrayList<>(List.of(file.graph().name(u)));
      for (List<String> column : attributes.values()) {
        cells.add(column.get(u));
      }
      table.addRow(cells);
    }
    List<String> remarks = new ArrayList<>();
    if (file.contents.vertices().overflowed()) {
      remarks.add(AttributeTable.OVERFLOW);
    }
    return join(table, remarks, file::attribute);
  }

  @Override
  VertexTable parse(ParquetParts parts, String name) throws IOException {
    try (ParquetRows rows = new ParquetRows(parts, false)) {
      VertexColumns table = new VertexColumns(rows.names());
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        table.addRow(row);
      }
      return join(table, new ArrayList<>());
    }
  }

  private boolean isVertex(String cell) {
    List<String> sides =
        graphFile.isBipartite() ? List.of("", GraphSink.LEFT, GraphSink.RIGHT) : List.of("");
    return indexes.stream()
        .anyMatch(index -> sides.stream().anyMatch(side -> index.has(side + cell)));
  }

  private VertexTable join(VertexColumns table, List<String> notes) throws BadInput {
    return join(
        table,
        notes,
        (name, cells) -> AttributeCells.read(name, cells, table.dialect(), notes::add));
  }

  private VertexTable join(
      VertexColumns table, List<String> notes, BiFunction<String, List<String>, Attribute> reader)
      throws BadInput {
    if (table.rows() == 0) {
      throw new BadInput("the table has no rows; give it one for each vertex");
    }
    Match match = match(table);
    List<String> names = names(table, match.column);
    if (match.count == 0 && graph.vertexCount() > 0) {
      throw new BadInput(Labels.sharesNone(names.get(0), graph));
    }
    int[] rows = new int[graph.vertexCount()];
    Arrays.fill(rows, -1);
    Set<String> unknown = new LinkedHashSet<>();
    List<String> repeated = new ArrayList<>();
    int nameless = 0;
    for (int row = 0; row < table.rows(); row++) {
      String name = names.get(row);
      if (match.vertices[row] >= 0) {
        rows[match.vertices[row]] = row;
      } else if (name.isBlank()) {
        nameless++;
      } else if (match.vertices[row] == VertexIndex.REPEATED || !unknown.add(name)) {
        repeated.add(name);
      }
    }
    if (table.width() > 2 || match.column > 0) {
      notes.add("The vertices are in " + describe(table, match.column) + ".");
    }
    if (nameless > 0) {
      notes.add("Skipped " + Shown.count(nameless, "row") + " with no vertex.");
    }
    if (!repeated.isEmpty()) {
      notes.add(
          "Skipped "
              + Shown.count(repeated.size(), "row")
              + " for a vertex that had one, first "
              + Shown.quote(repeated.get(0))
              + ".");
    }
    List<String> lacking =
        IntStream.range(0, rows.length).filter(u -> rows[u] < 0).mapToObj(graph::name).toList();
    List<Attribute> attributes = attributes(table, match.column, rows, reader);
    if (table.overflowed() || attributes.size() > AttributeTable.MOST) {
      attributes = attributes.stream().limit(AttributeTable.MOST).toList();
      notes.add(AttributeTable.OVERFLOW);
    }
    return new VertexTable(attributes, List.copyOf(unknown), lacking, printable(notes));
  }

  /**
   * Row numbers can look like names, so a column's name and place count unless it fits far less.
   */
  private Match match(VertexColumns table) throws BadInput {
    int given = options.source == null ? -1 : Values.indexOf(table.names(), options.source);
    if (options.source != null && given < 0) {
      throw new BadInput(
          Shown.quote(options.source) + " is not a column; they are " + Shown.list(table.names()));
    }
    List<Match> matches = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (given >= 0 ? column == given : column < COLUMNS_TRIED || rank(table, column) == 0) {
        for (VertexIndex index : indexes) {
          int[] vertices = index.match(names(table, column));
          matches.add(
              new Match(column, vertices, Arrays.stream(vertices).filter(u -> u >= 0).count()));
        }
      }
    }
    long most = matches.stream().mapToLong(Match::count).max().orElse(0);
    return matches.stream()
        .filter(match -> 2 * match.count >= most)
        .min(
            Comparator.<Match>comparingInt(match -> rank(table, match.column))
                .thenComparingLong(match -> -match.count))
        .orElseThrow(() -> new BadInput("the table has no columns; add the vertices' names"));
  }

  private List<String> names(VertexColumns table, int column) {
    String side = graphFile.side(table.names().get(column));
    return side.isEmpty()
        ? table.column(column)
        : table.column(column).stream().map(cell -> GraphFile.onSide(side, cell)).toList();
  }

  private int rank(VertexColumns table, int column) {
    if (!graphFile.side(table.names().get(column)).isEmpty()
        || VertexColumns.isNameOfVertices(table.names().get(column))) {
      return 0;
    }
    return isRowNumbers(table, column) ? Integer.MAX_VALUE : 1 + column;
  }

  /** Whether a column is the one that data frames write first and leave without a name. */
  private static boolean isRowNumbers(VertexColumns table, int column) {
    return List.of("", "unnamed0", "index").contains(ArcNames.key(table.names().get(column)))
        && column == 0
        && table.names().stream().anyMatch(name -> !name.isEmpty());
  }

  private static List<Attribute> attributes(
      VertexColumns table,
      int key,
      int[] rows,
      BiFunction<String, List<String>, Attribute> reader) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int column = 0; column < table.width(); column++) {
      if (column != key && !isRowNumbers(table, column)) {
        List<String> all = table.column(column);
        List<String> cells = new ArrayList<>(rows.length);
        Arrays.stream(rows).forEach(row -> cells.add(row < 0 ? "" : all.get(row)));
        String name = table.names().get(column);
        name = name.isEmpty() || attributes.containsKey(name) ? "column " + (column + 1) : name;
        attributes.put(name, reader.apply(name, cells));
      }
    }
    return List.copyOf(attributes.values());
  }

  private static String describe(VertexColumns table, int column) {
    String name = table.names().get(column);
    return name.isEmpty() ? "column " + (column + 1) : Shown.quote(name);
  }
}
