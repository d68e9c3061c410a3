package dev.gyre.search;

import dev.gyre.linalg.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Census;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Runs propagation for the search, drops runs that cannot win, and keeps the accounts. Effort is
 * counted in edges swept and never in seconds, so a result is the same on every machine.
 */
final class Refiner {
  private static final int MOST_SWEEPS = 60;
  private static final int POLISH_SWEEPS = 200;
  private static final double MOST_REFIT = 2e7;

  private final LocalGraph graph;
  private final Settings settings;
  private final Parallel parallel;
  private final Map<Integer, Double> scores = new TreeMap<>();
  private String stage = "";
  private double effort;
  private int sweeps;

  /** A run that can be continued. It holds the messages, so few are kept. */
  record Run(Beliefs beliefs, Propagation propagation) {
    int k() {
      return beliefs.k();
    }

    double score() {
      return propagation.score();
    }
  }

  Refiner(LocalGraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    this.parallel = new Parallel(settings.threads());
  }

  void announce(String stage) {
    this.stage = stage;
  }

  /** Refines beliefs in place until they settle, or until they cannot reach the rival's score. */
  Run refine(Beliefs beliefs, double rival) {
    return refine(beliefs, run -> Rules.canReach(run, rival));
  }

  /** Refines new clusters in place, for as long as they add much to what they have gained. */
  Run develop(Beliefs beliefs, double parentGain) {
    return refine(
        beliefs,
        run ->
            run.sweeps() < 2 * Rules.FIRST_SWEEPS
                || Rules.outlook(run) > Math.max(slack(), 0.2 * (run.gain() - parentGain)));
  }

  /** The nats by which runs that were stopped early may fall short. */
  double slack() {
    return Math.max(Rules.REACH, 1e-3 * graph.block().edgeCount());
  }

  private Run refine(Beliefs beliefs, Predicate<Propagation> promising) {
    LocalSweeper sweeper = new LocalSweeper(graph, beliefs, parallel);
    Propagation run = new Propagation(graph.noise(), sweeper, beliefs.k());
    // With K in the hundreds the refit alone is dear, and the graph is small and soon settled.
    double most = Math.min(MOST_SWEEPS, MOST_REFIT / refitCost(run.k()));
    effort += cost(run.k());
    while (Rules.goesOn(run, most, promising)) {
      sweep(run);
    }
    scores.merge(run.k(), run.score(), Math::max);
    return new Run(beliefs, run);
  }

  /** Lets the winner come to rest, as far as the given effort goes. */
  void polish(Run winner, double allowance) {
    Propagation run = winner.propagation();
    double end = effort + allowance;
    for (int i = 0; i < POLISH_SWEEPS && effort < end && run.change() > Propagation.AT_REST; i++) {
      sweep(run);
    }
    scores.put(run.k(), run.score());
  }

  Merges merges(Beliefs beliefs) {
    effort += cost(beliefs.k()) + mergeCost(beliefs.k());
    LocalSweeper sweeper = new LocalSweeper(graph, beliefs, parallel);
    return new Merges(beliefs, new Census(graph.noise(), sweeper, beliefs.k()));
  }

  private void sweep(Propagation run) {
    run.sweep();
    effort += cost(run.k());
    settings.progress().report(stage, ++sweeps, -1);
  }

  /** The effort of one sweep: its edges, scaled by what each takes beside K = 4, and its refit. */
  double cost(int k) {
    return graph.block().edgeCount() * Math.max(1, k / 4.0) + refitCost(k);
  }

  private double refitCost(int k) {
    return (double) k * k * (graph.noise().classes().count() / 8.0 + 4);
  }

  /** The effort of pricing every join, a few times over. */
  static double mergeCost(int k) {
    return Math.pow(k, 3);
  }

  double effort() {
    return effort;
  }

  int sweeps() {
    return sweeps;
  }

  /** The best score of each K so far. */
  Map<Integer, Double> scores() {
    return scores;
  }
}
