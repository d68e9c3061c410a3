package dev.gyre.io.format;

import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.contents.Contents;
import dev.gyre.io.contents.FileEdges;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileTypes;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.columns.ArcColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the nodes and edges of a file with their attributes, and passes the graph on to a sink.
 * Edges wait only if they are to be kept, or if the rest of the file may change how they are read.
 */
public final class Network {
  private final GraphSink sink;
  private final Contents contents;
  private final boolean drawing;
  private final EdgeAttributes roles;
  private final FileEdges waiting;
  private final BitSet followsDefault = new BitSet();
  private final BitSet weighed = new BitSet();
  private final BitSet declared = new BitSet();
  private final Ranked defaultWeight = new Ranked();
  private int[] lines = new int[16];
  private boolean waits;

  /**
   * Takes whether the file is a drawing, in which the weight 0 only leaves an edge's length free.
   */
  public Network(GraphSink sink, Contents contents, boolean drawing) {
    this.sink = sink;
    this.contents = contents;
    this.drawing = drawing;
    this.waiting = contents.isWhole() ? contents.edges() : new FileEdges();
    this.roles = new EdgeAttributes(sink, waiting.attributes());
    this.waits = contents.isWhole();
  }

  /** Takes the keys of records as columns, by whose numbers the user may have named a role. */
  public void nameRoles(ArcColumns columns, List<String> names) {
    if (sink.hints().weight() != null) {
      sink.weights().name(names.get(columns.weight()));
    }
    if (sink.hints().type() != null && columns.type() >= 0) {
      roles.nameType(names.get(columns.type()));
    }
  }

  /** Says which keys of a record hold the ends. */
  public void locateEnds(String source, String target) {
    sink.locateEnds(source, target);
  }

  /** Adds a note unless it has been made. */
  public void note(String sentence) {
    sink.noteOnce(sentence);
  }

  public int vertexCount() {
    return sink.builder().vertexCount();
  }

  /** Returns the vertex with this id, which is added if it is new. */
  public int vertex(String id, long line) throws BadInput {
    int known = vertexCount();
    int vertex = sink.vertex(id, line);
    return vertex < known ? vertex : identify(vertex, id);
  }

  /**
   * Like {@link #vertex}, in a format that has no vertices but the sources and targets that it
   * lists.
   */
  public int end(boolean source, String id, long line) throws BadInput {
    return vertex(sink.separateSides(false) ? sink.onSide(source, id, line) : id, line);
  }

  /** Adds a vertex, even if another has this id. */
  public int addVertex(String id, long line) throws BadInput {
    int vertex = sink.builder().addVertex(GraphSink.checked(id, line));
    declared.set(vertex);
    return identify(vertex, id);
  }

  /** Returns the vertex of a declaration, which an edge may have named before. */
  public int declare(String id, long line) throws BadInput {
    int vertex = vertex(id, line);
    if (declared.get(vertex)) {
      throw repeated(id, line);
    }
    declared.set(vertex);
    return vertex;
  }

  public static BadInput repeated(String id, long line) {
    return new BadInput(line, "two nodes have the id " + Shown.quote(id) + "; give each its own");
  }

  /** Vertices that only edges name are kept, as Gephi and NetworkX keep them. */
  public void noteUndeclared() {
    int undeclared = vertexCount() - declared.cardinality();
    if (undeclared > 0) {
      note(
          "Added "
              + Shown.count(undeclared, "node")
              + " that edges name but the file does not declare.");
    }
  }

  /** Gives a vertex an attribute, unless the value is null. */
  public void describe(int vertex, String name, @Nullable String value, ValueType type, long line)
      throws BadInput {
    if (value != null) {
      String checked = NameChoice.isName(name) ? GraphSink.checked(value, line) : value;
      contents.vertices().set(vertex, name, checked, type);
    }
  }

  public void describeGraph(String name, @Nullable String value, ValueType type) {
    if (value != null && contents.isWhole()) {
      contents.graph().set(0, name, value, type);
    }
  }

  /** Returns the attributes of the vertices so far. */
  public AttributeTable vertexAttributes() {
    return contents.vertices();
  }

  /** Sets an attribute's value for the edges that have none. */
  public void setEdgeDefault(String name, String value, ValueType type) {
    defaultWeight.offer(name, value, sink.weights().rank(name));
    waits |= !isWeight(name);
    waiting.attributes().setDefault(name, value, type);
  }

  /** Returns whether an attribute of edges could hold their weights. */
  public boolean isWeight(String name) {
    return sink.weights().rank(name) > 0;
  }

  /** Returns whether an attribute of edges is of any use, so that a reader may skip others. */
  public boolean wantsOfEdges(String name) {
    return contents.isWhole() || isWeight(name) || roles.wants(name);
  }

  /** Starts an edge, which counts once it is added. */
  public Edge edge(long line) {
    return new Edge(line);
  }

