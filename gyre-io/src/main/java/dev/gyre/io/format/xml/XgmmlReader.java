package dev.gyre.io.format.xml;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Xml;
import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads XGMML as Cytoscape writes it. The graphs inside groups are flattened. */
public final class XgmmlReader {
  private final Xml xml;
  private final Network network;
  private boolean directed;
  private boolean declaresDirection;

  private record Att(String name, @Nullable String value, ValueType type) {}

  public XgmmlReader(Xml xml, Network network) {
    this.xml = xml;
    this.network = network;
  }

  public void read() throws IOException {
    xml.requireRoot("graph");
    declaresDirection = xml.attribute("directed") != null;
    directed = isDirected();
    network.describeGraph("label", xml.attribute("label"), ValueType.TEXT);
    graph(true);
    xml.finish();
    network.noteUndeclared();
    network.finish();
  }

  private void graph(boolean outermost) throws IOException {
    while (xml.child()) {
      // Cytoscape repeats the members of a group as references to where they are declared.
      boolean reference = xml.attribute("href") != null && xml.attribute("id") == null;
      if (xml.name().equals("node") && !reference) {
        node();
      } else if (xml.name().equals("edge") && (!reference || xml.attribute("source") != null)) {
        edge();
      } else if (xml.name().equals("att")) {
        Att att = att();
        network.describeGraph(att.name(), outermost ? att.value() : null, att.type());
      } else {
        xml.skip();
      }
    }
  }

  private void node() throws IOException {
    long line = xml.line();
    String label = xml.attribute("label");
    int vertex =
        network.declare(label == null ? xml.require("id") : xml.attribute("id", label), line);
    network.describe(vertex, "name", xml.attribute("name"), ValueType.TEXT, line);
    network.describe(vertex, "weight", xml.attribute("weight"), ValueType.UNDECLARED, line);
    network.describe(vertex, "label", label, ValueType.TEXT, line);
    while (xml.child()) {
      if (xml.name().equals("att")) {
        Att att = att();
        network.describe(vertex, att.name(), att.value(), att.type(), line);
        continue;
      }
      if (xml.name().equals("graphics")) {
        network.describe(vertex, "x", xml.attribute("x"), ValueType.REAL, line);
        network.describe(vertex, "y", xml.attribute("y"), ValueType.REAL, line);
        network.describe(vertex, "color", xml.attribute("fill"), ValueType.TEXT, line);
      }
      xml.skip();
    }
  }

  private void edge() throws IOException {
    long line = xml.line();
    int source = network.vertex(xml.require("source"), line);
    int target = network.vertex(xml.require("target"), line);
    if (!declaresDirection && xml.attribute("directed") == null) {
      network.note("The graph does not say directed=\"1\", so it is undirected.");
    }
    Orientation orientation = Orientation.of(isDirected());
    Network.Edge edge =
        network
            .edge(line)
            .id(xml.attribute("id"))
            .put("label", xml.attribute("label"), ValueType.TEXT)
            .put("weight", xml.attribute("weight"), ValueType.REAL);
    while (xml.child()) {
      if (xml.name().equals("att")) {
        Att att = att();
        edge.put(att.name(), att.value(), att.type());
      } else {
        xml.skip();
      }
    }
    edge.add(source, target, orientation);
  }

  /** Reads an attribute, which may hold a list of others or the graph of a group. */
  private Att att() throws IOException {
    String name = xml.attribute("name", xml.attribute("label", "att"));
    String value = xml.attribute("value");
    String type = xml.attribute("type");
    StringJoiner items = new StringJoiner(", ", "[", "]").setEmptyValue("");
    while (xml.child()) {
      if (xml.name().equals("graph")) {
        network.note("Nested graphs were flattened; a group is a vertex like any other.");
        graph(false);
      } else if (xml.name().equals("att")) {
        String item = att().value();
        items = item == null ? items : items.add(item);
      } else {
        xml.skip();
      }
    }
    value = value == null && items.length() > 0 ? items.toString() : value;
    return new Att(name, value, type == null ? ValueType.UNDECLARED : ValueType.named(type));
  }

  /** Returns what the current element says, as directed or cy:directed, or else the graph's. */
  private boolean isDirected() throws BadInput {
    String value = xml.attribute("directed", "");
    return value.isBlank() ? directed : Orientation.isDirected(value, xml.line());
  }
}
