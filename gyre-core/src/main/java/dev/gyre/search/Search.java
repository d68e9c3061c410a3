package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import dev.gyre.search.Refiner.Run;
import dev.gyre.search.Splits.Likeness;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the block model with the best score: from spectral starts, and then by moves that split
 * some clusters and merge others. One search serves one call.
 */
final class Search {
  /** The effort for moves, in edges swept at K = 4: a few seconds. */
  private static final double BUDGET = 3e8;

  /** From this many edges up, a clean fit ends the search at once. */
  private static final int LARGE = 500_000;

  private static final int LOOK_AHEAD = 4;
  private static final int MOST_FAINT_K = 4;
  private static final String REFINING = "refining spectral starts";
  private static final double NO_RIVAL = Double.NEGATIVE_INFINITY;

  /** A smaller rise of the score, in nats, is the same optimum again. */
  private static final double IMPROVEMENT = 2;

  private final LocalGraph graph;
  private final @Nullable Beliefs lead;
  private final boolean large;
  private final Refiner refiner;
  private final List<Starts> sources;
  private final SplittableRandom random;
  private final Moves moves;

  /** The {@code lead}, if any, is tried before the spectral starts. */
  Search(LocalGraph graph, @Nullable Beliefs lead, Settings settings) {
    this.lead = lead;
    this.graph = graph;
    large = graph.block().edgeCount() >= LARGE;
    refiner = new Refiner(graph, settings);
    sources = Subgraphs.of(graph).stream().map(part -> new Starts(part, settings)).toList();
    random = new SplittableRandom(settings.seed());
    moves = new Moves(graph, refiner, random, new Parallel(settings.threads()));
  }

  /** The best fit with K clusters, K ≥ 2. */
  Solution withK(int k) {
    return finish(improve(fromStarts(k, fromLead())), false);
  }

  /** Moves for as long as that raises the score, and keeps K. */
  private Run improve(Standing best) {
    int k = best.k();
    refiner.announce("splitting and merging");
    double end = refiner.effort() + (large ? 100 * refiner.cost(k) : BUDGET);
    while (!best.clean() && best.patient() && refiner.effort() + Refiner.mergeCost(k) < end) {
      double before = best.score();
      best.offer(moves.exchange(best.run(), k));
      if (k > 2 && best.score() <= before + IMPROVEMENT && refiner.effort() < end) {
        best.offer(moves.regrow(best.run()));
      }
      best.judge(before);
    }
    return best.run();
  }

  /** The best fit with 2 to {@code maxK} clusters. If its score is not above 0, K = 1 wins. */
  Solution chooseK(int maxK) {
    Standing best = survey(maxK);
    double end = refiner.effort() + Math.max(BUDGET, 100 * refiner.cost(best.k()));
    boolean growing = true;
    boolean rising = false;
    while (best.patient() && refiner.effort() < end) {
      Run run = best.run();
      refiner.announce("choosing K, now " + (run.score() > 0 ? run.k() : 1));
      int room = Math.min(run.k(), maxK - run.k());
      if (room == 0 || (!growing && run.k() > 4 && random.nextBoolean())) {
        best.offer(moves.exchange(run, maxK));
      } else {
        best.offer(
            moves.descend(moves.grow(run, growing ? room : 1 + random.nextInt(room)), run.score()));
        rising = best.k() > run.k();
      }
      best.judge(run.score());
      growing = best.k() > 1.3 * run.k();
    }
    refiner.announce("trying the runners-up");
    best.offer(moves.descend(best.run(), NO_RIVAL));
    if (best.k() < maxK && !refiner.scores().containsKey(best.k() + 1)) {
      int before = best.k();
      best.offer(moves.grow(best.run(), 1));
      rising = best.k() > before;
    }
    boolean stillRising = rising && best.k() < maxK;
    Solution chosen = solution(best.run().beliefs().copy(), best.run(), stillRising);
    Solution polished = finish(best.run(), stillRising);
    // Beliefs that never settle can drift below a runner-up; the choice then stands as it was made.
    boolean drifted =
        polished.score() > 0 && polished.score() < Collections.max(polished.scores().values());
    return drifted ? chosen : polished;
  }

