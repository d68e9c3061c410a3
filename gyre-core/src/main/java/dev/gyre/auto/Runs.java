package dev.gyre.auto;

import dev.gyre.consensus.Overlap;
import dev.gyre.propagation.Beliefs;
import dev.gyre.search.Likeness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The default method from above: independent runs of the {@link Policy}, until they agree, and then
 * their consensus.
 */
public final class Runs<L> {
  /** As a number of runs: as many as it takes. */
  public static final int UNTIL_AGREED = 0;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final Scheduler<L> scheduler;
  private final Consensus<L> consensus;

  /** No run of propagation takes more than {@code mostSweeps}. */
  public Runs(Backend<L> backend, Ledger ledger, int mostSweeps) {
    this.backend = backend;
    this.ledger = ledger;
    scheduler = new Scheduler<>(backend, ledger, mostSweeps);
    consensus = new Consensus<>(backend);
  }

  /** The consensus of {@code count} runs from nothing, or of as many as it takes. */
  public Answer<L> afresh(Goal goal, int count) {
    ledger.announce("surveying the spectrum");

    FirstRuns<L> first = FirstRuns.of(scheduler, goal, count);
    List<Solution<L>> runs = new ArrayList<>(soften(first.runs(), goal));
    int most = count == UNTIL_AGREED ? scheduler.effort().runs() : count;
    while (runs.size() < most && (count != UNTIL_AGREED || !scheduler.agree(runs))) {
      int made = runs.size();
      ledger.setRuns(made);
      runs.addAll(
          scheduler.make(
              count == UNTIL_AGREED ? 2 : most - made,
              (policy, i) ->
                  policy.run(first.origins().get((made + i) % first.origins().size()), goal)));
    }
    List<Solution<L>> voters = withNeighbouringK(exchange(runs, goal), goal);
    return answer(voters, runs, goal);
  }

  /**
   * The consensus of {@code count} runs, or else one, that go on from earlier clusters. If those
   * are much worse than a fresh run's, it starts afresh.
   */
  public Answer<L> from(Restart<L> start, Goal goal, int count) {
    ledger.announce("surveying the spectrum");
    Solution<L> fresh = FirstRuns.of(scheduler, goal, 1).best();
    ledger.announce("adapting the earlier result");
    List<Solution<L>> runs =
        scheduler
            .sideBySide(Math.max(1, count), (policy, i) -> start.run(policy, fresh, goal))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (runs.isEmpty()) {
      ledger.giveUpStart();
      return afresh(goal, count);
    }
    return answer(runs, runs, goal);
  }

  private boolean haveTheSameGroups(List<Solution<L>> runs) {
    L first = runs.get(0).labels();
    return runs.stream().allMatch(run -> backend.overlap(first, run.labels()).isOneToOne());
  }

  /** Propagates from runs that have found the same groups, and differ only in vertices. */
  private List<Solution<L>> soften(List<Solution<L>> runs, Goal goal) {
    if (!haveTheSameGroups(runs)) {
      return runs;
    }
    return runs.stream()
        .map(run -> scheduler.policy().faint.soften(run, 0, goal.like(run)))
        .toList();
  }

  /** Where plain labellings disagree, each tries the splits that the next one has found. */
  private List<Solution<L>> exchange(List<Solution<L>> runs, Goal goal) {
    if (haveTheSameGroups(runs)) {
      return runs;
    }
    ledger.announce("exchanging splits between the runs");
    return scheduler.sideBySide(
        runs.size(),
        (policy, i) -> {
          Solution<L> run = runs.get(i);
          Solution<L> next = runs.get((i + 1) % runs.size());
          return run.beliefs() != null ? run : policy.clear.combine(run, next, goal.like(run));
        });
  }

  /** Tries the best run with one cluster fewer and one more, so the user sees what that costs. */
  private List<Solution<L>> withNeighbouringK(List<Solution<L>> runs, Goal goal) {
    List<Solution<L>> ranked = new ArrayList<>(Scheduler.ranked(runs));
    Solution<L> best = ranked.get(0);
    for (int k : new int[] {best.k() - 1, best.k() + 1}) {
      if (k > 1 && k <= Beliefs.MOST_K && goal.allows(k) && !ledger.scores().containsKey(k)) {
        ranked.set(0, ranked.get(0).or(withK(best, k)));
      }
    }
    return ranked;
  }

  Solution<L> withK(Solution<L> best, int k) {
    Goal exact = new Goal(k, k);
    Policy<L> policy = scheduler.policy();
    L labels = k < best.k() ? best.labels() : backend.split(best.labels(), 1, Likeness.ADJACENT, 1);
    if (best.beliefs() == null) {
      return policy.clear.settle(labels, false, exact);
    }
    return k < best.k()
        ? policy.faint.merge(best, best.score(), exact)
        : policy.faint.refine(labels, k, best.score(), exact);
  }

  /** The agreement is that of the runs before any exchange, while they were independent. */
  private Answer<L> answer(List<Solution<L>> voters, List<Solution<L>> independent, Goal goal) {
    ledger.announce("putting the runs to a vote");
    List<Solution<L>> ranked = Scheduler.ranked(voters);
    Solution<L> best = ranked.get(0);
    List<L> ballots = new ArrayList<>();
    ranked.stream()
        .filter(run -> !run.hasFailed(best))
        .forEach(run -> ballots.add(backend.withChances(run.labels(), goal)));
    // The exchange makes runs alike, so without their earlier labels confidence would be too high.
    independent.stream()
        .filter(run -> !run.hasFailed(best) && !voters.contains(run))
        .forEach(run -> ballots.add(run.labels()));
    L labels = consensus.of(ballots, goal.leastK());
    List<Overlap> overlaps =
        consensus.overlaps(labels, independent.stream().map(Solution::labels).toList());
    double[] agreements = new double[overlaps.get(0).agreements().length];
    for (Overlap overlap : overlaps) {
      double[] shares = overlap.agreements();
      for (int a = 0; a < shares.length; a++) {
        agreements[a] += shares[a] / overlaps.size();
      }
    }
    double overall = overlaps.stream().mapToDouble(Overlap::agreement).average().orElseThrow();
    return new Answer<>(best, labels, independent.size(), overall, agreements);
  }
}
