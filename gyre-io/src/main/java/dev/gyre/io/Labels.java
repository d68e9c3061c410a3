package dev.gyre.io;

import dev.gyre.cluster.Start;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.IdType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of named vertices, as a table gives them. Immutable.
 *
 * <p>Vertices are matched by name. Where several share a name, the first takes the first row with
 * that name, the second the second, and so on.
 */
public final class Labels {
  private final String file;
  private final String heading;
  // A graph without arcs, for its compact names: one vertex a row.
  private final Digraph rows;
  private final int[] codes;
  private final int[] lines;
  private final List<String> classes;
  private final List<String> notes;

  Labels(
      String file,
      String heading,
      Digraph rows,
      int[] codes,
      int[] lines,
      List<String> classes,
      List<String> notes) {
    this.file = file;
    this.heading = heading;
    this.rows = rows;
    this.codes = codes;
    this.lines = lines;
    this.classes = List.copyOf(classes);
    this.notes = notes;
  }

  /**
   * Reads a table of vertices and labels, or a graph whose vertices have them as an attribute, such
   * as any file that {@link Clusterings} wrote.
   */
  public static Labels read(Path file, ReadOptions options) throws IOException {
    return new LabelReading(options).from(file);
  }

  /** Reads labels from a stream, which is left open. Messages call it {@code name}. */
  public static Labels read(InputStream in, String name, ReadOptions options) throws IOException {
    return new LabelReading(options).from(in, name, null);
  }

  /** Writes each vertex's name and label. The stream is flushed and left open. */
  public static void write(Digraph graph, int[] labels, OutputFormat format, OutputStream out)
      throws IOException {
    if (labels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "there are " + labels.length + " labels for " + graph.vertexCount() + " vertices");
    }
    Clusterings.write(
        new Attributed(graph, labels, null, Map.of()), labels, null, format, IdType.TEXT, out);
  }

  /**
   * Returns these labels with the names that their vertices have in a graph. That changes them only
   * if the graph is bipartite and their column is headed like one of its ends: 7 becomes {@code
   * right 7}.
   */
  public Labels namedAsIn(GraphFile graph) {
    String side = graph.side(heading);
    if (side.isEmpty()) {
      return this;
    }
    DigraphBuilder names = Digraph.builder();
    for (int row = 0; row < size(); row++) {
      names.addVertex(GraphFile.onSide(side, rows.name(row)));
    }
    return new Labels(file, "", names.build(), codes, lines, classes, notes);
  }

  /** Returns the number of rows in the file. */
  public int size() {
    return codes.length;
  }

  /** Returns the distinct labels in order of first appearance. A code is a place in this list. */
  public List<String> classes() {
    return classes;
  }

  /** Returns the code of each row, or -1 where its label is empty or -1. */
  public int[] codes() {
    return codes.clone();
  }

  /**
   * Returns the code of each vertex of a graph, or -1 where it has none. O(n).
   *
   * @throws IllegalArgumentException if the file gives one of them two labels
   */
  public int[] codesFor(Digraph graph) {
    return match(graph, null);
  }

  /**
   * Returns this file's code for each row of another, in the order of its {@link #codes}. O(n).
   *
   * @throws IllegalArgumentException if either file gives two labels to a vertex of the other
   */
  public int[] codesFor(Labels other) {
    return match(other.rows, other);
  }

  /**
   * Returns the cluster that each of the {@link #classes} stands for in a start: the label itself
   * if all are whole numbers from 0, and else its code.
   */
  public int[] clusters() {
    long[] own =
        classes.stream().mapToLong(label -> Numbers.whole(Values.asWhole(label))).toArray();
    return Arrays.stream(own).allMatch(number -> number >= 0 && number <= Start.MAX_NUMBER)
        ? Arrays.stream(own).mapToInt(number -> (int) number).toArray()
        : IntStream.range(0, own.length).toArray();
  }

  /**
   * Returns these labels as the earlier clusters of a graph's vertices. O(n).
   *
   * @throws IllegalArgumentException if none of them has a label, or one has two
   */
  public Start startFor(Digraph graph) {
    int[] matched = codesFor(graph);
    if (graph.arcCount() > 0 && Arrays.stream(matched).allMatch(code -> code < 0)) {
      int row = IntStream.range(0, size()).filter(i -> codes[i] >= 0).findFirst().orElse(-1);
      String cause =
          row < 0 ? "no row has a label; fill them in" : sharesNone(rows.name(row), graph);
      throw new IllegalArgumentException(Shown.printable(file + ": " + cause));
    }
    int[] clusters = clusters();
    int[] unmatched = new int[clusters.length];
    Arrays.stream(codes).filter(code -> code >= 0).forEach(code -> unmatched[code]++);
    Arrays.stream(matched).filter(code -> code >= 0).forEach(code -> unmatched[code]--);
    return Start.of(
        Arrays.stream(matched).map(code -> code < 0 ? -1 : clusters[code]).toArray(),
        IntStream.range(0, clusters.length)
            .flatMap(code -> IntStream.range(0, unmatched[code]).map(i -> clusters[code]))
            .toArray());
  }

  static String sharesNone(String name, Digraph graph) {
    return "the table shares no vertex with the graph: it has names such as "
        + Shown.quote(name)
        + ", and the graph such as "
        + Shown.quote(graph.name(0))
        + "; name them alike";
  }

  /** Returns what was assumed, as short sentences that are safe for a terminal. */
  public List<String> notes() {
    return notes;
  }

  private int[] match(Digraph graph, @Nullable Labels other) {
    VertexIndex index = new VertexIndex(graph.vertexCount(), graph::name);
    List<String> names = IntStream.range(0, size()).mapToObj(rows::name).toList();
    int[] vertices = index.match(names);
    int[] matched = new int[graph.vertexCount()];
    // The last vertex of each name that has a row.
    int[] last = new int[graph.vertexCount()];
    Arrays.fill(matched, -1);
    Arrays.fill(last, -1);
    for (int row = 0; row < size(); row++) {
      if (vertices[row] >= 0) {
        matched[vertices[row]] = codes[row];
        last[index.number(names.get(row))] = vertices[row];
      } else if (vertices[row] == VertexIndex.REPEATED
          && codes[row] != matched[last[index.number(names.get(row))]]) {
        throw conflict(row);
      }
    }
    for (int u = 0; other != null && u < matched.length; u++) {
      int namesake = last[index.number(graph.name(u))];
      if (namesake >= 0 && namesake < u && other.codes[u] != other.codes[namesake]) {
        throw other.conflict(u);
      }
    }
    return matched;
  }

  private IllegalArgumentException conflict(int row) {
    return new IllegalArgumentException(
        Shown.printable(
            file
                + (lines[row] > 0 ? ", line " + lines[row] : "")
                + ": "
                + Shown.quote(rows.name(row))
                + " already has another label; keep one row for it"));
  }
}
