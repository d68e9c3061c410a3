package dev.gyre.cluster;

import dev.gyre.auto.Goal;
import dev.gyre.auto.Ledger;
import dev.gyre.auto.Solution;
import dev.gyre.embedding.Assignment;
import dev.gyre.embedding.CnbtEmbedding;
import dev.gyre.embedding.CnbtSteps;
import dev.gyre.linalg.Ritz;
import dev.gyre.matrix.Complex;
import dev.gyre.model.DegreeLaws;
import dev.gyre.model.Score;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Puts where a method ended into {@link Evidence}. It is public for Spark, and not API. */
@SuppressWarnings("exports")
public final class Verdict {
  /** The warning for a graph whose weights were asked for in vain. */
  public static final String ALL_ZERO = "The weights were not used, because all of them are 0.";

  private static final String NAME = "auto";

  private Verdict() {}

  /** The evidence for a solution of which {@code used} clusters are some vertex's likeliest. */
  public static Evidence of(
      Solution<?> solution, int used, Goal goal, Ledger ledger, int sweepsOfMoves) {
    Solution<?> best = goal.isGiven() ? solution.underAnyCorrection() : solution;
    boolean chosen = goal.leastK() < goal.mostK();
    List<Fit.Candidate> candidates = new ArrayList<>();
    if (chosen) {
      ledger.scores().forEach((k, score) -> candidates.add(candidate(k, score, best)));
      candidates.removeIf(tried -> !goal.allows(tried.k()));
    }
    double penalty = Score.penalty(best.tally(), best.priors());
    Solution.Ending beliefs = best.beliefs();
    boolean settled = beliefs == null || beliefs.settled();
    boolean bound = chosen && best.k() == goal.mostK();
    int sweeps = ledger.sweeps() + sweepsOfMoves;
    Fit fit = new Fit(best.score() + penalty, penalty, sweeps, settled, candidates, bound);
    boolean beyond = best.score() > Math.max(0, DegreeLaws.owedTo(best.tally(), best.priors()));
    Evidence evidence = of(fit, goal.mostK()).withBeyondDegrees(beyond && used > 1);
    if (ledger.isStartGivenUp()) {
      evidence =
          evidence.withWarning(
              "The earlier clusters fit this graph much worse than new ones, so the start was given up.");
    }
    int wanted = goal.leastK();
    if (used < wanted) {
      evidence =
          evidence.withWarning(
              "The vertices need only "
                  + used
                  + " of the "
                  + wanted
                  + " clusters, so the rest are left out.");
    }
    return settled
        ? evidence
        : evidence.withWarning(
            "The beliefs did not come to rest, so read the confidence as a rough guide.");
  }

  /** Beside beliefs, a larger K is charged its allowance, as it was in the search. */
  private static Fit.Candidate candidate(int k, double score, Solution<?> best) {
    boolean charged = best.beliefs() != null && k > best.k();
    double net = score - (charged ? Solution.allowance(score, k, best.k()) : 0);
    return new Fit.Candidate(k, k == best.k() ? best.score() : net);
  }

  /** The evidence where there was room for one cluster only. */
  public static Evidence ofOneCluster(boolean bound) {
    return of(new Fit(0, 0, 0, true, List.of(), bound), 1).withBeyondDegrees(false);
  }

  /** The evidence for a graph that consists of strays, so that there was nothing to search. */
  public static Evidence ofStraysAlone() {
    return ofOneCluster(false).withStraysAlone();
  }

  /**
   * The evidence for {@code found} clusters from Algorithm 1. An eigenvalue of structure may fall
   * on that of the density, and hubs both inflate the bulk's radius and put eigenvalues of noise
   * beyond it. So clusters that the spectrum leaves in doubt get a second test.
   *
   * @param coreStandsOut a quick proof, which may settle the doubt that hubs raise
   */
  public static Evidence ofCnbt(
      CnbtSteps steps, int found, BooleanSupplier coreStandsOut, Supplier<Fit> secondTest) {
    CnbtEmbedding.Request request = steps.request();
    String name = request.inVectors() ? "cnbt-in" : "cnbt";
    Evidence evidence = Evidence.of(name, found > 1);
    if (found > 1
        && !(steps.structured() && (!steps.bulk().hasHubs() || coreStandsOut.getAsBoolean()))) {
      Fit fit = secondTest.get();
      evidence = Evidence.of(name, fit.gain() > fit.penalty()).withFit(fit);
    }
    for (String warning : steps.warnings(evidence.structured())) {
      evidence = evidence.withWarning(warning);
    }
    if (found < request.k() && !steps.values().isEmpty()) {
      evidence = evidence.withWarning(Assignment.fewerClusters(found, request.k()));
    }
    List<Eigenvalue> values = steps.values().stream().map(Verdict::eigenvalue).toList();
    return evidence.withSpectrum(
        new Spectrum(request.alpha(), values, steps.bulk().radius(), steps.products()));
  }

  private static Eigenvalue eigenvalue(Ritz value) {
    return new Eigenvalue(new Complex(value.re(), value.im()), value.residual(), value.converged());
  }

  private static Evidence of(Fit fit, int mostK) {
    return withFit(Evidence.of(NAME, fit.gain() > fit.penalty()), fit, mostK);
  }

  /** Adds a fit, and a warning if its bound decided. */
  public static Evidence withFit(Evidence before, Fit fit, int mostK) {
    Evidence evidence = before.withFit(fit);
    return fit.boundDecided()
        ? evidence.withWarning(
            "K reached its bound of " + mostK + ", so a higher bound may find more clusters.")
        : evidence;
  }
}
