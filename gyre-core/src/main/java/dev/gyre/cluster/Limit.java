package dev.gyre.cluster;

import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Observation;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.List;

/**
 * A yardstick for other methods: belief propagation that is given the true rates of a planted graph
 * and starts from its true classes. On a sparse graph it estimates the best that any method can do.
 * It is not told the θ of hubs, and takes it from their degrees. O(mK²) a sweep.
 */
public final class Limit implements Clusterer {
  private static final int MOST_SWEEPS = 300;
  private static final double AT_REST = 3e-4;

  private final PlantedGraph planted;

  private Limit(PlantedGraph planted) {
    this.planted = planted;
  }

  /** Returns the yardstick for one planted graph, which is the only graph that it accepts. */
  public static Limit of(PlantedGraph planted) {
    return new Limit(planted);
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    if (!graph.equals(planted.graph())) {
      throw new IllegalArgumentException("the limit knows only the graph that it was made for");
    }
    if (graph.edgeCount() == 0) {
      return Clustering.of(graph, planted.labels(), Evidence.of("limit", false));
    }
    PlantedPosterior posterior = new PlantedPosterior(planted);
    int sweeps = 0;
    boolean atRest = false;
    for (; sweeps < MOST_SWEEPS && !atRest; sweeps++) {
      Parallel.checkInterrupt();
      atRest = posterior.sweep() <= AT_REST;
    }
    Observation seen = Observation.whole(graph, Observation.Options.PLAIN);
    Chances.Builder rows = new Chances.Builder(seen.vertexCount());
    for (int u = 0; u < seen.vertexCount(); u++) {
      for (int a = 0; a < planted.model().k(); a++) {
        rows.add(a, (float) posterior.belief(seen.vertex(u), a));
      }
      rows.endRow();
    }
    Chances chances = rows.build();
    Fit trial = Significance.of(graph, seen.widen(chances.labels()), settings);
    Fit fit = new Fit(trial.gain(), trial.penalty(), sweeps, atRest, List.of(), false);
    Evidence evidence = Evidence.of("limit", fit.gain() > fit.penalty()).withFit(fit);
    return Posterior.of(seen, chances, evidence);
  }
}
