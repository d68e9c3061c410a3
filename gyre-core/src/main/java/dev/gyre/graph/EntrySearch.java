package dev.gyre.graph;

/**
 * Finds the entries of many arcs at once. Their binary searches advance in step and never branch on
 * the data, so that the processor waits for many rows from memory together.
 */
final class EntrySearch {
  static final int BATCH = 256;

  private final int[] start;
  private final int[] entries;
  private final int[] first = new int[BATCH];
  private final int[] length = new int[BATCH];

  EntrySearch(int[] start, int[] entries) {
    this.start = start;
    this.entries = entries;
  }

  /** Returns the entries of a batch of arcs that exist, in an array that the next call reuses. */
  int[] find(int[] ends, int from, int count) {
    int bound = 0;
    for (int i = 0; i < count; i++) {
      int source = ends[2 * (from + i)];
      first[i] = start[source];
      length[i] = start[source + 1] - start[source];
      bound |= length[i] - 1;
    }
    for (; bound > 0; bound >>= 1) {
      halve(ends, from, count);
    }
    return first;
  }

  private void halve(int[] ends, int from, int count) {
    for (int i = 0; i < count; i++) {
      int half = length[i] >>> 1;
      int beyond = (ends[2 * (from + i) + 1] - (entries[first[i] + half] >>> 2)) >> 31;
      first[i] += half & ~beyond;
      length[i] -= half;
    }
  }
}
