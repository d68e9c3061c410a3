package dev.gyre.auto;

import dev.gyre.model.Correction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Estimate;
import dev.gyre.propagation.Joins;
import dev.gyre.propagation.Propagation;
import dev.gyre.search.Likeness;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The search among beliefs, which finds a few groups that are too faint for any one labelling. */
final class FaintGroups<L> {
  static final double NO_RIVAL = Double.NEGATIVE_INFINITY;

  /**
   * From plain labels, the score takes this many sweeps to mean much. From beliefs, it takes half
   * as many to show that a rival is beaten.
   */
  private static final int FIRST_SWEEPS = 6;

  private static final double NEARLY_AT_REST = 2e-3;

  /** A run goes on while this many steps like its last would bring it up to its rival. */
  private static final int HORIZON = 10;

  /** A smaller rise of the score, in nats, is the same optimum again. */
  private static final double IMPROVEMENT = 2;

  /** The share of the score that propagation makes sure of. */
  private static final double PRECISION = 5e-4;

  /** The same for a run that has too many clusters on purpose, or is on its way down from there. */
  private static final double ROUGH = 0.005;

  /** Beliefs whose mean change in the last sweep was greater are a rough guide. */
  private static final double SETTLED = 0.01;

  /** With less doubt of the mean vertex, propagation has nothing to add. */
  private static final double SURE = 0.002;

  /** Beliefs add their entropy to a score, which came to at most this for each vertex in doubt. */
  private static final double NATS_PER_DOUBT = 4;

  static final int POWER_STEPS = 30;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final int mostSweeps;

  FaintGroups(Backend<L> backend, Ledger ledger, int mostSweeps) {
    this.mostSweeps = mostSweeps;
    this.backend = backend;
    this.ledger = ledger;
  }

  /** Propagates from a plain labelling, and keeps the beliefs if they score higher by a margin. */
  Solution<L> soften(Solution<L> run, double margin, Goal goal) {
    if (run.beliefs() != null || !isInDoubt(run, margin, goal)) {
      return run;
    }
    ledger.announce("settling the best fit");
    Solution<L> soft = refine(run.labels(), run.k(), run.score() + margin, goal);
    return soft.score() > run.score() + margin ? recorrect(descend(soft, goal), goal) : run;
  }

  /** Whether beliefs could add so many nats to a plain labelling. */
  boolean isInDoubt(Solution<L> hard, double nats, Goal goal) {
    return hard.k() > 1
        && hard.k() <= Beliefs.MOST_K
        && backend.doubt(hard.labels(), goal)
            > Math.max(SURE, nats / NATS_PER_DOUBT / backend.noise().vertices());
  }

  /** Propagates from labels that have too many clusters, and merges while that pays. */
  Solution<L> prune(L labels, int k, Goal goal) {
    return descend(refine(labels, k, NO_RIVAL, goal.corrections(backend.noise()), ROUGH), goal);
  }

  /** Splits clusters by each likeness in turn and merges again, for as long as that pays. */
  Solution<L> improve(Solution<L> from, Goal goal) {
    List<Likeness> likenesses = Likeness.of(backend.noise());
    // The last two likenesses seldom find what the spectra and spare clusters have not.
    int tries = likenesses.size() - (Effort.of(backend.noise()).isThorough() ? 0 : 2);
    Solution<L> best = from;
    for (int turn = 0, failures = 0; failures < tries && best.k() <= Policy.FEW; turn++) {
      ledger.announce("choosing K, now " + best.k());
      int k = best.k();
      L cut = backend.split(best.labels(), k, likenesses.get(turn % tries), POWER_STEPS);
      // At best one split is real, and the others are merged again and repaid.
      double repaid = 3 * penalty(best) * (k - 1) / k;
      List<Correction> same = List.of(best.priors().correction());
      Solution<L> larger = refine(cut, 2 * k, best.score() - repaid, same, PRECISION);
      Solution<L> next = larger.score() + repaid > best.score() ? descend(larger, goal) : best;
      boolean better = next.scoreBeside(k) > best.score() + tolerance(best);
      failures = better ? 0 : failures + 1;
      best = better ? next : best;
    }
    return best;
  }

