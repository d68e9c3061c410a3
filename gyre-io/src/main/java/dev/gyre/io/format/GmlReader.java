package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads GML: nested lists of keys with values. A graph is undirected unless it says otherwise. */
public final class GmlReader {
  private final Scanner in;
  private final GraphSink sink;
  private final Declarations nodes;
  private final Links links = new Links();
  private int depth;
  private String key = "";
  // The key's value, or null if that is a list, which has then been entered.
  private @Nullable String value;

  public GmlReader(InputStream text, GraphSink sink) {
    this.in = new Scanner(text);
    this.sink = sink;
    this.nodes = new Declarations(sink);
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
    nodes.noteUndeclared();
  }

  private void graph() throws IOException {
    Boolean directed = null;
    while (nextKey()) {
      if (value == null && key.equalsIgnoreCase("node")) {
        node();
      } else if (value == null && key.equalsIgnoreCase("edge")) {
        edge();
      } else if (value != null && key.equalsIgnoreCase("directed")) {
        directed = truth(value);
      } else {
        skipValue();
      }
    }
    if (directed == null && links.size() > 0) {
      sink.note("The graph does not say 'directed 1', so it is undirected.");
    }
    links.forEach(!Boolean.TRUE.equals(directed), sink::arc);
  }

  private void node() throws IOException {
    long line = in.line();
    String id = null;
    Ranked label = new Ranked();
    while (nextKey()) {
      id = key.equalsIgnoreCase("id") ? value : id;
      label.offer(value, Ranked.labelRank(key));
      skipValue();
    }
    if (id == null) {
      // The specification lets a node go without an id if no edge names it.
      sink.builder()
          .addVertex(
              GraphSink.checked(label.value() == null ? "line " + line : label.value(), line));
      nodes.declareLast();
    } else {
      sink.label(nodes.declare(id, line), label.value(), line);
    }
  }

  private void edge() throws IOException {
    long line = in.line();
    String source = null;
    String target = null;
    byte kind = Links.DEFAULT;
    Ranked weight = new Ranked();
    while (nextKey()) {
      source = key.equalsIgnoreCase("source") ? value : source;
      target = key.equalsIgnoreCase("target") ? value : target;
      if (value != null && key.equalsIgnoreCase("directed")) {
        kind = truth(value) ? Links.DIRECTED : Links.UNDIRECTED;
      }
      weight.offer(value, sink.weightRank(key));
      skipValue();
    }
    if (source == null || target == null) {
      throw new BadInput(line, "the edge lacks its source or its target; complete it");
    }
    links.add(
        sink.vertex(source, line),
        sink.vertex(target, line),
        sink.weight(weight.value(), line),
        kind);
  }

  private boolean truth(String text) throws BadInput {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "true" -> true;
      case "0", "0.0", "false" -> false;
      default ->
          throw new BadInput(in.line(), "directed is " + Shown.quote(text) + "; make it 1 or 0");
    };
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
    if (in.accept('[')) {
      Limits.checkDepth(++depth, in.line());
      value = null;
    } else if (in.peek() == '"') {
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
