package dev.gyre.search;

import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Partition;
import dev.gyre.model.Priors;
import dev.gyre.model.Tally;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.List;
import java.util.SplittableRandom;

/** What the moves of one run share: its random numbers, its threads and the last priors. */
public final class Workshop {

  /** The priors are fitted again when K has changed by this factor. */
  private static final double REFIT = 1.3;

  private final SplittableRandom random;
  private final Parallel parallel;
  private List<Correction> corrections;
  private double inertia;
  private Priors near;
  private boolean stale = true;
  private int sweeps;
  private int rebuilds;

  public Workshop(NullModel noise, List<Correction> corrections, long seed, Parallel parallel) {
    this.corrections = corrections;
    this.random = new SplittableRandom(seed);
    this.parallel = parallel;
    near = Priors.initial(noise);
  }

  /**
   * Sets the corrections that compete, and the nats that a unit must gain to move. It begins a step
   * with other labels, so the priors are fitted again.
   */
  public Workshop aim(List<Correction> corrections, double inertia) {
    this.corrections = corrections;
    this.inertia = inertia;
    stale = true;
    return this;
  }

  public double inertia() {
    return inertia;
  }

  /** The partition with these labels. The last priors serve, unless K has changed much. */
  public Partition partition(Units units, int[] labels) {
    Parallel.checkInterrupt();
    Grouping clusters = new Grouping(labels);
    int k = clusters.count();
    if (stale || k > REFIT * near.k() || k * REFIT < near.k()) {
      return fitted(units, clusters);
    }
    rebuilds++;
    return new Partition(units, clusters, near.withK(k), List.of());
  }

  /** The partition with these labels, under priors that are fitted to it. */
  public Partition fitted(Units units, Grouping clusters) {
    rebuilds++;
    Partition partition = new Partition(units, clusters, near, corrections);
    stale = partition.k() == 1;
    near = stale ? near : partition.priors();
    return partition;
  }

  /** The priors that suit a tally, which later partitions start from. */
  public Priors fit(Tally tally) {
    Priors priors = near.fit(tally, corrections);
    near = tally.k() == 1 ? near : priors;
    return priors;
  }

  public SplittableRandom random() {
    return random;
  }

  public Parallel parallel() {
    return parallel;
  }

  /** The sweeps of moves so far. */
  public int sweeps() {
    return sweeps;
  }

  /** The tables of flows that were counted so far. */
  public int rebuilds() {
    return rebuilds;
  }

  public void countSweep() {
    sweeps++;
  }
}
