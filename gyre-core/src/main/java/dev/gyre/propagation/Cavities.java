package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The beliefs at one end of each edge of a page, without that edge: ψ[u→v] up to scale. A row holds
 * one cluster's value for every edge, and zeros after the last. Most of a belief is next to nothing
 * when K is large, and then only the values that matter are multiplied out.
 */
final class Cavities {
  /** Up to this K, looking for negligible values costs more than it can save. */
  static final int ALWAYS_DENSE = 16;

  /** A listed value costs about as much as this many in whole rows. */
  private static final int SPARSE_COST = 6;

  private static final float NEGLIGIBLE = 1e-4f;

  final float[][] rows;
  private final int k;
  private int count;
  private boolean sparse;

  /** If sparse, cluster a matters on {@code edges[start[a]]} up to {@code edges[start[a + 1]]}. */
  private final int[] start;

  private final int[] edges;

  Cavities(int k) {
    this.k = k;
    rows = new float[k][Tiling.PAGE];
    start = new int[k + 1];
    edges = new int[k <= ALWAYS_DENSE ? 0 : (k / SPARSE_COST + 2) * Tiling.PAGE];
  }

  /** Fetches the beliefs at {@code count} ends, every second one from {@code vertexAt[end]} on. */
  void gather(float[] beliefs, int[] vertexAt, int end, int count) {
    this.count = count;
    for (int a = 0; a < k; a += 3) {
      gatherThree(beliefs, vertexAt, end, Math.max(0, Math.min(a, k - 3)));
    }
    for (float[] row : rows) {
      Arrays.fill(row, count, row.length, 0);
    }
  }

  private void gatherThree(float[] beliefs, int[] vertexAt, int end, int a) {
    int b = Math.min(a + 1, k - 1);
    int c = Math.min(a + 2, k - 1);
    float[] x = rows[a];
    float[] y = rows[b];
    float[] z = rows[c];
    for (int e = 0; e < count; e++) {
      int at = vertexAt[end + 2 * e] * k;
      x[e] = beliefs[at + a];
      y[e] = beliefs[at + b];
      z[e] = beliefs[at + c];
    }
  }

  /** Takes out each edge's own factor, which lies in the page from row {@code first} on. */
  void divide(float[][] page, int first) {
    for (int a = 0; a < k; a++) {
      Lanes.divide(rows[a], page[first + a], count);
    }
  }

  /** Sets the negligible values to 0 and lists the rest, if those are few. */
  void prune(float[] scratch) {
    sparse = k > ALWAYS_DENSE && list(scratch);
    for (int a = 0; sparse && a < k; a++) {
      float[] row = rows[a];
      System.arraycopy(row, 0, scratch, 0, count);
      Arrays.fill(row, 0);
      for (int i = start[a]; i < start[a + 1]; i++) {
        row[edges[i]] = scratch[edges[i]];
      }
    }
  }

  private boolean list(float[] least) {
    Lanes.sum(least, rows, count);
    Lanes.scale(least, Math.min(NEGLIGIBLE, 0.5f / k), least, count);
    for (int a = 0; a < k; a++) {
      start[a + 1] = list(rows[a], least, start[a]);
      if (start[a + 1] > count * k / SPARSE_COST) {
        return false;
      }
    }
    return true;
  }

  private int list(float[] row, float[] least, int from) {
    int kept = from;
    for (int e = 0; e < count; e++) {
      edges[kept] = e;
      // Floats above 0 compare as their bits do, and this form has no branch to mispredict.
      kept += (Float.floatToRawIntBits(least[e]) - Float.floatToRawIntBits(row[e])) >>> 31;
    }
    return kept;
  }

  /** sent[b] ← Σ_a matrix[b * K + a] rows[a]. */
  void send(float[] matrix, float[][] sent) {
    for (int b = 0; b < k; b++) {
      if (sparse) {
        sendListed(matrix, b * k, sent[b]);
      } else {
        Lanes.combine(sent[b], matrix, b * k, rows, count);
      }
    }
  }

  private void sendListed(float[] matrix, int at, float[] sent) {
    Arrays.fill(sent, 0);
    for (int a = 0; a < k; a++) {
      float[] row = rows[a];
      float weight = matrix[at + a];
      for (int i = start[a], last = start[a + 1]; i < last; i++) {
        sent[edges[i]] += weight * row[edges[i]];
      }
    }
  }

  /** The sum over the edges of one cluster's value times another row. */
  float dot(int cluster, float[] other, float[] scratch) {
    float[] row = rows[cluster];
    if (!sparse) {
      return Lanes.dot(row, other, scratch);
    }
    float sum = 0;
    for (int i = start[cluster], last = start[cluster + 1]; i < last; i++) {
      sum += row[edges[i]] * other[edges[i]];
    }
    return sum;
  }
}
