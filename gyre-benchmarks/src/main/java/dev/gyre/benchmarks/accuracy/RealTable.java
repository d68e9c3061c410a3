package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.benchmarks.accuracy.SharedGraphs.Rival;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.util.List;

/**
 * The default method on the pairs of labelled graphs, K given, beside graph-tool's recorded scores.
 */
final class RealTable {
  private static final double LEAD = 0.08;

  private RealTable() {}

  static void print(Trials trials, SharedGraphs shared) throws IOException {
    List<Rival> rivals =
        shared.rivals().stream().filter(rival -> rival.method().equals("graph-tool")).toList();
    int[] seeds = trials.seeds(3);
    double[] mean = new double[2];
    Markdown.header("graph", "K", "graph-tool", "auto");
    for (Rival rival : rivals) {
      Auto auto = Trials.ON_PAIRS.withK((int) rival.k());
      double plain = 0;
      for (int seed : seeds) {
        Digraph graph = SharedGraphs.read(shared.edges(rival.graph()), 1, seed);
        int[] truth = shared.labels(rival.graph(), graph);
        plain += Scores.ari(truth, auto.cluster(graph).clusters()) / seeds.length;
      }
      Markdown.row(rival.graph(), (int) rival.k(), rival.ari(), plain);
      mean[0] += rival.ari() / rivals.size();
      mean[1] += plain / rivals.size();
    }
    String verdict = Trials.verdict(mean[1] >= mean[0] + LEAD);
    Markdown.row("mean; target " + LEAD + " ahead: " + verdict, "", mean[0], mean[1]);
  }
}
