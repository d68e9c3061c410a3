package dev.gyre.propagation;

import java.util.Arrays;

/**
 * The beliefs at one end of each edge of a page, without that edge: ψ[u→v] up to scale. A row holds
 * one cluster's value for every edge, and zeros after the last. Most of a belief is next to nothing
 * when K is large, and then only the values that matter are multiplied out.
 */
final class Cavities {
  /** Up to this K, looking for negligible values costs more than it can save. */
  private static final int ALWAYS_DENSE = 16;

  /** A listed value costs about as much as this many in whole rows. */
  private static final int SPARSE_COST = 6;

  /** The clusters that share each look-up. A last group overlaps the one before it. */
  private static final int GROUP = 3;

  private static final float NEGLIGIBLE = 1e-4f;

  final float[][] rows;
  private final int k;
  private int count;
  private boolean sparse;

  /** If sparse, cluster a matters on {@code edges[start[a]]} up to {@code edges[start[a + 1]]}. */
  private final int[] start;

  private final int[] edges;

  /** The value on each listed edge. */
  private final float[] values;

  Cavities(int k) {
    this.k = k;
    rows = new float[k][Tiling.PAGE];
    start = new int[k + 1];
    edges = new int[k <= ALWAYS_DENSE ? 0 : (k / SPARSE_COST + 2) * Tiling.PAGE];
    values = new float[edges.length];
  }

  /** Fetches the beliefs at {@code count} ends, every second one from {@code vertexAt[end]} on. */
  void gather(float[] beliefs, int[] vertexAt, int end, int count) {
    this.count = count;
    for (int a = 0; a < k; a += GROUP) {
      gatherThree(beliefs, vertexAt, end, Math.max(0, Math.min(a, k - GROUP)));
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
      keepListed(rows[a], start[a], start[a + 1]);
    }
  }

  private void keepListed(float[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = row[edges[i]];
    }
    Arrays.fill(row, 0);
    for (int i = from; i < to; i++) {
      row[edges[i]] = values[i];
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
    if (sparse) {
      for (int b = 0; b < k; b += GROUP) {
        sendListed(matrix, sent, Math.min(b, k - GROUP));
      }
    } else {
      for (int b = 0; b < k; b++) {
        Lanes.combine(sent[b], matrix, b * k, rows, count);
      }
    }
  }

  private void sendListed(float[] matrix, float[][] sent, int b) {
    float[] x = sent[b];
    float[] y = sent[b + 1];
    float[] z = sent[b + 2];
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    Arrays.fill(z, 0);
    for (int a = 0; a < k; a++) {
      float u = matrix[b * k + a];
      float v = matrix[(b + 1) * k + a];
      float w = matrix[(b + 2) * k + a];
      for (int i = start[a], last = start[a + 1]; i < last; i++) {
        int e = edges[i];
        float value = values[i];
        x[e] += u * value;
        y[e] += v * value;
        z[e] += w * value;
      }
    }
  }

  /** pairs[a * K + b] ← the sum over the edges of rows[a] times the other end's rows[b]. */
  void pair(Cavities other, float[] pairs, float[] scratch) {
    if (sparse) {
      for (int b = 0; b < k; b += GROUP) {
        pairListed(other.rows, Math.min(b, k - GROUP), pairs);
      }
    } else {
      for (int cell = 0; cell < k * k; cell++) {
        pairs[cell] = Lanes.dot(rows[cell / k], other.rows[cell % k], count, scratch);
      }
    }
  }

  private void pairListed(float[][] other, int b, float[] pairs) {
    float[] x = other[b];
    float[] y = other[b + 1];
    float[] z = other[b + 2];
    for (int a = 0; a < k; a++) {
      float p = 0;
      float q = 0;
      float r = 0;
      for (int i = start[a], last = start[a + 1]; i < last; i++) {
        p += values[i] * x[edges[i]];
        q += values[i] * y[edges[i]];
        r += values[i] * z[edges[i]];
      }
      pairs[a * k + b] = p;
      pairs[a * k + b + 1] = q;
      pairs[a * k + b + 2] = r;
    }
  }
}
