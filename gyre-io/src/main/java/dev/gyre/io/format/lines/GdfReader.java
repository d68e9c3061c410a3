package dev.gyre.io.format.lines;

import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the GDF of GUESS and Gephi: a table of nodes and one of edges, with typed columns. */
public final class GdfReader {
  private static final Splitter FIELDS = new Splitter(",", "\"'");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)\\s(varchar|char|text|string|boolean|bool|tinyint|bigint|integer|int|long|double|float)"
              + "\\b(?:\\s*+\\(\\d*+\\))?(?=\\s*+$|\\s++default\\s)");
  private static final Pattern DEFAULT = Pattern.compile("(?is)\\sdefault\\s++(.*)");
  // Enough to fill a table of attributes, and to show that it has overflowed.
  private static final int MOST_COLUMNS = AttributeTable.MOST + 4;

  private final Lines lines;
  private final Network network;
  private List<Definition> columns = List.of();
  private boolean inEdges;
  // The column of a node's id or of an edge's source, and those of its target and direction.
  private int first;
  private int second;
  private int direction;

  private record Definition(String name, ValueType type, @Nullable String fallback) {}

  public GdfReader(InputStream text, Network network) {
    this.lines = new Lines(text);
    this.network = network;
  }

  public void read() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (starts(line, "nodedef>") || starts(line, "edgedef>")) {
        header(line);
      } else if (!Lines.isComment(line)) {
        row(FIELDS.split(line));
      }
    }
    if (!inEdges) {
      throw BadInput.cutShort(lines.number(), "no edgedef> follows the nodes");
    }
    network.noteUndeclared();
    network.finish();
  }

  private void header(String line) throws BadInput {
    if (inEdges || (starts(line, "nodedef>") && !columns.isEmpty())) {
      throw BadInput.secondGraph(lines.number());
    }
    inEdges = starts(line, "edgedef>");
    columns = new ArrayList<>();
    for (String field : FIELDS.split(line.substring(line.indexOf('>') + 1))) {
      Matcher type = TYPE.matcher(field);
      Matcher fallback = DEFAULT.matcher(field);
      boolean typed = type.find();
      boolean defaulted = fallback.find();
      int end = typed ? type.start() : defaulted ? fallback.start() : field.length();
      columns.add(
          new Definition(
              unquoted(field.substring(0, end)),
              typed ? ValueType.named(type.group(1)) : ValueType.UNDECLARED,
              defaulted ? unquoted(fallback.group(1)) : null));
    }
    first = column(inEdges ? "node1" : "name", 0);
    second = inEdges ? column("node2", 1) : -1;
    direction = inEdges ? column("directed", -1) : -1;
    if (columns.size() < (inEdges ? 2 : 1) || first == second) {
      throw lines.fault("the header needs " + (inEdges ? "node1,node2" : "name") + "; add that");
    }
  }

  private void row(List<String> fields) throws BadInput {
    if (columns.isEmpty()) {
      throw lines.fault("GDF starts with nodedef>; check the file's format");
    }
    if (fields.stream().skip(columns.size()).anyMatch(field -> !field.isEmpty())) {
      throw lines.fault(
          "the row has more fields than its header; put values with commas in quotes");
    }
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    long line = lines.number();
    String id = require(fields, first);
    int vertex = inEdges ? network.vertex(id, line) : network.declare(id, line);
    Network.Edge edge = network.edge(line);
    for (int i = 0; i < Math.min(columns.size(), MOST_COLUMNS); i++) {
      Definition column = columns.get(i);
      if (i == first || i == second || i == direction) {
        continue;
      }
      if (inEdges) {
        edge.put(column.name(), value(fields, i), column.type());
      } else {
        network.describe(vertex, column.name(), value(fields, i), column.type(), line);
      }
    }
    if (inEdges) {
      edge.add(vertex, network.vertex(require(fields, second), line), orientation(fields));
    }
  }

  private Orientation orientation(List<String> fields) throws BadInput {
    String directed = direction < 0 ? null : value(fields, direction);
    if (directed == null) {
      network.note("Edges that do not say whether they are directed were read as directed.");
      return Orientation.DIRECTED;
    }
    return Orientation.of(Orientation.isDirected(directed, lines.number()));
  }

  private @Nullable String value(List<String> fields, int column) {
    return column < fields.size() && !fields.get(column).isEmpty()
        ? fields.get(column)
        : columns.get(column).fallback();
  }

  private String require(List<String> fields, int column) throws BadInput {
    String value = value(fields, column);
    if (value == null) {
      throw lines.fault(
          "the row lacks " + Shown.quote(columns.get(column).name()) + "; complete it");
    }
    return value;
  }

  private int column(String name, int absent) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return absent;
  }

  private static String unquoted(String text) {
    List<String> whole = new Splitter("\n", FIELDS.quotes()).split(text.strip());
    return whole.isEmpty() ? "" : whole.get(0);
  }

  private static boolean starts(String line, String keyword) {
    return line.regionMatches(true, 0, keyword, 0, keyword.length());
  }
}
