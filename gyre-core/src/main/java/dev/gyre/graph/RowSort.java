package dev.gyre.graph;

import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a list of arcs into the compressed rows of a {@link Digraph}: a counting sort by vertex, in
 * which sources and targets are placed side by side, and then a sort of each row.
 */
final class RowSort {
  /** An entry keeps two bits for its direction, and must stay positive to sort. */
  private static final int MAX_VERTICES = 1 << 29;

  private static final int ROWS_PER_TASK = 1 << 12;
  private static final int SHORT_ROW = 24;
  private static final int FEW_ARCS = 1 << 15;

  private RowSort() {}

  static void checkVertices(int vertices) {
    if (vertices < 0 || vertices > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a graph has 0 to " + MAX_VERTICES + " vertices, not " + vertices);
    }
  }

  static int checkVertex(int vertex, int vertices) {
    if (vertex < 0 || vertex >= vertices) {
      throw new IllegalArgumentException(
          "there is no vertex " + vertex + " among " + vertices + ", which are numbered from 0");
    }
    return vertex;
  }

  static Digraph build(int n, Arcs arcs, VertexNames names, Parallel threads) {
    Parallel parallel = arcs.size() < FEW_ARCS ? new Parallel(1) : threads;
    int[] start = new int[n + 1];
    int typeBits = typeBits(n, arcs);
    int[] placed = place(arcs, start, typeBits, parallel);
    ArcKinds kinds = typeBits > 0 ? new ArcKinds(placed.length) : null;
    int[] kept = new int[(n + ROWS_PER_TASK - 1) / ROWS_PER_TASK];
    int[] arcCounts = new int[kept.length];
    RepeatCounts[] repeated = new RepeatCounts[kept.length];
    parallel.forRanges(
        n,
        ROWS_PER_TASK,
        (from, to) -> {
          int task = from / ROWS_PER_TASK;
          repeated[task] = new RepeatCounts();
          kept[task] = sortAndMerge(start, placed, from, to, repeated[task], typeBits, kinds);
          arcCounts[task] = countArcs(placed, start[from], kept[task]);
        });
    closeGaps(start, placed, kept, kinds);
    // A few spare places cost less than a second copy of the largest array.
    int[] entries =
        start[n] < placed.length - placed.length / 8 ? Arrays.copyOf(placed, start[n]) : placed;
    long distinct = 0;
    RepeatCounts counts = new RepeatCounts();
    for (int task = 0; task < kept.length; task++) {
      distinct += arcCounts[task];
      counts.addAll(repeated[task], start[task * ROWS_PER_TASK]);
    }
    long repeats = arcs.dropped() + arcs.size() - distinct;
    ArcValues values = new ArcValues(arcs, start, entries, counts, kinds);
    return new Digraph(start, entries, values, names, distinct, arcs.selfLoops(), repeats);
  }

  static int find(int[] start, int[] entries, int u, int v) {
    // No entry has both bits clear, so the search always ends at the insertion point.
    int at = -Arrays.binarySearch(entries, start[u], start[u + 1], v << 2) - 1;
    return at < start[u + 1] && entries[at] >>> 2 == v ? at : -1;
  }

