package dev.gyre.cluster;

import dev.gyre.embedding.Assignment;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import dev.gyre.search.Models;
import dev.gyre.search.Rules;
import dev.gyre.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default method: it fits a directed, degree-corrected block model by belief propagation, for
 * any pattern of flow, and chooses K unless it is given.
 *
 * <p>Several spectral clusterings start the propagation, which learns its rates; moves that split
 * and merge clusters then leave local optima, and the best Bethe likelihood wins. A sweep takes at
 * most O(mK²) time, and the messages take 8K bytes an edge for each of a few runs.
 */
public final class Auto implements Clusterer {
  private static final String NAME = "auto";
  private static final int DEFAULT_MAX_K = 40;
  private static final int CHOOSE = 0;

  private final int k;
  private final int maxK;
  private final boolean degreeCorrection;
  private final boolean weights;

  /** Chooses K up to 40, corrects for degree and ignores weights. */
  public Auto() {
    this(CHOOSE, DEFAULT_MAX_K, true, false);
  }

  private Auto(int k, int maxK, boolean degreeCorrection, boolean weights) {
    this.k = k;
    this.maxK = maxK;
    this.degreeCorrection = degreeCorrection;
    this.weights = weights;
  }

  /** Returns this method for exactly K clusters. */
  public Auto withK(int k) {
    Assignment.checkK(k);
    return new Auto(k, maxK, degreeCorrection, weights);
  }

  /** Returns this method choosing K from 1 to {@code maxK}. */
  public Auto withMaxK(int maxK) {
    Assignment.checkK(maxK);
    return new Auto(CHOOSE, maxK, degreeCorrection, weights);
  }

  /**
   * Returns this method with θ on or off. Without it, degree alone can set clusters apart, as in a
   * core and its periphery; on a graph with hubs it then hides all else.
   */
  public Auto withDegreeCorrection(boolean degreeCorrection) {
    return new Auto(k, maxK, degreeCorrection, weights);
  }

  /** Returns this method with or without weights: light and heavy arcs get rates of their own. */
  public Auto withWeights(boolean weights) {
    return new Auto(k, maxK, degreeCorrection, weights);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    if (k != CHOOSE) {
      Assignment.checkK(graph, k);
    }
    int placed = graph.vertexCount() - graph.isolatedCount();
    int most = Math.min(placed, k == CHOOSE ? maxK : k);
    if (most < 2) {
      boolean bound = k == CHOOSE && placed > 1;
      return oneCluster(graph, new Fit(0, 0, 0, true, List.of(), bound));
    }
    Models models = new Models(graph, degreeCorrection, weights, settings);
    Solution best = k == CHOOSE ? models.chooseK(most) : models.withK(k);
    List<Fit.Candidate> candidates = new ArrayList<>();
    if (k == CHOOSE) {
      candidates.add(new Fit.Candidate(1, 0));
      best.scores()
          .headMap(most + 1)
          .forEach((tried, score) -> candidates.add(new Fit.Candidate(tried, score)));
      if (best.score() <= 0) {
        return oneCluster(graph, new Fit(0, 0, best.sweeps(), true, candidates, false));
      }
    }
    boolean bound = k == CHOOSE && best.k() == maxK;
    boolean settled = Rules.isSettled(best.change());
    return result(
        graph,
        best,
        new Fit(best.gain(), best.penalty(), best.sweeps(), settled, candidates, bound));
  }

  private Clustering result(Digraph graph, Solution best, Fit fit) {
    int[] labels = best.beliefs().labels();
    boolean[] seen = new boolean[best.k()];
    for (int u = 0; u < labels.length; u++) {
      seen[labels[u]] |= graph.degree(u) > 0;
    }
    long used = IntStream.range(0, seen.length).filter(a -> seen[a]).count();
    Evidence evidence = evidence(fit);
    if (used < best.k()) {
      evidence = evidence.withWarning(Rules.unused(used, best.k()));
    }

    if (best.stillRising()) {
      evidence =
          evidence.withWarning(
              "The search ended while the score still rose with K, so a larger K may fit better.");
    }
    if (!fit.converged()) {
      evidence = evidence.withWarning(Rules.UNSETTLED);
    }
    return Posterior.of(graph, best.beliefs(), labels, evidence);
  }

  private Evidence evidence(Fit fit) {
    Evidence evidence = Evidence.of(NAME, fit.gain() > fit.penalty()).withFit(fit);
    return fit.boundDecided() ? evidence.withWarning(Rules.atBound(maxK)) : evidence;
  }

  private Clustering oneCluster(Digraph graph, Fit fit) {
    float[] sure = new float[graph.vertexCount()];
    Arrays.fill(sure, 1);

    return Clustering.of(graph, new int[sure.length], evidence(fit)).withConfidence(sure);
  }
}
