package dev.gyre.io.format.xml;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Nested graphs are flattened, and ports are ignored. */
public final class GraphMlReader {
  private static final Key DRAWING = new Key("", ValueType.TEXT);

  private final Xml xml;
  private final Network network;
  // Some tools give a key of nodes and one of edges the same id.
  private final Map<String, Key> nodeKeys = new HashMap<>();
  private final Map<String, Key> edgeKeys = new HashMap<>();
  private final Map<String, Key> graphKeys = new HashMap<>();

  /** What a key's data mean. yEd draws a node's label inside its graphics. */
  private record Key(String name, ValueType type, boolean drawn) {
    Key(String name, ValueType type) {
      this(name, type, false);
    }
  }

  public GraphMlReader(Xml xml, Network network) {
    this.xml = xml;
    this.network = network;
  }

  public void read() throws IOException {
    xml.readOnlyGraph("GraphML", () -> graph(false, null), this::key);
    network.noteUndeclared();
    network.finish();
  }

  private void key() throws IOException {
    if (!xml.name().equals("key")) {
      xml.skip();
      return;
    }
    String id = xml.require("id");
    String domain = xml.attribute("for", "all");
    String drawing = xml.attribute("yfiles.type", "");
    String type = xml.attribute("attr.type");
    Key key =
        drawing.isEmpty()
            ? new Key(
                xml.attribute("attr.name", id),
                type == null ? ValueType.UNDECLARED : ValueType.named(type))
            : drawing.equals("nodegraphics")
                ? new Key(NameChoice.DRAWN, ValueType.TEXT, true)
                : DRAWING;
    String fallback = xml.textOf("default");
    boolean defaulted = !fallback.isBlank() && drawing.isEmpty();
    if (domain.equals("node") || domain.equals("all")) {
      nodeKeys.put(id, key);
      if (defaulted) {
        network.vertexAttributes().setDefault(key.name(), fallback, key.type());
      }
    }
    if (domain.equals("edge") || domain.equals("all")) {
      edgeKeys.put(id, key);
      if (defaulted) {
        network.setEdgeDefault(key.name(), fallback, key.type());
      }
    }
    graphKeys.put(id, key);
  }

  private void graph(boolean outerUndirected, @Nullable String parent) throws IOException {
    String edgeDefault = xml.attribute("edgedefault", "").strip().toLowerCase(Locale.ROOT);
    if (edgeDefault.isEmpty() && !outerUndirected) {
      network.note("The graph does not say whether it is directed, and was read as directed.");
    } else if (!edgeDefault.matches("(un)?directed|")) {
      throw new BadInput(
          xml.line(),
          "edgedefault is " + Shown.quote(edgeDefault) + "; make it directed or undirected");
    }
    boolean undirected = edgeDefault.isEmpty() ? outerUndirected : edgeDefault.equals("undirected");
    while (xml.child()) {
      switch (xml.name()) {
        case "node" -> node(undirected, parent);
        case "edge" -> edge(undirected);
        case "data" -> {
          Key key = keyOfData(graphKeys);
          String value = xml.value();
          network.describeGraph(
              key.name(), parent != null || value.isBlank() ? null : value, key.type());
        }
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

  private void node(boolean undirected, @Nullable String parent) throws IOException {
    long line = xml.line();
    String id = xml.require("id");
    int vertex = network.declare(id, line);
    network.describe(vertex, "parent", parent, ValueType.TEXT, line);
    while (xml.child()) {
      Key key = xml.name().equals("data") ? keyOfData(nodeKeys) : DRAWING;
      if (key.equals(DRAWING)) {
        nested(undirected, id);
      } else {
        String value = key.drawn() ? xml.textOf("NodeLabel").strip() : xml.value();
        network.describe(vertex, key.name(), value, key.type(), line);
      }
    }
  }

  private void edge(boolean undirectedByDefault) throws IOException {
    long line = xml.line();
    int source = network.vertex(xml.require("source"), line);
    int target = network.vertex(xml.require("target"), line);
    String directed = xml.attribute("directed", "");
    boolean undirected =
        directed.isBlank() ? undirectedByDefault : !Orientation.isDirected(directed, line);
    Network.Edge edge = network.edge(line).id(xml.attribute("id"));
    while (xml.child()) {
      Key key = xml.name().equals("data") ? keyOfData(edgeKeys) : DRAWING;
      if (!key.equals(DRAWING) && network.wantsOfEdges(key.name())) {
        edge.put(key.name(), xml.value(), key.type());
      } else {
        nested(undirectedByDefault, "");
      }
    }
    edge.add(source, target, Orientation.of(!undirected));
  }

  private void nested(boolean undirected, String parent) throws IOException {
    if (xml.name().equals("graph")) {
      network.note("Nested graphs were flattened; a group is a vertex like any other.");
      graph(undirected, parent);
    } else {
      xml.skip();
    }
  }

  private Key keyOfData(Map<String, Key> keys) {
    String id = xml.attribute("key", "");
    Key key = keys.getOrDefault(id, graphKeys.get(id));
    // Older versions of Gephi use keys that they never declare.
    return key != null ? key : new Key(id, ValueType.UNDECLARED);
  }
}
