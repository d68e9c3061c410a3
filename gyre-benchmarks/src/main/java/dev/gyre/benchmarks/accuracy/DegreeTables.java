package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Whether the default method tells groups from what in- and out-degrees alone explain. */
final class DegreeTables {
  private static final int VERTICES = 5000;
  private static final double TARGET = 0.9;

  private record Law(String name, ToDoubleFunction<Random> draw) {}

  private static final List<Law> LAWS =
      List.of(
          new Law("log-normal, σ = 1", random -> Math.exp(random.nextGaussian())),
          new Law("log-normal, σ = 1.5", random -> Math.exp(1.5 * random.nextGaussian())),
          new Law("Pareto, shape 2.5", random -> Math.exp(random.nextExponential() / 2.5)),
          new Law("Pareto, shape 1.5", random -> Math.exp(random.nextExponential() / 1.5)));

  private DegreeTables() {}

  /** Graphs with independent in- and out-degrees, and no groups. */
  static void independent(Trials trials) {
    Markdown.header("in- and out-degrees", "arcs a vertex", "K = 1", "mean K", "target: 90%");
    for (Law law : LAWS) {
      for (int arcsEach : new int[] {3, 10}) {
        double[] mean =
            trials.means(
                10,
                seed -> {
                  Digraph graph =
                      RandomGraphs.unevenDegrees(
                          VERTICES, VERTICES * arcsEach, law.draw(), new Random(seed));
                  int k = Trials.cluster(Trials.ON_PAIRS, graph, 0).k();
                  return new double[] {k == 1 ? 1 : 0, k};
                });
        Markdown.row(
            law.name(),
            arcsEach,
            Trials.percent(mean[0]),
            mean[1],
            Trials.verdict(mean[0] >= TARGET));
      }
    }
  }

  /** Each real graph with its targets shuffled among its arcs, and as it is. */
  static void shuffled(Trials trials, SharedGraphs shared) throws IOException {
    Markdown.header("graph", "K, shuffled", "beyondDegrees", "K, as it is", "beyondDegrees");
    int runs = 0;
    int denied = 0;
    int affirmed = 0;
    for (String name : shared.names().stream().filter(n -> !SharedGraphs.isPlanted(n)).toList()) {
      for (int seed : trials.seeds(1)) {
        Digraph graph = SharedGraphs.read(shared.edges(name), 1, seed);
        Clustering noise =
            Trials.ON_PAIRS.cluster(RandomGraphs.withShuffledTargets(graph, new Random(seed)));
        Clustering real = Trials.ON_PAIRS.cluster(graph);
        Markdown.row(name, noise.k(), beyondDegrees(noise), real.k(), beyondDegrees(real));
        runs++;
        denied += beyondDegrees(noise).equals("false") ? 1 : 0;
        affirmed += beyondDegrees(real).equals("true") ? 1 : 0;
      }
    }
    Markdown.row(
        "target: 9 of 10", "", tally("false", denied, runs), "", tally("true", affirmed, runs));
  }

  static String beyondDegrees(Clustering clustering) {
    return String.valueOf(clustering.summary().fields().getOrDefault("beyondDegrees", "absent"));
  }

  private static String tally(String value, int count, int runs) {
    boolean met = runs > 0 && (double) count / runs >= TARGET;
    return value + " in " + count + " of " + runs + ": " + Trials.verdict(met);
  }
}
