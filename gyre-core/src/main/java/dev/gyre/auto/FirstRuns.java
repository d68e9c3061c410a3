package dev.gyre.auto;

import static dev.gyre.auto.Goal.ANY_K;

import java.util.ArrayList;
import java.util.List;

/**
 * The first runs on a graph, which also find out where further runs should start.
 *
 * @param runs one or two
 * @param origins for further runs to take in turn
 */
record FirstRuns<L>(List<Solution<L>> runs, List<Origin> origins) {
  /** A start this close to the best one, as a share of its gain or in nats, is as good. */
  private static final double CLOSE = 0.02;

  private static final double CLOSE_NATS = 100;

  /** The start from neighbours is much finer than the others, and so scores less than it will. */
  private static final double CLOSE_FOR_NEIGHBOURS = 0.1;

  private record Begun<L>(Origin origin, Solution<L> start) {}

  /** Makes at most {@code count} runs, or with {@link Runs#UNTIL_AGREED} the cheapest two. */
  static <L> FirstRuns<L> of(Runner<L> runner, Goal goal, int count) {
    Policy<L> policy = runner.policy();
    if (policy.spectra.isCrowded()) {
      return ofManyGroups(runner, starts(runner), goal, count);
    }
    List<Solution<L>> cycles = count == Runs.UNTIL_AGREED ? policy.spectra.cycles(goal) : List.of();
    if (!cycles.isEmpty() && runner.agree(cycles)) {
      return new FirstRuns<>(cycles, List.of(Origin.SPECTRA));
    }
    Solution<L> few = policy.start(Origin.SPECTRA);

    Solution<L> first = policy.finish(few, true, goal);
    first = policy.faint.soften(first, 0, goal.like(first));
    List<Begun<L>> begun = mayHideMany(runner, few) ? starts(runner) : List.of();
    if (!begun.isEmpty()
        && begun.get(0).start.score() > Math.max(0, few.score() - few.gain() / 2)) {
      FirstRuns<L> many = ofManyGroups(runner, begun, goal, count);
      if (isBetter(Runner.ranked(many.runs).get(0), first)) {
        return many;
      }
    }
    List<Solution<L>> runs = new ArrayList<>(List.of(first));
    if (first.k() > 1 && count == Runs.UNTIL_AGREED) {
      runs.add(confirm(policy, first, goal));
    }
    return new FirstRuns<>(runs, List.of(Origin.SPECTRA));
  }

  private static boolean isBetter(Solution<?> run, Solution<?> rival) {
    boolean soft = run.beliefs() != null && rival.beliefs() != null;
    return (soft ? run.scoreBeside(rival.k()) : run.score())
        > rival.score() + Policy.LEAST_EVIDENCE;
  }

  /**
   * Whether to look for many groups, though the spectra show few. Heavy ones can hide from them.
   */
  private static boolean mayHideMany(Runner<?> runner, Solution<?> few) {
    return few.score() > Policy.LEAST_EVIDENCE
        ? few.k() > Policy.FEW || runner.effort().isThorough()
        : !runner.backend().noise().covariates().isEmpty();
  }

  /** A second run that starts from the spectra, and tries only the first one's K. */
  static <L> Solution<L> confirm(Policy<L> policy, Solution<L> first, Goal goal) {
    Goal same = new Goal(first.k(), first.k(), goal.like(first).byBalance(), 0);
    L start = policy.spectra.labels(first.k());
    return first.beliefs() == null
        ? policy.clear.improve(policy.clear.settle(start, 1, same), same)
        : policy.faint.refine(start, first.k(), FaintGroups.NO_RIVAL, same);
  }

  private static <L> FirstRuns<L> ofManyGroups(
      Runner<L> runner, List<Begun<L>> begun, Goal goal, int count) {
    Solution<L> best = begun.get(0).start;
    List<Begun<L>> good = begun.stream().filter(each -> isClose(each, best)).toList();
    Origin origin = good.get(0).origin;
    List<Solution<L>> runs =
        runner.make(
            count == 1 ? 1 : 2,
            (policy, i) -> {
              if (i < good.size()) {
                return policy.finish(good.get(i).start, false, goal);
              }
              Solution<L> again = policy.clear.start(origin, best.k(), ANY_K);
              // If it has led to the same groups, the first run is trying to improve them already.
              return policy.finish(
                  again, runner.agree(List.of(best, again)) && again.k() > Policy.FEW, goal);
            });
    return new FirstRuns<>(runs, good.stream().map(Begun::origin).toList());
  }

  /** A start from each origin that may pay, the best first. */
  private static <L> List<Begun<L>> starts(Runner<L> runner) {
    List<Begun<L>> begun = new ArrayList<>();
    Solution<L> coarse = runner.policy().start(Origin.SUBSPACE);
    begun.add(new Begun<>(Origin.SUBSPACE, coarse));
    List<Origin> others = new ArrayList<>();
    if (runner.effort().isThorough() || !runner.policy().clear.isCoarseAndClear(coarse)) {
      others.add(Origin.NEIGHBOURS);
    }
    if (!runner.backend().noise().covariates().isEmpty()) {
      others.add(Origin.COVARIATES);
    }
    begun.addAll(
        runner.sideBySide(
            others.size(), (policy, i) -> new Begun<>(others.get(i), policy.start(others.get(i)))));
    begun.sort((a, b) -> Double.compare(b.start.score(), a.start.score()));
    return begun;
  }

  private static boolean isClose(Begun<?> begun, Solution<?> best) {
    double share = begun.origin == Origin.NEIGHBOURS ? CLOSE_FOR_NEIGHBOURS : CLOSE;
    return begun.start.score() >= best.score() - share * Math.abs(best.gain()) - CLOSE_NATS;
  }
}
