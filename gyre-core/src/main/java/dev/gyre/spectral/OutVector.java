package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Parallel;

/** An out-vector, with real and imaginary parts in turn, and the sums that describe it. */
final class OutVector {
  private static final int CHUNK = 8192;

  private final float[] x;
  private final Parallel parallel;
  private final double squaredLength;
  private final double coherence;
  private final boolean spread;
  // Twice the phase of a vector that is real but for its phase.
  private final double squaresAngle;

  /** Takes over {@code x}, of a graph in which {@code linked} vertices have arcs. */
  OutVector(float[] x, long linked, Parallel parallel) {
    this.x = x;
    this.parallel = parallel;
    this.squaredLength = squaredLength(x, parallel);
    float floor = (float) (1e-4 * squaredLength / (double) linked);
    double[] sums = parallel.sum(x.length / 2, CHUNK, 6, (a, b, s) -> describe(x, floor, a, b, s));
    this.coherence = sums[2] == 0 ? 0 : Math.sqrt(sums[0] * sums[0] + sums[1] * sums[1]) / sums[2];
    this.spread = sums[3] >= 0.95 * (double) linked;
    this.squaresAngle = StrictMath.atan2(sums[5], sums[4]);
  }

  private static void describe(float[] x, float floor, int from, int to, double[] sums) {
    for (int u = from; u < to; u++) {
      double re = x[2 * u];
      double im = x[2 * u + 1];
      double weight = re * re + im * im;
      sums[0] += re;
      sums[1] += im;
      sums[2] += Math.sqrt(weight);
      sums[3] += weight > floor ? 1 : 0;
      sums[4] += re * re - im * im;
      sums[5] += 2 * re * im;
    }
  }

  static double squaredLength(float[] x, Parallel parallel) {
    Parallel.SummingRange squares =
        (from, to, sums) -> {
          double re = 0;
          double im = 0;
          for (int u = from; u < to; u++) {
            re += (double) x[2 * u] * x[2 * u];
            im += (double) x[2 * u + 1] * x[2 * u + 1];
          }
          sums[0] = re + im;
        };
    return parallel.sum(x.length / 2, CHUNK, 1, squares)[0];
  }

  /** Returns a vertex's share of the squared length. */
  double share(int u) {
    return (x[2 * u] * x[2 * u] + x[2 * u + 1] * x[2 * u + 1]) / squaredLength;
  }

  void clear(int u) {
    x[2 * u] = 0;
    x[2 * u + 1] = 0;
  }

  /** Returns |Σ x_u| / Σ |x_u|. */
  double coherence() {
    return coherence;
  }

  /** Returns whether it is clearly not zero on nearly all vertices that have arcs. */
  boolean isSpread() {
    return spread;
  }

  /** Turns it into the in-vector, which is (D − I) x / λ; a column's factor does not matter. */
  void toInVector(Digraph graph) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= (float) Math.max(0, graph.degree(i / 2) - 1);
    }
  }

  /**
   * Copies it at length 1 to two columns of {@code rows}, turned to be as real as can be. A vector
   * known to be {@code real} then has only error in its imaginary part, which k-means must not see.
   */
  void copyTo(float[] rows, int dim, int column, boolean real) {
    double length = Math.sqrt(squaredLength(x, parallel));
    float a = length == 0 ? 0 : (float) (StrictMath.cos(squaresAngle / 2) / length);
    float b = length == 0 ? 0 : (float) (-StrictMath.sin(squaresAngle / 2) / length);
    parallel.forRanges(
        x.length / 2,
        CHUNK,
        (from, to) -> {
          for (int u = from; u < to; u++) {
            rows[u * dim + column] = a * x[2 * u] - b * x[2 * u + 1];
            rows[u * dim + column + 1] = real ? 0 : a * x[2 * u + 1] + b * x[2 * u];
          }
        });
  }
}
