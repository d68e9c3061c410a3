package dev.gyre.io.format;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Matches the ends of JSON links with nodes. A link names a node by its id or, as d3 and older
 * NetworkX have it, by its place in the list of nodes; only the whole file shows which.
 */
final class NodeIds {
  private final GraphSink sink;
  // Numbers every id that a node or a link has used.
  private final DigraphBuilder keys = Digraph.builder();
  private int[] vertexOfKey = new int[16];
  // The line on which a link first used each key, or 0.
  private int[] usedOnLine = new int[16];
  private boolean textEnds;
  private boolean numberIds;
  private boolean explicitIds;
  private @Nullable BadInput repeated;

  NodeIds(GraphSink sink) {
    this.sink = sink;
  }

  /** Adds a node. One without an id may still be found by its name. */
  void node(@Nullable String id, boolean number, @Nullable String label, long line)
      throws BadInput {
    String name =
        label != null ? label : id != null ? id : Integer.toString(sink.builder().vertexCount());
    int vertex = sink.builder().addVertex(GraphSink.checked(name, line));
    explicitIds |= id != null;
    numberIds |= number;
    if (id != null || label != null) {
      int key = key(id != null ? id : name, line);
      if (vertexOfKey[key] != 0 && repeated == null) {
        repeated = Declarations.repeated(id != null ? id : name, line);
      }
      vertexOfKey[key] = vertex + 1;
    }
  }

  /** Returns the key of a link's end. */
  int end(String id, boolean number, long line) throws BadInput {
    int key = key(id, line);
    textEnds |= !number;
    usedOnLine[key] =
        usedOnLine[key] == 0 ? (int) Math.min(line, Integer.MAX_VALUE) : usedOnLine[key];
    return key;
  }

  /** Returns the vertex of each key that a link used. */
  int[] resolve() throws BadInput {
    Digraph ids = keys.build();
    int nodes = sink.builder().vertexCount();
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
      sink.note("Links name their nodes by place in the list, not by id.");
    }
    int[] vertices = new int[ids.vertexCount()];
    for (int key = 0; key < vertices.length; key++) {
      if (usedOnLine[key] > 0) {
        vertices[key] =
            nodes == 0
                ? sink.builder().addVertex(ids.name(key))
                : byPlace ? Integer.parseInt(ids.name(key)) : vertexOfKey[key] - 1;
      }
    }
    return vertices;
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
