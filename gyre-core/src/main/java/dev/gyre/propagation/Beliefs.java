package dev.gyre.propagation;

/** Each vertex's probability of each of K clusters. A vertex without arcs has only zeros. */
public final class Beliefs {
  /** What a start from labels leaves to the other clusters, so that propagation can overrule it. */
  public static final float DOUBT = 0.1f;

  final float[] values;
  private final int k;

  public Beliefs(int vertices, int k) {
    this.k = k;
    if ((long) vertices * k > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          k + " clusters of " + vertices + " vertices are too many for one machine: lower K");
    }
    values = new float[vertices * k];
  }

  /** Beliefs that lean to the given labels, each below K; a negative one leans nowhere. */
  public static Beliefs leaningTo(LocalGraph graph, int[] labels, int k) {
    Beliefs beliefs = new Beliefs(labels.length, k);
    for (int u = 0; u < labels.length; u++) {
      if (graph.classOf[u] != LocalGraph.ISOLATED) {
        lean(labels[u], k, beliefs.values, u * k);
      }
    }
    return beliefs;
  }

  /** Beliefs that are sure of the given labels. */
  public static Beliefs sureOf(LocalGraph graph, int[] labels, int k) {
    Beliefs beliefs = new Beliefs(labels.length, k);
    for (int u = 0; u < labels.length; u++) {
      if (graph.classOf[u] != LocalGraph.ISOLATED) {
        beliefs.set(u, labels[u], 1);
      }
    }
    return beliefs;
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

  public Beliefs copy() {
    Beliefs copy = new Beliefs(vertexCount(), k);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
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

  public void set(int vertex, int cluster, float probability) {
    values[vertex * k + cluster] = probability;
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
