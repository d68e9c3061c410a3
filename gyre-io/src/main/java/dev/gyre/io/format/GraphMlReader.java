package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads GraphML. Nested graphs are flattened, and ports are ignored. */
public final class GraphMlReader {
  // yEd draws a node's label inside its graphics, and ranks between "name" and "shared name".
  private static final int DRAWN_LABEL = 2;

  private final Xml xml;
  private final GraphSink sink;
  private final Declarations nodes;
  private final Map<String, Integer> labelKeys = new HashMap<>();
  private final Map<String, Integer> weightKeys = new HashMap<>();
  private final Ranked defaultWeight = new Ranked();

  public GraphMlReader(Xml xml, GraphSink sink) {
    this.xml = xml;
    this.sink = sink;
    this.nodes = new Declarations(sink);
  }

  public void read() throws IOException {
    xml.requireRoot("graphml");
    int graphs = 0;
    while (xml.child()) {
      switch (xml.name()) {
        case "key" -> key();
        case "graph" -> {
          if (++graphs > 1) {
            throw BadInput.secondGraph(xml.line());
          }
          graph(false);
        }
        default -> xml.skip();
      }
    }
    xml.finish();
    if (graphs == 0) {
      throw new BadInput("the GraphML has no <graph>; export it again");
    }
    nodes.noteUndeclared();
  }

  private void key() throws IOException {
    String id = xml.require("id");
    String domain = xml.attribute("for", "all");
    String name = xml.attribute("attr.name", id);
    if (!domain.equals("edge")) {
      boolean drawn = xml.attribute("yfiles.type", "").equals("nodegraphics");
      labelKeys.put(id, drawn ? DRAWN_LABEL : Ranked.labelRank(name));
    }
    int weightRank = domain.equals("edge") || domain.equals("all") ? sink.weightRank(name) : 0;
    weightKeys.merge(id, weightRank, Math::max);
    defaultWeight.offer(xml.textOf("default"), weightRank);
  }

  private void graph(boolean outerUndirected) throws IOException {
    String edgeDefault = xml.attribute("edgedefault", "").strip().toLowerCase(Locale.ROOT);
    if (edgeDefault.isEmpty() && !outerUndirected) {
      sink.noteOnce("The graph does not say whether it is directed, and was read as directed.");
    } else if (!edgeDefault.matches("(un)?directed|")) {
      throw new BadInput(
          xml.line(),
          "edgedefault is " + Shown.quote(edgeDefault) + "; make it directed or undirected");
    }
    boolean undirected = edgeDefault.isEmpty() ? outerUndirected : edgeDefault.equals("undirected");
    while (xml.child()) {
      switch (xml.name()) {
        case "node" -> node(undirected);
        case "edge" -> edge(undirected);
        case "hyperedge" ->
            throw new BadInput(
                xml.line(), "a hyperedge has no place in a directed graph; replace it with edges");
        case "locator" ->
            throw new BadInput(
                xml.line(),
                "the graph is kept in another file, which is never loaded; name that file");
        default -> xml.skip();
      }
    }
  }

  private void node(boolean undirected) throws IOException {
    long line = xml.line();
    int vertex = nodes.declare(xml.require("id"), line);
    Ranked label = new Ranked();
    while (xml.child()) {
      int rank = xml.name().equals("data") ? labelKey(xml.attribute("key", "")) : 0;
      if (rank > 0) {
        label.offer(rank == DRAWN_LABEL ? xml.textOf("NodeLabel").strip() : xml.value(), rank);
      } else {
        nested(undirected);
      }
    }
    sink.label(vertex, label.value(), line);
  }

  private void edge(boolean undirectedByDefault) throws IOException {
    long line = xml.line();
    int source = sink.vertex(xml.require("source"), line);
    int target = sink.vertex(xml.require("target"), line);
    String directed = xml.attribute("directed", "").strip().toLowerCase(Locale.ROOT);
    boolean undirected =
        switch (directed) {
          case "" -> undirectedByDefault;
          case "true", "1" -> false;
          case "false", "0" -> true;
          default ->
              throw new BadInput(
                  line, "directed is " + Shown.quote(directed) + "; make it true or false");
        };
    Ranked weight = new Ranked();
    while (xml.child()) {
      int rank = xml.name().equals("data") ? weightKey(xml.attribute("key", "")) : 0;
      if (rank > 0) {
        weight.offer(xml.text(), rank);
      } else {
        nested(undirectedByDefault);
      }
    }
    weight.offer(defaultWeight.value(), 1);
    sink.arc(source, target, sink.weight(weight.value(), line), undirected);
  }

  private void nested(boolean undirected) throws IOException {
    if (xml.name().equals("graph")) {
      sink.noteOnce("Nested graphs were flattened; a group is a vertex like any other.");
      graph(undirected);
    } else {
      xml.skip();
    }
  }

  // Older versions of Gephi use keys that they never declare.
  private int labelKey(String key) {
    return labelKeys.getOrDefault(key, Ranked.labelRank(key));
  }

  private int weightKey(String key) {
    return weightKeys.getOrDefault(key, sink.weightRank(key));
  }
}
