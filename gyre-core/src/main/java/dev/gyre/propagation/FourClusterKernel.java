package dev.gyre.propagation;

/**
 * {@link EdgeKernel} unrolled for K ≤ 4, where the cost of short loops would exceed their work.
 * Beliefs and factors are 4 floats each. Past K, beliefs and couplings are 0 and factors above 0.
 */
final class FourClusterKernel {
  static final int WIDTH = 4;

  /** Edges whose beliefs are fetched in one tight loop, so that the cache misses overlap. */
  private static final int BATCH = 128;

  private static final float TINY = 1e-10f;

  private FourClusterKernel() {}

  static void update(
      EdgeBlock block,
      int firstEdge,
      float[] page,
      float[] beliefs,
      Potentials model,
      Totals sums) {
    float[] cavities = new float[2 * WIDTH * BATCH];
    for (int from = 0; from < page.length; from += cavities.length) {
      int length = Math.min(cavities.length, page.length - from);
      int edge = firstEdge + from / (2 * WIDTH);
      for (int i = 0, end = 2 * edge; i < length; i += WIDTH, end++) {
        int row = block.vertexAt[end] * WIDTH;
        cavities[i] = beliefs[row];
        cavities[i + 1] = beliefs[row + 1];
        cavities[i + 2] = beliefs[row + 2];
        cavities[i + 3] = beliefs[row + 3];
      }
      updateBatch(block.types, edge, cavities, length, page, from, model, sums);
    }
  }

  private static void updateBatch(
      byte[] types,
      int firstEdge,
      float[] beliefs,
      int length,
      float[] page,
      int from,
      Potentials model,
      Totals totals) {
    double product = 1;
    for (int i = 0, edge = firstEdge; i < length; i += 2 * WIDTH, edge++) {
      int at = from + i;
      float x0 = beliefs[i] / page[at];
      float x1 = beliefs[i + 1] / page[at + 1];
      float x2 = beliefs[i + 2] / page[at + 2];
      float x3 = beliefs[i + 3] / page[at + 3];
      float y0 = beliefs[i + 4] / page[at + 4];
      float y1 = beliefs[i + 5] / page[at + 5];
      float y2 = beliefs[i + 6] / page[at + 6];
      float y3 = beliefs[i + 7] / page[at + 7];
      float[] w = model.coupling[types[edge]];
      float f3 = w[15] * y3 + w[14] * y2 + (w[13] * y1 + w[12] * y0);
      float f2 = w[11] * y3 + w[10] * y2 + (w[9] * y1 + w[8] * y0);
      float f1 = w[7] * y3 + w[6] * y2 + (w[5] * y1 + w[4] * y0);
      float f0 = w[3] * y3 + w[2] * y2 + (w[1] * y1 + w[0] * y0);
      store(page, at, f0, f1, f2, f3, model.damping);
      store(
          page,
          at + WIDTH,
          w[0] * x0 + w[4] * x1 + (w[8] * x2 + w[12] * x3),
          w[1] * x0 + w[5] * x1 + (w[9] * x2 + w[13] * x3),
          w[2] * x0 + w[6] * x1 + (w[10] * x2 + w[14] * x3),
          w[3] * x0 + w[7] * x1 + (w[11] * x2 + w[15] * x3),
          model.damping);
      double z = x0 * f0 + x1 * f1 + (x2 * f2 + x3 * f3);
      double scale = 1 / z;
      double[] pairs = totals.pairs[types[edge]];
      addRow(pairs, 12, x3 * scale, y0, y1, y2, y3);
      addRow(pairs, 8, x2 * scale, y0, y1, y2, y3);
      addRow(pairs, 4, x1 * scale, y0, y1, y2, y3);
      addRow(pairs, 0, x0 * scale, y0, y1, y2, y3);
      product *= z;
      if (product > 1e200 || product < 1e-200) {
        totals.edgeLog += Math.log(product);
        product = 1;
      }
    }
    totals.edgeLog += Math.log(product);
  }

  private static void store(
      float[] page, int at, float f0, float f1, float f2, float f3, float damping) {
    float scale = (1 - damping) / (f0 + f1 + (f2 + f3));
    page[at] = damping * page[at] + (scale * f0 + TINY);
    page[at + 1] = damping * page[at + 1] + (scale * f1 + TINY);
    page[at + 2] = damping * page[at + 2] + (scale * f2 + TINY);
    page[at + 3] = damping * page[at + 3] + (scale * f3 + TINY);
  }

  private static void addRow(
      double[] pairs, int row, double x, double y0, double y1, double y2, double y3) {
    pairs[row + 3] += x * y3;
    pairs[row + 2] += x * y2;
    pairs[row + 1] += x * y1;
    pairs[row] += x * y0;
  }

  static void product(float[][] pages, int[] ends, int from, int to, double[] product) {
    double p0 = 1;
    double p1 = 1;
    double p2 = 1;
    double p3 = 1;
    for (int i = from; i < to; i++) {
      float[] page = pages[ends[i] >>> (Messages.PAGE_BITS + 1)];
      int at = (ends[i] & (2 * Messages.PAGE - 1)) * WIDTH;
      p3 *= page[at + 3];
      p2 *= page[at + 2];
      p1 *= page[at + 1];
      p0 *= page[at];
    }
    product[0] = p0;
    product[1] = p1;
    product[2] = p2;
    product[3] = p3;
  }
}
