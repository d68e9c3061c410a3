package dev.gyre.search;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import java.util.stream.IntStream;

/** Moves groups of vertices as one, from the coarsest groups down to single vertices. */
public final class Multilevel {
  public static final int SWEEPS_PER_LEVEL = 1;

  /** A pairing that leaves more than this share of the units has run out of pairs. */
  public static final double STALLED = 0.9;

  /** With fewer units in a cluster, moving them is merging. */
  public static final int UNITS_PER_CLUSTER = 4;

  private final int leastK;
  private final Workshop workshop;

  /** Empties no cluster once there are only {@code leastK}. */
  public Multilevel(int leastK, Workshop workshop) {
    this.leastK = leastK;
    this.workshop = workshop;
  }

  /** A start: pairs and contracts until at most K units are left, which become the clusters. */
  public Partition gather(Units units, int k) {
    if (units.count() <= k) {
      return workshop.partition(units, IntStream.range(0, units.count()).toArray());
    }
    int[] together = new int[units.count()];
    Grouping groups = Pairing.NEIGHBOURS.of(units, together, workshop.random());
    if (groups.count() > STALLED * units.count()) {
      Grouping siblings = Pairing.SIBLINGS.of(units, together, workshop.random());
      groups = siblings.count() > STALLED * units.count() ? groups : siblings;
    }
    // What no pairing can join are separate parts of the graph, and each starts as a cluster.
    int[] coarse =
        groups.count() > STALLED * units.count()
            ? IntStream.range(0, groups.count()).toArray()
            : gather(Contraction.of(units, groups), k).labels();
    return settle(units, groups.spread(coarse));
  }

  /**
   * Pairs units inside their clusters, contracts, and moves them at each level on the way back.
   *
   * @param dealt the chance that a cluster's coarsest units are first dealt to two sides at random
   */
  public Partition regroup(Units units, Grouping clusters, Pairing pairing, double dealt) {
    Grouping groups = pairing.of(units, clusters.labels(), workshop.random());
    if (groups.count() > STALLED * units.count()
        || groups.count() < UNITS_PER_CLUSTER * clusters.count()) {
      return settle(units, deal(clusters, dealt));
    }
    Grouping coarse = new Grouping(groups.pick(clusters.labels()));
    Partition moved = regroup(Contraction.of(units, groups), coarse, pairing, dealt);
    return settle(units, groups.spread(moved.labels()));
  }

  private int[] deal(Grouping clusters, double chance) {
    int[] labels = clusters.labels().clone();
    for (int a = 0; a < clusters.count(); a++) {
      if (workshop.random().nextDouble() < chance) {
        for (int place = clusters.start(a); place < clusters.start(a + 1); place++) {
          labels[clusters.member(place)] += workshop.random().nextBoolean() ? clusters.count() : 0;
        }
      }
    }
    return labels;
  }

  private Partition settle(Units units, int[] labels) {
    return new Sweeps(workshop.partition(units, labels), leastK, workshop).settle(SWEEPS_PER_LEVEL);
  }
}
