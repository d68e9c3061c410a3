package dev.gyre.covariates;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The covariates of a graph without groups: residuals are standard normal, and each type has one
 * frequency everywhere. It holds nothing per vertex or arc. Immutable.
 */
public final class CovariateNull implements Serializable {
  /** The null of a graph that has neither weights nor types. */
  public static final CovariateNull NONE =
      new Counter(false, new double[0]).toNull(new double[0], 0);

  // The sums of a Counter. The arcs of each class follow.
  private static final int ARCS = 0;
  private static final int MUTUAL_ARCS = 1;
  private static final int RESIDUALS = 2;
  private static final int SQUARES = 3;
  private static final int MUTUAL_PRODUCTS = 4;
  private static final int CLASS_ARCS = 5;

  private final boolean weighted;
  private final double[] frequencies;
  private final ArcClasses classes;
  private final double[] sums;
  private final double leak;

  /** Sums what the null needs to know of the edges, in as many parts as they are held in. */
  public static final class Counter implements Serializable {
    private final boolean weighted;
    private final double[] arcsByType;
    private final ArcClasses classes;

    /** Takes {@link TypeNumbers#arcs}. */
    public Counter(boolean weighted, double[] arcsByType) {
      this.weighted = weighted;
      this.arcsByType = arcsByType;
      classes = new ArcClasses(weighted, arcsByType);
    }

    /** The sums of some edges. Those of several lists add up. */
    public double[] count(EdgeList edges) {
      double[] sums = new double[CLASS_ARCS + classes.count()];
      for (int end = 0; end < edges.ends().length; end++) {
        if (edges.hasArc(end)) {
          double residual = edges.residual(end);
          int arcClass = classes.of(edges, end);
          sums[ARCS]++;
          sums[MUTUAL_ARCS] += edges.hasArc(end ^ 1) ? 1 : 0;
          sums[RESIDUALS] += residual;
          sums[SQUARES] += residual * residual;
          sums[MUTUAL_PRODUCTS] += edges.hasArc(end ^ 1) ? residual * edges.residual(end ^ 1) : 0;
          sums[CLASS_ARCS + arcClass]++;
        }
      }
      return sums;
    }

    /** The null, from the sums of all edges and the {@link GravityModel#leak}. */
    public CovariateNull toNull(double[] sums, double leak) {
      return new CovariateNull(this, sums, leak);
    }
  }

  private CovariateNull(Counter counter, double[] sums, double leak) {
    weighted = counter.weighted;
    classes = counter.classes;
    double all = Arrays.stream(counter.arcsByType).sum();
    frequencies = Arrays.stream(counter.arcsByType).map(arcs -> arcs / all).toArray();
    this.sums = sums;
    this.leak = leak;
  }

  public boolean hasWeights() {
    return weighted;
  }

  public boolean hasTypes() {
    return frequencies.length > 0;
  }

  public boolean isEmpty() {
    return !hasWeights() && !hasTypes();
  }

  /** The arcs, of which a mutual pair is two. */
  public double arcs() {
    return sums[ARCS];
  }

  /** Each type's share of all. Callers must not change the array. */
  public double[] frequencies() {
    return frequencies;
  }

  /** The mean of the residuals, which is near 0. */
  public double meanResidual() {
    return sums[RESIDUALS] / sums[ARCS];
  }

  /**
   * The null's variance of the residuals. If they vary by less than 1, as when nearly all weights
   * are the same and the rest were cut off, the difference counts as noise that no cell explains.
   */
  public double residualVariance() {
    return Math.max(1, sums[SQUARES] / sums[ARCS]);
  }

  /** See {@link GravityModel#leak}. */
  public double leak() {
    return leak;
  }

  /**
   * How many residuals make one independent piece of evidence, from 1 to 2. The two arcs of a
   * mutual pair often have much the same weight.
   */
  public double weightRedundancy() {
    return 1 + Math.abs(sums[MUTUAL_PRODUCTS]) / (sums[SQUARES] + 1e-300);
  }

  /** The same for types. One arc's type may decide that of the arc back, so a pair counts once. */
  public double typeRedundancy() {
    return 1 + sums[MUTUAL_ARCS] / sums[ARCS];
  }

  public ArcClasses classes() {
    return classes;
  }

  /** The share of the arcs in each of the {@link ArcClasses#groups}. */
  public double[] groupFrequencies() {
    double[] shares = new double[classes.groups()];
    for (int arcClass = 0; arcClass < classes.count(); arcClass++) {
      shares[classes.group(arcClass)] += sums[CLASS_ARCS + arcClass] / sums[ARCS];
    }
    Arrays.setAll(shares, group -> Math.max(1e-12, shares[group]));
    return shares;
  }

  /**
   * The residual that stands for each of the {@link ArcClasses}. Rounding adds noise, so they are
   * scaled down to the null's variance where they would exceed it.
   */
  public double[] classResiduals() {
    double sum = 0;
    double squares = 1e-9;
    for (int arcClass = 0; arcClass < classes.count(); arcClass++) {
      sum += sums[CLASS_ARCS + arcClass] * classes.residual(arcClass);
      squares += sums[CLASS_ARCS + arcClass] * Math.pow(classes.residual(arcClass), 2);
    }
    double mean = sum / arcs();
    double scale = Math.min(1, Math.sqrt(residualVariance() * arcs() / squares));
    double[] residuals = new double[classes.count()];
    Arrays.setAll(residuals, i -> meanResidual() + scale * (classes.residual(i) - mean));
    return residuals;
  }
}
