package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The update of the two messages on each edge of a page. It works on rows that hold one cluster's
 * value for every edge, so that SIMD runs across the edges whatever K is. A page has one kind of
 * edge, and K rows of factors for the first ends followed by K for the second. One kernel serves
 * one thread at a time.
 */
final class EdgeKernel {
  /** Lifts the product of two tiny beliefs clear of the slow subnormal floats. */
  private static final float LIFT = 0x1p40f;

  final EdgeBlock block;
  private final int k;
  private final Cavities first;
  private final Cavities second;
  private final float[][] sent;
  private final float[] pagePairs;
  private final float[] z = new float[Tiling.PAGE];
  private final float[] scratch = new float[Tiling.PAGE];

  EdgeKernel(EdgeBlock block, int k) {
    this.block = block;
    this.k = k;
    first = new Cavities(k);
    second = new Cavities(k);
    pagePairs = new float[k * k];
    sent = new float[k][Tiling.PAGE];
  }

  /** Counts the pairs of clusters on a page's edges, taking their ends as independent. */
  void count(int edge, int count, float[] beliefs, Totals totals) {
    gather(edge, count, beliefs);
    first.prune(scratch);
    second.prune(scratch);
    Lanes.sum(z, first.rows, count);
    Lanes.sum(scratch, second.rows, count);
    Lanes.multiply(z, scratch, count);
    addPairs(totals.pairs[block.kinds[edge]], count);
  }

  /** Updates the page of {@code count} edges from {@code edge} on. */
  void update(
      int edge, int count, float[][] page, float[] beliefs, Potentials model, Totals totals) {
    int kind = block.kinds[edge];
    gather(edge, count, beliefs);
    first.divide(page, 0);
    second.divide(page, k);
    first.prune(scratch);
    second.prune(scratch);
    first.send(model.transposed[kind], sent);
    store(page, k, count, model.damping);
    second.send(model.coupling[kind], sent);
    store(page, 0, count, model.damping);
    Arrays.fill(z, 0);
    for (int a = 0; a < k; a++) {
      Lanes.addProduct(z, first.rows[a], sent[a], count);
    }
    totals.edgeLog += sumOfLogs(count);
    addPairs(totals.pairs[kind], count);
  }

  private void gather(int edge, int count, float[] beliefs) {
    first.gather(beliefs, block.vertexAt, 2 * edge, count);
    second.gather(beliefs, block.vertexAt, 2 * edge + 1, count);
  }

  /** Blends what was sent, scaled to a sum of 1, into the page from row {@code to} on. */
  private void store(float[][] page, int to, int count, float damping) {
    Lanes.sum(scratch, sent, count);
    Lanes.invert(1 - damping, scratch, count);
    for (int a = 0; a < k; a++) {
      Lanes.blend(damping, page[to + a], scratch, sent[a], count);
    }
  }

  private double sumOfLogs(int count) {
    LogSum sum = new LogSum();
    for (int e = 0; e < count; e++) {
      sum.add(z[e]);
    }
    return sum.value();
  }

  private void addPairs(double[] pairs, int count) {
    Lanes.invert(LIFT, z, count);
    for (float[] row : second.rows) {
      Lanes.multiply(row, z, count);
    }
    first.pair(second, pagePairs, scratch);
    for (int cell = 0; cell < pairs.length; cell++) {
      pairs[cell] += pagePairs[cell] / (double) LIFT;
    }
  }
}
