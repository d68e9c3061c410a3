package dev.gyre.search;

import java.util.Arrays;

/** The nats that one unit's links give each cluster that they name. It serves one thread. */
final class Votes {
  private final float[] totals;
  private final int[] lastVoter;
  private final int[] named;
  private int count;
  private int voter = 1;

  /** Whether the votes are so many that all clusters count as named. */
  private boolean all;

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
    if (all) {
      lists.addTo(totals, list, times);
      return;
    }
    for (int at = lists.start(list), last = lists.end(list); at < last; at++) {
      add(lists.cluster(at), times * lists.value(at));
    }
  }

  /** The number of clusters that were named. */
  int count() {
    return all ? totals.length : count;
  }

  int named(int i) {
    return all ? i : named[i];
  }

  float total(int cluster) {
    return totals[cluster];
  }

  /** Starts on a unit that will cast about so many votes. */
  void clear(int expected) {
    if (all) {
      Arrays.fill(totals, 0);
    }
    for (int i = 0; i < count; i++) {
      totals[named[i]] = 0;
    }
    count = 0;
    voter++;
    all = expected > totals.length;
  }
}
