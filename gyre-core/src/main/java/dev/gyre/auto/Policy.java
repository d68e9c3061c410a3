package dev.gyre.auto;

import static dev.gyre.auto.Goal.ANY_K;

import dev.gyre.propagation.Beliefs;
import java.util.Optional;

/**
 * One run of the default method, for a graph of any size on any {@link Backend}: see {@link #run}.
 * {@link ClearGroups} and {@link FaintGroups} both propose solutions, and the highest score wins.
 * That is also how K is chosen; {@link Solution#or} makes the comparison.
 *
 * <p>A hard solution gives each vertex one label, and a soft one gives it beliefs. {@code L} is how
 * the backend holds either.
 */
final class Policy<L> {
  /** Up to this many groups, the spectra can show each, and propagation can try every split. */
  static final int FEW = 6;

  /** The priors are fitted and not paid for, which is worth about a nat. */
  static final double LEAST_EVIDENCE = 1;

  /** Groups are faint if beliefs gain this many times what the best plain labelling does. */
  private static final double FAINT = 1.2;

  final Backend<L> backend;
  final ClearGroups<L> clear;
  final FaintGroups<L> faint;
  final SpectralStarts<L> spectra;
  private final boolean thorough;

  Policy(Backend<L> backend, Ledger ledger, int mostSweeps) {
    this.backend = backend;
    clear = new ClearGroups<>(backend, ledger);
    faint = new FaintGroups<>(backend, ledger, mostSweeps);
    spectra = new SpectralStarts<>(backend, ledger, faint);
    thorough = Effort.of(backend.noise()).isThorough();
  }

  /** One whole run. {@link FirstRuns} takes the same steps, but compares starts between them. */
  Solution<L> run(Origin origin, Goal goal) {
    return meet(origin == Origin.SPECTRA ? fewGroups() : improve(clear.start(origin)), goal);
  }

  /** Propagates from the spectra. If the groups prove clear, the search among labels goes on. */
  Solution<L> fewGroups() {
    Solution<L> soft = spectra.best(0, ANY_K);
    Solution<L> hard = clear.settle(soft.labels(), false, ANY_K);
    if (isFaint(soft, hard)) {
      return faint.improve(soft, ANY_K);
    }
    Solution<L> best = soft.or(faint.soften(clear.improve(hard, ANY_K), 0, ANY_K));
    return best.beliefs() != null && thorough ? faint.improve(best, ANY_K) : best;
  }

  /** Splits and merges a start's many clusters, and then gives propagation its chance. */
  Solution<L> improve(Solution<L> start) {
    Solution<L> hard = clear.improve(start, ANY_K);
    // Hubs can crowd the spectrum of a few groups, which has then not been tried.
    return propagate(hard, hard.k() <= FEW && spectra.isCrowded(), ANY_K);
  }

  /** Brings the best solution of any K to the K that the goal asks for. */
  Solution<L> meet(Solution<L> found, Goal goal) {
    Solution<L> best = found.score() > LEAST_EVIDENCE ? found : clear.together();
    if (goal.allows(best.k())) {
      return best;
    }
    // A K that the graph does not hold asks for a summary of it.
    Goal bound = goal.isGiven() ? goal.withBalance() : goal;
    Optional<Solution<L>> separate = clear.separate(best, bound);
    if (separate.isPresent()) {
      return separate.get();
    }
    Solution<L> hard = clear.improve(clear.reach(best.labels(), bound), bound);
    return propagate(hard, Math.min(best.k(), hard.k()) <= FEW, bound);
  }

  /** Gives propagation its chance, since the groups may be too faint for any one labelling. */
  private Solution<L> propagate(Solution<L> hard, boolean fromSpectra, Goal goal) {
    double margin = hard.k() <= FEW ? 0 : (FAINT - 1) * Math.abs(hard.gain());
    Solution<L> best = faint.soften(hard, margin, goal);
    if (fromSpectra && goal.leastK() <= Beliefs.MOST_K) {
      best = best.or(spectra.best(best.score(), goal));
    }
    return isFaint(best, hard) ? faint.improve(best, goal) : best;
  }

  static boolean isFaint(Solution<?> soft, Solution<?> hard) {
    return soft.beliefs() != null && soft.gain() > FAINT * hard.gain();
  }
}
