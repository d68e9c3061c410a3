package dev.gyre.io;

import dev.gyre.cluster.Attribute;
import dev.gyre.graph.Digraph;
import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.Contents;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcNames;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** A graph that was read, with what the reader learnt and assumed. Immutable. */
public final class GraphFile {
  private final Digraph graph;
  private final Format format;
  private final boolean hasWeights;
  private final boolean bipartite;
  private final Map<String, String> columns;
  private final List<String> notes;
  final Contents contents;

  GraphFile(
      Digraph graph,
      Format format,
      boolean hasWeights,
      boolean bipartite,
      Map<String, String> columns,
      List<String> notes,
      Contents contents) {
    this.contents = contents;
    this.graph = graph;
    this.format = format;
    this.hasWeights = hasWeights;
    this.bipartite = bipartite;
    this.columns = Collections.unmodifiableMap(columns);
    this.notes = List.copyOf(notes);
  }

  /** Returns the graph. */
  public Digraph graph() {
    return graph;
  }

  /** Returns the format in which the file was read. */
  public Format format() {
    return format;
  }

  /** Returns whether the file gives weights, even if the graph was read without them. */
  public boolean hasWeights() {
    return hasWeights;
  }

  /** Returns whether sources and targets were kept apart, as {@code left 7} and {@code right 7}. */
  public boolean isBipartite() {
    return bipartite;
  }

  /**
   * Returns what the names of vertices start with, beside the cells of a column with this heading.
   */
  String side(String heading) {
    String key = ArcNames.key(heading);
    Predicate<String> isColumnOf =
        role ->
            bipartite && columns.containsKey(role) && ArcNames.key(columns.get(role)).equals(key);
    return isColumnOf.test("source")
        ? GraphSink.LEFT
        : isColumnOf.test("target") ? GraphSink.RIGHT : "";
  }

  /** Returns the vertex that a cell names under such a heading. */
  static String onSide(String side, String cell) {
    return side.isEmpty() || cell.isBlank() || cell.startsWith(side)
        ? cell
        : side + Values.asWhole(cell);
  }

  /**
   * Returns the column or attribute that was chosen for each of {@code source}, {@code target},
   * {@code weight} and {@code type}, by its name or, if it has none of its own, its number from 1.
   * A role without one is left out. The weight is listed if it can be used, even under {@link
   * WeightUse#UNUSED}.
   */
  public Map<String, String> columns() {
    return columns;
  }

  /**
   * Returns the attributes that the file gives its vertices, by name and in its own order. Each has
   * the text of a value for every vertex of the graph, which is empty where there is none.
   */
  public Map<String, List<String>> attributes() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (AttributeColumn attribute : contents.vertices().all()) {
      columns.put(
          attribute.name(),
          new AbstractList<>() {
            @Override
            public String get(int vertex) {
              return Objects.requireNonNullElse(
                  attribute.get(Objects.checkIndex(vertex, size())), "");
            }

            @Override
            public int size() {
              return graph.vertexCount();
            }
          });
    }
    return Collections.unmodifiableMap(columns);
  }

  /**
   * Returns the {@link #attributes} in the form that describes or guides clusters. Numbers that the
   * file declares to be classes, as in a Pajek partition, are categories and not amounts.
   */
  public List<Attribute> vertexAttributes() {
    return attributes().entrySet().stream()
        .map(column -> attribute(column.getKey(), column.getValue()))
        .toList();
  }

  /** Returns some cells of one of this file's attributes as numbers or as categories. */
  Attribute attribute(String name, List<String> cells) {
    AttributeColumn column = contents.vertices().find(name);
    return column != null && column.isCategorical()
        ? Attribute.ofText(name, cells.stream().map(cell -> cell.isEmpty() ? null : cell).toList())
        : AttributeCells.read(name, cells, Dialect.TABS, note -> {});
  }

  /** Returns what was assumed or left out, as short sentences that are safe for a terminal. */
  public List<String> notes() {
    return notes;
  }
}
