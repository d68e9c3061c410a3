package dev.gyre.auto;

import dev.gyre.consensus.Translation;
import dev.gyre.propagation.Beliefs;
import java.util.List;
import java.util.Optional;

/**
 * A run that goes on from earlier clusters. It takes from a fresh run the splits that pay, so that
 * it cannot go stale, and then returns as many vertices to their clusters as it can afford.
 *
 * @param labels the earlier clusters
 * @param k their number
 * @param newcomers the one among them that holds the new vertices, or -1
 */
public record Restart<L>(L labels, int k, int newcomers) {
  /**
   * A vertex returns unless another cluster is likelier by this much, which is tried in turn. With
   * these, about nine in ten keep their cluster when a real graph grows by a tenth.
   */
  private static final List<Float> LEADS = List.of(0.8f, 0.5f);

  /** The nats that a returned vertex must gain to leave again, about the log-odds of that lead. */
  private static final double INERTIA = 2;

  /**
   * The share of a fresh run's gain that returning may cost. Fresh runs differ by about as much.
   */
  private static final double MOST_LOSS = 0.04;

  /** The result, or none if the earlier clusters fall far short of a fresh run. */
  Optional<Solution<L>> run(Policy<L> policy, Solution<L> fresh, Goal asked) {
    Backend<L> backend = policy.backend;
    Goal goal = asked.like(fresh);
    Solution<L> hard = policy.clear.reach(labels, goal);
    Solution<L> rival = policy.clear.settle(fresh.labels(), false, goal);
    if (Policy.isFaint(fresh, rival)) {
      return propagate(policy, fresh, goal);
    }
    if (hard.hasFailed(rival)) {
      return Optional.empty();
    }
    Solution<L> best = policy.clear.improve(policy.clear.combine(hard, fresh, goal), goal);
    // Where little has changed, it is enough to place the new vertices and keep the clusters.
    int least = Math.max(goal.leastK(), Math.min(goal.mostK(), newcomers < 0 ? k : k - 1));
    Solution<L> kept =
        policy.clear.reach(labels, new Goal(least, goal.mostK(), goal.byBalance(), INERTIA));
    if (kept.score() >= best.score() - MOST_LOSS / 3 * best.gain()) {
      return Optional.of(kept);
    }
    L chances = backend.withChances(best.labels(), goal);
    for (float lead : LEADS) {
      L returned = returned(backend, chances, lead);
      Solution<L> close = policy.clear.settle(returned, false, goal.withInertia(INERTIA));
      if (goal.allows(close.k()) && costsLittle(close, rival)) {
        return Optional.of(close);
      }
    }
    return Optional.of(best);
  }

  /** Beliefs have few optima, so faint groups need only be propagated again. */
  private Optional<Solution<L>> propagate(Policy<L> policy, Solution<L> fresh, Goal goal) {
    if (k < 2 || k > Beliefs.MOST_K) {
      return Optional.empty();
    }
    Solution<L> soft =
        policy.faint.descend(policy.faint.refine(labels, k, FaintGroups.NO_RIVAL, goal), goal);
    return Optional.of(soft).filter(run -> goal.allows(run.k()) && costsLittle(run, fresh));
  }

  private L returned(Backend<L> backend, L chances, float lead) {
    Translation earlier = backend.overlap(chances, labels).translation();
    float[] weights = earlier.weights().clone();
    for (int a = 0; a < weights.length; a++) {
      weights[a] *= a == newcomers ? 0 : lead;
    }
    Translation same = backend.overlap(chances, chances).translation();
    return backend.vote(
        List.of(chances, labels), List.of(same, new Translation(earlier.labels(), weights)));
  }

  private static boolean costsLittle(Solution<?> run, Solution<?> fresh) {
    return run.score() >= fresh.score() - MOST_LOSS * fresh.gain() - Policy.LEAST_EVIDENCE;
  }
}
