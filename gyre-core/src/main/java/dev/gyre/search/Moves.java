package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.search.Refiner.Run;
import dev.gyre.search.Splits.Likeness;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The ways out of a local optimum. Each returns a refined run, and leaves its start as it is. */
final class Moves {
  private static final List<Likeness> LIKENESSES = List.of(Likeness.values());

  private final LocalGraph graph;
  private final Refiner refiner;
  private final SplittableRandom random;
  private final Parallel parallel;
  private int grown;
  private int regrown;

  Moves(LocalGraph graph, Refiner refiner, SplittableRandom random, Parallel parallel) {
    this.graph = graph;
    this.refiner = refiner;
    this.random = random;
    this.parallel = parallel;
  }

  /** Splits that many clusters, by each likeness in turn. */
  Run grow(Run run, int count) {
    return split(run, count, LIKENESSES.get(grown++ % LIKENESSES.size()));
  }

  /** Splits some clusters and merges as many, unless K may rise and the splits are better kept. */
  Run exchange(Run run, int maxK) {
    Run larger = grow(run, 1 + random.nextInt(Math.max(2, run.k() / 2)));
    Run merged = refiner.refine(merge(larger, larger.k() - run.k()), run.score());
    return larger.k() <= maxK && larger.score() > merged.score() ? larger : merged;
  }

  /** Merges twins, or else the most alike, and splits anew: they may be cuts along noise. K ≥ 3. */
  Run regrow(Run run) {
    int turn = regrown++;
    Run smaller = turn % 2 == 0 ? descend(run, Double.NEGATIVE_INFINITY) : run;
    if (smaller.k() == run.k()) {
      int count = 1 + random.nextInt(run.k() / 2);
      smaller = refiner.develop(merge(run, count), Double.NEGATIVE_INFINITY);
    }
    Likeness likeness = turn % 4 < 2 ? Likeness.SAME_NEIGHBOURS : Likeness.ADJACENT;
    while (smaller.k() < run.k()) {
      smaller = split(smaller, Math.min(smaller.k(), run.k() - smaller.k()), likeness);
    }
    return refiner.refine(smaller.beliefs(), run.score());
  }

  /**
   * Merges clusters for as long as the score rises, or falls by no more than runs differ on a graph
   * of this size. Returns the best on the way.
   */
  Run descend(Run top, double rival) {
    Run best = top;
    for (Run last = top; last.k() > 2 && last.score() > best.score() - refiner.slack(); ) {
      Merges merges = refiner.merges(last.beliefs());
      double saving = graph.noise().penalty(last.k()) - graph.noise().penalty(last.k() - 1);
      long cheap = Arrays.stream(merges.losses()).filter(loss -> loss < saving).count();
      merges.join((int) Math.max(1, Math.min(cheap, last.k() / 4)));
      last = refiner.refine(merges.joined(), Math.max(best.score(), rival));
      best = last.score() > best.score() ? last : best;
    }
    return best;
  }

  private Run split(Run run, int count, Likeness likeness) {
    Beliefs split = new Splits(graph, run.beliefs()).split(count, likeness, random, parallel);
    return refiner.develop(split, run.propagation().gain());
  }

  private Beliefs merge(Run run, int count) {
    Merges merges = refiner.merges(run.beliefs());
    merges.join(count);
    return merges.joined();
  }
}
