package dev.gyre.cluster;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;

/**
 * Judges the clusters of a method that has no test of its own. Flows between fitted clusters look
 * uneven even in noise, so the clusters start a few sweeps of propagation instead: those that hold
 * something real lead to a model that beats its penalty and still resembles them.
 */
final class Significance {
  private static final int MOST_SWEEPS = 12;

  /** Below this ARI with the clusters, the model has found its structure without their help. */
  private static final double RESEMBLANCE = 0.03;

  private Significance() {}

  /** Returns a fit whose gain is above its penalty if the clusters stand out from noise. */
  static Fit of(Digraph graph, int[] labels, Settings settings) {
    int k = Arrays.stream(labels).max().orElse(0) + 1;
    if (k < 2 || graph.edgeCount() == 0) {
      return new Fit(0, 0, 0, true, List.of(), false);
    }
    LocalGraph local = new LocalGraph(graph, true, false);
    double penalty = local.noise().penalty(k);
    // An arc tells at most both its ends' clusters, so no fit could pay for so many.
    if (penalty > 2 * local.noise().arcs() * Math.log(k)) {
      return new Fit(0, penalty, 0, true, List.of(), false);
    }
    Beliefs beliefs = Beliefs.leaningTo(local, labels, k);
    LocalSweeper sweeper = new LocalSweeper(local, beliefs, new Parallel(settings.threads()));
    Propagation run = new Propagation(local.noise(), sweeper, k);
    run.run(3, 0);
    while (run.sweeps() < MOST_SWEEPS && run.score() < 0) {
      run.sweep();
    }
    int[] refined = beliefs.labels();
    Arrays.setAll(refined, u -> graph.degree(u) == 0 ? Clustering.NONE : refined[u]);
    double gain = Scores.ari(labels, refined) < RESEMBLANCE ? 0 : run.gain();
    return new Fit(
        gain, penalty, run.sweeps(), run.change() <= Propagation.AT_REST, List.of(), false);
  }
}
