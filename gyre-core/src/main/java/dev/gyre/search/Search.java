package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import dev.gyre.search.Refiner.Run;
import dev.gyre.search.Splits.Likeness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

  private static final int CLEAN_SWEEPS = 25;
 private static final int LOOK_AHEAD = 4;
  private static final double NO_RIVAL = Double.NEGATIVE_INFINITY;

  /** A smaller rise of the score, in nats, is the same optimum again. */
  private static final double IMPROVEMENT = 2;

  private static final List<Likeness> LIKENESSES = List.of(Likeness.values());

  private final LocalGraph graph;
  private final Refiner refiner;
  private final Starts starts;
  private final Parallel parallel;
  private final SplittableRandom random;
  private int moves;

  public Search(LocalGraph graph, Settings settings) {
    this.graph = graph;
    refiner = new Refiner(graph, settings);
    starts = new Starts(graph.graph(), settings);
    parallel = new Parallel(settings.threads());
    random = new SplittableRandom(settings.seed());
  }

  /** The best fit with K clusters, K ≥ 2. */
  public Solution withK(int k) {
    Run best = fromStarts(k, null);
    refiner.announce("splitting and merging");
    double end = refiner.effort() + Math.max(BUDGET, 100 * refiner.cost(k) * (large() ? 1 : 0));
    for (int failures = 0; failures < patience(best) && refiner.effort() < end && !clean(best); ) {
      Run rival = exchange(best);
      failures = rival.score() > best.score() + IMPROVEMENT ? 0 : failures + 1;
      best = better(best, rival);
    }
    return finish(best);
  }

  /** The best fit with 2 to {@code maxK} clusters. If its score is not above 0, K = 1 wins. */
  public Solution chooseK(int maxK) {
    int guess = Math.min(maxK, starts.likelyK());
    refiner.announce("refining spectral starts");
    Run best = descend(refiner.develop(overview(guess), 0));
    // A cycle shows only when it is cut into enough parts, so no split in two would lead to it.
    for (int k = best.k() + 1; k <= Math.min(maxK, best.k() + (large() ? 1 : LOOK_AHEAD)); k++) {
      Run ahead = refiner.refine(overview(k), best.score());
      if (ahead.score() > best.score()) {
        best = descend(ahead);
      }
    }
    if (!clean(best)) {
      best = fromStarts(best.k(), best);
    }
    double end = refiner.effort() + Math.max(1.5 * BUDGET, 200 * refiner.cost(best.k()));
    boolean growing = true;
    for (int failures = 0; failures < patience(best) && refiner.effort() < end; ) {
      refiner.announce("choosing K, now " + (best.score() > 0 ? best.k() : 1));
      int room = Math.min(best.k(), maxK - best.k());
      Run rival =
          room == 0 || (!growing && moves % 2 == 1 && best.k() > 4)
              ? exchange(best)
              : descend(grow(best, growing ? room : 1 + random.nextInt(room)), best);
      growing = rival.k() > 1.3 * best.k() && rival.score() > best.score();
      failures = rival.score() > best.score() + IMPROVEMENT ? 0 : failures + 1;
      best = better(best, rival);
    }
    refiner.announce("trying the runners-up");
    best = descend(best);
    if (best.k() < maxK && !refiner.scores().containsKey(best.k() + 1)) {
      best = better(best, grow(best, 1));
    }
    return finish(best);
  }

  private Beliefs overview(int k) {
    return Beliefs.leaningTo(graph, starts.overview(k), k);
  }

  private Run fromStarts(int k, @Nullable Run incumbent) {
    Run best = incumbent;
    for (Supplier<int[]> start : starts.labellings(k)) {
      Beliefs beliefs = Beliefs.leaningTo(graph, start.get(), k);
      refiner.announce("refining spectral starts");
      Run run = refiner.refine(beliefs, best == null ? NO_RIVAL : best.score());
      best = best == null ? run : better(best, run);
      if (clean(best)) {
        break;
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Splits some clusters and merges as many, so that K stays. */
  private Run exchange(Run run) {
    int count = 1 + random.nextInt(Math.max(2, run.k() / 2));
    Run grown = grow(run, count);
    Merges merges = refiner.merges(grown.beliefs());
    merges.join(grown.k() - run.k());
    return refiner.refine(merges.joined(), run.score());
  }

  private Run grow(Run run, int count) {
    return refiner.develop(split(run.beliefs(), count), run.propagation().gain());
  }

  private Run descend(Run run) {
    return descend(run, run);
  }

  /** Merges clusters for as long as the score rises. */
  private Run descend(Run top, Run rival) {
    Run best = top;
    while (best.k() > 2) {
      Merges merges = refiner.merges(best.beliefs());
      double saving = graph.noise().penalty(best.k()) - graph.noise().penalty(best.k() - 1);
      long cheap = Arrays.stream(merges.losses()).filter(loss -> loss < saving).count();
      int joins = (int) Math.max(1, Math.min(cheap, best.k() / 4));
      merges.join(joins);
      Run lower = refiner.refine(merges.joined(), Math.max(best.score(), rival.score()));
      if (lower.score() <= best.score()) {
        break;
      }
      best = lower;
    }
    return best;
  }

  /** Cuts clusters in two, the larger ones more often, by each likeness in turn. */
  private Beliefs split(Beliefs beliefs, int count) {
    Splits splits = new Splits(graph, beliefs);
    double[] turn = new double[beliefs.k()];
    Arrays.setAll(turn, a -> -Math.log(1 - random.nextDouble()) / (splits.members(a).length + 0.1));
    int[] clusters =
        IntStream.range(0, turn.length)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> turn[a]))
            .mapToInt(a -> a)
            .limit(count)
            .toArray();
    Likeness likeness = LIKENESSES.get(moves++ % LIKENESSES.size());
    long seed = random.nextLong();
    List<boolean[]> sides =
        parallel.map(clusters.length, i -> splits.cut(clusters[i], likeness, seed + i));
    return splits.apply(clusters, sides.toArray(boolean[][]::new));
  }

  /** The moves in a row that may fail. */
  private int patience(Run best) {
    return large() ? 2 : Math.max(LIKENESSES.size(), 2 * best.k() - 4);
  }

  private boolean large() {
    return graph.block().edgeCount() >= LARGE;
  }

  /**
   * Whether a large graph's fit leaves nothing to look for: it settled fast, as only a model that
   * suits the graph does, and no two of its clusters are near twins.
   */
  private boolean clean(Run run) {
    Propagation fit = run.propagation();
    return large()
        && fit.score() > 0
        && fit.sweeps() <= CLEAN_SWEEPS
        && refiner.merges(run.beliefs()).leastRateLoss() > 0.1 * fit.gain() / run.k();
  }

  private static Run better(Run incumbent, Run rival) {
    return rival.score() > incumbent.score() ? rival : incumbent;
  }

  private Solution finish(Run winner) {
    refiner.announce("settling the best fit");
    refiner.polish(winner, large() ? 3 * refiner.cost(winner.k()) : BUDGET / 4);
    Propagation fit = winner.propagation();
    return new Solution(winner.beliefs(), fit.gain(), fit.score(), fit.change());
  }

  /** The best score of each K that was tried, by ascending K. */
  public Map<Integer, Double> scores() {
    return refiner.scores();
  }

  public int sweeps() {
    return refiner.sweeps();
  }
}
