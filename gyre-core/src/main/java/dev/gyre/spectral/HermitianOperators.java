package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.HermitianOperator;
import dev.gyre.linalg.Parallel;
import dev.gyre.matrix.Alpha;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The Hermitian matrices of a graph, never formed. Each operator serves one caller at a time. */
final class HermitianOperators {
  private final Digraph graph;
  private final Parallel parallel;
  private @Nullable HermitianAdjacency layout;

  HermitianOperators(Digraph graph, Parallel parallel) {
    this.graph = graph;
    this.parallel = parallel;
  }

  /** Returns S · A_α · S for a diagonal S, in real arithmetic where α is 1 or −1. */
  HermitianOperator scaledAdjacency(Alpha alpha, Diagonal scale) {
    boolean complex = alpha.im() != 0;
    BiConsumer<float[], float[]> adjacency =
        complex
            ? complexAdjacency(alpha)::multiply
            : (x, y) -> multiplyReal((float) alpha.re(), x, y);
    float[] scaled = new float[graph.vertexCount() * (complex ? 2 : 1)];
    return new HermitianOperator(
        graph.vertexCount(),
        complex,
        (x, y) -> {
          scale.multiply(x, scaled);
          adjacency.accept(scaled, y);
          scale.multiply(y, y);
        });
  }

  /** Returns the product with outer · M · inner · Mᵀ · outer, for M = A or Aᵀ. */
  static BiConsumer<float[], float[]> gram(
      int n, Diagonal outer, Adjacency matrix, Diagonal inner, Adjacency transpose) {
    float[] between = new float[n];
    return (x, y) -> {
      outer.multiply(x, y);
      transpose.multiply(inner, y, between);
      matrix.multiply(outer, between, y);
    };
  }

  private HermitianAdjacency complexAdjacency(Alpha alpha) {
    if (layout == null) {
      layout = HermitianAdjacency.of(graph, 1, 0, parallel);
    }
    return layout.withAlpha(alpha.re(), alpha.im());
  }

  private void multiplyReal(float alpha, float[] x, float[] y) {
    // Indexed by the arc out plus twice the arc in.
    float[] weights = {0, alpha, alpha, 1};
    parallel.forRanges(
        graph.vertexCount(),
        8192,
        (from, to) -> {
          for (int u = from; u < to; u++) {
            double sum = 0;
            for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
              int arcs = (graph.hasArcOut(e) ? 1 : 0) + (graph.hasArcIn(e) ? 2 : 0);
              sum += weights[arcs] * x[graph.neighbour(e)];
            }
            y[u] = (float) sum;
          }
        });
  }
}
