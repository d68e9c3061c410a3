package dev.gyre.io.write;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.contents.Contents;
import dev.gyre.io.contents.FileEdges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A user's graph as its file had it, with Gyre's columns added. */
public final class Annotated {
  final Digraph graph;
  final Contents contents;

  /** Gyre's columns. */
  final List<Field> added;

  private final Attributed result;
  private final FileEdges edges;

  /**
   * Takes an edge, with its number in the file or else -1, its weight or else NaN, and a type that
   * is none of its attributes.
   */
  interface EdgeWriter {
    void write(int source, int target, int edge, double weight, String type) throws IOException;
  }

  public Annotated(Attributed result, Contents contents) {
    this.result = result;
    this.graph = result.graph();
    this.contents = contents;
    this.edges = contents.edges();
    this.added = result.fields();
  }

  /** Returns the id that the file gave a vertex, or else its name. */
  String id(int vertex) {
    return Objects.requireNonNullElse(contents.ids().get(vertex), graph.name(vertex));
  }

  /** Returns whether the ids tell the vertices apart in XML, as equal names do not. */
  boolean hasUsableIds() {
    return areDistinct(this::id, graph.vertexCount());
  }

  boolean hasUsableEdgeIds() {
    return edges.size() > 0 && areDistinct(edges.ids()::get, edges.size());
  }

  /** Returns what a user's attribute of vertices is called beside Gyre's. */
  String renamed(String attribute) {
    String name = attribute;
    while (isAdded(name) || (!name.equals(attribute) && contents.vertices().find(name) != null)) {
      name = "input_" + name;
    }
    return name;
  }

  /** Returns the names under each of these attributes that the file does not have already. */
  List<Field> names(String... attributes) {
    List<Field> fields = new ArrayList<>();
    for (String attribute : attributes) {
      if (contents.vertices().all().stream()
          .noneMatch(own -> own.name().equalsIgnoreCase(attribute))) {
        fields.add(new Field(attribute, "string", graph::name));
      }
    }
    return fields;
  }

  List<Field> vertexAttributes() {
    List<Field> fields = new ArrayList<>();
    for (AttributeColumn attribute : contents.vertices().all()) {
      fields.add(Field.of(renamed(attribute.name()), attribute));
    }
    return fields;
  }

  List<Field> edgeAttributes() {
    return fields(edges.attributes());
  }

  List<Field> graphAttributes() {
    return fields(contents.graph());
  }

  /** Returns whether there are weights, and no attribute of the edges is called so already. */
  boolean needsWeights() {
    return edges.size() == 0
        ? graph.isWeighted()
        : edges.attributes().find("weight") == null
            && IntStream.range(0, edges.size()).anyMatch(edge -> !Double.isNaN(edges.weight(edge)));
  }

  /** Returns whether there are types that no attribute of the edges holds. */
  boolean needsTypes() {
    return edges.size() == 0 && !graph.types().isEmpty();
  }

  boolean isUndirected() {
    return edges.areUndirected();
  }

  /**
   * Passes on every edge of the file, or where those were not kept, every arc. Among arcs an
   * undirected edge becomes two, since NetworkX and igraph cannot read a graph that has both kinds.
   */
  void forEachEdge(EdgeWriter writer) throws IOException {
    if (edges.size() == 0) {
      result.forEachArc(
          (source, target, weight, type) -> writer.write(source, target, -1, weight, type));
    }
    boolean pairs = !isUndirected();
    for (int edge = 0; edge < edges.size(); edge++) {
      int source = contents.isReversed() ? edges.target(edge) : edges.source(edge);
      int target = contents.isReversed() ? edges.source(edge) : edges.target(edge);
      writer.write(source, target, edge, edges.weight(edge), "");
      if (pairs && edges.isUndirected(edge) && source != target) {
        writer.write(target, source, edge, edges.weight(edge), "");
      }
    }
  }

  @Nullable String edgeId(int edge) {
    return edges.ids().get(edge);
  }

  private boolean isAdded(String name) {
    return added.stream().anyMatch(field -> field.name().equals(name));
  }

  private static List<Field> fields(AttributeTable table) {
    List<Field> fields = new ArrayList<>();
    for (AttributeColumn attribute : table.all()) {
      fields.add(Field.of(attribute.name(), attribute));
    }
    return fields;
  }

  private static boolean areDistinct(Field.Texts ids, int count) {
    DigraphBuilder seen = Digraph.builder();
    for (int i = 0; i < count; i++) {
      String id = ids.get(i);
      if (id == null || id.isEmpty() || seen.vertex(Markup.escape(id)) < i) {
        return false;
      }
    }
    return true;
  }
}
