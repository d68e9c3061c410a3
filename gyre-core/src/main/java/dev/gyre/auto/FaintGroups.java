package dev.gyre.auto;

import dev.gyre.model.ClassFlows;
import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.propagation.Joins;
import dev.gyre.propagation.Propagation;
import dev.gyre.search.Likeness;
import dev.gyre.starts.Survey;
import dev.gyre.starts.View;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The search among beliefs, which finds a few groups that are too faint for any one labelling. */
final class FaintGroups<L> {
  static final double NO_RIVAL = Double.NEGATIVE_INFINITY;

  private static final int FIRST_SWEEPS = 6;
  private static final double NEARLY_AT_REST = 2e-3;

  /** A run goes on while this many steps like its last would bring it up to its rival. */
  private static final int HORIZON = 10;

  /** A smaller rise of the score, in nats, is the same optimum again. */
  private static final double IMPROVEMENT = 2;

  /** The share of the score that propagation makes sure of. */
  private static final double PRECISION = 5e-4;

  /** The same for a run that has too many clusters on purpose. */
  private static final double ROUGH = 0.01;

  /** Beliefs whose mean change in the last sweep was greater are a rough guide. */
  private static final double SETTLED = 0.01;

  /** A correction that loses this many nats an arc on the present beliefs is not tried. */
  private static final double HOPELESS = 0.2;

  private static final int POWER_STEPS = 40;
  private static final int MOST_BY_ONE_VIEW = 4;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final int mostSweeps;

  FaintGroups(Backend<L> backend, Ledger ledger, int mostSweeps) {
    this.mostSweeps = mostSweeps;
    this.backend = backend;
    this.ledger = ledger;
  }

  /** Propagates from a plain labelling, and keeps the beliefs if they beat the rival score. */
  Solution<L> finish(Solution<L> hard, double rival, Goal goal) {
    ledger.announce("settling the best fit");
    Solution<L> soft = refine(hard.labels(), hard.k(), rival, goal);
    return soft.score() > rival ? recorrect(descend(soft, goal), goal) : hard;
  }

  /**
   * Too many clusters from all views side by side, merged for as long as that pays. If that finds
   * nothing, each view is tried alone: the faintest structure may show only there.
   */
  Solution<L> start(Survey<L> survey, int likelyK, double rival, Goal goal) {
    ledger.announce("refining spectral starts");
    int top = Math.max(likelyK, goal.leastK());
    List<Correction> corrections = goal.corrections(backend.noise());
    Solution<L> rough = refine(survey.labels(View.SURVEY, top), top, NO_RIVAL, corrections, ROUGH);
    Solution<L> best = descend(rough, goal);
    best = best.k() < top ? best : best.or(refine(best.labels(), top, NO_RIVAL, goal));
    int most = Math.min(goal.mostK(), Math.max(goal.leastK(), MOST_BY_ONE_VIEW));
    for (int k = Math.max(2, goal.leastK()); k <= most && best.score() <= 0; k++) {
      best = best.or(refine(survey.labels(View.SURVEY, k), k, rival, goal));
      for (View view : View.all(k)) {
        double bar = Math.max(rival, best.score());
        best = best.or(refine(survey.labels(List.of(view), k), k, bar, goal));
      }
    }
    return recorrect(best, goal);
  }

  /** Splits clusters by each likeness in turn and merges again, for as long as that pays. */
  Solution<L> improve(Solution<L> from, Goal goal) {
    Solution<L> best = from;
    List<Likeness> likenesses = Likeness.of(backend.noise());
    for (int turn = 0, failures = 0;
        failures < likenesses.size() && best.k() <= Policy.FEW;
        turn++) {
      ledger.announce("choosing K, now " + best.k());
      int count = best.k();
      L cut =
          backend.split(
              best.labels(), count, likenesses.get(turn % likenesses.size()), POWER_STEPS);
      // At best one split is real, and the others are merged again and repaid.
      double repaid = 3 * penalty(best) * (count - 1) / count;
      Solution<L> larger = refine(cut, best.k() + count, best.score() - repaid, best);
      Solution<L> next = larger.score() + repaid > best.score() ? descend(larger, goal) : best;
      boolean better = next.scoreBeside(best.k()) > best.score() + tolerance(best);
      failures = better ? 0 : failures + 1;
      best = better ? next : best;
    }
    return best;
  }

