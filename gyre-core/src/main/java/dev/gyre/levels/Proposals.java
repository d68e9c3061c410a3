package dev.gyre.levels;

import dev.gyre.model.Contraction;
import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.search.Merges;
import dev.gyre.search.Sweeps;
import dev.gyre.search.Workshop;
import java.util.Arrays;
import java.util.List;

/**
 * Proposes groupings of clusters, by the merges and moves that found the clusters. They work on
 * damped flows, so that the few heavy ones of a cycle do not drown the many that show a family.
 */
final class Proposals {
  /** On planted levels, a power of 1 missed families of cycles, and one of 1/2 faint families. */
  private static final double POWER = 2.0 / 3;

  /** The half arcs that stand for a flow of 1: enough that rounding loses little. */
  private static final int RESOLUTION = 8;

  /** A limit on effort. */
  private static final int SWEEPS = 3;

  /**
   * A limit on effort: up to this many clusters, each is offered every group. The shortlists of
   * {@link Sweeps} miss small families in a full table.
   */
  private static final int FEW = 128;

  private final Units units;
  private final Workshop workshop;

  Proposals(Units clusters, Parallel parallel) {
    int[] halves = new int[clusters.start(clusters.count())];
    Arrays.setAll(halves, e -> (int) (RESOLUTION * Math.pow(Layer.amount(clusters, e), POWER)));
    units = clusters.withWeights(halves);
    workshop = new Workshop(units.noise(), List.of(Correction.IN_AND_OUT), 0, parallel);
  }

  /** Merges groups down to so many, and lets the clusters settle. */
  Grouping merged(Grouping finer, int count) {
    Grouping pairs = new Merges(count, count, workshop).merge(Contraction.of(units, finer), count);
    return settled(finer.spread(pairs.labels()), count);
  }

  /** Settles from a random start. In a small table, one early merge can hide the families. */
  Grouping dealt(int count) {
    return settled(workshop.random().ints(units.count(), 0, count).toArray(), count);
  }

  private Grouping settled(int[] labels, int count) {
    Partition partition = workshop.partition(units, labels);
    if (units.count() > FEW) {
      return new Sweeps(partition, count, workshop).settle(SWEEPS).grouping();
    }
    Links links = new Links(partition);
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      moved = false;
      for (int a = 0; a < units.count(); a++) {
        moved |= partition.size(partition.cluster(a)) > 1 && moveToBest(partition, links, a);
      }
    }
    return partition.grouping();
  }

  private static boolean moveToBest(Partition partition, Links links, int unit) {
    links.gather(partition, unit);
    int home = partition.cluster(unit);
    int best = home;
    double most = partition.worth(links, home);
    for (int group = 0; group < partition.k(); group++) {
      double worth = partition.worth(links, group);
      best = worth > most ? group : best;
      most = Math.max(most, worth);
    }
    if (best != home) {
      partition.move(links, best);
    }
    return best != home;
  }
}