  /** Returns the number of edges that wait, which is all after {@link #holdEdges}. */
  public int heldEdges() {
    return waiting.size();
  }

  /** Makes every edge wait, since its ends are numbers that {@link #finish} will translate. */
  public void holdEdges() {
    waits = true;
  }

  /** Ends a file whose edges are directed unless they say otherwise. */
  public void finish() throws BadInput {
    finish(true, IntUnaryOperator.identity());
  }

  /** Ends a file, with its default direction and the vertex for each end of an edge. */
  public void finish(boolean directed, IntUnaryOperator vertexOfEnd) throws BadInput {
    NameChoice.apply(contents.vertices(), sink);
    AttributeColumn guess = roles.weights();
    AttributeColumn types = roles.types();
    for (int edge = 0; edge < waiting.size(); edge++) {
      int source = vertexOfEnd.applyAsInt(waiting.source(edge));
      int target = vertexOfEnd.applyAsInt(waiting.target(edge));
      boolean undirected = followsDefault.get(edge) ? !directed : waiting.isUndirected(edge);
      double weight = waiting.weight(edge);
      if (!weighed.get(edge)) {
        weight = counted(guess == null ? null : roles.plain(guess.get(edge)), lines[edge]);
      }
      int type =
          types == null
              ? FileTypes.NONE
              : sink.types().of(Objects.requireNonNullElse(types.get(edge), ""));
      pass(source, target, weight, type, undirected);
      waiting.set(edge, source, target, weight, undirected);
    }
    if (contents.vertices().overflowed() || waiting.attributes().overflowed()) {
      note(AttributeTable.OVERFLOW);
    }
  }

  /** Lets the sink judge a weight, and returns it as the file has it, or NaN for none. */
  private double counted(@Nullable String text, long line) throws BadInput {
    if (drawing && text != null && Numbers.parse(text) == 0) {
      sink.weights().parse("1", line);
      return 0;
    }
    double weight = sink.weights().parse(text, line);
    return text == null ? Double.NaN : weight == 1 ? Numbers.parse(text) : weight;
  }

  private void pass(int source, int target, double weight, int type, boolean undirected) {
    boolean valid = Double.isFinite(weight) && !(drawing && weight == 0);
    sink.arc(source, target, valid ? weight : 1, type, undirected);
  }

  private int identify(int vertex, String id) {
    if (contents.isWhole()) {
      contents.ids().set(vertex, id, ValueType.TEXT);
    }
    return vertex;
  }

  private record Field(String name, String value, ValueType type) {}

  /** The attributes of an edge. It may be added more than once, between other ends. */
  public final class Edge {
    private final long line;
    private final Ranked weight = new Ranked();
    private final List<Field> fields = new ArrayList<>();
    private @Nullable String id;

    private Edge(long line) {
      this.line = line;
    }

    public Edge id(@Nullable String text) {
      id = text;
      return this;
    }

    /** Gives the edge an attribute, unless the value is null. */
    public Edge put(String name, @Nullable String value, ValueType type) {
      int rank = sink.weights().rank(name);
      weight.offer(name, value, rank);
      if (value != null && (contents.isWhole() || (rank == 0 && roles.wants(name)))) {
        fields.add(new Field(name, value, type));
      }
      return this;
    }

    /** Gives the edge the weight of a format that has one place for it, unless that is null. */
    public Edge weigh(@Nullable String value) {
      weight.offer("", value, Math.max(1, sink.weights().rank("weight")));
      return put("weight", value, ValueType.REAL);
    }

    public void add(int source, int target, Orientation orientation) throws BadInput {
      weight.offer(defaultWeight.name(), defaultWeight.value(), 1);
      if (weight.value() != null) {
        sink.weights().locate(weight.name().isEmpty() ? "weight" : weight.name(), weight.name());
      }
      boolean undirected = orientation == Orientation.UNDIRECTED;
      // Once one edge waits all do, to keep their order.
      waits |= orientation == Orientation.DEFAULT || !fields.isEmpty();
      if (!waits) {
        pass(source, target, counted(weight.value(), line), FileTypes.NONE, undirected);
        return;
      }
      int edge = waiting.size();
      double value = weight.value() == null ? Double.NaN : counted(weight.value(), line);
      weighed.set(edge, weight.value() != null);
      waiting.add(source, target, value, undirected);
      followsDefault.set(edge, orientation == Orientation.DEFAULT);
      lines = edge < lines.length ? lines : Arrays.copyOf(lines, edge + edge / 2);
      lines[edge] = (int) Math.min(line, Integer.MAX_VALUE);
      for (Field field : fields) {
        waiting.attributes().set(edge, field.name(), field.value(), field.type());
      }
      roles.count();
      if (id != null && contents.isWhole()) {
        waiting.ids().set(edge, id, ValueType.TEXT);
      }
    }
  }
}
