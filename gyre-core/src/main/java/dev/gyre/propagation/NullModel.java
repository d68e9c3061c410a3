package dev.gyre.propagation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The graph without groups: the chance of an arc between any two vertices, given their degrees. A
 * block model multiplies that chance by a rate for the two clusters, so K = 1 has the rate 1.
 */
public final class NullModel implements Serializable {
  private static final int MAX_ROUNDS = 200;

  /** A pair holds one edge at most, and that points either way. */
  private static final double CAP = 0.5;

  /**
   * The nats an arc that a spare cluster can gain from the model's own approximations. On a large
   * graph that outgrows any price in ln m.
   */
  private static final double MISFIT = 3e-4;

  private final DegreeClasses classes;
  private final ArcTypes types;
  private final double[] layerShares;
  private final double arcs;
  private final double[][] chance;

  /**
   * Fits the chances to the edges that were not set aside.
   *
   * @param classEnds the ends of those edges in each degree class
   * @param layerArcs their arcs in each layer, those of a mutual pair at {@link
   *     ArcTypes#MUTUAL_SHARE}
   */
  public NullModel(DegreeClasses classes, double[] classEnds, double[] layerArcs) {
    this.classes = classes;
    this.types = new ArcTypes(layerArcs.length);
    this.arcs = Arrays.stream(classEnds).sum() / 2;
    double all = Arrays.stream(layerArcs).sum();
    this.layerShares = Arrays.stream(layerArcs).map(a -> (a + 1e-9) / (all + 1e-9)).toArray();
    this.chance = new double[classes.count()][classes.count()];
    fit(classEnds);
  }

  /** Scales one factor per class until each class expects the ends that it has. */
  private void fit(double[] classEnds) {
    int count = classes.count();
    double[] x = new double[count];
    Arrays.setAll(x, i -> classEnds[i] / classes.size(i) / Math.sqrt(4 * arcs + 1e-9));
    double error = 1;
    for (int round = 0; round < MAX_ROUNDS && error > 1e-7; round++) {
      double[] expected = new double[count];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          chance[i][j] = classes.setAside(i, j) ? 0 : Math.min(CAP, x[i] * x[j]);
          expected[i] += 2 * chance[i][j] * classes.size(i) * classes.size(j);
        }
      }
      error = 0;
      for (int i = 0; i < count; i++) {
        double ratio = expected[i] > 0 ? classEnds[i] / expected[i] : 1;
        x[i] *= Math.sqrt(ratio);
        error = Math.max(error, Math.abs(ratio - 1));
      }
    }
  }

  public DegreeClasses classes() {
    return classes;
  }

  public ArcTypes types() {
    return types;
  }

  /** The arcs that the fit sees. */
  public double arcs() {
    return arcs;
  }

  double layerShare(int layer) {
    return layerShares[layer];
  }

  /** The price in nats of the rates and shares of K clusters: Schwarz's, and the misfit's. */
  public double penalty(int k) {
    double rates = types.layers() * ((double) k * k - 1);
    double schwarz =
        (rates * Math.log(Math.max(2, arcs)) + (k - 1) * Math.log(classes.vertices())) / 2;
    return schwarz + (k - 1) * MISFIT * arcs;
  }

  /** For each class and cluster, the arcs that one vertex of the class would send there. */
  double[] reach(double[] members, int k) {
    double[] reach = new double[members.length];
    for (int i = 0; i < chance.length; i++) {
      for (int j = 0; j < chance.length; j++) {
        double p = chance[i][j];
        for (int b = 0; b < k; b++) {
          reach[i * k + b] += p * members[j * k + b];
        }
      }
    }
    return reach;
  }

  /** The arcs that each cluster would send to each, K × K and symmetric. */
  double[] exposure(double[] members, double[] reach, int k) {
    double[] exposure = new double[k * k];
    for (int i = 0; i < chance.length; i++) {
      for (int a = 0; a < k; a++) {
        for (int b = 0; b < k; b++) {
          exposure[a * k + b] += members[i * k + a] * reach[i * k + b];
        }
      }
    }
    return exposure;
  }
}
