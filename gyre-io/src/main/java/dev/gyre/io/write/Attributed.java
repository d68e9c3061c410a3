package dev.gyre.io.write;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph with what is to be written about its vertices.
 *
 * @param clusters a cluster for each vertex, or null
 * @param clustering where the confidence comes from, or null
 * @param further more columns of whole numbers, which follow those in the map's order
 */
@SuppressWarnings("ArrayRecordComponent") // Only passed down to a writer, never compared.
public record Attributed(
    Digraph graph,
    int @Nullable [] clusters,
    @Nullable Clustering clustering,
    Map<String, int[]> further) {
  /** Returns a graph with nothing about its vertices. */
  public static Attributed of(Digraph graph) {
    return new Attributed(graph, null, null, Map.of());
  }

  /** Returns the columns that Gyre adds. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    if (clusters != null) {
      fields.add(Field.integers("cluster", clusters));
    }
    if (clustering != null) {
      fields.add(
          new Field(
              "confidence",
              "double",
              u -> confidence(u) < 0 ? null : Double.toString(confidence(u))));
    }
    further.forEach((name, values) -> fields.add(Field.integers(name, values)));
    return fields;
  }

  /** Writes the part of an arc that has one type and one sign. The type may be empty. */
  interface ArcWriter {
    void write(int source, int target, double weight, String type) throws IOException;
  }

  /** Returns a vertex's confidence to four decimals, or a value below 0 if it has none. */
  double confidence(int vertex) {
    double value =
        clustering == null || vertex >= clustering.graph().vertexCount()
            ? -1
            : clustering.confidence(vertex).orElse(-1);
    return value >= 0 ? CellWriter.tenThousandths(value) / 10_000.0 : -1;
  }

  void forEachArc(ArcWriter writer) throws IOException {
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        for (ArcPart part : graph.parts(e)) {
          String type = graph.types().isEmpty() ? "" : graph.types().get(part.type());
          writer.write(u, graph.neighbour(e), part.weight(), type);
        }
      }
    }
  }
}
