package dev.gyre.auto;

import static dev.gyre.auto.Goal.ANY_K;

import dev.gyre.propagation.Beliefs;
import dev.gyre.search.Likeness;
import dev.gyre.starts.Survey;
import dev.gyre.starts.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of the default method, for a graph of any size on any {@link Backend}. {@link
 * ClearGroups} and {@link FaintGroups} both propose solutions, and the highest score wins. That is
 * also how K is chosen; {@link Solution#or} makes the comparison.
 *
 * <p>A hard solution gives each vertex one label, and a soft one gives it beliefs. {@code L} is how
 * the backend holds either.
 */
final class Policy<L> {
  /** Up to this many groups, the spectra can show each, and propagation can try every split. */
  static final int FEW = 6;

  /** A crowded spectrum is asked for the vectors of this many. */
  private static final int MANY = 16;

  /** Groups are faint if beliefs gain this many times what the best plain labelling does. */
  private static final double FAINT = 1.2;

  /** With less doubt of the mean vertex, propagation has nothing to add. */
  private static final double SURE = 0.002;

  /** The priors are fitted and not paid for, which is worth about a nat. */
  private static final double LEAST_EVIDENCE = 1;

  /** The nats that each vertex must gain to leave its cluster of an earlier result. */
  private static final double INERTIA = 1;

  private final Backend<L> backend;
  private final ClearGroups<L> clear;
  private final FaintGroups<L> faint;

  /** {@code precedent} is the best of earlier runs: it bounds this one's effort, and no more. */
  Policy(Backend<L> backend, Ledger ledger, int mostSweeps, @Nullable Solution<L> precedent) {
    this.backend = backend;
    double par = precedent == null ? Double.POSITIVE_INFINITY : precedent.score();
    clear = new ClearGroups<>(backend, ledger, par);
    faint = new FaintGroups<>(backend, ledger, mostSweeps);
  }

  /** Whether the spectrum shows more than a few groups. */
  boolean isCrowded() {
    return backend.surveys().stream().anyMatch(Policy::isCrowded);
  }

  private static boolean isCrowded(Survey<?> survey) {
    return View.SURVEY.stream()
        .anyMatch(view -> view.turns() == 0 && survey.outliers(view, FEW) == view.vectors(FEW));
  }

  /** The best solution that meets the goal. */
  Solution<L> solve(Goal goal) {
    Solution<L> together = clear.settle(backend.together(), 0, ANY_K);
    Solution<L> finest = finest(together);
    finest = finest.score() > LEAST_EVIDENCE ? finest : together;
    if (goal.allows(finest.k())) {
      return finest;
    }
    // A K that the graph does not hold asks for a summary of it.
    Goal bound = goal.isGiven() ? goal.withBalance() : goal;
    return finish(clear.improve(clear.reach(finest.labels(), bound), bound), finest.k(), bound);
  }

  /** The best solution with any K. */
  private Solution<L> finest(Solution<L> together) {
    Solution<L> hard = together;
    if (isCrowded()) {
      hard = clear.improve(hard.or(clear.start(ANY_K)), ANY_K);
      return finish(hard, hard.k(), ANY_K);
    }
    Solution<L> soft = fromSpectra(hard, ANY_K);
    hard = hard.or(clear.settle(soft.labels(), 0, ANY_K));
    if (isFaint(soft, hard)) {
      soft = faint.improve(soft, ANY_K);
      if (soft.k() <= FEW) {
        return soft;
      }
    }
    hard = clear.improve(hard, ANY_K);
    // Many small groups of heavy arcs can hide from the spectra, and pairing neighbours finds them.
    boolean hidden = hard.k() == 1 && !backend.noise().covariates().isEmpty();
    if (hidden || Math.max(hard.k(), soft.k()) > FEW) {
      hard = clear.improve(hard.or(clear.start(ANY_K)), ANY_K);
    }
    return soft.or(soften(hard, ANY_K));
  }

  /** Gives propagation its chance beside a plain labelling of a graph that holds so many groups. */
  private Solution<L> finish(Solution<L> hard, int groups, Goal goal) {
    Solution<L> best = hard;
    if (isInDoubt(hard, goal)) {
      double margin = hard.k() <= FEW ? 0 : (FAINT - 1) * Math.abs(hard.gain());
      best = faint.finish(hard, hard.score() + margin, goal);
    }
    if (Math.min(groups, goal.mostK()) <= FEW && goal.leastK() <= Beliefs.MOST_K) {
      best = fromSpectra(best, goal);
    }
    return isFaint(best, hard) ? faint.improve(best, goal) : best;
  }

  private Solution<L> fromSpectra(Solution<L> rival, Goal goal) {
    Solution<L> best = rival;
    for (Survey<L> survey : backend.surveys()) {
      best = best.or(faint.start(survey, likelyK(survey), best.score(), goal));
    }
    return best;
  }

  private static boolean isFaint(Solution<?> soft, Solution<?> hard) {
    return soft.beliefs() != null && soft.gain() > FAINT * hard.gain();
  }

  /**
   * Two cheap runs at a small K that was given: from the paper's cycle, and from that beside the
   * views that {@link #isCrowded} has solved. None, unless the first finds K distinct groups.
   */
  List<Solution<L>> glance(Goal goal) {
    int k = goal.leastK();
    if (!goal.isGiven() || k < 3 || k > FEW || backend.surveys().size() > 1 || isCrowded()) {
      return List.of();
    }
    List<View> views = new ArrayList<>(List.of(View.all(k).get(0)));
    Solution<L> first = faint.refine(survey().labels(views, k), k, 0, goal.withBalance());
    if (first.score() <= 0 || !FaintGroups.isDistinct(first)) {
      return List.of();
    }
    View.SURVEY.stream().filter(view -> view.turns() == 0).forEach(views::add);
    Solution<L> second = faint.refine(survey().labels(views, k), k, 0, goal.withBalance());
    return List.of(faint.recorrect(first, goal.withBalance()), second);
  }

  /** Tries one cluster fewer or one more, so that the user sees what that costs. */
  Solution<L> neighbour(Solution<L> best, int k) {
    Goal exact = new Goal(k, k);
    L labels = k < best.k() ? best.labels() : backend.split(best.labels(), 1, Likeness.ADJACENT, 1);
    if (best.beliefs() == null) {
      return clear.settle(labels, 0, exact);
    }
    return k < best.k()
        ? faint.merge(best, best.score(), exact)
        : faint.refine(labels, k, best.score(), exact);
  }

  /** A second run where the spectrum shows few groups: it starts there, and tries only one K. */
  Solution<L> confirm(Solution<L> first, Goal goal) {
    Goal same = new Goal(first.k(), first.k(), goal.isGiven() && first.countsBalance(), 0);
    L start = survey().labels(View.SURVEY, first.k());
    return first.beliefs() == null
        ? clear.improve(clear.settle(start, 1, same), same)
        : faint.refine(start, first.k(), FaintGroups.NO_RIVAL, same);
  }

  /** Goes on from K earlier clusters, and changes only what pays well. */
  Solution<L> resume(L start, int k, Goal goal) {
    Goal steady = (goal.isGiven() ? goal.withBalance() : goal).withInertia(INERTIA);
    Solution<L> hard = clear.adapt(clear.reach(start, steady), steady);
    if (k < 2
        || k > Beliefs.MOST_K
        || (hard.k() > 1 && backend.doubt(hard.labels(), goal) < SURE)) {
      return hard;
    }
    Solution<L> soft = faint.refine(start, k, FAINT * hard.score(), steady);
    soft = isFaint(soft, hard) ? faint.descend(soft, steady) : hard;
    return goal.allows(soft.k()) ? soft : hard;
  }

  /** Beliefs for a plain labelling, once runs agree on its groups and differ only in vertices. */
  Solution<L> soften(Solution<L> run, Goal goal) {
    Goal same = goal.isGiven() && run.countsBalance() ? goal.withBalance() : goal;
    return run.beliefs() == null && isInDoubt(run, same)
        ? faint.finish(run, run.score(), same)
        : run;
  }

  private boolean isInDoubt(Solution<L> hard, Goal goal) {
    return hard.k() > 1 && hard.k() <= Beliefs.MOST_K && backend.doubt(hard.labels(), goal) > SURE;
  }

  /** The groups that a spectrum hints at, on the high side: one for each column that stands out. */
  private int likelyK(Survey<L> survey) {
    int probe = isCrowded() ? MANY : FEW;
    int columns = 0;
    for (View view : View.SURVEY) {
      columns += survey.outliers(view, probe) * (view.turns() == 0 ? 1 : 2);
    }
    return Math.max(2, Math.min(columns, 2 * probe));
  }

  private Survey<L> survey() {
    return backend.surveys().get(0);
  }
}
