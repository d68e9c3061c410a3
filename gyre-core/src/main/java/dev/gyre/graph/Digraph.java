package dev.gyre.graph;

import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A simple directed graph with named vertices, the paper's G. Immutable and safe to share between
 * threads.
 *
 * <p>Vertices are numbered from 0 in order of first appearance. The graph is held as the compressed
 * rows of its underlying undirected graph: the entries {@code rowStart(u)} up to {@code rowStart(u
 * + 1)} are the neighbours of u in ascending order, each with its {@link Direction}.
 */
public final class Digraph {
  // An entry is neighbour << 2 | bits, with 1 for an arc out and 2 for an arc in. The array
  // may run on past the last row.
  static final int OUT_BIT = 1;
  static final int IN_BIT = 2;
  private static final Direction[] DIRECTIONS = Direction.values();

  private final int[] rowStart;
  private final int[] entries;
  private final ArcValues values;
  private final VertexNames names;
  private final long arcs;
  private final long selfLoops;
  private final long repeatedArcs;

  Digraph(
      int[] rowStart,
      int[] entries,
      ArcValues values,
      VertexNames names,
      long arcs,
      long selfLoops,
      long repeatedArcs) {
    this.rowStart = rowStart;
    this.entries = entries;
    this.values = values;
    this.names = names;
    this.arcs = arcs;
    this.selfLoops = selfLoops;
    this.repeatedArcs = repeatedArcs;
  }

  /** Returns a builder of a graph from named or numbered arcs. */
  public static DigraphBuilder builder() {
    return new DigraphBuilder();
  }

