package dev.gyre.io.write;

import dev.gyre.io.write.Markup.Keyed;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes GraphML and GEXF. Vertices keep their ids, or are numbered if those repeat. */
public final class XmlWriter {
  private final Annotated graph;
  private final OutputStream stream;
  private final boolean ownIds;
  private final boolean ownEdgeIds;
  private final String direction;
  private long written;
  private int lastEdge = -1;
  private double weight;
  private String type = "";

  public XmlWriter(Annotated graph, OutputStream stream) {
    this.graph = graph;
    this.stream = stream;
    this.ownIds = graph.hasUsableIds();
    this.ownEdgeIds = graph.hasUsableEdgeIds();
    this.direction = graph.isUndirected() ? "undirected" : "directed";
  }

  /** Gephi shows the attribute "label"; Cytoscape and igraph show "name". */
  public void graphMl() throws IOException {
    Markup out = new Markup(stream, false, "");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    List<Field> fields = graph.names("label", "name");
    fields.addAll(graph.vertexAttributes());
    fields.addAll(graph.added);
    Set<String> keys = new HashSet<>();
    List<Keyed> ofNodes = out.declare("node", fields, keys);
    List<Keyed> ofEdges = out.declare("edge", edgeFields(), keys);
    List<Keyed> ofGraph = out.declare("graph", graph.graphAttributes(), keys);
    out.write("  <graph")
        .attribute("edgedefault", direction)
        .write(">")
        .values(ofGraph, 0)
        .write("\n");
    for (int u = 0; u < graph.graph.vertexCount(); u++) {
      out.write("    <node")
          .attribute("id", id(u))
          .write(">")
          .values(ofNodes, u)
          .write("</node>\n");
    }
    graph.forEachEdge(
        (source, target, edge, value, kind) -> {
          startEdge(out, source, target, edge, value, kind);
          endEdge(out, ofEdges, edge);
        });
    out.write("  </graph>\n</graphml>\n").flush();
  }

  /** Writes version 1.2, which NetworkX and every Gephi read. */
  public void gexf() throws IOException {
    Markup out = new Markup(stream, true, "");
    out.write("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    describe(out);
    out.write("  <graph").attribute("defaultedgetype", direction).write(" mode=\"static\">\n");
    List<Field> fields = graph.vertexAttributes();
    Field label = take(fields, "label", false);
    fields.addAll(graph.added);
    List<Field> edgeFields = edgeFields();
    Field edgeWeight = take(edgeFields, "weight", true);
    Field edgeLabel = take(edgeFields, "label", false);
    // NetworkX cannot read a GEXF file with an edge attribute of this name.
    Field key = take(edgeFields, "key", false);
    if (key != null) {
      edgeFields.add(new Field("input_key", key.type(), key.texts()));
    }
    List<Keyed> ofNodes = out.declare("node", fields, new HashSet<>());
    List<Keyed> ofEdges = out.declare("edge", edgeFields, new HashSet<>());
    out.write("    <nodes>\n");
    for (int u = 0; u < graph.graph.vertexCount(); u++) {
      String own = label == null ? null : label.get(u);
      out.write("      <node").attribute("id", id(u));
      out.attribute("label", own != null ? own : graph.graph.name(u));
      out.write(">").values(ofNodes, u).write("</node>\n");
    }
    out.write("    </nodes>\n    <edges>\n");
    graph.forEachEdge(
        (source, target, edge, value, kind) -> {
          startEdge(out.write("  "), source, target, edge, value, kind);
          if (!ownEdgeIds) {
            out.attribute("id", Long.toString(written++));
          }
          attribute(out, edgeWeight, edge);
          attribute(out, edgeLabel, edge);
          endEdge(out, ofEdges, edge);
        });
    out.write("    </edges>\n  </graph>\n</gexf>\n").flush();
  }

  /** GEXF has no attributes of the graph, so they become its description. */
  private void describe(Markup out) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Field field : graph.graphAttributes()) {
      lines.add(field.name() + ": " + field.get(0));
    }
    if (!lines.isEmpty()) {
      out.write("  <meta><description>").write(Markup.escape(String.join("; ", lines)));
      out.write("</description></meta>\n");
    }
  }

  private List<Field> edgeFields() {
    List<Field> fields = graph.edgeAttributes();
    if (graph.needsWeights()) {
      fields.add(
          new Field(
              "weight", "double", edge -> Double.isNaN(weight) ? null : Double.toString(weight)));
    }
    if (graph.needsTypes()) {

      fields.add(new Field("relation", "string", edge -> type.isEmpty() ? null : type));
    }
    return fields;
  }

  private void startEdge(Markup out, int source, int target, int edge, double value, String kind)
      throws IOException {
    weight = value;
    type = kind;
    out.write("    <edge").attribute("source", id(source)).attribute("target", id(target));
    if (ownEdgeIds) {
      // The second arc of an undirected edge needs an id of its own.
      out.attribute("id", graph.edgeId(edge) + (edge == lastEdge ? "-back" : ""));
    }
    lastEdge = edge;
  }

  private static void endEdge(Markup out, List<Keyed> fields, int edge) throws IOException {
    if (fields.isEmpty()) {
      out.write("/>\n");
    } else {
      out.write(">").values(fields, edge).write("</edge>\n");
    }
  }

  private static void attribute(Markup out, @Nullable Field field, int edge) throws IOException {
    String value = field == null ? null : field.get(edge);
    if (field != null && value != null) {
      out.attribute(field.name(), value);
    }
  }

  /** Removes and returns a field that GEXF has a place of its own for, or returns null. */
  private static @Nullable Field take(List<Field> fields, String name, boolean number) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).name().equals(name) && (!number || fields.get(i).isNumber())) {
        return fields.remove(i);
      }
    }
    return null;
  }

  private String id(int vertex) {
    return ownIds ? graph.id(vertex) : "n" + vertex;
  }
}