  /** Finds a first K: too many clusters from the spectra, merged for as long as that pays. */
  private Standing survey(int maxK) {
    Standing best = fromLead();
    for (Starts starts : sources) {
      int guess = Math.min(maxK, starts.likelyK(large ? 3 : 8));
      refiner.announce(REFINING);
      best.offer(moves.descend(refiner.develop(overview(starts, guess), 0), best.score()));
      // A cycle shows only when it is cut into enough parts, so no split in two would lead to it.
      for (int k = best.k() + 1; k <= Math.min(maxK, best.k() + LOOK_AHEAD); k++) {
        if (best.clean() || (best.score() > 0 && refiner.effort() > BUDGET / 2)) {
          break;
        }
        Run ahead = refiner.refine(overview(starts, k), best.score());
        if (ahead.score() > best.score()) {
          best.offer(moves.descend(ahead, NO_RIVAL));
        }
      }
    }
    if (refiner.effort() <= BUDGET / 2 || best.score() <= 0) {
      fromStarts(best.k(), best);
    }
    // Faint structure may show only at its own K.
    for (int k = 3; k <= Math.min(maxK, MOST_FAINT_K); k++) {
      if (best.score() <= 0 && refiner.effort() <= BUDGET / 2) {
        best.offer(improve(fromStarts(k, new Standing())));
      }
    }
    return best;
  }

  private Standing fromLead() {
    Standing best = new Standing();
    if (lead != null) {
      refiner.announce("fitting without degree correction");
      best.offer(refiner.refine(lead.copy(), NO_RIVAL));
    }
    return best;
  }

  private Beliefs overview(Starts starts, int k) {
    return Beliefs.leaningTo(graph, starts.overview(k), k);
  }

  private Standing fromStarts(int k, Standing best) {
    for (Starts starts : sources) {
      for (Supplier<int[]> start : starts.labellings(k)) {
        // With hubs, as in most real graphs, a poor optimum can look clean as well.
        if (best.clean() && !DegreeLaw.hasHubs(graph.graph(), best.run().beliefs())) {
          return best;
        }
        Beliefs beliefs = Beliefs.leaningTo(graph, start.get(), k);
        refiner.announce(REFINING);
        best.offer(refiner.refine(beliefs, best.score()));
      }
    }
    return best;
  }

  private Solution finish(Run winner, boolean stillRising) {
    refiner.announce("settling the best fit");
    refiner.polish(winner, large ? 0 : BUDGET / 8);
    return solution(winner.beliefs(), winner, stillRising);
  }

  private Solution solution(Beliefs beliefs, Run run, boolean stillRising) {
    Propagation fit = run.propagation();
    Solution solution =
        new Solution(
            beliefs,
            fit.gain(),
            fit.penalty(),
            fit.change(),
            stillRising,
            new TreeMap<>(refiner.scores()),
            refiner.sweeps());
    // Beliefs that swing, as they can round a giant hub, may carry noise past its penalty.
    boolean swung = fit.score() > 0 && fit.score() < fit.doubt() && !Rules.isSettled(fit.change());
    return swung ? solution.less(fit.doubt()) : solution;
  }

  /** The best run so far, and how long it has stood. */
  private final class Standing {
    private @Nullable Run run;
    private @Nullable Boolean clean;
    private int failures;

    Run run() {
      return Objects.requireNonNull(run);
    }

    int k() {
      return run().k();
    }

    double score() {
      return run == null ? NO_RIVAL : run.score();
    }

    void offer(Run rival) {
      if (run == null || rival.score() > score()) {
        run = rival;
        clean = null;
      }
    }

    /** Counts a move as failed unless the score has risen since it began. */
    void judge(double before) {
      failures = score() > before + IMPROVEMENT ? 0 : failures + 1;
    }

    /** Whether too few moves in a row have failed to give up. */
    boolean patient() {
      return failures < (large && clean() ? 1 : Math.max(Likeness.values().length, 2 * k() - 4));
    }

    boolean clean() {
      if (clean == null) {
        clean =
            large
                && run != null
                && Rules.isClean(
                    run.propagation(), () -> refiner.merges(run().beliefs()).leastRateLoss());
      }
      return clean;
    }
  }
}
