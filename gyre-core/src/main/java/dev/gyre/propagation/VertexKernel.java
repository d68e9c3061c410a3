package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The update of a vertex's belief from the factors that it receives. Beliefs are rows of {@link
 * Potentials#stride} floats. One kernel serves one thread, and adds to one {@link Totals}.
 */
public final class VertexKernel {
  /** Keeps beliefs, and their products with couplings, clear of the slow subnormal floats. */
  private static final double TINY = 1e-18;

  private final Potentials model;
  private final Totals totals;
  private final int k;
  private final double[] weights;
  private final double[] logs;

  public VertexKernel(Potentials model, Totals totals) {
    this.model = model;
    this.totals = totals;
    k = model.k;
    weights = new double[Potentials.stride(k)];
    logs = new double[k];
  }

  /** Adds a belief to the totals as it stands. */
  public void count(int degreeClass, float[] beliefs, int row) {
    for (int a = 0; a < k; a++) {
      totals.members[degreeClass * k + a] += beliefs[row + a];
    }
  }

  /** Updates a belief from the logarithms of its products, summed over every block. */
  public void update(int degreeClass, double[] logProduct, float[] beliefs, int row) {
    double max = Double.NEGATIVE_INFINITY;
    for (int a = 0; a < k; a++) {
      weights[a] = logProduct[a] + model.logBias[degreeClass * k + a];
      max = Math.max(max, weights[a]);
    }
    for (int a = 0; a < k; a++) {
      weights[a] = weights[a] - max < -45 ? 0 : Math.exp(weights[a] - max);
    }
    totals.vertexLog += max;
    store(degreeClass, beliefs, row);
  }

  /** Updates the belief of a vertex whose edges all lie in one block. */
  void update(int degreeClass, EdgeBlock block, Messages messages, int vertex, float[] beliefs) {
    int from = block.start[vertex];
    int to = block.start[vertex + 1];
    int row = vertex * weights.length;
    if (to - from > Messages.SAFE_PRODUCT) {
      Arrays.fill(logs, 0);
      messages.addLogProduct(block, vertex, logs, weights);
      update(degreeClass, logs, beliefs, row);
      return;
    }
    messages.product(block, from, to, weights);
    for (int a = 0; a < k; a++) {
      weights[a] *= model.bias[degreeClass * k + a];
    }
    store(degreeClass, beliefs, row);
  }

  private void store(int degreeClass, float[] beliefs, int row) {
    double z = 0;
    for (int a = 0; a < k; a++) {
      z += weights[a];
    }
    double scale = 1 / z;
    double change = 0;
    for (int a = 0; a < k; a++) {
      double belief = weights[a] * scale + TINY;
      change += Math.abs(belief - beliefs[row + a]);
      totals.members[degreeClass * k + a] += belief;
      beliefs[row + a] = (float) belief;
    }
    totals.change += change / 2;
    totals.vertexLog += Math.log(z);
  }
}
