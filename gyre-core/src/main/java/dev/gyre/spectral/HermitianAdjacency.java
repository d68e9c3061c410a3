package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Parallel;

/**
 * The product with the Hermitian adjacency matrix A_α, which is never formed. A vector holds the
 * real and imaginary part of each vertex in turn. Immutable.
 */
public final class HermitianAdjacency {
  private final Digraph graph;
  private final Parallel parallel;
  private final double[] weights;

  private HermitianAdjacency(Digraph graph, double alphaRe, double alphaIm, Parallel parallel) {
    this.graph = graph;
    this.parallel = parallel;
    this.weights = new double[] {alphaRe, alphaIm, alphaRe, -alphaIm, 1, 0};
  }

  /** Lays the graph out for products, which costs as much as a few of them. */
  public static HermitianAdjacency of(
      Digraph graph, double alphaRe, double alphaIm, Parallel parallel) {
    return new HermitianAdjacency(graph, alphaRe, alphaIm, parallel);
  }

  /** Returns the matrix of the same graph at another α, at no cost. */
  public HermitianAdjacency withAlpha(double alphaRe, double alphaIm) {
    return new HermitianAdjacency(graph, alphaRe, alphaIm, parallel);
  }

  /** Writes A_α x over y. */
  public void multiply(float[] x, float[] y) {
    multiply(x, y, (from, to) -> {});
  }

  /**
   * Writes A_α x over y, and hands each range of vertices to {@code finish} while its part of y is
   * in the cache. Ranges run in parallel, and do not depend on the number of threads.
   */
  public void multiply(float[] x, float[] y, Parallel.Range finish) {
    parallel.forRanges(
        graph.vertexCount(),
        4096,
        (from, to) -> {
          for (int u = from; u < to; u++) {
            double re = 0;
            double im = 0;
            for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
              int v = 2 * graph.neighbour(e);
              int w =
                  (graph.hasArcIn(e) ? 2 : 0)
                      + (graph.hasArcOut(e) ? 2 : 0) * (graph.hasArcIn(e) ? 1 : 0);
              re += weights[w] * x[v] - weights[w + 1] * x[v + 1];
              im += weights[w] * x[v + 1] + weights[w + 1] * x[v];
            }
            y[2 * u] = (float) re;
            y[2 * u + 1] = (float) im;
          }
          finish.run(from, to);
        });
  }
}
