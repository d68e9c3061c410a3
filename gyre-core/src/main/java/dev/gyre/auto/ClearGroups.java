package dev.gyre.auto;

import dev.gyre.search.Likeness;
import dev.gyre.search.Pairing;

/** The search among plain labellings, which finds clear groups however many they are. */
final class ClearGroups<L> {
  private static final int START_SHAKES = 3;
  private static final int SHAKES = 1;
  private static final int POWER_STEPS = 8;

  /**
   * A cycle has failed if it adds less to the score than this share times √K: with more clusters,
   * more is won by luck.
   */
  private static final double PROGRESS = 1.5e-4;

  private static final int PATIENCE = 3;

  /**
   * Beside a fixed inertia, regrouping a vertex costs this share of the mean vertex's score: in a
   * dense graph, luck alone wins several nats.
   */
  private static final double UPHEAVAL = 0.2;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final double par;

  /** {@code par} is the score at which earlier runs ended, or infinite. */
  ClearGroups(Backend<L> backend, Ledger ledger, double par) {
    this.par = par;
    this.backend = backend;
    this.ledger = ledger;
  }

  /** The best of the starts, each with too many clusters and then merged. */
  Solution<L> start(Goal goal) {
    int many = (int) (2 * Math.sqrt(backend.noise().vertices()));
    ledger.announce("starting from neighbours");
    Solution<L> near = settle(backend.fromNeighbours(many), 0, goal);
    ledger.announce("starting from the subspace");
    Solution<L> best = near.or(settle(backend.fromSubspace(many, false), START_SHAKES, goal));
    return backend.noise().covariates().isEmpty()
        ? best
        : best.or(settle(backend.fromSubspace(many, true), START_SHAKES, goal));
  }

  /** Splits every cluster, lets the vertices settle and merges, for as long as that pays. */
  Solution<L> improve(Solution<L> from, Goal goal) {
    Solution<L> best = from;
    for (int cycle = 0, failures = 0; failures < PATIENCE; cycle++) {
      ledger.announce("choosing K, now " + best.k());
      Solution<L> next = settle(split(best, cycle, goal), SHAKES, goal);
      double luck = PROGRESS * Math.sqrt(best.k()) * Math.abs(best.gain()) + 0.1;
      failures = next.score() > best.score() + luck ? 0 : failures + 1;
      best = best.or(next);
      // Earlier runs have shown that there is little more to find.
      if (failures > 0 && best.score() + PATIENCE * luck > par) {
        break;
      }
    }
    return best;
  }

  /** Improves an earlier result, by changes that gain half of what moving their vertices costs. */
  Solution<L> adapt(Solution<L> from, Goal goal) {
    Solution<L> best = from;
    for (int cycle = 0, failures = 0; failures < PATIENCE; cycle++) {
      ledger.announce("adapting the earlier result, now K = " + best.k());
      Solution<L> next =
          cycle == 0 ? start(goal) : settle(split(best, 2 * cycle - 1, goal), 0, goal);
      long moved = backend.overlap(best.labels(), next.labels()).moved();
      double each =
          goal.inertia() + UPHEAVAL * Math.max(0, best.score()) / backend.noise().vertices();
      boolean pays = next.score() > best.score() + each * (double) (moved + 1) / 2;
      failures = pays ? 0 : failures + 1;
      best = pays ? next : best;
    }
    return best;
  }

  private L split(Solution<L> from, int cycle, Goal goal) {
    boolean covariates = !backend.noise().covariates().isEmpty();
    return switch (cycle % 4) {
      case 0 -> backend.regroup(from.labels(), Pairing.NEIGHBOURS, true, goal);
      case 1 -> backend.split(from.labels(), from.k(), Likeness.SAME_NEIGHBOURS, POWER_STEPS);
      case 2 ->
          covariates && cycle % 8 == 2
              ? backend.split(from.labels(), from.k(), Likeness.SAME_COVARIATES, POWER_STEPS)
              : backend.regroup(from.labels(), Pairing.SIBLINGS, true, goal);
      default -> backend.split(from.labels(), from.k(), Likeness.ADJACENT, POWER_STEPS);
    };
  }

  /** Merges or splits until the goal is met, or no cluster can be cut. */
  Solution<L> reach(L from, Goal goal) {
    Solution<L> last = settle(from, 0, goal);
    for (int cycle = 1, failures = 0; last.k() < goal.leastK() && failures < PATIENCE; cycle++) {
      int before = last.k();
      last = settle(split(last, cycle, goal), 0, goal);
      failures = last.k() > before ? 0 : failures + 1;
    }
    return last;
  }

  Solution<L> settle(L labels, int shakes, Goal goal) {
    return ledger.note(backend.settle(labels, shakes, goal));
  }
}
