package dev.gyre.spark.engine;

import dev.gyre.model.Chances;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Partition;
import dev.gyre.model.Priors;
import dev.gyre.model.Shard;
import dev.gyre.model.Units;
import dev.gyre.search.Conditionals;
import dev.gyre.search.Merges;
import dev.gyre.search.Sweeps;
import dev.gyre.search.Workshop;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cluster for each unit in the blocks, with the table of flows on the driver. Each block moves
 * its own units by core's {@link Sweeps} against a copy of the table, which is then counted afresh
 * (Wanye et al. 2023).
 */
final class BlockPartition {
  private final BlockUnits units;
  private final Workshop workshop;
  private final int leastK;
  private final long budget;

  /** Kept: the cluster of each near unit, numbered without gaps. */
  private Blocks<int[]> near;

  /** The graph of the clusters, each in a cluster of its own. */
  private Partition table;

  /** What a block needs to price its units' moves. */
  private record Frozen(Shard clusters, Priors priors) implements Serializable {
    Partition of(NullModel noise, Piece piece, int[] near) {
      Grouping each = new Grouping(IntStream.range(0, priors.k()).toArray());
      Partition whole = new Partition(clusters.units(noise), each, priors, List.of());
      return new Partition(piece.shard.units(noise), near, whole);
    }
  }

  private record Counted(Blocks<int[]> near, Partition table) {}

  /**
   * Counts the flows.
   *
   * @param labels below {@code bound}
   * @param leastK no cluster is emptied once there are only so many
   */
  BlockPartition(
      BlockUnits units,
      Blocks<int[]> labels,
      int bound,
      int leastK,
      Workshop workshop,
      long budget) {
    this.units = units;
    this.workshop = workshop;
    this.leastK = leastK;
    this.budget = budget;
    Counted counted = count(labels, bound);
    near = counted.near;
    table = counted.table;
  }

  private Counted count(Blocks<int[]> labels, int bound) {
    Blocks<int[]> all = units.near(Cargo.labels(), labels).keep();
    Piece clusters = units.clusters(all, (double) bound * bound * all.count() > (double) budget);
    int k = clusters.own.length;
    if (clusters.own[k - 1] >= k) {
      int[] number = new int[bound];
      IntStream.range(0, k).forEach(a -> number[(int) clusters.own[a]] = a);
      all = all.replaceBy(relabel(all, number));
    }
    return new Counted(all, partition(clusters.shard.units(units.noise().get())));
  }

  static Blocks<int[]> relabel(Blocks<int[]> labels, int[] labelOf) {
    return labels.map(own -> Arrays.stream(own).map(a -> a < 0 ? a : labelOf[a]).toArray());
  }

  private Partition partition(Units clusters) {
    return workshop.partition(clusters, IntStream.range(0, clusters.count()).toArray());
  }

  /** Sweeps greedily until hardly a unit moves, at most so many times. */
  BlockPartition settle(int most) {
    long moved = Long.MAX_VALUE;
    for (int sweep = 0; sweep < most && moved > units.count() / Sweeps.FEW; sweep++) {
      moved = sweep(0);
    }
    return this;
  }

  /**
   * Visits every unit, and returns how many moved. Neighbours in two blocks that move at once would
   * swap places for ever, so a random half of the units moves first.
   */
  long sweep(double temperature) {
    if (table.k() < 2) {
      return 0;
    }
    workshop.countSweep();
    long seed = workshop.random().nextLong();
    return move(seed, 0, temperature) + move(seed, 1, temperature);
  }

  private long move(long seed, int half, double temperature) {
    Shared<NullModel> noise = units.noise();
    Shared<Frozen> frozen = freeze();
    int least = leastK;
    double inertia = workshop.inertia();
    Blocks<int[]> labels =
        units
            .pieces()
            .zip(
                near,
                near.numbers(),
                (piece, old, block) -> {
                  Partition part = frozen.get().of(noise.get(), piece, old);
                  long own = Keys.mix(seed, 2L * block + half);
                  Workshop shop =
                      new Workshop(noise.get(), List.of(), own, Blocks.ONE_THREAD)
                          .aim(List.of(), inertia);
                  new Sweeps(part, least, shop)
                      .visit(u -> (Keys.mix(seed, piece.own[u]) & 1) == half, temperature);
                  return Arrays.copyOf(part.labels(), piece.own.length);
                })
            .keep();
    long moved = (long) labels.zip(near, BlockPartition::differences).sum(count -> count)[0];
    if (moved > 0) {
      Counted next = count(labels, table.k());
      // Several blocks may together empty a cluster that each alone would have spared.
      if (next.table.k() < Math.min(leastK, table.k())) {
        next.near.drop();
      } else {
        near.drop();
        near = next.near;
        table = next.table;
      }
    }
    labels.drop();
    return moved;
  }

  private Shared<Frozen> freeze() {
    return near.lineage().lend(new Frozen(new Shard(table.units()), table.priors()));
  }

  private static double[] differences(int[] labels, int[] old) {
    return new double[] {
      (double) IntStream.range(0, labels.length).filter(u -> labels[u] != old[u]).count()
    };
  }

  /** Merges in the stages of {@link Merges#descend}, on the driver, with a sweep after each. */
  BlockPartition merge(int mostK) {
    Merges merges = new Merges(leastK, mostK, workshop);
    for (boolean more = true; more; ) {
      int floor = merges.floor(table.k());
      Grouping merged = merges.merge(table.units(), floor);
      more = merged.count() <= floor && floor < table.k();
      if (merged.count() < table.k()) {
        near = near.replaceBy(relabel(near, merged.labels()));
        table = partition(Contraction.of(table.units(), merged));
      }
      sweep(0);
    }
    return this;
  }

  /** The table, under priors that are fitted to it. */
  Partition fitted() {
    return workshop.fitted(table.units(), table.grouping());
  }

  Partition table() {
    return table;
  }

  /** Returns each unit's cluster, kept, and drops the rest. */
  Blocks<int[]> finish() {
    return near.replaceBy(
        units.pieces().zip(near, (piece, all) -> Arrays.copyOf(all, piece.own.length)));
  }

  /** Returns each unit's chances while the others stay, and drops the rest. */
  Blocks<Chances> finishWithChances() {
    Shared<NullModel> noise = units.noise();
    Shared<Frozen> frozen = freeze();
    Blocks<Chances> chances =
        units
            .pieces()
            .zip(
                near,
                (piece, all) ->
                    Conditionals.of(frozen.get().of(noise.get(), piece, all), Blocks.ONE_THREAD));
    near.drop();
    return chances;
  }
}
