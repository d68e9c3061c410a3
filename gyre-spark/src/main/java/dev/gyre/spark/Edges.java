package dev.gyre.spark;

import dev.gyre.embedding.Tiles;
import java.io.Serializable;
import java.util.Arrays;

/**
 * One block's edges, among its own numbering of their ends, as entries of A_α for {@link
 * Tiles#accumulate}: square tiles by rows, each in three runs of the weights α, ᾱ and 1.
 */
final class Edges implements Serializable {

  private static final int BITS = 16;
  private static final int MASK = (1 << BITS) - 1;
  private static final int FORWARD = 0;
  private static final int BACKWARD = 1;
  private static final int MUTUAL = 2;
  private static final int RUNS = 3;

  /** Hears of an arc from u to v, or of both arcs between them. */
  interface Visitor {
    void edge(int u, int v, boolean mutual);
  }

  private final int vertices;
  private final int side;
  private final int[] starts;
  private final int[] entries;

  /** Takes each arc's source and then its target. Loops and repeats are left out. */
  Edges(int vertices, int[] ends) {
    this.vertices = vertices;
    side = (vertices + MASK) >> BITS;
    long[] arcs = distinctArcs(ends);
    starts = new int[RUNS * side * side + 1];
    forEachEntry(arcs, (row, column, run) -> starts[run(row, column, run) + 1]++);
    for (int run = 1; run < starts.length; run++) {
      starts[run] += starts[run - 1];
    }
    entries = new int[starts[starts.length - 1]];
    int[] next = starts.clone();
    forEachEntry(
        arcs,
        (row, column, run) ->
            entries[next[run(row, column, run)]++] = row << BITS | (column & MASK));
  }

  /** An arc is its lower end, its higher end, and last a bit that is set if it points down. */
  private static long[] distinctArcs(int[] ends) {
    long[] arcs = new long[ends.length / 2];
    int size = 0;
    for (int i = 0; i < ends.length; i += 2) {
      long u = ends[i];
      long v = ends[i + 1];
      if (u != v) {
        arcs[size++] = Math.min(u, v) << 32 | Math.max(u, v) << 1 | (u > v ? 1 : 0);
      }
    }
    return Keys.distinct(Arrays.copyOf(arcs, size));
  }

  private interface EntryVisitor {
    void entry(int row, int column, int run);
  }

  private static void forEachEntry(long[] arcs, EntryVisitor visitor) {
    for (int i = 0; i < arcs.length; ) {
      int low = (int) (arcs[i] >>> 32);
      int high = (int) arcs[i] >>> 1;
      boolean down = (arcs[i] & 1) == 1;
      boolean mutual = i + 1 < arcs.length && arcs[i + 1] == (arcs[i] ^ 1);
      visitor.entry(low, high, mutual ? MUTUAL : down ? BACKWARD : FORWARD);
      visitor.entry(high, low, mutual ? MUTUAL : down ? FORWARD : BACKWARD);
      i += mutual ? 2 : 1;
    }
  }

  private int run(int row, int column, int run) {
    return RUNS * ((row >> BITS) * side + (column >> BITS)) + run;
  }

  int vertexCount() {
    return vertices;
  }

  int edgeCount() {
    return entries.length / 2;
  }

  long mutualPairs() {
    long ends = 0;
    for (int run = MUTUAL; run + 1 < starts.length; run += RUNS) {
      ends += starts[run + 1] - starts[run];
    }
    return ends / 2;
  }

  /** Visits each edge once. */
  void forEach(Visitor visitor) {
    for (int run = 0; run + 1 < starts.length; run++) {
      int firstRow = (run / RUNS / side) << BITS;
      int firstColumn = (run / RUNS % side) << BITS;
      int kind = run % RUNS;
      for (int e = starts[run]; kind != BACKWARD && e < starts[run + 1]; e++) {
        int u = firstRow + (entries[e] >>> BITS);
        int v = firstColumn + (entries[e] & MASK);
        if (kind == FORWARD || u < v) {
          visitor.edge(u, v, kind == MUTUAL);
        }
      }
    }
  }

  /** The edges at each vertex. */
  long[] degrees() {
    long[] degrees = new long[vertices];
    forEach(
        (u, v, mutual) -> {
          degrees[u]++;
          degrees[v]++;
        });
    return degrees;
  }

  /** This block's share of A_α x, with real and imaginary parts in turn. */
  float[] multiply(float alphaRe, float alphaIm, float[] x) {
    float[] re = {alphaRe, alphaRe, 1};
    float[] im = {alphaIm, -alphaIm, 0};
    float[] y = new float[x.length];
    for (int run = 0; run + 1 < starts.length; run++) {
      int yAt = (run / RUNS / side) << (BITS + 1);
      int xAt = (run / RUNS % side) << (BITS + 1);
      Tiles.accumulate(
          entries, starts[run], starts[run + 1], re[run % RUNS], im[run % RUNS], x, xAt, y, yAt);
    }
    return y;
  }
}
