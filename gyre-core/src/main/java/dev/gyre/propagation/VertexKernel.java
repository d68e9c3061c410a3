package dev.gyre.propagation;

/**
 * The update of a vertex's belief from the factors that it receives. Beliefs are rows of K floats.
 * One kernel serves one thread, and adds to one {@link Totals}.
 */
public final class VertexKernel {
  /** Keeps beliefs, and their products with couplings, clear of the slow subnormal floats. */
  public static final double TINY = 1e-18;

  private final Potentials model;
  private final Totals totals;
  private final int k;
  private final double[] weights;
  private final double[] logs;

  public VertexKernel(Potentials model, Totals totals) {
    this.model = model;
    this.totals = totals;
    k = model.k;
    weights = new double[k];
    logs = new double[k];
  }

  /** Adds a belief to the totals as it stands. */
  public void count(int vertexClass, float[] beliefs, int row) {
    for (int a = 0; a < k; a++) {
      totals.members[vertexClass * k + a] += beliefs[row + a];
    }
  }

  /** Updates a belief from the logarithms of its products, summed over every block. */
  public void update(int vertexClass, double[] logProduct, float[] beliefs, int row) {
    double max = Double.NEGATIVE_INFINITY;
    for (int a = 0; a < k; a++) {
      weights[a] = logProduct[a] + model.logBias[vertexClass * k + a];
      max = Math.max(max, weights[a]);
    }
    double z = 0;
    for (int a = 0; a < k; a++) {
      weights[a] = weights[a] - max < -45 ? 0 : Math.exp(weights[a] - max);
      z += weights[a];
    }
    totals.vertexLog += max + Math.log(z);
    store(vertexClass, z, beliefs, row);
  }

  /** Updates the beliefs of a band, all of whose edges lie in one block. */
  void update(int from, int to, int[] classOf, Products products, float[] beliefs) {
    LogSum sum = new LogSum();
    for (int u = from; u < to; u++) {
      int vertexClass = classOf[u];
      double z = 0;
      for (int a = 0; a < k; a++) {
        weights[a] = products.get(u, a) * model.bias[vertexClass * k + a];
        z += weights[a];
      }
      if (z > LogSum.LEAST && products.isPlain(u)) {
        sum.add(z);
        store(vertexClass, z, beliefs, u * k);
      } else {
        for (int a = 0; a < k; a++) {
          logs[a] = products.log(u, a);
        }
        update(vertexClass, logs, beliefs, u * k);
      }
    }
    totals.vertexLog += sum.value();
  }

  private void store(int vertexClass, double z, float[] beliefs, int row) {
    double scale = 1 / z;
    double change = 0;
    for (int a = 0; a < k; a++) {
      double belief = weights[a] * scale + TINY;
      change += Math.abs(belief - beliefs[row + a]);
      totals.members[vertexClass * k + a] += belief;
      beliefs[row + a] = (float) belief;
    }
    totals.change += change / 2;
  }
}
