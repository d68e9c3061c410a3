package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads LEDA's native format: a header, and counted lists of nodes and edges with |{values}|. */
public final class LedaReader {

  private final Lines lines;
  private final Network network;

  public LedaReader(InputStream text, Network network) {
    this.lines = new Lines(text);
    this.network = network;
  }

  public void read() throws IOException {
    if (!require("LEDA.GRAPH").equalsIgnoreCase("LEDA.GRAPH")) {
      throw lines.fault("LEDA's format starts with LEDA.GRAPH; check the file's format");
    }
    // Fractions on the nodes are measurements; anything else may be a name.
    ValueType ofNodes = ValueType.named(require("the type of the nodes"));
    ValueType ofEdges = ValueType.named(require("the type of the edges"));
    String line = require("the number of nodes");
    Orientation orientation = Orientation.of(!line.equals("-2"));
    // Old versions have no line for the direction.
    line = line.equals("-1") || line.equals("-2") ? require("the number of nodes") : line;
    int nodes = Limits.declaredVertices(count(line), lines.number());
    for (int node = 1; node <= nodes; node++) {
      String value = value(require("node " + node));
      int vertex = network.addVertex(Integer.toString(node), lines.number());
      String attribute = ofNodes == ValueType.REAL ? "value" : "label";
      network.describe(vertex, attribute, value, ofNodes, lines.number());
    }
    long edges = Limits.declaredArcs(count(require("the number of edges")), lines.number());
    for (long i = 1; i <= edges; i++) {
      line = require("edge " + i);
      List<String> words = Splitter.WORDS.split(line, 2);
      Network.Edge edge = network.edge(lines.number());
      (ofEdges.isNumber()
              ? edge.weigh(value(line))
              : edge.put("label", value(line), ValueType.UNDECLARED))
          .add(vertex(words, 0), vertex(words, 1), orientation);
    }
    // GraphWin goes on with its drawing, which starts with a version and not with an edge.
    line = next();
    if (line != null && line.contains("|{")) {
      throw lines.fault(
          "there are more edges than the " + edges + " declared; correct that number");
    }
    network.finish();
  }

  private int vertex(List<String> words, int place) throws BadInput {
    long number = place < words.size() ? Numbers.whole(words.get(place)) : -1;
    if (number < 1 || number > network.vertexCount()) {
      throw lines.fault(
          "an edge starts with two node numbers from 1 to "
              + network.vertexCount()
              + "; correct it");
    }
    return (int) number - 1;
  }

  private @Nullable String value(String line) throws BadInput {
    int open = line.indexOf("|{");
    int close = line.lastIndexOf("}|");
    if (open < 0 || close < open + 2) {
      throw lines.fault(
          "the line has no |{value}|, so it is cut short or a count is wrong; correct it");
    }
    return close == open + 2 ? null : line.substring(open + 2, close);
  }

  private long count(String line) throws BadInput {
    if (Numbers.whole(line) < 0) {
      throw lines.fault("a count should stand where " + Shown.quote(line) + " does; correct it");
    }
    return Numbers.whole(line);
  }

  private String require(String what) throws IOException {
    String line = next();
    if (line == null) {
      throw BadInput.cutShort(lines.number(), what + " should follow");
    }
    return line;
  }

  private @Nullable String next() throws IOException {
    String line = lines.next();
    while (line != null && line.startsWith("#")) {
      line = lines.next();
    }
    return line;
  }
}
