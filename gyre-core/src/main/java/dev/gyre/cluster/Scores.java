package dev.gyre.cluster;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;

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
    Sizes sizes = new Sizes(first, second);
    double both = pairsWithin(sizes.joint);
    double inFirst = pairsWithin(sizes.ofFirst);
    double inSecond = pairsWithin(sizes.ofSecond);
    if (both == inFirst && both == inSecond) {
      return 1;
    }
    double chance = inFirst * (inSecond / pairsWithin(new int[] {sizes.vertices}));
    return (both - chance) / ((inFirst + inSecond) / 2 - chance);
  }

  /**
   * Returns the mutual information over the arithmetic mean of the two entropies, from 0 to 1.
   *
   * @throws IllegalArgumentException if the lengths differ or no vertex has both labels
   */
  public static double nmi(int[] first, int[] second) {
    Sizes sizes = new Sizes(first, second);
    if (sizes.joint.length == sizes.ofFirst.length && sizes.joint.length == sizes.ofSecond.length) {
      return 1;
    }
    double apart = entropy(sizes.ofFirst) + entropy(sizes.ofSecond);
    return Math.max(0, 2 * (apart - entropy(sizes.joint)) / apart);
  }

  /** Returns the entropy, in nats, of the group that a random member is in. */
  static double entropy(int[] sizes) {
    double total = Arrays.stream(sizes).asLongStream().sum();
    return Arrays.stream(sizes)
        .filter(size -> size > 0)
        .mapToDouble(size -> size / total * StrictMath.log(total / size))
        .sum();
  }

  private static double pairsWithin(int[] sizes) {
    return (double) Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum();
  }

  /** The sizes of the groups of each labelling and of their intersections, with none empty. */
  private static final class Sizes {
    final int vertices;
    final int[] joint;
    final int[] ofFirst;
    final int[] ofSecond;

    Sizes(int[] first, int[] second) {
      if (first.length != second.length) {
        throw new IllegalArgumentException(
            "one labelling has " + first.length + " vertices and the other " + second.length);
      }
      long firstRange = Arrays.stream(first).max().orElse(0) + 1L;
      long secondRange = Arrays.stream(second).max().orElse(0) + 1L;
      joint = tally(first, second, (a, b) -> a * secondRange + b, firstRange * secondRange);
      ofFirst = tally(first, second, (a, b) -> a, firstRange);
      ofSecond = tally(first, second, (a, b) -> b, secondRange);
      vertices = Arrays.stream(joint).sum();
      if (vertices == 0) {
        throw new IllegalArgumentException("no vertex has a label in both labellings");
      }
    }

    /** Counts the vertices of each key: in a table if keys are few, or else by sorting. */
    private static int[] tally(int[] first, int[] second, LongBinaryOperator key, long range) {
      long[] keys = new long[first.length];
      int count = 0;
      for (int u = 0; u < first.length; u++) {
        if (first[u] >= 0 && second[u] >= 0) {
          keys[count++] = key.applyAsLong(first[u], second[u]);
        }
      }
      int[] sizes = new int[(int) Math.max(0, Math.min(range, count))];
      if (range <= count) {
        for (int i = 0; i < count; i++) {
          sizes[(int) keys[i]]++;
        }
      } else {
        Arrays.sort(keys, 0, count);
        int group = -1;
        for (int i = 0; i < count; i++) {
          group += i == 0 || keys[i] != keys[i - 1] ? 1 : 0;
          sizes[group]++;
        }
      }
      return Arrays.stream(sizes).filter(size -> size > 0).toArray();
    }
  }
}
