package dev.gyre.io.format.language;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Entities;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads GML: nested lists of keys with values. A graph is undirected unless it says otherwise. */
public final class GmlReader {
  // Every key inside a list repeats that list's name.
  private static final int LONGEST_PREFIX = 200;

  private final Scanner in;
  private final Network network;
  private @Nullable Boolean directed;
  private boolean quoted;
  private int depth;
  private String key = "";
  // The key's value, or null if that is a list, which has then been entered.
  private @Nullable String value;

  private record Scalar(StringBuilder text, ValueType type) {}

  public GmlReader(InputStream text, Network network) {
    this.in = new Scanner(text);
    this.network = network;
  }

  public void read() throws IOException {
    int graphs = 0;
    while (nextKey()) {
      if (value != null || !key.equalsIgnoreCase("graph")) {
        skipValue();
      } else if (++graphs > 1) {
        throw BadInput.secondGraph(in.line());
      } else {
        graph();
      }
    }
    if (graphs == 0) {
      throw new BadInput(
          "the GML has no graph [ ... ], so it is cut short or has another format; export it again");
    }
    if (directed == null && network.heldEdges() > 0) {
      network.note("The graph does not say 'directed 1', so it is undirected.");
    }
    network.noteUndeclared();
    network.finish(Boolean.TRUE.equals(directed), IntUnaryOperator.identity());
  }

  private void graph() throws IOException {
    while (nextKey()) {
      if (value == null && key.equalsIgnoreCase("node")) {
        node();
      } else if (value == null && key.equalsIgnoreCase("edge")) {
        edge();
      } else if (value != null && key.equalsIgnoreCase("directed")) {
        directed = Orientation.isDirected(value, in.line());
      } else {
        network.describeGraph(key, key.equals("multigraph") ? null : value, type());
        skipValue();
      }
    }
  }

  private void node() throws IOException {
    long line = in.line();
    Map<String, Scalar> fields = fields();
    String id = take(fields, "id");
    // The specification lets a node go without an id if no edge names it.
    int vertex = id == null ? network.addVertex("line " + line, line) : network.declare(id, line);
    for (Map.Entry<String, Scalar> field : fields.entrySet()) {
      Scalar scalar = field.getValue();
      network.describe(vertex, field.getKey(), scalar.text().toString(), scalar.type(), line);
    }
  }

  private void edge() throws IOException {
    long line = in.line();
    Map<String, Scalar> fields = fields();
    String source = take(fields, "source");
    String target = take(fields, "target");
    String own = take(fields, "directed");
    if (source == null || target == null) {
      throw new BadInput(line, "the edge lacks its source or its target; complete it");
    }
    Network.Edge edge = network.edge(line).id(take(fields, "id"));
    fields.forEach((name, scalar) -> edge.put(name, scalar.text().toString(), scalar.type()));
    edge.add(
        network.vertex(source, line),
        network.vertex(target, line),
        own == null ? Orientation.DEFAULT : Orientation.of(Orientation.isDirected(own, line)));
  }

  /** Reads the current list. A key inside an inner list is called like graphics.x. */
  private Map<String, Scalar> fields() throws IOException {
    Map<String, Scalar> fields = new LinkedHashMap<>();
    fields("", fields);
    return fields;
  }

  private void fields(String prefix, Map<String, Scalar> fields) throws IOException {
    while (nextKey()) {
      String name = prefix.isEmpty() ? key : prefix + key;
      if (value == null && name.length() < LONGEST_PREFIX) {
        fields(name + ".", fields);
      } else if (value == null) {
        skipValue();
      } else {
        // A key that repeats is a list, but only one value can name a node or weigh an edge.
        Scalar first = fields.putIfAbsent(name, new Scalar(new StringBuilder(value), type()));
        if (first != null && !NameChoice.isName(name) && !network.isWeight(name)) {
          fields.put(name, new Scalar(first.text().append(", ").append(value), ValueType.TEXT));
        }
      }
    }
  }

  private static @Nullable String take(Map<String, Scalar> fields, String wanted) {
    for (String name : fields.keySet()) {
      if (name.equalsIgnoreCase(wanted)) {
        return fields.remove(name).text().toString();
      }
    }
    return null;
  }

  private ValueType type() {
    return quoted ? ValueType.TEXT : ValueType.UNDECLARED;
  }

  private void skipValue() throws IOException {
    if (value == null) {
      for (int outside = depth - 1; depth > outside; ) {
        nextKey();
      }
    }
  }

  /** Reads a key with its value, or leaves the current list and returns false. */
  private boolean nextKey() throws IOException {
    skipComments();
    if (in.peek() == Scanner.END && depth > 0) {
      throw BadInput.cutShort(in.line(), "a list is never closed");
    }
    if (in.peek() == Scanner.END || (depth > 0 && in.accept(']'))) {
      depth--;
      return false;
    }
    key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw new BadInput(
          in.line(),
          "a key should stand where "
              + Shown.quote(key.isEmpty() ? Character.toString(in.peek()) : key)
              + " does; check the quotes and brackets before it");
    }
    skipComments();
    quoted = in.peek() == '"';
    if (in.accept('[')) {
      Limits.checkDepth(++depth, in.line());
      value = null;
    } else if (quoted) {
      value = string();
    } else {
      value = word();
      if (value.isEmpty()) {
        throw new BadInput(
            in.line(),
            "the key "
                + Shown.quote(key)
                + " has no value, so the file may be cut short; complete it");
      }
    }
    return true;
  }

  private String string() throws IOException {
    long line = in.line();
    in.next();
    for (int b = in.nextIn("a string", line); b != '"'; b = in.nextIn("a string", line)) {
      in.keep(b);
    }
    return Entities.decode(in.take());
  }

  private String word() throws IOException {
    for (int b = in.peek(); b > ' ' && b != '[' && b != ']' && b != '"'; b = in.peek()) {
      in.keep(in.next());
    }
    return in.take();
  }

  private void skipComments() throws IOException {
    in.skipBlanks();
    while (in.peek() == '#') {
      in.skipLine();
      in.skipBlanks();
    }
  }
}
