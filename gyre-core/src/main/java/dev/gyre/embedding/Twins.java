package dev.gyre.embedding;

import dev.gyre.covariates.EdgeList;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;

/**
 * Twins are vertices with the same arcs to and from all others, and with either no arc or both arcs
 * between them. Nothing in the graph tells them apart, yet past the rank of a matrix its
 * eigenvectors do, by chance. So twins share the mean of their rows, which cancels those vectors.
 *
 * <p>They are known by a fingerprint: the sum of a 64-bit {@link #mark} for each neighbour.
 */
public final class Twins {
  private Twins() {}

  /** Gives twins that have arcs the mean of their rows, in place. O(m + n · dim). */
  public static void pool(Digraph graph, float[] rowMajor, int dim, Parallel parallel) {
    pool(firsts(graph, parallel), rowMajor, dim);
  }

  /** Returns each vertex's first twin, which is itself if it has no arcs. O(m + n). */
  public static int[] firsts(Digraph graph, Parallel parallel) {
    long[] prints = new long[graph.vertexCount()];
    boolean[] mutual = new boolean[prints.length];
    parallel.forRanges(
        prints.length,
        4096,
        (from, to) -> {
          for (int u = from; u < to; u++) {
            long sum = 0;
            for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
              sum += mark(graph.neighbour(e), graph.hasArcOut(e), graph.hasArcIn(e));
              mutual[u] = mutual[u] || graph.direction(e) == Direction.MUTUAL;
            }
            prints[u] = sum;
          }
        });
    int[] first = firstAlike(prints);
    // Twins that are joined have the same neighbours once each counts as its own.
    for (int u = 0; u < prints.length; u++) {
      prints[u] = mutual[u] ? prints[u] + mark(u, true, true) : 0;
    }
    int[] firstJoined = firstAlike(prints);
    // No vertex has twins of both sorts.
    Arrays.setAll(first, u -> Math.min(first[u], firstJoined[u]));
    return first;
  }

  /** Returns each vertex's fingerprint of the weights and types of its arcs. O(m). */
  public static long[] prints(EdgeList edges, int vertices) {
    long[] prints = new long[vertices];
    for (int end = 0; end < edges.ends().length; end++) {
      if (edges.hasArc(end)) {
        prints[edges.vertex(end)] += mark(edges, end, edges.vertex(end ^ 1), true);
        prints[edges.vertex(end ^ 1)] += mark(edges, end, edges.vertex(end), false);
      }
    }
    return prints;
  }

  /** Returns what the covariates of the arc that leaves an end add to one of its two vertices. */
  public static long mark(EdgeList edges, int end, long neighbour, boolean out) {
    long carried = Float.floatToIntBits(edges.residual(end) + 0f);
    for (int i = edges.firstType(end); i < edges.firstType(end + 1); i++) {
      carried += mark(edges.types()[i], true, true);
    }
    return mark(mark(neighbour, out, !out) + carried, true, true);
  }

  /** Returns each vertex's first twin among those that also have its fingerprint. */
  public static int[] refine(int[] firsts, long[] prints) {
    long[] both = new long[firsts.length];
    Arrays.setAll(both, u -> prints[u] + mark(firsts[u], true, true));
    return firstAlike(both);
  }

  /** Returns what a neighbour adds to a fingerprint, by the mixing function of SplitMix64. */
  public static long mark(long neighbour, boolean arcOut, boolean arcIn) {
    long side = (arcOut ? 1L : 0L) + (arcIn ? 2L : 0L);
    long z = neighbour + side * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static void pool(int[] first, float[] rows, int dim) {
    int[] others = new int[first.length];
    for (int u = 0; u < first.length; u++) {
      if (first[u] != u) {
        // A running mean leaves equal rows as they are, however many.
        int count = ++others[first[u]] + 1;
        for (int j = 0, mean = first[u] * dim; j < dim; j++) {
          rows[mean + j] += (rows[u * dim + j] - rows[mean + j]) / count;
        }
      }
    }
    for (int u = 0; u < first.length; u++) {
      if (first[u] != u) {
        System.arraycopy(rows, first[u] * dim, rows, u * dim, dim);
      }
    }
  }

  /** Returns the first vertex with each one's fingerprint, through a table of vertices plus 1. */
  private static int[] firstAlike(long[] prints) {
    int[] table = new int[2 * prints.length + 1];
    int[] first = new int[prints.length];
    for (int u = 0; u < prints.length; u++) {
      if (prints[u] == 0) {
        first[u] = u;
        continue;
      }
      int slot = (int) (((prints[u] >>> 32) * table.length) >>> 32);
      while (table[slot] != 0 && prints[table[slot] - 1] != prints[u]) {
        slot = slot + 1 == table.length ? 0 : slot + 1;
      }
      if (table[slot] == 0) {
        table[slot] = u + 1;
      }
      first[u] = table[slot] - 1;
    }
    return first;
  }
}
