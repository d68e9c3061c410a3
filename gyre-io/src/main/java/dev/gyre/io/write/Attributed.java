package dev.gyre.io.write;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A graph with what is to be written about its vertices.
 *
 * @param clusters a cluster for each vertex, or null
 * @param clustering where the confidence comes from, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Only passed down to a writer, never compared.
public record Attributed(
    Digraph graph, int @Nullable [] clusters, @Nullable Clustering clustering) {
  /** Writes one arc. */
  interface ArcWriter {
    void write(int source, int target, double weight) throws IOException;
  }

  /** Returns a vertex's confidence to four decimals, or a value below 0 if it has none. */
  double confidence(int vertex) {
    double value = clustering == null ? -1 : clustering.confidence(vertex).orElse(-1);
    return value >= 0 ? Cells.tenThousandths(value) / 10_000.0 : -1;
  }

  void forEachArc(ArcWriter writer) throws IOException {
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          writer.write(u, graph.neighbour(e), graph.weight(e));
        }
      }
    }
  }
}