  /**
   * Returns the graph with the arcs {@code sources[i] → targets[i]} on the vertices 0 to {@code
   * vertices - 1}, each named by its number. Self-loops and repeated arcs are dropped and counted.
   *
   * @throws IllegalArgumentException if an arc's end is not one of the vertices
   */
  public static Digraph of(int vertices, int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException(
          "there are " + sources.length + " sources but " + targets.length + " targets");
    }
    RowSort.checkVertices(vertices);
    Arcs arcs = new Arcs();
    for (int i = 0; i < sources.length; i++) {
      arcs.add(
          RowSort.checkVertex(sources[i], vertices), RowSort.checkVertex(targets[i], vertices));
    }
    return RowSort.build(
        vertices, arcs, VertexNames.NUMBERS, new Parallel(Settings.defaults().threads()));
  }

  /** Returns this graph with further vertices, which come last and have no arcs. O(n). */
  public Digraph withVertices(List<String> further) {
    if (further.isEmpty()) {
      return this;
    }
    int n = vertexCount();
    DigraphBuilder all = builder();
    for (int u = 0; u < n; u++) {
      all.addVertex(name(u));
    }
    further.forEach(all::addVertex);
    int[] starts = Arrays.copyOf(rowStart, all.vertexCount() + 1);
    Arrays.fill(starts, n, starts.length, rowStart[n]);
    return new Digraph(starts, entries, values, all.build().names, arcs, selfLoops, repeatedArcs);
  }

  /** Returns n, the number of vertices. */
  public int vertexCount() {
    return rowStart.length - 1;
  }

  /** Returns the number of arcs; a mutual pair is two. */
  public long arcCount() {
    return arcs;
  }

  /** Returns m, the number of edges of the underlying undirected graph; a mutual pair is one. */
  public int edgeCount() {
    return rowStart[vertexCount()] / 2;
  }

  /** Returns the number of pairs that are joined both ways. */
  public long mutualPairs() {
    return arcs - edgeCount();
  }

  /** Returns how many self-loops were dropped from the input. */
  public long selfLoops() {
    return selfLoops;
  }

  /** Returns how many repeats of an arc were dropped from the input. */
  public long repeatedArcs() {
    return repeatedArcs;
  }

  /** Returns the name of a vertex. Two vertices may share a name. */
  public String name(int vertex) {
    return names.get(Objects.checkIndex(vertex, vertexCount()));
  }

  /**
   * Returns the length of a vertex's name in UTF-8, and copies it to {@code into} from {@code at}
   * if it fits there. This lets a large table be written without a string for each row.
   */
  public int copyName(int vertex, byte[] into, int at) {
    return names.copy(Objects.checkIndex(vertex, vertexCount()), into, at);
  }

  /** Returns the number of vertices with no arc to or from another. O(n). */
  public int isolatedCount() {
    int isolated = 0;
    for (int u = 0; u < vertexCount(); u++) {
      isolated += degree(u) == 0 ? 1 : 0;
    }
    return isolated;
  }

  /**
   * Returns each vertex's component in the underlying graph, numbered from 0 in order of their
   * first vertices. An isolated vertex is a component. Nearly O(n + m).
   */
  public int[] components() {
    return WeakComponents.of(this);
  }

  /** Returns the number of {@link #components}. Nearly O(n + m). */
  public int componentCount() {
    int last = -1;
    for (int component : components()) {
      last = Math.max(last, component);
    }
    return last + 1;
  }

  /** Returns the number of arcs that leave a vertex. O(d_u). */
  public int outDegree(int vertex) {
    return count(vertex, OUT_BIT);
  }

  /** Returns the number of arcs that enter a vertex. O(d_u). */
  public int inDegree(int vertex) {
    return count(vertex, IN_BIT);
  }

  private int count(int vertex, int bit) {
    int sum = 0;
    for (int e = rowStart[vertex]; e < rowStart[vertex + 1]; e++) {
      sum += (entries[e] & bit) / bit;
    }
    return sum;
  }

  /** Returns d_u, the number of neighbours of a vertex in either direction. */
  public int degree(int vertex) {
    return rowStart[vertex + 1] - rowStart[vertex];
  }

  /** Returns the first entry of a vertex's row; {@code rowStart(vertexCount())} is 2m. */
  public int rowStart(int vertex) {
    return rowStart[vertex];
  }

  /** Returns the neighbour that an entry points to. */
  public int neighbour(int entry) {
    return entries[entry] >>> 2;
  }

  /** Returns how the vertex whose row holds an entry is joined to the neighbour. */
  public Direction direction(int entry) {
    return DIRECTIONS[(entries[entry] & 3) - 1];
  }

  /** Returns whether an arc leads from the row's vertex to the entry's neighbour. */
  public boolean hasArcOut(int entry) {
    return (entries[entry] & OUT_BIT) != 0;
  }

  /** Returns whether an arc leads from the entry's neighbour to the row's vertex. */
  public boolean hasArcIn(int entry) {
    return (entries[entry] & IN_BIT) != 0;
  }

  /** Returns the entry for v in the row of u, or -1 if they are not neighbours. O(log d_u). */
  public int entry(int u, int v) {
    return RowSort.find(rowStart, entries, u, Objects.checkIndex(v, vertexCount()));
  }

  /** Returns whether the arcs carry weights. */
  public boolean isWeighted() {
    return values.weights != null;
  }

  /**
   * Returns the weight of the arc from the row's vertex to the entry's neighbour, summed over its
   * repeats: 1 in a graph without weights, and 0 where there is no such arc. A negative weight
   * counts with its magnitude; {@link #parts} has the signs.
   */
  public double weight(int entry) {
    return values.weights != null ? values.weights[entry] : entries[entry] & OUT_BIT;
  }

  /** Returns what the weights measure, such as "people", or the empty string if that is unknown. */
  public String weightName() {
    return values.weightName;
  }

  /** Returns whether some arc has a negative weight. */
  public boolean isSigned() {
    return values.signed;
  }

  /**
   * Returns the sum of the magnitudes of the weights on the dropped self-loops, or their number in
   * a graph without weights.
   */
  public double selfLoopWeight() {
    return values.selfLoopWeight;
  }

  /** Returns how many times the input had the arc from the row's vertex to the neighbour. */
  public int rows(int entry) {
    return (entries[entry] & OUT_BIT) + values.repeats.get(entry);
  }

  /** Returns the names of the arcs' types in order of first appearance, or an empty list. */
  public List<String> types() {
    return values.types;
  }

  /**
   * Returns the arc from the row's vertex to the entry's neighbour, divided by type and by sign.
   * The list is empty where there is no such arc.
   */
  public List<ArcPart> parts(int entry) {
    return hasArcOut(entry) ? values.parts(entry) : List.of();
  }
}
