package dev.gyre.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first runs on a graph, which also find out where further runs should start.
 *
 * @param runs one or two
 * @param origins for further runs to take in turn
 */
record FirstRuns<L>(List<Solution<L>> runs, List<Origin> origins) {
  private record Begun<L>(Origin origin, Solution<L> start) {}

  /** Makes at most {@code count} runs, or with {@link Runs#UNTIL_AGREED} the cheapest two. */
  static <L> FirstRuns<L> of(Scheduler<L> scheduler, Goal goal, int count) {
    Policy<L> policy = scheduler.policy();
    if (policy.spectra.isCrowded()) {
      return ofManyGroups(scheduler, starts(scheduler), goal, count);
    }
    List<Solution<L>> cycles = count == Runs.UNTIL_AGREED ? policy.spectra.cycles(goal) : List.of();
    if (!cycles.isEmpty() && scheduler.agree(cycles)) {
      return new FirstRuns<>(cycles, List.of(Origin.SPECTRA));
    }
    // Many groups can hide from the spectra. In a small graph it is cheap to look for them first.
    boolean small = scheduler.effort().isThorough();
    Optional<FirstRuns<L>> many =
        small ? ofHiddenGroups(scheduler, 0, goal, count) : Optional.empty();
    if (!goal.isGiven() && many.filter(FirstRuns::areManyAndClear).isPresent()) {
      return many.get();
    }
    Solution<L> few = policy.fewGroups();
    Solution<L> finished = policy.meet(few, goal);
    Solution<L> first = policy.faint.soften(finished, 0, goal.like(finished));
    if (!small && mayHideMany(scheduler, few)) {
      many = ofHiddenGroups(scheduler, Math.max(0, few.score() - few.gain() / 2), goal, count);
    }
    if (many.isPresent() && isBetter(many.get().best(), first)) {
      return many.get();
    }
    boolean twice = first.k() > 1 && count == Runs.UNTIL_AGREED;
    return new FirstRuns<>(
        twice ? List.of(first, confirm(policy, first, goal)) : List.of(first),
        List.of(Origin.SPECTRA));
  }

  /** Runs for many groups, if one of their starts scores more than {@code least}. */
  private static <L> Optional<FirstRuns<L>> ofHiddenGroups(
      Scheduler<L> scheduler, double least, Goal goal, int count) {
    List<Begun<L>> begun = starts(scheduler);
    return begun.get(0).start.score() > least
        ? Optional.of(ofManyGroups(scheduler, begun, goal, count))
        : Optional.empty();
  }

  Solution<L> best() {
    return Scheduler.ranked(runs).get(0);
  }

  private boolean areManyAndClear() {
    return best().k() > Policy.FEW && best().beliefs() == null;
  }

  private static boolean isBetter(Solution<?> run, Solution<?> rival) {
    boolean soft = run.beliefs() != null && rival.beliefs() != null;
    return (soft ? run.scoreBeside(rival.k()) : run.score())
        > rival.score() + Policy.LEAST_EVIDENCE;
  }

  /**
   * Whether a large graph is worth that search: it has several groups, or none in its arcs alone.
   */
  private static boolean mayHideMany(Scheduler<?> scheduler, Solution<?> few) {
    return few.score() > Policy.LEAST_EVIDENCE
        ? few.k() > Policy.FEW
        : !scheduler.backend().noise().covariates().isEmpty();
  }

  /** A second run that starts from the spectra, and tries only the first one's K. */
  static <L> Solution<L> confirm(Policy<L> policy, Solution<L> first, Goal goal) {
    Goal same = new Goal(first.k(), first.k(), goal.like(first).byBalance(), 0);
    L start = policy.spectra.labels(first.k());
    return first.beliefs() == null
        ? policy.clear.improve(policy.clear.settle(start, true, same), same)
        : policy.faint.refine(start, first.k(), FaintGroups.NO_RIVAL, same);
  }

  private static <L> FirstRuns<L> ofManyGroups(
      Scheduler<L> scheduler, List<Begun<L>> begun, Goal goal, int count) {
    Solution<L> best = begun.get(0).start;
    List<Begun<L>> good = begun.stream().filter(each -> isPromising(each, best)).toList();
    Origin origin = good.get(0).origin;
    List<Solution<L>> runs =
        scheduler.make(
            count == 1 ? 1 : 2,
            (policy, i) -> {
              if (i < good.size()) {
                return policy.meet(policy.improve(good.get(i).start), goal);
              }
              Solution<L> again = policy.clear.start(origin, best.k());
              // If it has led to the same groups, the first run is trying to improve them already.
              boolean same = scheduler.agree(List.of(best, again)) && again.k() > Policy.FEW;
              return policy.meet(same ? again : policy.improve(again), goal);
            });
    List<Origin> origins = good.stream().map(Begun::origin).toList();
    boolean choose = runs.size() > 1 && good.size() > 1 && !scheduler.effort().isThorough();
    return new FirstRuns<>(runs, choose ? List.of(origins.get(finer(runs))) : origins);
  }

  /**
   * Of two runs, the better; or the finer if they are close, since that predicts unseen arcs
   * better. The few runs of a large graph must share one origin, or their vote is a toss-up.
   */
  private static <L> int finer(List<Solution<L>> runs) {
    Solution<L> first = runs.get(0);
    Solution<L> second = runs.get(1);
    boolean close = first.isCloseTo(second) && second.isCloseTo(first);
    return (close ? second.k() > first.k() : second.score() > first.score()) ? 1 : 0;
  }

  /** The start from neighbours is much finer than the others, and so scores less than it will. */
  private static <L> boolean isPromising(Begun<L> begun, Solution<L> best) {
    return begun.origin == Origin.NEIGHBOURS
        ? !begun.start.hasFailed(best)
        : begun.start.isCloseTo(best);
  }

  /** A start from each origin that may pay, the best first. */
  private static <L> List<Begun<L>> starts(Scheduler<L> scheduler) {
    List<Begun<L>> begun = new ArrayList<>();
    Solution<L> coarse = scheduler.policy().clear.start(Origin.SUBSPACE);
    begun.add(new Begun<>(Origin.SUBSPACE, coarse));
    List<Origin> others = new ArrayList<>();
    if (scheduler.effort().isThorough() || !scheduler.policy().clear.isCoarseAndClear(coarse)) {
      others.add(Origin.NEIGHBOURS);
    }
    if (scheduler.effort().isSmall()) {
      others.add(Origin.DEGREES);
    }
    if (!scheduler.backend().noise().covariates().isEmpty()) {
      others.add(Origin.COVARIATES);
    }
    begun.addAll(
        scheduler.sideBySide(
            others.size(),
            (policy, i) -> new Begun<>(others.get(i), policy.clear.start(others.get(i)))));
    begun.sort((a, b) -> Double.compare(b.start.score(), a.start.score()));
    return begun;
  }
}
