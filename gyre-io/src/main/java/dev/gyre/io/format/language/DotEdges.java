package dev.gyre.io.format.language;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a DOT graph. As in Graphviz, a statement changes an earlier edge between the same
 * nodes if the graph is strict, or if both have the same {@code key}. Such edges wait for the end.
 */
final class DotEdges {
  private final Network network;
  private final boolean strict;
  private final boolean undirected;
  private final Map<Identity, Waiting> waiting = new LinkedHashMap<>();
  private long restated;

  private record Identity(int first, int second, String key) {}

  private record Waiting(int tail, int head, Attributes attributes) {}

  /** Shared by the edges of a statement. */
  private record Attributes(Map<String, String> values, long line) {}

  DotEdges(Network network, boolean strict, boolean undirected) {
    this.network = network;
    this.strict = strict;
    this.undirected = undirected;
  }

  /** Starts a statement, with its own attributes and the defaults that hold for new edges. */
  Statement statement(Map<String, String> own, Map<String, String> defaults, long line) {
    return new Statement(own, defaults, line);
  }

  void finish() throws BadInput {
    Arrow arrow = null;
    for (Waiting edge : waiting.values()) {
      if (arrow == null || !arrow.attributes.equals(edge.attributes)) {
        arrow = new Arrow(edge.attributes);
      }
      arrow.add(edge.tail, edge.head);
    }
    if (restated > 0) {
      network.note(
          "Merged "
              + Shown.count(restated, "repeated edge")
              + (strict ? " of this strict graph" : " with the same key")
              + "; the later attributes count, as in Graphviz.");
    }
  }

  /** An edge statement, which may join many pairs of nodes. */
  final class Statement {
    private final Map<String, String> own;
    private final Attributes ofNewEdges;
    private final IdentityHashMap<Attributes, Attributes> updated = new IdentityHashMap<>(1);
    private @Nullable Arrow arrow;

    private Statement(Map<String, String> own, Map<String, String> defaults, long line) {
      this.own = own;
      Map<String, String> all = new LinkedHashMap<>(own);
      defaults.forEach(all::putIfAbsent);
      ofNewEdges = new Attributes(all.isEmpty() ? Map.of() : all, line);
    }

    /** Adds or changes an edge, and returns how many earlier attributes had to be copied. */
    int join(int tail, int head) throws BadInput {
      String key = strict ? "" : own.get("key");
      if (key == null) {
        arrow = arrow == null ? new Arrow(ofNewEdges) : arrow;
        arrow.add(tail, head);
        return 0;
      }
      Identity identity =
          undirected && head < tail ? new Identity(head, tail, key) : new Identity(tail, head, key);
      Waiting earlier = waiting.putIfAbsent(identity, new Waiting(tail, head, ofNewEdges));
      if (earlier == null) {
        return 0;
      }
      restated++;
      int copied = updated.containsKey(earlier.attributes) ? 0 : earlier.attributes.values.size();
      Attributes merged = updated.computeIfAbsent(earlier.attributes, this::update);
      waiting.put(identity, new Waiting(earlier.tail, earlier.head, merged));
      return copied;
    }

    private Attributes update(Attributes earlier) {
      Map<String, String> values = new LinkedHashMap<>(earlier.values);
      values.putAll(own);
      return new Attributes(values, own.isEmpty() ? earlier.line : ofNewEdges.line);
    }
  }

  /** Makes arcs that point the way an edge with these attributes is drawn. */
  private final class Arrow {
    private final Attributes attributes;
    private final Network.Edge edge;
    private final boolean back;
    private final boolean mutual;

    Arrow(Attributes attributes) {
      this.attributes = attributes;
      String dir = Objects.requireNonNullElse(attributes.values.get("dir"), "");
      back = dir.equals("back");
      mutual =
          dir.equals("both")
              || dir.equals("none")
              || (undirected && !back && !dir.equals("forward"));
      if (back || mutual != undirected) {
        network.note(
            "Arcs follow the attribute dir: back turns one round, both or none makes a pair.");
      }
      edge = network.edge(attributes.line);
      for (Map.Entry<String, String> field : attributes.values.entrySet()) {
        // An empty value is how Graphviz writes that an attribute is not set.
        if (!field.getKey().equals("dir") && !field.getValue().isEmpty()) {
          edge.put(field.getKey(), field.getValue(), ValueType.UNDECLARED);
        }
      }
    }

    void add(int tail, int head) throws BadInput {
      edge.add(back ? head : tail, back ? tail : head, Orientation.of(!mutual));
    }
  }
}
