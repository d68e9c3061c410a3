package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * How much better each vertex's arcs fit its own cluster than the best other one, in nats. Each
 * cluster gives an arc's direction and far cluster the probability that they have among its own
 * arcs. It ranks vertices under any method, those without a confidence too.
 */
final class Margins {
  /** Half an arc more in every count keeps the logarithm of an unseen flow finite. */
  private static final double PRIOR = 0.5;

  private Margins() {}

  /** Returns 0 for a vertex without a cluster, and for all if there is one cluster. O(mK). */
  static float[] of(Clustering clustering) {
    Digraph graph = clustering.graph();
    int k = clustering.k();
    float[] margins = new float[graph.vertexCount()];
    if (k < 2) {
      return margins;
    }
    double[][] logShares = logShares(clustering.summary());
    double[] fit = new double[k];
    for (int u = 0; u < margins.length; u++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the report was interrupted");
      }
      int own = clustering.cluster(u);
      if (own == Clustering.NONE) {
        continue;
      }
      Arrays.fill(fit, 0);
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        int far = clustering.cluster(graph.neighbour(e));
        if (graph.hasArcOut(e)) {
          add(logShares[far], fit);
        }
        if (graph.hasArcIn(e)) {
          add(logShares[k + far], fit);
        }
      }
      double rival = Double.NEGATIVE_INFINITY;
      for (int c = 0; c < k; c++) {
        rival = c == own ? rival : Math.max(rival, fit[c]);
      }
      margins[u] = (float) (fit[own] - rival);
    }
    return margins;
  }

  /** Row b is for an arc to cluster b and row K + b for one from it; a column is a cluster. */
  private static double[][] logShares(Summary summary) {
    int k = summary.k();
    double[][] logShares = new double[2 * k][k];
    for (int a = 0; a < k; a++) {
      double ends = 2 * k * PRIOR;
      for (int b = 0; b < k; b++) {
        ends += (double) (summary.flow(a, b) + summary.flow(b, a));
      }
      for (int b = 0; b < k; b++) {
        logShares[b][a] = StrictMath.log(((double) summary.flow(a, b) + PRIOR) / ends);
        logShares[k + b][a] = StrictMath.log(((double) summary.flow(b, a) + PRIOR) / ends);
      }
    }
    return logShares;
  }

  private static void add(double[] terms, double[] sums) {
    for (int c = 0; c < sums.length; c++) {
      sums[c] += terms[c];
    }
  }
}