  /** Merges until the goal is met and the score has clearly fallen, and returns the best. */
  Solution<L> descend(Solution<L> top, Goal goal) {
    Solution<L> best = top;
    for (Solution<L> last = top; last.k() > Math.max(2, goal.leastK()); ) {
      double floor = last.k() > goal.mostK() ? NO_RIVAL : best.score() - slack(best);
      last = merge(last, floor, goal);
      if (last.score() < floor) {
        break;
      }
      best =
          best.k() > goal.mostK() || last.scoreBeside(best.k()) >= best.score() - tolerance(best)
              ? last
              : best;
    }
    return best;
  }

  /** Whether even the cheapest join would lose much. */
  static boolean isDistinct(Solution<?> soft) {
    return joins(soft).get(0).loss() > soft.gain() / soft.k();
  }

  private static List<Joins.Join> joins(Solution<?> soft) {
    ClassFlows arcs = Objects.requireNonNull(soft.beliefs()).arcs();
    return Joins.of(arcs, soft.tally(), soft.priors().correction());
  }

  /** Makes the cheapest join, and others that lose less than a cluster's rates cost. */
  Solution<L> merge(Solution<L> from, double rival, Goal goal) {
    List<Joins.Join> joins = joins(from);
    double trifle = (penalty(from) + slack(from)) / from.k();
    long cheap = joins.stream().filter(join -> join.loss() < trifle).count();
    int count = (int) Math.max(1, Math.min(cheap, from.k() - Math.max(2, goal.leastK())));
    int[] into = IntStream.range(0, from.k()).toArray();
    joins.subList(0, count).forEach(join -> into[join.b()] = join.a());
    L merged = backend.relabel(from.labels(), new Grouping(into).labels());
    return refine(merged, from.k() - count, rival, from);
  }

  /** Propagates under the correction of the solution that the labels were made from. */
  private Solution<L> refine(L labels, int k, double rival, Solution<L> origin) {
    return refine(labels, k, rival, List.of(origin.priors().correction()), PRECISION);
  }

  /**
   * Beliefs that grew under one correction seldom favour another, so each gets a run of its own.
   */
  Solution<L> recorrect(Solution<L> from, Goal goal) {
    Solution<L> best = from;
    double rival = from.k() <= Policy.FEW ? NO_RIVAL : from.score();
    for (Correction correction : goal.corrections(backend.noise())) {
      Priors other = from.priors().fit(from.tally(), List.of(correction));
      double fall = Score.of(from.tally(), from.priors()) - Score.of(from.tally(), other);
      if (correction != from.priors().correction() && fall < HOPELESS * backend.noise().arcs()) {
        best = best.or(refine(from.labels(), from.k(), rival, List.of(correction), PRECISION));
      }
    }
    return best;
  }

  /** Propagates until the beliefs settle, or until they cannot reach the rival's score. */
  Solution<L> refine(L labels, int k, double rival, Goal goal) {
    return refine(labels, k, rival, goal.corrections(backend.noise()), PRECISION);
  }

  private Solution<L> refine(
      L labels, int k, double rival, List<Correction> corrections, double precision) {
    Backend.Swept<L> swept = backend.propagate(labels, k);
    Propagation run = new Propagation(backend.noise(), corrections, swept, k);
    while (run.sweeps() < Math.min(FIRST_SWEEPS, mostSweeps)
        || (run.sweeps() < mostSweeps
            && run.change() > NEARLY_AT_REST
            && !isSteady(run, precision)
            && run.score() + HORIZON * Math.abs(run.lastStep()) + IMPROVEMENT > rival)) {
      run.sweep();
      ledger.countSweep();
    }
    return ledger.note(
        Solution.of(swept.labels(), run, run.change() <= SETTLED || isSteady(run, precision)));
  }

  /** Clusters that say the same can trade vertices for long, and to no effect. */
  private static boolean isSteady(Propagation run, double precision) {
    return run.spread() < precision * run.score();
  }

  /** The least rise of a score that is more than the error of runs that were cut short. */
  private static double tolerance(Solution<?> solution) {
    return IMPROVEMENT + PRECISION * Math.abs(solution.score());
  }

  /** A clear fall: half the mean cluster's worth. Runs with spare clusters differ by less. */
  private static double slack(Solution<?> solution) {
    return IMPROVEMENT + Math.abs(solution.gain()) / solution.k() / 2;
  }

  private static double penalty(Solution<?> solution) {
    return Score.penalty(solution.tally(), solution.priors());
  }
}
