package dev.gyre.auto;

import dev.gyre.consensus.Overlap;
import dev.gyre.consensus.Pieces;
import dev.gyre.consensus.Translation;
import dev.gyre.model.NullModel;
import dev.gyre.propagation.Sweeper;
import dev.gyre.search.Likeness;
import dev.gyre.search.Pairing;
import dev.gyre.starts.Survey;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The seam between the {@link Policy} and wherever a graph lives: local arrays, or many machines.
 * Nothing that crosses it grows with the graph. No step changes the labels that it is given.
 *
 * @param <L> a label for each vertex
 */
public interface Backend<L> {
  NullModel noise();

  /** The graph's spectra, and those of any part of it that may show more. They are kept. */
  List<Survey<L>> surveys();

  /** All vertices in one cluster. */
  L together();

  /** A start of about K clusters, by pairing neighbours and contracting. */
  L fromNeighbours(int k);

  /**
   * A start of at most K clusters, by where vertices send and whence they receive; or by the
   * weights and types of those arcs alone.
   */
  L fromSubspace(int k, boolean ofCovariates);

  /** Our labels, with a new one for each of the pieces that theirs cut from them. */
  L cut(L ours, L theirs, Pieces pieces);

  /** Cuts in two so many clusters, the larger ones more often, by so many power steps. */
  L split(L labels, int count, Likeness likeness, int steps);

  /**
   * Moves groups of vertices as one, after dealing those of every cluster to two sides if asked.
   */
  L regroup(L labels, Pairing pairing, boolean deal, Goal goal);

  /**
   * Moves vertices, if asked, by one sweep of Gibbs sampling and a greedy one; merges clusters
   * while that pays or the goal demands it, with a greedy sweep after each stage; and scores the
   * result.
   */
  Solution<L> settle(L labels, boolean sample, Goal goal);

  /** The K groups of the clusters that exchange almost no arcs, if there are such. */
  Optional<L> separate(L labels, int k);

  /** Beliefs that lean to the labels, all below K. */
  Swept<L> propagate(L labels, int k);

  /** The beliefs that the labels hold, after cluster a has become {@code labelOf[a]}, below K. */
  Swept<L> propagate(L labels, int[] labelOf, int k);

  /**
   * Labels that hold each vertex's chances: its beliefs, or else its chances given all the others.
   */
  L withChances(L labels, Goal goal);

  /** The mean chance that a vertex belongs elsewhere than in its likeliest cluster. */
  double doubt(L labels, Goal goal);

  /** How the likeliest clusters of two labellings overlap. */
  Overlap overlap(L ours, L theirs);

  /** The mean of the runs' chances, each through its translation. Plain labels count as sure. */
  L vote(List<L> runs, List<Translation> translations);

  /** Makes independent runs: by default in turn, drawing on from the same random numbers. */
  default <R> List<R> sideBySide(int count, BiFunction<Backend<L>, Integer, R> run) {
    return IntStream.range(0, count).mapToObj(i -> run.apply(this, i)).toList();
  }

  /** The sweeps of moves so far. */
  int sweeps();

  /** Beliefs, and what sweeps them. */
  interface Swept<L> extends Sweeper {
    /** The beliefs as they stand. */
    L labels();
  }
}
