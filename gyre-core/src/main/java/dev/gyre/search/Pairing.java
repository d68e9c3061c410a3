package dev.gyre.search;

import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Ways to gather units of one cluster into small groups that are likely to belong together. */
public enum Pairing {
  /** Each unit joins the neighbour that it is most of. That finds communities. */
  NEIGHBOURS,
  /** Units join that have the same rarest neighbour. That finds the leaves of a star. */
  SIBLINGS;

  /** How much chance may change the strength of a tie, so that each run pairs differently. */
  public static final double JITTER = 0.2;

  Grouping of(Units units, int[] labels, SplittableRandom random) {
    int[] ties = strongestTies(units, labels, random);
    return new Grouping(
        this == NEIGHBOURS ? follow(units, ties, random) : share(units, labels, ties));
  }

  /** An entry's arcs, of which heavy ones count for more. */
  public static float strength(Units units, int entry) {
    if (!units.noise().covariates().hasWeights()) {
      return units.weight(entry);
    }
    // This grows like an exponential, and costs less.
    float residual = (float) units.meanResidual(entry);
    float root = residual > 0 ? 1 + residual : 1 / (1 - residual);
    return units.weight(entry) * root * root;
  }

  /** Each unit's entry of most strength beside the neighbour's degree, or -1. */
  private int[] strongestTies(Units units, int[] labels, SplittableRandom random) {
    float[] rarity = new float[units.count()];
    for (int u = 0; u < rarity.length; u++) {
      rarity[u] =
          (float) ((1 + JITTER * random.nextDouble()) / (units.degree(u, 0) + units.degree(u, 1)));
    }
    int[] ties = new int[units.count()];
    for (int u = 0; u < ties.length; u++) {
      float strongest = 0;
      ties[u] = -1;
      for (int e = units.start(u); e < units.start(u + 1); e++) {
        int v = units.neighbour(e);
        float tie = strength(units, e) * rarity[v];
        if (tie > strongest
            && (this == NEIGHBOURS
                ? labels[v] == labels[u]
                : units.start(v + 1) > units.start(v) + 1)) {
          strongest = tie;
          ties[u] = e;
        }
      }
    }
    return ties;
  }

  private static int[] follow(Units units, int[] ties, SplittableRandom random) {
    int n = ties.length;
    int[] leader = new int[n];
    Arrays.fill(leader, -1);
    for (int i = 0, u = random.nextInt(n); i < n; i++, u = u + 1 == n ? 0 : u + 1) {
      if (leader[u] < 0) {
        int v = ties[u] < 0 ? u : units.neighbour(ties[u]);
        leader[v] = leader[v] < 0 ? v : leader[v];
        leader[u] = leader[v];
      }
    }
    return leader;
  }

  private static int[] share(Units units, int[] labels, int[] ties) {
    Grouping clusters = new Grouping(labels);
    int[] leader = new int[ties.length];
    int[] first = new int[2 * ties.length];
    Arrays.fill(first, -1);
    for (int place = 0; place < ties.length; place++) {
      int u = clusters.member(place);
      leader[u] = u;
      if (ties[u] >= 0) {
        int key = 2 * units.neighbour(ties[u]) + units.side(ties[u]);
        first[key] = first[key] >= 0 && labels[first[key]] == labels[u] ? first[key] : u;
        leader[u] = first[key];
      }
    }
    return leader;
  }
}
