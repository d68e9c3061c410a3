package dev.gyre.search;

import java.util.Arrays;

/** Short lists of clusters, each with a value. A list keeps those of the highest rank. */
final class RankedLists {
  private final int length;
  private int count;
  private int[] sizes;
  private int[] clusters;
  private float[] ranks;
  private float[] values;

  RankedLists(int count, int length) {
    this.length = length;
    this.count = count;
    sizes = new int[count];
    clusters = new int[count * length];
    ranks = new float[clusters.length];
    values = new float[clusters.length];
  }

  /** Returns the number of a further, empty list. */
  int addList() {
    if (count == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * count + 4);
      clusters = Arrays.copyOf(clusters, sizes.length * length);
      ranks = Arrays.copyOf(ranks, clusters.length);
      values = Arrays.copyOf(values, clusters.length);
    }
    return count++;
  }

  void offer(int list, int cluster, float rank, float value) {
    int first = list * length;
    int at = first + sizes[list];
    if (sizes[list] == length && rank <= ranks[--at]) {
      return;
    }
    sizes[list] = at - first + 1;
    for (; at > first && ranks[at - 1] < rank; at--) {
      ranks[at] = ranks[at - 1];
      clusters[at] = clusters[at - 1];
      values[at] = values[at - 1];
    }
    ranks[at] = rank;
    clusters[at] = cluster;
    values[at] = value;
  }

  /** Adds a multiple of each member's value to its cluster's total. */
  void addTo(float[] totals, int list, float times) {
    int[] members = clusters;
    float[] worths = values;
    for (int at = start(list), last = end(list); at < last; at++) {
      totals[members[at]] += times * worths[at];
    }
  }

  /** The place of a list's first member. */
  int start(int list) {
    return list * length;
  }

  /** The place after its last. */
  int end(int list) {
    return list * length + sizes[list];
  }

  int cluster(int place) {
    return clusters[place];
  }

  float value(int place) {
    return values[place];
  }

  void setValue(int place, float value) {
    values[place] = value;
  }
}
