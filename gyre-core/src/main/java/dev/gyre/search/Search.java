package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import dev.gyre.search.Refiner.Run;
import dev.gyre.search.Splits.Likeness;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the block model with the best score: from spectral starts, and then by moves that split
 * some clusters and merge others. One search serves one call.
 */
public final class Search {
  /** The effort for moves, in edges swept at K = 4: a few seconds. */
  private static final double BUDGET = 3e8;

  /** From this many edges up, a clean fit ends the search at once. */
  private static final int LARGE = 500_000;

  private static final int LOOK_AHEAD = 4;
  private static final String REFINING = "refining spectral starts";
  private static final double NO_RIVAL = Double.NEGATIVE_INFINITY;

  /** A smaller rise of the score, in nats, is the same optimum again. */
  private static final double IMPROVEMENT = 2;

  private static final List<Likeness> LIKENESSES = List.of(Likeness.values());

  private final LocalGraph graph;
  private final boolean large;
  private final Refiner refiner;

  private final List<Starts> sources;

  private final Parallel parallel;
  private final SplittableRandom random;
  private int moves;

  public Search(LocalGraph graph, Settings settings) {
    this.graph = graph;
    large = graph.block().edgeCount() >= LARGE;
    refiner = new Refiner(graph, settings);
    sources = Subgraphs.of(graph).stream().map(part -> new Starts(part, settings)).toList();
    parallel = new Parallel(settings.threads());
    random = new SplittableRandom(settings.seed());
  }

  /** The best fit with K clusters, K ≥ 2. */
  public Solution withK(int k) {
    Standing best = fromStarts(k, new Standing());
    refiner.announce("splitting and merging");
    double end = refiner.effort() + (large ? 100 * refiner.cost(k) : BUDGET);
    while (!best.clean() && best.patient() && refiner.effort() + Refiner.mergeCost(k) < end) {
      best.challenge(exchange(best.run(), k));
    }
    return finish(best.run(), false);
  }

  /** The best fit with 2 to {@code maxK} clusters. If its score is not above 0, K = 1 wins. */
  public Solution chooseK(int maxK) {
    Standing best = survey(maxK);
    double end = refiner.effort() + Math.max(BUDGET, 100 * refiner.cost(best.k()));
    boolean growing = true;
    boolean rising = false;
    while (best.patient() && refiner.effort() < end) {
      Run run = best.run();
      refiner.announce("choosing K, now " + (run.score() > 0 ? run.k() : 1));
      int room = Math.min(run.k(), maxK - run.k());
      if (room == 0 || (!growing && run.k() > 4 && random.nextBoolean())) {
        best.challenge(exchange(run, maxK));
      } else {
        best.challenge(descend(grow(run, growing ? room : 1 + random.nextInt(room)), run.score()));
        rising = best.k() > run.k();
      }
      growing = best.k() > 1.3 * run.k();
    }
    refiner.announce("trying the runners-up");
    best.offer(descend(best.run(), NO_RIVAL));
    if (best.k() < maxK && !refiner.scores().containsKey(best.k() + 1)) {
      int before = best.k();
      best.offer(grow(best.run(), 1));
      rising = best.k() > before;
    }
    boolean stillRising = rising && best.k() < maxK;
    Solution chosen = solution(best.run().beliefs().copy(), best.run(), stillRising);
    Solution polished = finish(best.run(), stillRising);
    // Beliefs that never settle can drift below a runner-up; the choice then stands as it was made.
    if (polished.score() > 0 && polished.score() < Collections.max(scores().values())) {
      scores().put(chosen.k(), chosen.score());
      return chosen;
    }
    return polished;
  }

  /** Finds a first K: too many clusters from the spectra, merged for as long as that pays. */
  private Standing survey(int maxK) {
    Standing best = new Standing();
    for (Starts starts : sources) {
      int guess = Math.min(maxK, starts.likelyK(large ? 3 : 8));
      refiner.announce(REFINING);
      best.offer(descend(refiner.develop(overview(starts, guess), 0), best.score()));
      // A cycle shows only when it is cut into enough parts, so no split in two would lead to it.
      for (int k = best.k() + 1; k <= Math.min(maxK, best.k() + LOOK_AHEAD); k++) {
        if (best.clean() || (best.score() > 0 && refiner.effort() > BUDGET / 2)) {
          break;
        }
        Run ahead = refiner.refine(overview(starts, k), best.score());
        if (ahead.score() > best.score()) {
          best.offer(descend(ahead, NO_RIVAL));
        }
      }
    }
    return refiner.effort() > BUDGET / 2 && best.score() > 0 ? best : fromStarts(best.k(), best);
  }

  private Beliefs overview(Starts starts, int k) {
    return Beliefs.leaningTo(graph, starts.overview(k), k);
  }

  private Standing fromStarts(int k, Standing best) {
    for (Starts starts : sources) {
      for (Supplier<int[]> start : starts.labellings(k)) {
        if (best.clean()) {
          return best;
        }
        Beliefs beliefs = Beliefs.leaningTo(graph, start.get(), k);
        refiner.announce(REFINING);
        best.offer(refiner.refine(beliefs, best.score()));
      }
    }
    return best;
  }

  /** Splits some clusters and merges as many, unless K may rise and the splits are better kept. */
  private Run exchange(Run run, int maxK) {
    Run grown = grow(run, 1 + random.nextInt(Math.max(2, run.k() / 2)));
    Merges merges = refiner.merges(grown.beliefs());
    merges.join(grown.k() - run.k());
    Run merged = refiner.refine(merges.joined(), run.score());
    return grown.k() <= maxK && grown.score() > merged.score() ? grown : merged;
  }

  private Run grow(Run run, int count) {
    Likeness likeness = LIKENESSES.get(moves++ % LIKENESSES.size());
    Beliefs split = new Splits(graph, run.beliefs()).split(count, likeness, random, parallel);
    return refiner.develop(split, run.propagation().gain());
  }

  /** Merges clusters for as long as the score rises. */
  private Run descend(Run top, double rival) {
    Run best = top;
    while (best.k() > 2) {
      Merges merges = refiner.merges(best.beliefs());
      double saving = graph.noise().penalty(best.k()) - graph.noise().penalty(best.k() - 1);
      long cheap = Arrays.stream(merges.losses()).filter(loss -> loss < saving).count();
      merges.join((int) Math.max(1, Math.min(cheap, best.k() / 4)));
      Run lower = refiner.refine(merges.joined(), Math.max(best.score(), rival));
      if (lower.score() <= best.score()) {
        break;
      }
      best = lower;
    }
    return best;
  }

  private Solution finish(Run winner, boolean stillRising) {
    refiner.announce("settling the best fit");
    refiner.polish(winner, large ? 0 : BUDGET / 8);
    return solution(winner.beliefs(), winner, stillRising);
  }

  private static Solution solution(Beliefs beliefs, Run run, boolean stillRising) {
    Propagation fit = run.propagation();
    return new Solution(beliefs, fit.gain(), fit.score(), fit.change(), stillRising);
  }

  /** The best score of each K that was tried, by ascending K. */
  public Map<Integer, Double> scores() {
    return refiner.scores();
  }

  public int sweeps() {
    return refiner.sweeps();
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

    void challenge(Run rival) {
      failures = rival.score() > score() + IMPROVEMENT ? 0 : failures + 1;
      offer(rival);
    }

    /** Whether too few moves in a row have failed to give up. */
    boolean patient() {
      return failures < (large && clean() ? 1 : Math.max(LIKENESSES.size(), 2 * k() - 4));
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
