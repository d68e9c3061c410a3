package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.ArcTypes;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.LocalGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Proposes how to cut a cluster in two: along the main way in which its members differ. */
final class Splits {
  private static final int STEPS = 72;

  /** What makes two members alike. */
  enum Likeness {

    /** They send to and hear from the same vertices. */
    SAME_NEIGHBOURS,
    /** They send to and hear from the same clusters. */
    SAME_CLUSTERS,
    /** They are neighbours. */
    ADJACENT,
    /** They have few arcs, or many. */
    SAME_DEGREE
  }

  private final EdgeBlock block;
  private final ArcTypes types;
  private final Beliefs beliefs;
  private final int[] labels;

  Splits(LocalGraph graph, Beliefs beliefs) {
    this.block = graph.block();
    this.types = graph.noise().types();
    this.beliefs = beliefs;
    this.labels = beliefs.labels();
  }

  /** Returns beliefs in which that many clusters, the larger ones more often, are cut in two. */
  Beliefs split(int count, Likeness likeness, SplittableRandom random, Parallel parallel) {
    double[] turn = new double[beliefs.k()];
    Arrays.setAll(turn, a -> -Math.log(1 - random.nextDouble()) / (members(a).length + 0.1));
    int[] clusters =
        IntStream.range(0, turn.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> turn[a]))
            .mapToInt(a -> a)
            .limit(count)
            .toArray();
    long seed = random.nextLong();
    return apply(
        clusters, parallel.map(clusters.length, i -> cut(clusters[i], likeness, seed + i)));
  }

  /** The vertices with edges whose likeliest cluster this is. */
  private int[] members(int cluster) {
    return IntStream.range(0, labels.length)
        .filter(u -> labels[u] == cluster && block.start(u + 1) > block.start(u))
        .toArray();
  }

  /**
   * Returns beliefs in which half of {@code clusters[i]} has become cluster K + i.
   *
   * @param sides for each of those clusters, what {@link #cut} gave
   */
  private Beliefs apply(int[] clusters, List<boolean[]> sides) {
    int k = beliefs.k();
    Beliefs split = new Beliefs(labels.length, k + clusters.length);
    for (int u = 0; u < labels.length; u++) {
      for (int a = 0; a < k; a++) {
        split.set(u, a, beliefs.get(u, a));
      }
      for (int i = 0; i < clusters.length; i++) {
        divide(split, u, clusters[i], k + i, 0.5f);
      }
    }
    for (int i = 0; i < clusters.length; i++) {
      int[] members = members(clusters[i]);
      for (int j = 0; j < members.length; j++) {
        float share = sides.get(i)[j] ? 1 - Beliefs.DOUBT / 2 : Beliefs.DOUBT / 2;
        divide(split, members[j], clusters[i], k + i, share);
      }
    }
    return split;
  }

  private void divide(Beliefs split, int u, int cluster, int twin, float share) {
    split.set(u, cluster, beliefs.get(u, cluster) * (1 - share));
    split.set(u, twin, beliefs.get(u, cluster) * share);
  }

  /** The side of each member: its sign in the likeness's leading eigenvector, by power steps. */
  private boolean[] cut(int cluster, Likeness likeness, long seed) {
    int[] members = members(cluster);
    if (likeness == Likeness.SAME_DEGREE) {
      return cutByDegree(members);
    }
    Traits traits = new Traits(members, likeness);
    double[] x = new SplittableRandom(seed).doubles(members.length, -1, 1).toArray();
    traits.standardise(x);
    for (int step = 0; step < STEPS; step++) {
      Parallel.checkInterrupt();
      double[] next = traits.spread(x);
      traits.standardise(next);
      // Keeping part of x favours the largest eigenvalue over the most negative.
      for (int i = 0; i < x.length; i++) {
        x[i] = next[i] + 0.4 * x[i];
      }
      traits.standardise(x);
    }
    boolean[] sides = new boolean[x.length];
    for (int i = 0; i < x.length; i++) {
      sides[i] = x[i] > 0;
    }
    return sides;
  }

  private boolean[] cutByDegree(int[] members) {
    int[] degrees = Arrays.stream(members).map(u -> block.start(u + 1) - block.start(u)).toArray();
    double typical = Arrays.stream(degrees).mapToDouble(Math::log).average().orElse(0);
    boolean[] sides = new boolean[members.length];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = Math.log(degrees[i]) < typical;
    }
    return sides;
  }

  /** The members' traits in compressed rows: members are alike when they share traits. */
  private final class Traits {
    private final boolean adjacent;
    private final int[] start;
    private final int[] traits;
    private final int[] holders;

    Traits(int[] members, Likeness likeness) {
      adjacent = likeness == Likeness.ADJACENT;
      int ends = Arrays.stream(members).map(u -> block.start(u + 1) - block.start(u)).sum();
      int kinds = 2 * types.layers();
      start = new int[members.length + 1];
      traits = new int[2 * ends];
      int count = 0;
      for (int i = 0; i < members.length; i++) {
        for (int at = block.start(members[i]); at < block.start(members[i] + 1); at++) {
          int v = block.neighbour(at);
          int type = block.type(at);
          int base = kinds * (likeness == Likeness.SAME_CLUSTERS ? labels[v] : v);
          if (!adjacent) {
            traits[count++] = base + 2 * types.forwardLayer(type) + (block.isFirst(at) ? 0 : 1);
            if (types.isMutual(type)) {
              traits[count++] = base + 2 * types.backwardLayer(type) + (block.isFirst(at) ? 1 : 0);
            }
          } else if (labels[v] == labels[members[i]]) {
            traits[count++] = Arrays.binarySearch(members, v);
          }
        }
        start[i + 1] = count;
      }
      holders =
          adjacent ? new int[0] : renumber(count, kinds * Math.max(labels.length, beliefs.k()));
    }

    /** Numbers the traits without gaps, and returns how many members hold each. */
    private int[] renumber(int count, int bound) {
      int[] number = new int[bound];
      int[] held = new int[count];
      int distinct = 0;
      for (int i = 0; i < count; i++) {
        if (number[traits[i]] == 0) {
          number[traits[i]] = ++distinct;
        }
        traits[i] = number[traits[i]] - 1;
        held[traits[i]]++;
      }
      return Arrays.copyOf(held, distinct);
    }

    /** Each member's regularised mean of x over the others that it is like. */
    double[] spread(double[] x) {
      double[] sums = adjacent ? x : new double[holders.length];
      for (int i = 0; i < x.length && !adjacent; i++) {
        for (int at = start[i]; at < start[i + 1]; at++) {
          sums[traits[at]] += x[i];
        }
      }
      double meanDegree = (start[x.length] + 1.0) / Math.max(1, x.length);
      double[] next = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        double sum = 0;
        for (int at = start[i]; at < start[i + 1]; at++) {
          int trait = traits[at];
          sum += adjacent ? sums[trait] : (sums[trait] - x[i]) / (holders[trait] + 1);
        }
        next[i] = sum / (start[i + 1] - start[i] + meanDegree / 2);
      }
      return next;
    }

    /** Removes the constant vector, which only says that all are members, and scales to norm 1. */
    void standardise(double[] x) {
      double mean = 0;
      for (int i = 0; i < x.length; i++) {
        mean += x[i] * (start[i + 1] - start[i]) / Math.max(1, start[x.length]);
      }
      double norm = 1e-300;
      for (int i = 0; i < x.length; i++) {
        x[i] -= mean;
        norm += x[i] * x[i];
      }
      double scale = 1 / Math.sqrt(norm);
      for (int i = 0; i < x.length; i++) {
        x[i] *= scale;
      }
    }
  }
}
