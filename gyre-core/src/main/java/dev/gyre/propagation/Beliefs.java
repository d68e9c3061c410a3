package dev.gyre.propagation;

import dev.gyre.model.Chances;
import java.util.Arrays;

/** Each vertex's probability of each of K clusters. */
public final class Beliefs {
  /** The most clusters that propagation is for: a sweep takes K² steps and 8K bytes an edge. */
  public static final int MOST_K = 64;

  /** What a start from labels leaves to the other clusters, so that propagation can overrule it. */
  private static final float DOUBT = 0.1f;

  final float[] values;
  private final int k;

  private Beliefs(int vertices, int k) {
    this.k = k;
    if ((long) vertices * k > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          k + " clusters of " + vertices + " vertices are too many for one machine: lower K");
    }
    values = new float[vertices * k];
  }

  /** Beliefs that lean to the given labels, each below K; a negative one leans nowhere. */
  public static Beliefs leaningTo(int[] labels, int k) {
    Beliefs beliefs = new Beliefs(labels.length, k);
    for (int u = 0; u < labels.length; u++) {
      lean(labels[u], k, beliefs.values, u * k);
    }
    return beliefs;
  }

  /** A copy in which cluster a has become {@code labelOf[a]}; merged clusters add up. */
  public Beliefs merged(int[] labelOf) {
    Beliefs merged = new Beliefs(vertexCount(), Arrays.stream(labelOf).max().orElse(0) + 1);
    for (int u = 0; u < vertexCount(); u++) {
      for (int a = 0; a < k; a++) {
        merged.values[u * merged.k + labelOf[a]] += values[u * k + a];
      }
    }
    return merged;
  }

  /** Writes one belief that leans to a label. */
  public static void lean(int label, int k, float[] beliefs, int row) {
    for (int a = 0; a < k; a++) {
      beliefs[row + a] = label < 0 ? 1f / k : DOUBT / k + (a == label ? 1 - DOUBT : 0);
    }
  }

  /** The likeliest cluster of one belief. */
  public static int likeliest(int k, float[] beliefs, int row) {
    int best = 0;
    for (int a = 1; a < k; a++) {
      best = beliefs[row + a] > beliefs[row + best] ? a : best;
    }
    return best;
  }

  public int k() {
    return k;
  }

  public int vertexCount() {
    return values.length / k;
  }

  public float get(int vertex, int cluster) {
    return values[vertex * k + cluster];
  }

  /** The beliefs without those that are next to nothing. */
  public Chances chances() {
    Chances.Builder chances = new Chances.Builder(vertexCount());
    for (int u = 0; u < vertexCount(); u++) {
      for (int a = 0; a < k; a++) {
        chances.add(a, Math.min(1, get(u, a)));
      }
      chances.endRow();
    }
    return chances.build();
  }

  /** Each vertex's likeliest cluster. */
  public int[] labels() {
    int[] labels = new int[vertexCount()];
    for (int u = 0; u < labels.length; u++) {
      labels[u] = likeliest(k, values, u * k);
    }
    return labels;
  }
}
