package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import java.util.BitSet;

/** Tracks which vertices a file declares, where an edge may name one before its declaration. */
final class Declarations {
  private final GraphSink sink;
  private final BitSet declared = new BitSet();

  Declarations(GraphSink sink) {
    this.sink = sink;
  }

  int declare(String id, long line) throws BadInput {
    int vertex = sink.vertex(id, line);
    if (declared.get(vertex)) {
      throw repeated(id, line);
    }
    declared.set(vertex);
    return vertex;
  }

  /** Declares the vertex that was added last. */
  void declareLast() {
    declared.set(sink.builder().vertexCount() - 1);
  }

  static BadInput repeated(String id, long line) {
    return new BadInput(line, "two nodes have the id " + Shown.quote(id) + "; give each its own");
  }

  /** Vertices that only edges name are kept, as Gephi and NetworkX keep them. */
  void noteUndeclared() {
    int undeclared = sink.builder().vertexCount() - declared.cardinality();
    if (undeclared > 0) {
      sink.note(
          "Added "
              + Shown.count(undeclared, "node")
              + " that edges name but the file does not declare.");
    }
  }
}