  /** Merges until the goal is met and the score has clearly fallen, and returns the best. */
  Solution<L> descend(Solution<L> top, Goal goal) {
    Solution<L> best = top;
    for (Solution<L> last = top; last.k() > Math.max(2, goal.leastK()); ) {
      double floor =
          last.k() > goal.mostK() ? NO_RIVAL : best.score() - Math.min(slack(best), room(best));
      last = merge(last, floor, goal);
      if (last.score() < floor) {
        break;
      }
      best =
          best.k() > goal.mostK() || last.scoreBeside(best.k()) >= best.score() - tolerance(best)
              ? last
              : best;
    }
    Solution<L> settled = resume(best, best.priors().correction(), NO_RIVAL);
    return settled.score() > best.score() - tolerance(best) ? settled : best;
  }

  /** Whether even the cheapest join would lose much. */
  static boolean isDistinct(Solution<?> soft) {
    return joins(soft).get(0).loss() > soft.gain() / soft.k();
  }

  private static List<Joins.Join> joins(Solution<?> soft) {
    return Joins.of(counts(soft).flows(), soft.tally(), soft.priors().correction());
  }

  /** Makes the cheapest join, and others that lose less than a cluster's rates cost. */
  Solution<L> merge(Solution<L> from, double rival, Goal goal) {
    List<Joins.Join> joins = joins(from);
    double trifle = (penalty(from) + slack(from)) / from.k();
    long cheap = joins.stream().filter(join -> join.loss() < trifle).count();
    int count = (int) Math.max(1, Math.min(cheap, from.k() - Math.max(2, goal.leastK())));
    int[] into = IntStream.range(0, from.k()).toArray();
    joins.subList(0, count).forEach(join -> into[join.b()] = join.a());
    return resume(from, new Grouping(into).labels(), from.priors().correction(), rival, ROUGH);
  }

  /**
   * Beliefs that grew under one correction seldom favour another, so each gets a run of its own.
   */
  Solution<L> recorrect(Solution<L> from, Goal goal) {
    boolean thorough = from.k() <= Policy.FEW && Effort.of(backend.noise()).isThorough();
    Solution<L> best = from;
    for (Correction correction : goal.corrections(backend.noise())) {
      Priors other = from.priors().fit(from.tally(), List.of(correction));
      double fall = Score.of(from.tally(), from.priors()) - Score.of(from.tally(), other);
      if (correction != from.priors().correction() && fall < room(from)) {
        best =
            best.or(
                thorough
                    ? refine(from.labels(), from.k(), NO_RIVAL, List.of(correction), PRECISION)
                    : resume(from, correction, best.score()));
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
    return sweep(run, swept, FIRST_SWEEPS, rival, precision);
  }

  private Solution<L> resume(Solution<L> from, Correction correction, double rival) {
    return resume(from, IntStream.range(0, from.k()).toArray(), correction, rival, PRECISION);
  }

  /** Goes on from beliefs after cluster a has become {@code labelOf[a]}. */
  private Solution<L> resume(
      Solution<L> from, int[] labelOf, Correction correction, double rival, double precision) {
    Estimate counts = counts(from).merged(labelOf);
    Backend.Swept<L> swept = backend.propagate(from.labels(), labelOf, counts.k());
    Propagation run = Propagation.resume(backend.noise(), List.of(correction), swept, counts);
    return sweep(run, swept, FIRST_SWEEPS / 2, rival, precision);
  }

  private Solution<L> sweep(
      Propagation run, Backend.Swept<L> swept, int least, double rival, double precision) {
    boolean thorough = Effort.of(backend.noise()).isThorough();
    while (run.sweeps() < mostSweeps
        && !isOver(
            run, thorough && run.score() <= rival ? FIRST_SWEEPS : least, rival, precision)) {
      run.sweep();
      ledger.countSweep();
    }

    return ledger.note(
        Solution.of(swept.labels(), run, run.change() <= SETTLED || isSteady(run, precision)));
  }

  private static boolean isOver(Propagation run, int least, double rival, double precision) {
    if (run.sweeps() < least) {
      return run.sweeps() >= FIRST_SWEEPS / 2 && run.change() < Propagation.AT_REST;
    }
    return run.change() <= NEARLY_AT_REST
        || isSteady(run, precision)
        || run.score() + HORIZON * Math.abs(run.lastStep()) + IMPROVEMENT <= rival;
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

  /** The most that beliefs can win back by rearranging, which is about their entropy. */
  private static double room(Solution<?> soft) {
    return tolerance(soft) + Math.abs(soft.score() - Score.of(soft.tally(), soft.priors()));
  }

  private static double penalty(Solution<?> solution) {
    return Score.penalty(solution.tally(), solution.priors());
  }

  private static Estimate counts(Solution<?> soft) {
    return Objects.requireNonNull(soft.beliefs()).counts();
  }
}
