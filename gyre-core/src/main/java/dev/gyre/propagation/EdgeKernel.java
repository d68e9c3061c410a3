package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The update of the two messages on each edge of a page. It works on rows that hold one cluster's
 * value for every edge, so that SIMD runs across the edges whatever K is. A page has one type of
 * edge, and K rows of factors for the first ends followed by K for the second.
 */
final class EdgeKernel {
  /** Lifts the product of two tiny beliefs clear of the slow subnormal floats. */
  private static final float LIFT = 0x1p40f;

  private final EdgeBlock block;
  private final float[] beliefs;
  private final Potentials model;
  private final Totals totals;
  private final int k;
  private final Cavities first;
  private final Cavities second;
  private final float[][] sent;
  private final float[] z = new float[Tiling.PAGE];
  private final float[] scratch = new float[Tiling.PAGE];

  EdgeKernel(EdgeBlock block, float[] beliefs, Potentials model, Totals totals) {
    this.block = block;
    this.beliefs = beliefs;
    this.model = model;
    this.totals = totals;
    k = model.k;
    first = new Cavities(k);
    second = new Cavities(k);
    sent = new float[k][Tiling.PAGE];
  }

  /** Counts the pairs of clusters on a page's edges, taking their ends as independent. */
  void count(int edge, int count) {
    gather(edge, count);
    first.prune(scratch);
    second.prune(scratch);
    Lanes.sum(z, first.rows, count);
    Lanes.sum(scratch, second.rows, count);
    Lanes.multiply(z, scratch, count);
    addPairs(block.types[edge], count);
  }

  /** Updates the page of {@code count} edges from {@code edge} on. */
  void update(int edge, int count, float[][] page) {
    int type = block.types[edge];
    gather(edge, count);
    first.divide(page, 0);
    second.divide(page, k);
    first.prune(scratch);
    second.prune(scratch);
    first.send(model.transposed[type], sent);
    store(page, k, count);
    second.send(model.coupling[type], sent);
    store(page, 0, count);
    Arrays.fill(z, 0);
    for (int a = 0; a < k; a++) {
      Lanes.addProduct(z, first.rows[a], sent[a], count);
    }
    addLogs(count);
    addPairs(type, count);
  }

  private void gather(int edge, int count) {
    first.gather(beliefs, block.vertexAt, 2 * edge, count);
    second.gather(beliefs, block.vertexAt, 2 * edge + 1, count);
  }

  /** Blends what was sent, scaled to a sum of 1, into the page from row {@code to} on. */
  private void store(float[][] page, int to, int count) {
    Lanes.sum(scratch, sent, count);
    Lanes.invert(1 - model.damping, scratch, count);
    for (int a = 0; a < k; a++) {
      Lanes.blend(model.damping, page[to + a], scratch, sent[a], count);
    }
  }

  private void addLogs(int count) {
    LogSum sum = new LogSum();
    for (int e = 0; e < count; e++) {
      sum.add(z[e]);
    }
    totals.edgeLog += sum.value();
  }

  private void addPairs(int type, int count) {
    Lanes.invert(LIFT, z, count);
    for (int a = 0; a < k; a++) {
      Lanes.multiply(first.rows[a], z, count);
      for (int b = 0; b < k; b++) {
        totals.pairs[type][a * k + b] += first.dot(a, second.rows[b], scratch) / (double) LIFT;
      }
    }
  }
}