  /**
   * Returns the bits in which entries can carry their types through the sort, or 0. That saves a
   * search for each arc's entry, unless its weight or count needs one anyway.
   */
  private static int typeBits(int n, Arcs arcs) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(arcs.typeNames().size());
    return !arcs.weighted() && arcs.dropped() == 0 && n <= MAX_VERTICES >> bits ? bits : 0;
  }

  /** Fills {@code start}, and returns the rows unsorted: arcs out first, then arcs in. */
  private static int[] place(Arcs arcs, int[] start, int typeBits, Parallel parallel) {
    int n = start.length - 1;
    int[][] next = new int[2][];
    parallel.forEach(
        2,
        side -> {
          next[side] = new int[n];
          for (int block = 0; block < arcs.blocks(); block++) {
            count(arcs.ends(block), arcs.size(block), side, next[side]);
          }
        });
    for (int from = 0; from < n; from += ROWS_PER_TASK) {
      accumulate(next[0], next[1], start, from, Math.min(n, from + ROWS_PER_TASK));
    }
    int[] entries = new int[start[n]];
    parallel.forEach(
        2,
        side -> {
          for (int block = 0, first = 0; block < arcs.blocks(); first += arcs.size(block++)) {
            int[] ends =
                typeBits == 0
                    ? arcs.ends(block)
                    : withTypes(arcs, block, first, 1 - side, typeBits);
            scatter(ends, arcs.size(block), side, next[side], entries);
          }
        });
    return entries;
  }

  /** Returns a block's ends with each arc's type in the low bits of one of them. */
  private static int[] withTypes(Arcs arcs, int block, int first, int side, int typeBits) {
    int[] ends = arcs.ends(block).clone();
    for (int i = 0, size = arcs.size(block); i < size; i++) {
      ends[2 * i + side] = ends[2 * i + side] << typeBits | arcs.type(first + i);
    }
    return ends;
  }

  /** Moves the types out of a sorted row, to the places that its entries have once merged. */
  private static void takeTypes(
      int[] entries, int from, int to, int into, int typeBits, ArcKinds kinds) {
    int last = -1;
    for (int i = from; i < to; i++) {
      int neighbour = entries[i] >>> (2 + typeBits);
      int type = (entries[i] >>> 2) & ((1 << typeBits) - 1);
      into += neighbour == last ? 0 : 1;
      last = neighbour;
      kinds.add(into - 1, (entries[i] & Digraph.OUT_BIT) * (2 * type + 1));
      entries[i] = neighbour << 2 | (entries[i] & 3);
    }
  }

  private static void count(int[] ends, int size, int side, int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[ends[2 * i + side]]++;
    }
  }

  /** Turns the counts of arcs out and in into the places where the first of each goes. */
  private static void accumulate(int[] out, int[] in, int[] start, int from, int to) {
    for (int u = from; u < to; u++) {
      int middle = start[u] + out[u];
      start[u + 1] = middle + in[u];
      out[u] = start[u];
      in[u] = middle;
    }
  }

  private static void scatter(int[] ends, int size, int side, int[] next, int[] entries) {
    int bit = side == 0 ? Digraph.OUT_BIT : Digraph.IN_BIT;
    for (int i = 0; i < size; i++) {
      entries[next[ends[2 * i + side]]++] = ends[2 * i + 1 - side] << 2 | bit;
    }
  }

  /**
   * Sorts some rows, merges the entries for one neighbour and packs the rows from {@code
   * start[from]}, which is not written since the task before reads it. Returns where they end.
   */
  private static int sortAndMerge(
      int[] start,
      int[] entries,
      int from,
      int to,
      RepeatCounts repeats,
      int typeBits,
      @Nullable ArcKinds kinds) {
    int kept = start[from];
    int rowFrom = kept;
    for (int u = from; u < to; u++) {
      int rowTo = start[u + 1];
      sort(entries, rowFrom, rowTo);
      if (kinds != null) {
        takeTypes(entries, rowFrom, rowTo, kept, typeBits, kinds);
      }
      kept = merge(entries, rowFrom, rowTo, kept, repeats, start[from]);
      if (u + 1 < to) {
        start[u + 1] = kept;
      }
      rowFrom = rowTo;
    }
    return kept;
  }

  private static void sort(int[] entries, int from, int to) {
    if (to - from > SHORT_ROW) {
      Arrays.sort(entries, from, to);
      return;
    }
    // An insertion sort that never branches on the data, which it could not predict.
    for (int i = from + 1; i < to; i++) {
      int moving = entries[i];
      for (int j = i; j > from; j--) {
        int other = entries[j - 1];
        entries[j] = Math.max(other, moving);
        moving = Math.min(other, moving);
      }
      entries[from] = moving;
    }
  }

  /** Counts each further arc out to a neighbour, at its entry's distance from {@code first}. */
  private static int merge(
      int[] entries, int from, int to, int into, RepeatCounts repeats, int first) {
    int neighbour = -1;
    for (int i = from; i < to; i++) {
      int entry = entries[i];
      if (entry >>> 2 == neighbour) {
        if ((entries[into - 1] & entry & Digraph.OUT_BIT) != 0) {
          repeats.add(into - 1 - first, 1);
        }
        entries[into - 1] |= entry;
      } else {
        entries[into++] = entry;
        neighbour = entry >>> 2;
      }
    }
    return into;
  }

  private static int countArcs(int[] entries, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += entries[i] & Digraph.OUT_BIT;
    }
    return count;
  }

  /** Moves each task's rows, which end at {@code kept[task]}, up to those of the task before. */
  private static void closeGaps(int[] start, int[] entries, int[] kept, @Nullable ArcKinds kinds) {
    int n = start.length - 1;
    int size = 0;
    for (int task = 0; task < kept.length; task++) {
      int from = task * ROWS_PER_TASK;
      int gap = start[from] - size;
      if (gap > 0) {
        System.arraycopy(entries, start[from], entries, size, kept[task] - start[from]);
        if (kinds != null) {
          System.arraycopy(kinds.codes, start[from], kinds.codes, size, kept[task] - start[from]);
        }
        shift(start, from, Math.min(n, from + ROWS_PER_TASK), gap);
      }
      size = kept[task] - gap;
    }
    start[n] = size;
  }

  private static void shift(int[] start, int from, int to, int gap) {
    for (int u = from; u < to; u++) {
      start[u] -= gap;
    }
  }
}
