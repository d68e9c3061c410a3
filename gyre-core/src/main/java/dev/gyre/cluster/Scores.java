package dev.gyre.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well two labellings of the same vertices agree. A vertex that either one labels below 0 is
 * left out. O(n log n) for any number of labels.
 */
public final class Scores {
  private Scores() {}

  /**
   * Returns the adjusted Rand index of Hubert and Arabie: 1 for the same partition, and about 0 for
   * unrelated ones.
   *
   * @throws IllegalArgumentException if the lengths differ or no vertex has both labels
   */
  public static double ari(int[] first, int[] second) {
    long[] pairs = labelPairs(first, second);
    double both = pairsWithin(groupSizes(pairs, -1L));
    double inFirst = pairsWithin(groupSizes(pairs, -1L << 32));
    double inSecond = pairsWithin(groupSizes(pairs, -1L >>> 32));
    if (both == inFirst && both == inSecond) {
      return 1;
    }
    double chance = inFirst * (inSecond / pairsWithin(new int[] {pairs.length}));
    return (both - chance) / ((inFirst + inSecond) / 2 - chance);
  }

  /**
   * Returns the mutual information over the arithmetic mean of the two entropies, from 0 to 1.
   *
   * @throws IllegalArgumentException if the lengths differ or no vertex has both labels
   */
  public static double nmi(int[] first, int[] second) {
    long[] pairs = labelPairs(first, second);
    int[] joint = groupSizes(pairs, -1L);
    int[] ofFirst = groupSizes(pairs, -1L << 32);
    int[] ofSecond = groupSizes(pairs, -1L >>> 32);
    if (joint.length == ofFirst.length && joint.length == ofSecond.length) {
      return 1;
    }
    double apart = entropy(ofFirst, pairs.length) + entropy(ofSecond, pairs.length);
    return Math.max(0, 2 * (apart - entropy(joint, pairs.length)) / apart);
  }

  private static long[] labelPairs(int[] first, int[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "one labelling has " + first.length + " vertices and the other " + second.length);
    }
    long[] pairs =
        IntStream.range(0, first.length)
            .filter(u -> first[u] >= 0 && second[u] >= 0)
            .mapToLong(u -> (long) first[u] << 32 | second[u])
            .toArray();
    if (pairs.length == 0) {
      throw new IllegalArgumentException("no vertex has a label in both labellings");
    }
    return pairs;
  }

  private static int[] groupSizes(long[] pairs, long mask) {
    long[] keys = new long[pairs.length];
    Arrays.setAll(keys, i -> pairs[i] & mask);
    Arrays.sort(keys);
    IntStream.Builder sizes = IntStream.builder();
    int from = 0;
    for (int to = 1; to <= keys.length; to++) {
      if (to == keys.length || keys[to] != keys[from]) {
        sizes.add(to - from);
        from = to;
      }
    }
    return sizes.build().toArray();
  }

  private static double pairsWithin(int[] sizes) {
    return (double) Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum();
  }

  private static double entropy(int[] sizes, double total) {
    return Arrays.stream(sizes).mapToDouble(s -> s / total * StrictMath.log(total / s)).sum();
  }
}
