package dev.gyre.auto;

import dev.gyre.consensus.Overlap;
import dev.gyre.model.NullModel;
import dev.gyre.search.Likeness;
import dev.gyre.search.Pairing;
import java.util.Optional;

/** The search among plain labellings, which finds clear groups however many they are. */
final class ClearGroups<L> {

  private static final int POWER_STEPS = 8;

  /**
   * The start from neighbours has up to this many clusters for each root of the edges. Real graphs
   * end with 0.5 to 5, and merging down to that is far quicker than splitting up to it.
   */
  private static final int FINE = 8;

  /** A start has clusters to spare if it has this many for each group. */
  private static final int SPARE = 4;

  /** A cycle must add a share of the score that lies between these, or it has failed. */
  private static final double LEAST_PROGRESS = 5e-4;

  private static final double MOST_PROGRESS = 0.05;

  /** Planted groups leave less doubt of the mean vertex than this, and real ones more. */
  private static final double CLEAR = 0.05;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final Effort effort;

  ClearGroups(Backend<L> backend, Ledger ledger) {
    this.backend = backend;
    this.ledger = ledger;
    effort = Effort.of(backend.noise());
  }

  /** All vertices in one cluster. */
  Solution<L> together() {
    return settle(backend.together(), false, Goal.ANY_K);
  }

  /** Starts with too many clusters, and merges them. */
  Solution<L> start(Origin origin) {
    return start(origin, Integer.MAX_VALUE);
  }

  /** The same where an earlier start has found a likely K. */
  Solution<L> start(Origin origin, int likelyK) {
    Goal goal = Goal.ANY_K;
    NullModel noise = backend.noise();
    if (origin == Origin.NEIGHBOURS) {
      ledger.announce("starting from neighbours");
      double fine = Math.min(FINE * Math.sqrt(noise.arcs()), noise.vertices() / SPARE);
      return settle(backend.fromNeighbours((int) Math.max(2, fine)), true, goal);
    }
    ledger.announce("starting from the subspace");
    int many = (int) Math.min(subspaceK(), (double) SPARE * likelyK);
    L labels = backend.fromSubspace(many, origin == Origin.COVARIATES);
    if (origin == Origin.DEGREES) {
      // The correction that suits a rough start can merge away groups that another would keep.
      return settle(settle(labels, true, goal.withBalance()).labels(), false, goal);
    }
    return settle(labels, true, goal);
  }

  /** The start from the subspace costs n times its K, so that grows slowly with n. */
  private double subspaceK() {
    double vertices = backend.noise().vertices();
    return Math.min(2 * Math.sqrt(vertices), 8 * Math.cbrt(vertices));
  }

  /**
   * Whether a start from the subspace has found clear groups, with most of its clusters to spare.
   */
  boolean isCoarseAndClear(Solution<L> start) {
    return start.k() > 1
        && SPARE * start.k() <= subspaceK()
        && backend.doubt(start.labels(), Goal.ANY_K) < CLEAR;
  }

  /** Splits every cluster, lets the vertices settle and merges, for as long as that pays. */
  Solution<L> improve(Solution<L> from, Goal goal) {
    // Where many vertices are in doubt, chance alone moves the score, and small gains never end.
    double doubt = backend.doubt(from.labels(), goal) / (effort.patience() * effort.patience());
    double progress = Math.max(LEAST_PROGRESS, Math.min(MOST_PROGRESS, doubt / 2));
    int leastCycles = backend.noise().covariates().isEmpty() ? 1 : 2;

    Solution<L> best = from;
    for (int cycle = 0, failures = 0;
        failures < effort.patience() || cycle < leastCycles;
        cycle++) {
      ledger.announce("choosing K, now " + best.k());
      Solution<L> next = settle(split(best, cycle, goal), true, goal);
      failures =
          next.score() > best.score() + progress * Math.abs(best.gain()) + 0.1 ? 0 : failures + 1;
      best = best.or(next);
    }
    return best;
  }

  /** Cuts the clusters along the boundaries of another solution's, and merges them again. */
  Solution<L> combine(Solution<L> ours, Solution<L> theirs, Goal goal) {
    Overlap overlap = backend.overlap(ours.labels(), theirs.labels());
    L pieces = backend.cut(ours.labels(), theirs.labels(), overlap.pieces());
    return ours.or(settle(pieces, true, goal));
  }

  /** The K groups that exchange almost no arcs, if K is given and the clusters make up such. */
  Optional<Solution<L>> separate(Solution<L> fine, Goal goal) {
    return goal.isGiven() && fine.k() > goal.mostK()
        ? backend.separate(fine.labels(), goal.mostK()).map(labels -> settle(labels, false, goal))
        : Optional.empty();
  }

  /** Takes the ways to split in turn, those that gain most on real graphs first. */
  private L split(Solution<L> from, int cycle, Goal goal) {
    int turn = backend.noise().covariates().isEmpty() ? cycle % 4 : (cycle + 4) % 5;
    return switch (turn) {
      case 0 -> split(from, Likeness.SAME_NEIGHBOURS);
      case 1 -> backend.regroup(from.labels(), Pairing.NEIGHBOURS, true, goal);
      case 2 -> split(from, Likeness.ADJACENT);
      case 3 -> backend.regroup(from.labels(), Pairing.SIBLINGS, true, goal);
      default -> split(from, Likeness.SAME_COVARIATES);
    };
  }

  private L split(Solution<L> from, Likeness likeness) {
    return backend.split(from.labels(), from.k(), likeness, POWER_STEPS);
  }

  /** Merges or splits until the goal is met, or no cluster can be cut. */
  Solution<L> reach(L from, Goal goal) {
    Solution<L> last = settle(from, false, goal);
    for (int cycle = 0, failures = 0;
        last.k() < goal.leastK() && failures <= effort.patience() + 1;
        cycle++) {
      int before = last.k();
      last = settle(split(last, cycle, goal), false, goal);
      failures = last.k() > before ? 0 : failures + 1;
    }
    return last;
  }

  Solution<L> settle(L labels, boolean sample, Goal goal) {
    return ledger.note(backend.settle(labels, sample, goal));
  }
}
