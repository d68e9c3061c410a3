package dev.gyre.consensus;

import java.io.Serializable;
import java.util.Arrays;

/** The pieces that the clusters of one labelling, theirs, cut from those of another, ours. */
public final class Pieces implements Serializable {
  /** Each piece's two clusters, ascending. */
  private final long[] cells;

  private final int first;

  /** The pieces get the labels from {@code first} on. */
  Pieces(long[] cells, int first) {
    this.cells = Arrays.stream(cells).sorted().toArray();
    this.first = first;
  }

  static long cell(int ours, int theirs) {
    return (long) ours << Integer.SIZE | theirs;
  }

  /** Above all labels that {@link #cut} gives. */
  public int bound() {
    return first + cells.length;
  }

  /** Our labels of some vertices, with a new label for each piece. */
  public int[] cut(int[] ours, int[] theirs) {
    int[] labels = new int[ours.length];
    for (int u = 0; u < labels.length; u++) {
      int piece = Arrays.binarySearch(cells, cell(ours[u], theirs[u]));
      labels[u] = piece < 0 ? ours[u] : first + piece;
    }
    return labels;
  }
}
