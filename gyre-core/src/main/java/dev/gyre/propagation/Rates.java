package dev.gyre.propagation;

import java.util.Arrays;

/** The block model's matrix C for each layer, as multiples of the {@link NullModel}'s chance. */
public final class Rates {
  /** Arcs imagined at the null rate in each cell: they keep small clusters' rates off 0 and ∞. */
  private static final double PSEUDO_ARCS = 0.2;

  private final NullModel noise;
  private final int k;
  private final double[][] byLayer;

  /** Takes over a K × K matrix for each layer, by rows. */
  Rates(NullModel noise, int k, double[][] byLayer) {
    this.noise = noise;
    this.k = k;
    this.byLayer = byLayer;
  }

  /** The likeliest rates for the given arcs of each layer. */
  static Rates fit(NullModel noise, int k, double[][] arcs, double[] exposure) {
    double[][] rates = new double[arcs.length][k * k];
    for (int layer = 0; layer < arcs.length; layer++) {
      for (int cell = 0; cell < k * k; cell++) {
        rates[layer][cell] =
            (arcs[layer][cell] + PSEUDO_ARCS)
                / (exposure[cell] * noise.layerShare(layer) + PSEUDO_ARCS);
      }
    }
    return new Rates(noise, k, rates);
  }

  /**
   * A model's own rates, for a graph of one layer. θ is a vertex's degree here and absorbs a factor
   * for each cluster, so those factors are set to give each true class the arcs that it has.
   */
  public static Rates known(NullModel noise, double[][] model, Census truth) {
    int k = model.length;
    double[] rates = new double[k * k];
    Arrays.setAll(rates, cell -> model[cell / k][cell % k] + 1e-9);
    for (int round = 0; round < 200; round++) {
      double[] seen = new double[k];
      double[] expected = new double[k];
      for (int cell = 0; cell < rates.length; cell++) {
        for (int cluster : new int[] {cell / k, cell % k}) {
          seen[cluster] += truth.arcs()[0][cell] + 1e-9;
          expected[cluster] += truth.exposure()[cell] * rates[cell] + 1e-9;
        }
      }
      for (int cell = 0; cell < rates.length; cell++) {
        int a = cell / k;
        int b = cell % k;
        rates[cell] *= Math.pow(seen[a] / expected[a] * seen[b] / expected[b], 0.25);
      }
    }
    return new Rates(noise, k, new double[][] {rates});
  }

  /** The coupling W(a, b) of each type of edge, a being the cluster of its first end. */
  double[][] couplings() {
    ArcTypes types = noise.types();
    double[][] couplings = new double[types.count()][];
    for (int type = 0; type < couplings.length; type++) {
      double[] forward = byLayer[types.forwardLayer(type)];
      couplings[type] = forward.clone();
      if (types.isMutual(type)) {
        double[] backward = byLayer[types.backwardLayer(type)];
        for (int a = 0; a < k; a++) {
          for (int b = 0; b < k; b++) {
            double both = forward[a * k + b] * backward[b * k + a];
            couplings[type][a * k + b] = Math.pow(both, ArcTypes.MUTUAL_SHARE);
          }
        }
      }
    }
    return couplings;
  }

  /** The field θ h for each class and cluster: the arcs that such a vertex is expected to have. */
  double[] field(double[] reach) {
    double[] all = overLayers();
    double[] field = new double[reach.length];
    for (int row = 0; row < reach.length; row += k) {
      for (int a = 0; a < k; a++) {
        double sum = 0;
        for (int b = 0; b < k; b++) {
          sum += (all[a * k + b] + all[b * k + a]) * reach[row + b];
        }
        field[row + a] = sum;
      }
    }
    return field;
  }

  private double[] overLayers() {
    double[] all = new double[k * k];
    for (int layer = 0; layer < byLayer.length; layer++) {
      for (int cell = 0; cell < all.length; cell++) {
        all[cell] += noise.layerShare(layer) * byLayer[layer][cell];
      }
    }
    return all;
  }
}
