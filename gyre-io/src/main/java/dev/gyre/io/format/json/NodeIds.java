package dev.gyre.io.format.json;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Matches the ends of JSON links with nodes. A link names a node by its id or, as d3 and older
 * NetworkX have it, by its place in the list of nodes; only the whole file shows which.
 */
final class NodeIds {
  private static final List<String> ID_KEYS = List.of("id", "key", "_id", "@id");

  private final Network network;
  // Numbers every id that a node or a link has used.
  private final DigraphBuilder keys = Digraph.builder();
  private int[] vertexOfKey = new int[16];
  // The line on which a link first used each key, or 0.
  private int[] usedOnLine = new int[16];
  private boolean textEnds;
  private boolean wholeEnds;
  private boolean numberIds;
  private boolean explicitIds;
  private @Nullable BadInput repeated;

  NodeIds(Network network) {
    this.network = network;
  }

  /** Returns the key under which a record has its id, or null. */
  static @Nullable String idKey(JsonValue record) {
    for (String word : ID_KEYS) {
      String key = record.keyLike(word);
      if (key != null && !record.items.get(record.keys.indexOf(key)).isNull()) {
        return key;
      }
    }
    return null;
  }

  /** Adds a node, whose id may be its key. One without an id may still be found by its name. */
  void node(JsonValue node, @Nullable String keyed, long line) throws BadInput {
    String idKey = keyed == null ? idKey(node) : null;
    JsonValue given = idKey != null ? node.get(idKey) : node.isObject() ? null : node;
    String id = keyed != null ? keyed : given == null ? null : text(given, line);
    String name = id != null ? id : label(node);
    int vertex =
        network.addVertex(name != null ? name : Integer.toString(network.vertexCount()), line);
    explicitIds |= id != null;
    numberIds |= keyed == null && given != null && given.isNumber();
    for (int i = 0; i < node.keys.size(); i++) {
      String key = node.keys.get(i);
      JsonValue value = node.items.get(i);
      if (!key.equals(idKey)) {
        // A list or an object is no name, whatever it is called.
        String attribute = value.isScalar() || !NameChoice.isName(key) ? key : key + " details";
        network.describe(vertex, attribute, value.attribute(), value.type(), line);
      }
    }
    if (name != null) {
      int key = key(name, line);
      if (vertexOfKey[key] != 0 && repeated == null) {
        repeated = Network.repeated(name, line);
      }
      vertexOfKey[key] = vertex + 1;
    }
  }

  /** Returns the key of a link's end, or -1 if the value names nothing. */
  int end(JsonValue value, long line) throws BadInput {
    String id = text(value, line);
    if (id == null) {
      return -1;
    }
    int key = key(id, line);
    JsonValue inner = value.get("id");
    wholeEnds |= value.type() == ValueType.INTEGER;
    textEnds |= !(inner != null ? inner : value).isNumber();
    usedOnLine[key] =
        usedOnLine[key] == 0
            ? Math.max(1, (int) Math.min(line, Integer.MAX_VALUE))
            : usedOnLine[key];
    return key;
  }

  /** Returns whether a node so far has this id. */
  boolean isNode(String id) throws BadInput {
    int key = key(id, 0);
    return vertexOfKey[key] != 0;
  }

  /** Returns a key that stands for the node at a place in the list. */
  static int place(int place) {
    return -2 - place;
  }

  /** Returns the vertex of each end. */
  IntUnaryOperator resolve() throws BadInput {
    int[] vertices = verticesOfKeys();
    return end -> end < 0 ? place(end) : vertices[end];
  }

  /** An id is a scalar, an array as NetworkX writes a tuple, or the node itself as d3 leaves it. */
  private static @Nullable String text(JsonValue id, long line) throws BadInput {
    if (id.isObject()) {
      JsonValue node = id.flat();
      String key = idKey(node);
      return key == null ? label(node) : text(node.items.get(node.keys.indexOf(key)), line);
    }
    if (id.isScalar()) {
      return id.vertexName();
    }
    StringBuilder tuple = new StringBuilder("(");
    for (JsonValue part : id.items) {
      tuple.append(tuple.length() > 1 ? ", " : "").append(text(part, line));
      Limits.checkName(tuple.length(), line);
    }
    return tuple + ")";
  }

