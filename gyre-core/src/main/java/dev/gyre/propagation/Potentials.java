package dev.gyre.propagation;

import dev.gyre.model.NullModel;
import java.io.Serializable;
import java.util.Arrays;

/** All that one sweep needs to know of the model, laid out for the kernels. */
public final class Potentials implements Serializable {
  /** The smallest coupling beside the largest, which keeps single precision from underflowing. */
  private static final double FLOOR = 1e-9;

  final int k;
  final float damping;

  /** Whether an edge pass only counts, and leaves the messages alone. */
  final boolean flat;

  /** By kind of edge: W(a, b) at {@code a * k + b}, and its transpose. */
  final float[][] coupling;

  final float[][] transposed;

  /** By vertex class and cluster: ln π − θ h, less the class's largest; and its exponential. */
  final double[] logBias;

  final double[] bias;

  /**
   * Lays out a model.
   *
   * @param couplings a K × K matrix for each kind of edge
   * @param logBias ln π − θ h for each vertex class and cluster
   * @param damping the share of its old value that each message keeps
   */
  Potentials(int k, double[][] couplings, double[] logBias, double damping) {
    this(k, couplings, logBias, damping, false);
  }

  private Potentials(int k, double[][] couplings, double[] logBias, double damping, boolean flat) {
    this.k = k;
    this.flat = flat;
    this.damping = (float) damping;
    coupling = new float[couplings.length][k * k];
    transposed = new float[couplings.length][k * k];
    for (int kind = 0; kind < couplings.length; kind++) {
      double floor = FLOOR * Arrays.stream(couplings[kind]).max().orElse(1);
      for (int a = 0; a < k; a++) {
        for (int b = 0; b < k; b++) {
          float value = (float) Math.max(floor, couplings[kind][a * k + b]);
          coupling[kind][a * k + b] = value;
          transposed[kind][b * k + a] = value;
        }
      }
    }
    this.logBias = new double[logBias.length];
    this.bias = new double[logBias.length];
    for (int row = 0; row < logBias.length; row += k) {
      double max = logBias[row];
      for (int i = row; i < row + k; i++) {
        max = Math.max(max, logBias[i]);
      }
      for (int i = row; i < row + k; i++) {
        this.logBias[i] = logBias[i] - max;
        this.bias[i] = Math.exp(this.logBias[i]);
      }
    }
  }

  /** Potentials under which an edge pass only counts the arcs between the ends' beliefs. */
  public static Potentials flat(NullModel noise, int k) {
    double[][] ones = new double[EdgeKinds.of(noise).count()][k * k];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    return new Potentials(k, ones, new double[noise.classes().count() * k], 0, true);
  }

  public int k() {
    return k;
  }
}
