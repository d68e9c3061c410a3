package dev.gyre.propagation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each vertex of a band and each cluster, the product of the factors that it receives. Clusters
 * go in groups of three that share each look-up of a vertex, and a group's values lie together.
 */
final class Products {
  /** A product that falls below this is divided by it, so that a hub's does not underflow. */
  private static final double SHIFT = 0x1p-900;

  private static final double LOG_SHIFT = Math.log(SHIFT);

  private final EdgeBlock block;
  private final int k;
  private final double[] values;

  /** Where each cluster's value for the band's first vertex lies; the next vertex's is 3 on. */
  private final int[] offsets;

  /** How often each value was shifted, once any was. */
  private int @Nullable [] shifts;

  private int firstVertex;

  /** Makes room for any one band of a block. */
  Products(EdgeBlock block, int k) {
    this.block = block;
    this.k = k;
    int group = 3 * block.tiling.firstVertex(1);
    values = new double[Math.multiplyExact(group, (k + 2) / 3)];
    offsets = new int[k];
    Arrays.setAll(offsets, a -> a / 3 * group + a % 3);
  }

  /** Multiplies out the factors at the vertices of a band. Every page must have been updated. */
  void collect(Messages messages, int band) {
    firstVertex = block.tiling.firstVertex(band);
    shifts = null;
    Arrays.fill(values, 1);
    for (int a = 0; a < k; a += 3) {
      int cluster = a;
      block.tiling.forEnds(
          band,
          (page, from, to, side) -> {
            int end = 2 * block.tiling.firstEdge(page) + side;
            multiplyGroup(cluster, messages.page(page), side * k + cluster, from, to, end);
          });
    }
  }

  /** The factors at place e of the rows go to the vertex at {@code end + 2 * e}. */
  private void multiplyGroup(int cluster, float[][] rows, int row, int from, int to, int end) {
    // A last group that is not full repeats a row, into values that are never read.
    float[] x = rows[row];
    float[] y = rows[cluster + 1 < k ? row + 1 : row];
    float[] z = rows[cluster + 2 < k ? row + 2 : row];
    int[] vertexAt = block.vertexAt;
    double[] values = this.values;
    int offset = offsets[cluster] - 3 * firstVertex;
    for (int e = from; e < to; e++) {
      int at = 3 * vertexAt[end + 2 * e] + offset;
      double r = values[at + 2] * z[e];
      double q = values[at + 1] * y[e];
      double p = values[at] * x[e];
      values[at] = p < SHIFT ? shift(at, p) : p;
      values[at + 1] = q < SHIFT ? shift(at + 1, q) : q;
      values[at + 2] = r < SHIFT ? shift(at + 2, r) : r;
    }
  }

  private double shift(int at, double product) {
    if (shifts == null) {
      shifts = new int[values.length];
    }
    shifts[at]++;
    return product / SHIFT;
  }

  /** Whether {@link #get} gives all of a vertex's products. */
  boolean isPlain(int vertex) {
    int any = 0;
    for (int a = 0; shifts != null && a < k; a++) {
      any |= shifts[at(vertex, a)];
    }
    return any == 0;
  }

  double get(int vertex, int cluster) {
    return values[at(vertex, cluster)];
  }

  double log(int vertex, int cluster) {
    int at = at(vertex, cluster);
    return Math.log(values[at]) + (shifts == null ? 0 : shifts[at] * LOG_SHIFT);
  }

  private int at(int vertex, int cluster) {
    return offsets[cluster] + 3 * (vertex - firstVertex);
  }
}
