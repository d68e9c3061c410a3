package dev.gyre.cluster;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Census;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.NullModel;
import dev.gyre.propagation.Propagation;
import dev.gyre.propagation.Rates;
import dev.gyre.run.Settings;
import java.util.List;

/**
 * A yardstick for other methods: belief propagation that is given the true rates of a planted graph
 * and starts from its true classes. On a sparse graph it estimates the best that any method can do.
 * It is not told the θ of hubs, and takes it from their degrees. O(mK²) a sweep.
 */
public final class Limit implements Clusterer {
  private static final int MOST_SWEEPS = 300;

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
    BlockModel model = planted.model();
    int k = model.k();
    LocalGraph local = new LocalGraph(graph, model.hasHubs(), false);
    NullModel noise = local.noise();
    Beliefs beliefs = Beliefs.sureOf(local, planted.labels(), k);
    LocalSweeper sweeper = new LocalSweeper(local, beliefs, new Parallel(settings.threads()));
    Rates rates = Rates.known(noise, model.rates(), new Census(noise, sweeper, k));
    Propagation run = new Propagation(noise, sweeper, k, rates);
    run.run(MOST_SWEEPS, Propagation.AT_REST);
    boolean atRest = run.change() <= Propagation.AT_REST;
    Fit fit = new Fit(run.gain(), run.penalty(), run.sweeps(), atRest, List.of(), false);
    Evidence evidence = Evidence.of("limit", run.score() > 0).withFit(fit);
    return Posterior.of(graph, beliefs, beliefs.labels(), evidence);
  }
}
