package dev.gyre.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Each vertex's chances of its likelier clusters, the highest first, in compressed rows. What is
 * too small to list is left out, so a row may add up to less than 1. Immutable.
 */
public final class Chances implements Serializable {
  /** The least chance that is listed, unless it is a vertex's highest. */
  public static final float LEAST = 0.002f;

  private final int[] start;
  private final int[] clusters;
  private final float[] chances;

  private Chances(int[] start, int[] clusters, float[] chances) {
    this.start = start;
    this.clusters = clusters;
    this.chances = chances;
  }

  /** Chances that are sure of the labels. */
  public static Chances sureOf(int[] labels) {
    Builder builder = new Builder(labels.length);
    for (int label : labels) {
      builder.add(label, 1).endRow();
    }
    return builder.build();
  }

  public int vertexCount() {
    return start.length - 1;
  }

  /** A vertex's first entry; the next vertex's first follows its last. */
  public int start(int vertex) {
    return start[vertex];
  }

  public int cluster(int entry) {
    return clusters[entry];
  }

  public float chance(int entry) {
    return chances[entry];
  }

  /** Above every cluster that is listed. */
  public int bound() {
    return Arrays.stream(clusters).max().orElse(0) + 1;
  }

  /** Each vertex's likeliest cluster. */
  public int[] labels() {
    int[] labels = new int[vertexCount()];
    Arrays.setAll(labels, u -> clusters[start[u]]);
    return labels;
  }

  /** The mean chance that a vertex belongs elsewhere than in its likeliest cluster. */
  public double doubt() {
    double sum = 0;
    for (int u = 0; u < vertexCount(); u++) {
      sum += 1 - chances[start[u]];
    }
    return sum / vertexCount();
  }

  /** Chances in which each vertex has the row of the given one. */
  public Chances takenFrom(int[] sources) {
    Builder builder = new Builder(sources.length);
    for (int source : sources) {
      builder.addRow(this, source);
    }
    return builder.build();
  }

  /** Takes the rows one after another, each with an entry at least. */
  public static final class Builder {
    private final int[] start;
    private int[] clusters;
    private float[] chances;
    private int rows;
    private int count;

    public Builder(int vertices) {
      start = new int[vertices + 1];
      clusters = new int[vertices + 16];
      chances = new float[clusters.length];
    }

    /** Adds to the present row a cluster that it does not hold yet. Of equals, the first leads. */
    public Builder add(int cluster, float chance) {
      if (count == clusters.length) {
        clusters = Arrays.copyOf(clusters, count + count / 2);
        chances = Arrays.copyOf(chances, clusters.length);
      }
      int at = count++;
      for (; at > start[rows] && chances[at - 1] < chance; at--) {
        clusters[at] = clusters[at - 1];
        chances[at] = chances[at - 1];
      }
      clusters[at] = cluster;
      chances[at] = chance;
      count -= count > start[rows] + 1 && chances[count - 1] < LEAST ? 1 : 0;
      return this;
    }

    /** Copies a vertex's row as the next one. */
    public void addRow(Chances from, int vertex) {
      for (int entry = from.start[vertex]; entry < from.start[vertex + 1]; entry++) {
        add(from.clusters[entry], from.chances[entry]);
      }
      endRow();
    }

    public void endRow() {
      start[++rows] = count;
    }

    public Chances build() {
      return new Chances(start, Arrays.copyOf(clusters, count), Arrays.copyOf(chances, count));
    }
  }
}
