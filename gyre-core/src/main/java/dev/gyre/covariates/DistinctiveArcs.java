package dev.gyre.covariates;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the arcs whose covariates stand out: the heaviest, or those of the rarest types. Groups
 * that only the covariates show are groups of this subgraph, where a spectrum can see them.
 *
 * @param byType whether it goes by type, and not by residual
 * @param least the lowest {@link #rank} that is chosen
 */
public record DistinctiveArcs(boolean byType, int least) implements Serializable {
  /**
   * In a dense table, half of the arcs would drown many small groups. This many for each vertex is
   * well above what a spectrum needs to show clear ones.
   */
  private static final int PER_VERTEX = 8;

  private static final int RANKS_PER_DEVIATION = 64;
  private static final int RESIDUAL_RANKS = 8 * RANKS_PER_DEVIATION;

  /** For each covariate that the null has, whether it is the type. */
  public static List<Boolean> covariates(CovariateNull noise) {
    List<Boolean> byType = new ArrayList<>();
    if (noise.hasWeights()) {
      byType.add(false);
    }
    if (noise.hasTypes()) {
      byType.add(true);
    }
    return byType;
  }

  /** Counts some edges' arcs by rank. The histograms of several lists add up. */
  public static double[] histogram(CovariateNull noise, EdgeList edges, boolean byType) {
    double[] arcs = new double[byType ? noise.frequencies().length : RESIDUAL_RANKS];
    for (int end = 0; end < edges.ends().length; end++) {
      if (edges.hasArc(end)) {
        arcs[rank(edges, end, byType)]++;
      }
    }
    return arcs;
  }

  /** Chooses at most about half of the arcs, from the {@link #histogram} of all. */
  public static DistinctiveArcs of(
      CovariateNull noise, double vertices, boolean byType, double[] histogram) {
    double wanted = Math.min(noise.arcs() / 2, PER_VERTEX * vertices);
    int least = histogram.length;
    for (double taken = 0;
        least > 1 && (taken == 0 || taken + histogram[least - 1] / 2 < wanted); ) {
      taken += histogram[--least];
    }
    return new DistinctiveArcs(byType, least);
  }

  /** Whether the arc that leaves an end is chosen. */
  public boolean has(EdgeList edges, int end) {
    return rank(edges, end, byType) >= least;
  }

  private static int rank(EdgeList edges, int end, boolean byType) {
    return byType
        ? edges.rarestType(end)
        : (int) (edges.residual(end) * RANKS_PER_DEVIATION + RESIDUAL_RANKS / 2.0);
  }
}
