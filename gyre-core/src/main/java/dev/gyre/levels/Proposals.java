package dev.gyre.levels;

import dev.gyre.model.Contraction;
import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.search.Merges;
import dev.gyre.search.Sweeps;
import dev.gyre.search.Workshop;
import java.util.Arrays;
import java.util.List;

/**
 * Proposes groupings of clusters, by the merges and moves that found the clusters. They work on the
 * square roots of the flows, so that the few heavy flows of a cycle do not drown the many light
 * ones that show a family.
 */
final class Proposals {
  /** The half arcs that stand for a flow of 1: enough that rounding loses little. */
  private static final int RESOLUTION = 8;

  /** A limit on effort. */
  private static final int SWEEPS = 3;

  private final Units units;
  private final Workshop workshop;

  Proposals(Units clusters, Parallel parallel) {
    int[] halves = new int[clusters.start(clusters.count())];
    Arrays.setAll(halves, e -> (int) (RESOLUTION * Math.sqrt(Layer.amount(clusters, e))));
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
    return new Sweeps(workshop.partition(units, labels), count, workshop).settle(SWEEPS).grouping();
  }
}
