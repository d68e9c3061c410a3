package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads GEXF 1.0 to 1.3. A hierarchy is flattened, and all times of a dynamic graph are merged. */
public final class GexfReader {
  private final Xml xml;
  private final GraphSink sink;
  private final Declarations nodes;
  private final Map<String, Integer> weightAttributes = new HashMap<>();
  private final Ranked defaultWeight = new Ranked();
  private boolean undirectedByDefault;

  public GexfReader(Xml xml, GraphSink sink) {
    this.xml = xml;
    this.sink = sink;
    this.nodes = new Declarations(sink);
  }

  public void read() throws IOException {
    xml.requireRoot("gexf");
    int graphs = 0;
    while (xml.child()) {
      if (!xml.name().equals("graph")) {
        xml.skip();
      } else if (++graphs > 1) {
        throw BadInput.secondGraph(xml.line());
      } else {
        graph();
      }
    }
    xml.finish();
    if (graphs == 0) {
      throw new BadInput("the GEXF has no <graph>; export it again");
    }
    nodes.noteUndeclared();
  }

  private void graph() throws IOException {
    String type = xml.attribute("defaultedgetype", "");
    if (type.isEmpty()) {
      sink.note("The graph has no defaultedgetype, so an edge without a type is undirected.");
    }
    // Gephi has written "mixed", with a type on every edge.
    undirectedByDefault = type.isEmpty() || type.equals("mixed") || isUndirected(type);
    if (xml.attribute("mode", "").equals("dynamic")) {
      sink.note("The graph is dynamic; its edges of all times were taken together.");
    }
    children();
  }

  private void children() throws IOException {
    while (xml.child()) {
      switch (xml.name()) {
        case "nodes", "edges" -> children();
        case "node" -> {
          sink.label(
              nodes.declare(xml.require("id"), xml.line()), xml.attribute("label"), xml.line());
          children();
        }
        case "edge" -> edge();
        case "attributes" -> attributes();
        default -> xml.skip();
      }
    }
  }

  private void attributes() throws IOException {
    boolean ofEdges = xml.attribute("class", "").equals("edge");
    while (xml.child()) {
      String id = xml.attribute("id", "");
      int rank = ofEdges ? sink.weightRank(xml.attribute("title", id)) : 0;
      weightAttributes.merge(id, rank, Math::max);
      defaultWeight.offer(xml.textOf("default"), rank);
    }
  }

  private void edge() throws IOException {
    long line = xml.line();
    int source = sink.vertex(xml.require("source"), line);
    int target = sink.vertex(xml.require("target"), line);
    String type = xml.attribute("type", "");
    boolean undirected = type.isEmpty() ? undirectedByDefault : isUndirected(type);
    Ranked weight = new Ranked();
    weight.offer(xml.attribute("weight"), sink.weightRank("weight"));
    while (xml.child()) {
      while (xml.child()) {
        if (xml.name().equals("attvalue")) {
          String id = xml.attribute("for", xml.attribute("id", ""));
          weight.offer(
              xml.attribute("value"), weightAttributes.getOrDefault(id, sink.weightRank(id)));
        }
        xml.skip();
      }
    }
    weight.offer(defaultWeight.value(), 1);
    sink.arc(source, target, sink.weight(weight.value(), line), undirected);
  }

  private boolean isUndirected(String type) throws BadInput {
    return switch (type.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "dir" -> false;
      case "undirected", "mutual", "simple", "sim", "double", "dou" -> true;
      default ->
          throw new BadInput(
              xml.line(),
              "the edge type is " + Shown.quote(type) + "; make it directed, undirected or mutual");
    };
  }
}
