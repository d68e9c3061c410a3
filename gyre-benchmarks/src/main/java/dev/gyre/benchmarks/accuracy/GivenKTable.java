package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The ARI with and without weights on labelled graphs, when K is the number of labels. */
final class GivenKTable {
  private GivenKTable() {}

  static void print(Trials trials, SharedGraphs shared) throws IOException {
    Markdown.header("graph", "K", "ARI with weights", "ARI without");
    DoubleSummaryStatistics with = new DoubleSummaryStatistics();
    DoubleSummaryStatistics without = new DoubleSummaryStatistics();
    int[] seeds = trials.seeds(3);
    for (String name : shared.names()) {
      if (!Files.exists(shared.labelFile(name)) || !Graphs.read(shared.edges(name)).isWeighted()) {
        continue;
      }
      int k = 0;
      double weighted = 0;
      double plain = 0;
      for (int seed : seeds) {
        Digraph graph = SharedGraphs.read(shared.edges(name), 1, seed);
        int[] truth = shared.labels(name, graph);
        k = (int) Arrays.stream(truth).filter(label -> label >= 0).distinct().count();
        weighted += Scores.ari(truth, new Auto().withK(k).cluster(graph).clusters()) / seeds.length;
        plain +=
            Scores.ari(truth, Trials.ON_PAIRS.withK(k).cluster(graph).clusters()) / seeds.length;
      }
      with.accept(weighted);
      without.accept(plain);
      Markdown.row(name, k, weighted, plain);
    }
    if (with.getCount() > 0) {
      String verdict = Trials.verdict(with.getAverage() >= without.getAverage());
      Markdown.row(
          "mean; target no lower with weights: " + verdict,
          "",
          with.getAverage(),
          without.getAverage());
    }
  }
}
