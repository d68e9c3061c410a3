package dev.gyre.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each vertex of a band and each cluster, the product of the factors that it receives. */
final class Products {
  /** A product that falls below this is divided by it, so that a hub's does not underflow. */
  private static final double SHIFT = 0x1p-900;

  private static final double LOG_SHIFT = Math.log(SHIFT);

  /** The band's vertices run from this one up to {@link #to}. */
  final int from;

  final int to;

  /** K values for each vertex. */
  final double[] values;

  private final int k;

  /** How often each value was shifted, once any was. */
  private int @Nullable [] shifts;

  Products(int from, int to, int k) {
    this.from = from;
    this.to = to;
    this.k = k;
    values = new double[(to - from) * k];
    Arrays.fill(values, 1);
  }

  /**
   * Takes in the factors at {@code first} to {@code last} of K rows of a page, from {@code row} on.
   * Factor e goes to the vertex {@code vertexAt[end + 2 * e]}.
   */
  void multiply(float[][] page, int row, int first, int last, int[] vertexAt, int end) {
    int a = 0;
    for (; a + 3 <= k; a += 3) {
      multiplyThree(a, page, row + a, first, last, vertexAt, end);
    }
    for (; a < k; a++) {
      multiplyOne(a, page[row + a], first, last, vertexAt, end);
    }
  }

  private void multiplyThree(
      int cluster, float[][] page, int row, int first, int last, int[] vertexAt, int end) {
    float[] x = page[row];
    float[] y = page[row + 1];
    float[] z = page[row + 2];
    double[] values = this.values;
    int k = this.k;
    int offset = cluster - from * k;
    for (int e = first; e < last; e++) {
      int at = vertexAt[end + 2 * e] * k + offset;
      double r = values[at + 2] * z[e];
      double q = values[at + 1] * y[e];
      double p = values[at] * x[e];
      values[at] = p < SHIFT ? shift(at, p) : p;
      values[at + 1] = q < SHIFT ? shift(at + 1, q) : q;
      values[at + 2] = r < SHIFT ? shift(at + 2, r) : r;
    }
  }

  private void multiplyOne(int cluster, float[] x, int first, int last, int[] vertexAt, int end) {
    double[] values = this.values;
    int k = this.k;
    int offset = cluster - from * k;
    for (int e = first; e < last; e++) {
      int at = vertexAt[end + 2 * e] * k + offset;
      double p = values[at] * x[e];
      values[at] = p < SHIFT ? shift(at, p) : p;
    }
  }

  private double shift(int at, double product) {
    if (shifts == null) {
      shifts = new int[values.length];
    }
    shifts[at]++;
    return product / SHIFT;
  }

  /** Whether a vertex's values are its products as they stand. */
  boolean isPlain(int vertex) {
    int any = 0;
    for (int a = 0; shifts != null && a < k; a++) {
      any |= shifts[(vertex - from) * k + a];
    }
    return any == 0;
  }

  /** Writes the logarithms of a vertex's products. */
  void logs(int vertex, double[] logs) {
    for (int a = 0, at = (vertex - from) * k; a < k; a++, at++) {
      logs[a] = Math.log(values[at]) + (shifts == null ? 0 : shifts[at] * LOG_SHIFT);
    }
  }
}
