package dev.gyre.io.format.xml;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads GEXF 1.0 to 1.3. A hierarchy is flattened, and all times of a dynamic graph are merged: the
 * numbers of an edge add up, and any other attribute takes its last value.
 */
public final class GexfReader {
  private final Xml xml;
  private final Network network;
  private final Map<String, Title> nodeTitles = new HashMap<>();
  private final Map<String, Title> edgeTitles = new HashMap<>();
  private boolean undirectedByDefault;

  private record Title(String name, ValueType type) {}

  /** Takes an attribute of a node or an edge. */
  private interface Owner {
    void put(String name, @Nullable String value, ValueType type) throws BadInput;
  }

  public GexfReader(Xml xml, Network network) {
    this.xml = xml;
    this.network = network;
  }

  public void read() throws IOException {
    xml.readOnlyGraph("GEXF", this::graph, xml::skip);
    network.noteUndeclared();
    network.finish();
  }

  private void graph() throws IOException {
    String type = xml.attribute("defaultedgetype", "");
    if (type.isEmpty()) {
      network.note("The graph has no defaultedgetype, so an edge without a type is undirected.");
    }
    // Gephi has written "mixed", with a type on every edge.
    undirectedByDefault = type.isEmpty() || type.equals("mixed") || isUndirected(type);
    if (xml.attribute("mode", "").equals("dynamic")) {
      network.note("The graph is dynamic; its edges of all times were taken together.");
    }
    children(null);
  }

  private void children(@Nullable String parent) throws IOException {
    while (xml.child()) {
      child(parent);
    }
  }

  private void child(@Nullable String parent) throws IOException {
    switch (xml.name()) {
      case "nodes", "edges" -> children(parent);
      case "node" -> node(parent);
      case "edge" -> edge();
      case "attributes" -> attributes();
      default -> xml.skip();
    }
  }

  private void attributes() throws IOException {
    boolean ofEdges = xml.attribute("class", "").equals("edge");
    while (xml.child()) {
      String id = xml.attribute("id", "");
      String type = xml.attribute("type");
      Title title =
          new Title(
              xml.attribute("title", id),
              type == null ? ValueType.UNDECLARED : ValueType.named(type));
      (ofEdges ? edgeTitles : nodeTitles).put(id, title);
      String fallback = xml.textOf("default");
      if (!fallback.isBlank() && ofEdges) {
        network.setEdgeDefault(title.name(), fallback, title.type());
      } else if (!fallback.isBlank()) {
        network.vertexAttributes().setDefault(title.name(), fallback, title.type());
      }
    }
  }

  private void node(@Nullable String parent) throws IOException {
    long line = xml.line();
    String id = xml.require("id");
    int vertex = network.declare(id, line);
    Owner node = (name, value, type) -> network.describe(vertex, name, value, type, line);
    String label = xml.attribute("label");
    node.put("label", label, ValueType.TEXT);
    node.put("parent", parent != null ? parent : xml.attribute("pid"), ValueType.TEXT);
    for (Map.Entry<Title, TimedValues> entry : details(node, nodeTitles, id).entrySet()) {
      Title title = entry.getKey();
      // The node's own label is its name; an attribute with that title is something else.
      String name =
          label != null && title.name().equals("label") ? "label attribute" : title.name();
      node.put(name, entry.getValue().last(), title.type());
      node.put(name + " over time", entry.getValue().history(), ValueType.TEXT);
    }
  }

  private void edge() throws IOException {
    long line = xml.line();
    int source = network.vertex(xml.require("source"), line);
    int target = network.vertex(xml.require("target"), line);
    String type = xml.attribute("type", "");
    boolean undirected = type.isEmpty() ? undirectedByDefault : isUndirected(type);
    Network.Edge edge = network.edge(line).id(xml.attribute("id"));
    edge.put("label", xml.attribute("label"), ValueType.TEXT);
    edge.put("kind", xml.attribute("kind"), ValueType.TEXT);
    String weight = xml.attribute("weight");
    Map<Title, TimedValues> values = details(edge::put, edgeTitles, null);
    boolean timedWeight = false;
    for (Map.Entry<Title, TimedValues> entry : values.entrySet()) {
      timedWeight |=
          entry.getKey().name().equalsIgnoreCase("weight") && entry.getValue().history() != null;
    }
    edge.put("weight", timedWeight ? null : weight, ValueType.REAL);
    for (Map.Entry<Title, TimedValues> entry : values.entrySet()) {
      Title title = entry.getKey();
      TimedValues timed = entry.getValue();
      boolean summed =
          timed.size() > 1 && (title.type().isNumber() || network.isWeight(title.name()));
      if (summed) {
        network.note(
            "An edge's weight or other number is the sum of its values over all intervals.");
      }
      edge.put(title.name(), summed ? timed.sum() : timed.last(), title.type());
      edge.put(title.name() + " over time", timed.history(), ValueType.TEXT);
    }
    edge.add(source, target, Orientation.of(!undirected));
  }

  /** Reads the times and the drawing of the current node or edge, and returns its attributes. */
  private Map<Title, TimedValues> details(
      Owner owner, Map<String, Title> titles, @Nullable String id) throws IOException {
    copy(owner, ValueType.UNDECLARED, "start", "end", "timestamp", "timestamps", "intervals");
    Map<Title, TimedValues> values = new LinkedHashMap<>();
    while (xml.child()) {
      switch (xml.name()) {
        case "attvalues" -> attValues(titles, values);
        case "spells", "slices" -> {
          StringJoiner spells = new StringJoiner("; ");
          for (; xml.child(); xml.skip()) {
            spells.add(Objects.requireNonNullElse(TimedValues.time(xml), "[, ]"));
          }
          owner.put("spells", spells.toString(), ValueType.TEXT);
        }
        default -> {
          drawing(owner);
          child(id);
        }
      }
    }
    return values;
  }

  private void attValues(Map<String, Title> titles, Map<Title, TimedValues> values)
      throws IOException {
    for (; xml.child(); xml.skip()) {
      String id = xml.attribute("for", xml.attribute("id", ""));
      String value = xml.attribute("value");
      if (xml.name().equals("attvalue") && value != null) {
        Title title = titles.containsKey(id) ? titles.get(id) : new Title(id, ValueType.UNDECLARED);
        values.computeIfAbsent(title, key -> new TimedValues()).add(value, TimedValues.time(xml));
      }
    }
  }

  /** Keeps a place, a colour and a size under the names that Gephi gives them in GraphML. */
  private void drawing(Owner owner) throws BadInput {
    switch (xml.name()) {
      case "position" -> copy(owner, ValueType.REAL, "x", "y", "z");
      case "color" -> {
        copy(owner, ValueType.INTEGER, "r", "g", "b");
        owner.put("color", xml.attribute("hex"), ValueType.TEXT);
      }
      case "size", "thickness" -> owner.put(xml.name(), xml.attribute("value"), ValueType.REAL);
      case "shape" -> owner.put("shape", xml.attribute("value"), ValueType.TEXT);
      default -> {}
    }
  }

  private void copy(Owner owner, ValueType type, String... attributes) throws BadInput {
    for (String attribute : attributes) {
      owner.put(attribute, xml.attribute(attribute), type);
    }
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
