package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Parallel;

/** The steps from a row for each vertex to its label, which all spectral methods share. */
public final class Assignment {
  // A row this much shorter than the longest is rounding error, and has no direction.
  private static final double NEGLIGIBLE = 1e-12;

  private Assignment() {}

  /** Returns {@code k}, or throws if it is not a number of clusters. */
  public static int checkK(int k) {
    if (k < 1) {
      throw new IllegalArgumentException("K must be at least 1, not " + k);
    }
    return k;
  }

  /**
   * Returns the number of vertices that have arcs, or throws if there are some but fewer than
   * {@code k}. A graph without arcs passes: it has no clusters, whatever K is.
   */
  public static int checkK(Digraph graph, int k) {
    int linked = linkedCount(graph);
    if (linked > 0 && k > linked) {
      throw new IllegalArgumentException(
          "K is %d, but only %d vertices have arcs: choose a K from 1 to %d"
              .formatted(k, linked, linked));
    }
    return linked;
  }

  /** Scales each row to length 1 in place; a negligible row becomes exactly zero. */
  public static void normaliseRows(float[] rowMajor, int dim, Parallel parallel) {
    int rows = dim == 0 ? 0 : rowMajor.length / dim;
    double longest = 0;
    for (int row = 0; row < rows; row++) {
      double squared = squaredLength(rowMajor, row, dim);
      longest = squared > longest ? squared : longest;
    }
    double floor = NEGLIGIBLE * NEGLIGIBLE * longest;
    parallel.forRanges(
        rows,
        8192,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double squared = squaredLength(rowMajor, row, dim);
            double scale = squared > floor ? 1 / Math.sqrt(squared) : 0;
            for (int j = row * dim; j < (row + 1) * dim; j++) {
              rowMajor[j] = (float) (rowMajor[j] * scale);
            }
          }
        });
  }

  /**
   * Returns the k-means label of each vertex, from a row for each. Vertices without arcs take no
   * part and get -1. The rows are left as they are.
   */
  public static int[] labels(
      Digraph graph, float[] rowMajor, int dim, int k, long seed, Parallel parallel) {
    int n = graph.vertexCount();
    int linked = linkedCount(graph);
    if (linked == n) {
      return KMeans.cluster(rowMajor, n, dim, k, seed, parallel);
    }
    float[] packed = new float[linked * dim];
    for (int u = 0, row = 0; u < n; u++) {
      if (graph.degree(u) > 0) {
        System.arraycopy(rowMajor, u * dim, packed, dim * row++, dim);
      }
    }
    int[] packedLabels = KMeans.cluster(packed, linked, dim, k, seed, parallel);
    int[] labels = new int[n];
    for (int u = 0, row = 0; u < n; u++) {
      labels[u] = graph.degree(u) > 0 ? packedLabels[row++] : -1;
    }
    return labels;
  }

  /** Returns how many of the labels from 0 to {@code k - 1} are in use. */
  public static int distinct(int[] labels, int k) {
    boolean[] seen = new boolean[k];
    int found = 0;
    for (int i = 0; i < labels.length && found < k; i++) {
      if (labels[i] >= 0 && !seen[labels[i]]) {
        seen[labels[i]] = true;
        found++;
      }
    }
    return found;
  }

  /** Returns the warning for a result that has fewer clusters than were asked for. */
  public static String fewerClusters(int found, int k) {
    return "Only "
        + found
        + " of the "
        + k
        + " clusters could be formed: the eigenvectors tell no more vertices apart.";
  }

  private static int linkedCount(Digraph graph) {
    int linked = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      linked += graph.degree(u) > 0 ? 1 : 0;
    }
    return linked;
  }

  private static double squaredLength(float[] rowMajor, int row, int dim) {
    double sum = 0;
    for (int j = row * dim; j < (row + 1) * dim; j++) {
      sum += (double) rowMajor[j] * rowMajor[j];
    }
    return sum;
  }
}