  private static @Nullable String label(JsonValue node) {
    String label = null;
    int best = -1;
    for (int i = 0; i < node.keys.size(); i++) {
      JsonValue value = node.items.get(i);
      int rank = NameChoice.rank(node.keys.get(i));
      if (rank > best && value.isScalar() && !value.isNull() && !value.text().isBlank()) {
        label = value.text();
        best = rank;
      }
    }
    return label;
  }

  /** Matches the links with the nodes by a name of theirs, if it alone explains every end. */
  private int @Nullable [] byName(Digraph ids) {
    for (AttributeColumn names : network.vertexAttributes().all()) {
      if (!NameChoice.isName(names.name())) {
        continue;
      }
      Map<String, Integer> nodes = new HashMap<>();
      for (int vertex : names.rows()) {
        nodes.merge(names.own(vertex), vertex, (one, other) -> -1);
      }
      int[] vertices = new int[ids.vertexCount()];
      Arrays.setAll(
          vertices, key -> usedOnLine[key] > 0 ? nodes.getOrDefault(ids.name(key), -1) : 0);
      if (Arrays.stream(vertices).allMatch(vertex -> vertex >= 0)) {
        network.note("Links name their nodes by " + Shown.quote(names.name()) + ", not by id.");
        return vertices;
      }
    }
    return null;
  }

  private int[] verticesOfKeys() throws BadInput {
    Digraph ids = keys.build();
    int nodes = network.vertexCount();
    int unknown = -1;
    boolean someKnown = false;
    boolean places = !textEnds && nodes > 0;
    for (int key = ids.vertexCount() - 1; key >= 0; key--) {
      if (usedOnLine[key] > 0) {
        unknown = vertexOfKey[key] == 0 ? key : unknown;
        someKnown |= vertexOfKey[key] != 0;
        long place = places ? Numbers.whole(ids.name(key)) : -1;
        places = place >= 0 && place < nodes;
      }
    }
    boolean byPlace = places && (!explicitIds || (unknown >= 0 && !(numberIds && someKnown)));
    int[] named = !byPlace && unknown >= 0 && textEnds ? byName(ids) : null;
    if (named != null) {
      return named;
    }
    if (!byPlace && repeated != null) {
      throw repeated;
    }
    if (!byPlace && unknown >= 0 && nodes > 0) {
      throw new BadInput(
          usedOnLine[unknown],
          "a link names "
              + Shown.quote(ids.name(unknown))
              + ", which is the id of no node; add that node"
              + (places ? ", or remove the ids if links count nodes from 0" : ""));
    }
    if (byPlace && explicitIds) {
      network.note("Links name their nodes by place in the list, not by id.");
    }
    int[] vertices = new int[ids.vertexCount()];
    for (int key = 0; key < vertices.length; key++) {
      if (usedOnLine[key] > 0) {
        vertices[key] =
            nodes == 0
                ? network.vertex(plain(ids.name(key)), usedOnLine[key])
                : byPlace ? Integer.parseInt(ids.name(key)) : vertexOfKey[key] - 1;
      }
    }
    return vertices;
  }

  /** pandas writes 1.0 for 1 in a column that has a gap. */
  private String plain(String id) {
    String whole = textEnds || !wholeEnds ? id : Values.asWhole(id);
    if (!whole.equals(id)) {
      network.note("Ends such as 1.0 were read as the whole numbers beside them.");
    }
    return whole;
  }

  private int key(String id, long line) throws BadInput {
    int key = keys.vertex(GraphSink.checked(id, line));
    if (key == vertexOfKey.length) {
      vertexOfKey = Arrays.copyOf(vertexOfKey, 2 * key);
      usedOnLine = Arrays.copyOf(usedOnLine, 2 * key);
    }
    return key;
  }
}
