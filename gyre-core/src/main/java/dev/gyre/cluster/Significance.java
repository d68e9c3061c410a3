package dev.gyre.cluster;

import dev.gyre.graph.Digraph;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Observation;
import dev.gyre.model.Partition;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.Propagation;
import dev.gyre.propagation.Trial;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;

/**
 * Judges the clusters of a method that has no test of its own. Flows between fitted clusters look
 * uneven even in noise, so the clusters start a few sweeps of propagation instead: those that hold
 * something real lead to a model that beats its penalty and still resembles them. More clusters
 * than propagation takes are judged by their score as they stand.
 */
final class Significance {
  private Significance() {}

  /** Returns a fit whose gain is above its penalty if the clusters stand out from noise. */
  static Fit of(Digraph graph, int[] labels, Settings settings) {
    int k = Arrays.stream(labels).max().orElse(0) + 1;
    if (k < 2 || graph.edgeCount() == 0) {
      return new Fit(0, 0, 0, true, List.of(), false);
    }
    Observation seen = Observation.of(graph, Observation.Options.PLAIN);
    NullModel noise = seen.noise();
    int[] observed = seen.narrow(labels);
    if (k > Beliefs.MOST_K) {
      Partition counted =
          new Partition(
              Units.of(seen), new Grouping(observed), Priors.initial(noise), noise.corrections());
      double penalty = Score.penalty(counted.tally(), counted.priors());
      return new Fit(counted.score() + penalty, penalty, 0, true, List.of(), false);
    }
    if (Trial.isHopeless(noise, k, entropyOfEnds(graph, labels, k))) {
      return new Fit(0, Trial.roughPenalty(noise, k), 0, true, List.of(), false);
    }
    Beliefs beliefs = Beliefs.leaningTo(observed, k);
    Parallel parallel = new Parallel(settings.threads());
    Propagation run =
        Trial.run(noise, new LocalSweeper(new LocalGraph(seen), beliefs, parallel), k);
    double gain = Trial.gain(run, Scores.ari(observed, beliefs.labels()));
    return new Fit(
        gain, run.penalty(), run.sweeps(), run.change() <= Propagation.AT_REST, List.of(), false);
  }

  private static double entropyOfEnds(Digraph graph, int[] labels, int k) {
    int[] ends = new int[k];
    for (int u = 0; u < labels.length; u++) {
      if (labels[u] >= 0) {
        ends[labels[u]] += graph.degree(u);
      }
    }
    return Scores.entropy(ends);
  }
}
