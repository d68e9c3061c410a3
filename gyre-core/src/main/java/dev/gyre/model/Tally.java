package dev.gyre.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * All that the {@link Score} asks of a labelling, or of beliefs, whose counts are then expected
 * ones. Cells of the table of flows that hold the same count are one bar of a histogram, so that
 * fitting the priors is cheap however large K is.
 */
public final class Tally {
  private static final int BARRED_HALVES = 256;

  final NullModel noise;
  final int k;
  final double[] margins;

  /** By cluster and kind, the vertices. */
  final double[] kinds;

  /** The cells between two clusters, and those inside one. */
  final Bars across = new Bars();

  final Bars within = new Bars();
  final CovariateTally covariates;

  /** By kind, the clusters' vertices of that kind; and last, the clusters' sizes. */
  private final Bars[] byKind;

  /** Counts, each with the number of cells that hold it. */
  static final class Bars {
    private int[] small = new int[0];
    private double[] others = new double[4];
    private int otherCount;

    void add(double arcs) {
      int halves = (int) (2 * arcs);
      if (halves == 2 * arcs && halves < BARRED_HALVES) {
        small = halves < small.length ? small : Arrays.copyOf(small, halves + halves / 2 + 1);
        small[halves]++;
      } else {
        others = otherCount < others.length ? others : Arrays.copyOf(others, 2 * otherCount);
        others[otherCount++] = arcs;
      }
    }

    /** Σ ln Γ(echo · count + prior) − ln Γ(prior) over the cells. */
    double rise(double prior, double echo) {
      double base = LogGamma.of(prior);
      return sum(arcs -> LogGamma.of(echo * arcs + prior) - base);
    }

    double xLogX() {
      return sum(LogGamma::xLogX);
    }

    private double sum(DoubleUnaryOperator term) {
      double sum = 0;
      for (int halves = 1; halves < small.length; halves++) {
        sum += small[halves] == 0 ? 0 : small[halves] * term.applyAsDouble(halves / 2.0);
      }
      for (int i = 0; i < otherCount; i++) {
        sum += term.applyAsDouble(others[i]);
      }
      return sum;
    }
  }

  /** Takes over the margins and kinds of K clusters. The cells are still to be added. */
  Tally(NullModel noise, double[] margins, double[] kinds, CovariateTally covariates) {
    this.noise = noise;
    this.k = margins.length / Margins.WIDTH;
    this.margins = margins;
    this.kinds = kinds;
    this.covariates = covariates;
    byKind = new Bars[noise.traits().kinds() + 1];
    Arrays.setAll(byKind, kind -> new Bars());
    for (int a = 0; a < k; a++) {
      countKinds(a);
    }
  }

  private void countKinds(int cluster) {
    for (int kind = 0; kind < byKind.length - 1; kind++) {
      if (ofKind(cluster, kind) > 0) {
        byKind[kind].add(ofKind(cluster, kind));
      }
    }
    sizes().add(size(cluster));
  }

  /** The clusters' vertices of one kind. */
  Bars ofKind(int kind) {
    return byKind[kind];
  }

  Bars sizes() {
    return byKind[byKind.length - 1];
  }

  /**
   * Tallies beliefs.
   *
   * @param flows the arcs from cluster to cluster
   * @param members by vertex class and cluster, the vertices
   */
  public static Tally of(NullModel noise, int k, ClassFlows flows, double[] members) {
    Traits traits = noise.traits();
    double[] margins = new double[k * Margins.WIDTH];
    double[] kinds = new double[k * traits.kinds()];
    for (int i = 0; i < noise.classes().count(); i++) {
      double[] crowded = {noise.crowded(i, 0), noise.crowded(i, 1)};
      for (int a = 0; a < k; a++) {
        double held = members[i * k + a];
        margins[a * Margins.WIDTH + Margins.SIZE] += held;
        margins[a * Margins.WIDTH + Margins.CROWDED] += held * crowded[0];
        margins[a * Margins.WIDTH + Margins.CROWDED + 1] += held * crowded[1];
        for (int trait = 0; trait < traits.count(); trait++) {
          kinds[a * traits.kinds() + traits.kind(trait, i)] += held;
        }
      }
    }
    Tally tally =
        new Tally(
            noise,
            margins,
            kinds,
            CovariateTally.ofClasses(noise.covariates(), k, flows.byClass()));
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        double cell = flows.arcs()[a * k + b];
        (a == b ? tally.within : tally.across).add(cell);
        tally.margins[a * Margins.WIDTH + Margins.ENDS] += cell;
        tally.margins[b * Margins.WIDTH + Margins.ENDS + 1] += cell;
      }
    }
    return tally;
  }

  public NullModel noise() {
    return noise;
  }

  public int k() {
    return k;
  }

  /** The vertices in a cluster. */
  public double size(int cluster) {
    return margins[cluster * Margins.WIDTH + Margins.SIZE];
  }

  /** A cluster's arcs on one side. */
  public double degree(int cluster, int side) {
    return margins[cluster * Margins.WIDTH + Margins.ENDS + side];
  }

  /** The vertices of one kind in a cluster. */
  public double ofKind(int cluster, int kind) {
    return kinds[cluster * noise.traits().kinds() + kind];
  }
}
