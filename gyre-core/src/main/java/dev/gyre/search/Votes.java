package dev.gyre.search;

/** The nats that one unit's links give each cluster that they name. It serves one thread. */
final class Votes {
  private final float[] totals;
  private final int[] lastVoter;
  private final int[] named;
  private int count;
  private int voter = 1;

  Votes(int k) {
    totals = new float[k];
    lastVoter = new int[k];
    named = new int[k + 1];
  }

  void add(int cluster, float nats) {
    totals[cluster] += nats;
    named[count] = cluster;
    // Keeps the cluster only if it is new, without a branch to mispredict.
    count += (lastVoter[cluster] - voter) >>> 31;
    lastVoter[cluster] = voter;
  }

  /** Gives each cluster of a list a multiple of its value. */
  void add(RankedLists lists, int list, float times) {
    for (int at = lists.start(list), last = lists.end(list); at < last; at++) {
      add(lists.cluster(at), times * lists.value(at));
    }
  }

  /** The number of clusters that were named. */
  int count() {
    return count;
  }

  int named(int i) {
    return named[i];
  }

  float total(int cluster) {
    return totals[cluster];
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      totals[named[i]] = 0;
    }
    count = 0;
    voter++;
  }
}
