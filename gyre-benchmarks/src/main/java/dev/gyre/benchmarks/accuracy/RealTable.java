package dev.gyre.benchmarks.accuracy;

import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The default method on labelled real graphs, K given, beside graph-tool's recorded scores. */
final class RealTable {
  private RealTable() {}

  static void print(Trials trials, Path shared) throws IOException {
    Path reference = shared.resolve("reference/real-graphs.tsv");
    if (!Files.exists(reference)) {
      System.err.println("skipping the real graphs: there is no " + reference);
      return;
    }
    List<String> lines = Files.readAllLines(reference);
    int rival = List.of(lines.get(0).split("\t", -1)).indexOf("graph-tool");
    int graphs = lines.size() - 1;
    double[] mean = new double[3];
    Trials.header("graph", "K", "graph-tool", "auto", "auto --weighted");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Path folder = shared.resolve("data/graphs").resolve(cells[0]);
      Digraph graph = Graphs.read(folder.resolve("edges.tsv"));
      int[] truth =
          Labels.read(folder.resolve("labels.tsv"), ReadOptions.defaults()).codesFor(graph);
      Auto auto = new Auto().withK(Integer.parseInt(cells[1]));
      double plain = ari(trials, auto, graph, truth);
      double weighted =
          graph.isWeighted() ? ari(trials, auto.withWeights(true), graph, truth) : plain;
      double theirs = Double.parseDouble(cells[rival]);
      Trials.row(
          cells[0], cells[1], theirs, plain, graph.isWeighted() ? (Object) weighted : "no weights");
      mean[0] += theirs / graphs;
      mean[1] += plain / graphs;
      mean[2] += weighted / graphs;
    }
    Trials.row("mean", "", mean[0], mean[1], mean[2]);
  }

  private static double ari(Trials trials, Auto auto, Digraph graph, int[] truth) {
    return trials
        .means(
            5,
            seed -> new double[] {Scores.ari(truth, Trials.cluster(auto, graph, seed).clusters())})[
        0];
  }
}
