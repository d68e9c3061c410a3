package dev.gyre.covariates;

import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.Optional;

/** Fits the {@link GravityModel} to a list of edges on one machine. */
final class LocalResiduals implements GravityModel.Arcs {
  private final EdgeList edges;
  private final float[] logWeights;
  private final double[][] terms;
  private final int[][] degrees;

  /** Takes the log weight of the arc that leaves each end. */
  private LocalResiduals(EdgeList edges, int vertices, float[] logWeights) {
    this.edges = edges;
    this.logWeights = logWeights;
    terms = new double[2][vertices];
    degrees = new int[2][vertices];
    for (int end = 0; end < logWeights.length; end++) {
      if (edges.hasArc(end)) {
        degrees[0][edges.vertex(end)]++;
        degrees[1][edges.vertex(end ^ 1)]++;
      }
    }
  }

  /**
   * Replaces the log weights by their residuals, and returns the model; or nothing, if all weights
   * are the same.
   */
  static Optional<GravityModel> fit(EdgeList edges, int vertices, float[] logWeights) {
    LocalResiduals arcs = new LocalResiduals(edges, vertices, logWeights);
    Optional<GravityModel> fitted = GravityModel.fit(arcs.summary(), arcs);
    fitted.ifPresent(arcs::replaceByResiduals);
    return fitted;
  }

  private GravityModel.LogWeights summary() {
    double arcs = Arrays.stream(degrees[0]).asDoubleStream().sum();
    return GravityModel.LogWeights.of(
        GravityModel.LogWeights.sums(logWeights), arcs, terms[0].length);
  }

  @Override
  public double[] pass(GravityModel model, boolean update) {
    Parallel.checkInterrupt();
    int side = model.side();
    double[] totals = new double[GravityModel.TOTALS];
    double[] sums = new double[GravityModel.VERTEX_SUMS * terms[side].length];
    for (int end = 0; end < logWeights.length; end++) {
      if (edges.hasArc(end)) {
        int at = GravityModel.VERTEX_SUMS * edges.vertex(end ^ side);
        model.addArc(logWeights[end], termsAt(end), sums, at, totals);
      }
    }
    if (update) {
      Arrays.setAll(
          terms[side],
          u ->
              model.nextTerm(
                  terms[side][u], degrees[side][u], sums, GravityModel.VERTEX_SUMS * u, totals));
    }
    return totals;
  }

  private void replaceByResiduals(GravityModel model) {
    for (int end = 0; end < logWeights.length; end++) {
      logWeights[end] = edges.hasArc(end) ? model.residual(logWeights[end], termsAt(end)) : 0;
    }
  }

  private double termsAt(int end) {
    return terms[0][edges.vertex(end)] + terms[1][edges.vertex(end ^ 1)];
  }
}
