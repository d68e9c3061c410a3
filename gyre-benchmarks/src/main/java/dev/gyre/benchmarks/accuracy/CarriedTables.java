package dev.gyre.benchmarks.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.benchmarks.accuracy.CarriedGraphs.Entry;
import dev.gyre.benchmarks.outside.HeldOut;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import dev.gyre.run.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The default method on real graphs with weights or types, as they are and shuffled. */
final class CarriedTables {
  private static final Map<String, Double> WHOLE_ARI =
      Map.of("state-migration", 0.45, "world-trade", 0.27);
  private static final double SHUFFLED_TARGET = 0.97;

  /** Scores have three decimals, so a ratio to fewer bits than this is mostly rounding. */
  private static final double LEAST_BITS = 0.01;

  private final Trials trials;
  private final List<Entry> graphs;
  private final HeldOut heldOut;

  CarriedTables(Trials trials, List<Entry> graphs, HeldOut heldOut) {
    this.trials = trials;
    this.graphs = graphs;
    this.heldOut = heldOut;
  }

  /** Held-out scores as a share of the best rival's, and then the ARI on whole graphs. */
  void scores() throws IOException, InterruptedException {
    scores("weights", 1.2, 0.9);
    scores("types", 1.1, 0.95);
    List<Entry> labelled = graphs.stream().filter(g -> WHOLE_ARI.containsKey(g.name())).toList();
    if (!labelled.isEmpty()) {
      Markdown.header("whole graph", "K", "ARI", "target", "verdict");
    }
    for (Entry entry : labelled) {
      List<Clustering> runs = runs(entry, entry.edges());
      double ari = ari(entry, runs);
      double target = WHOLE_ARI.getOrDefault(entry.name(), 1.0);
      Markdown.row(entry.name(), k(runs), ari, target, Trials.verdict(ari >= target));
    }
  }

  private void scores(String carries, double meanTarget, double leastTarget)
      throws IOException, InterruptedException {
    List<Entry> entries = graphs.stream().filter(g -> g.carries().equals(carries)).toList();
    if (entries.isEmpty()) {
      return;
    }
    Markdown.header(
        "graph",
        "K",
        "ARI",
        "bits of arcs",
        "bits of " + carries,
        "best rival",
        "its sum",
        "score");
    DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
    for (Entry entry : entries) {
      List<Clustering> runs = runs(entry, heldOut.split(entry.edges()));
      double ofArcs = 0;
      double ofCarried = 0;
      for (Clustering found : runs) {
        HeldOut.Bits bits = heldOut.bits(found, carries);
        ofArcs += bits.ofArcs() / runs.size();
        ofCarried += bits.ofCarried() / runs.size();
      }
      double score = (ofArcs + ofCarried) / entry.bits();
      scores.accept(score);
      Markdown.row(
          entry.name(),
          k(runs),
          ari(entry, runs),
          ofArcs,
          ofCarried,
          entry.rival(),
          entry.bits(),
          score);
    }
    Markdown.row(
        total("mean", scores.getAverage(), meanTarget),
        "",
        "",
        "",
        "",
        "",
        "",
        scores.getAverage());
    Markdown.row(
        total("least", scores.getMin(), leastTarget), "", "", "", "", "", "", scores.getMin());
  }

  /** The bits of the arcs when the third column is shuffled, over those when it is ignored. */
  void shuffled() throws IOException, InterruptedException {
    Markdown.header(
        "graph",
        "carries",
        "K, shuffled",
        "K, without",
        "bits, shuffled",
        "bits, without",
        "share");
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (Entry entry : graphs) {
      List<String> rows = Files.readAllLines(heldOut.split(entry.edges()));
      for (int seed : trials.seeds(1)) {
        byte[] text = String.join("\n", shuffleLastColumn(rows, new Random(seed))).getBytes(UTF_8);
        Digraph graph =
            Graphs.read(new ByteArrayInputStream(text), "edges.tsv", entry.options()).graph();
        Clustering with = new Auto().cluster(graph);
        Clustering without = Trials.ON_PAIRS.cluster(graph);
        double bits = heldOut.bits(with, entry.carries()).ofArcs();
        double plain = heldOut.bits(without, entry.carries()).ofArcs();
        double share = Double.NaN;
        if (plain >= LEAST_BITS) {
          share = bits / plain;
          shares.accept(share);
        }
        Markdown.row(entry.name(), entry.carries(), with.k(), without.k(), bits, plain, share);
      }
    }
    if (shares.getCount() > 0) {
      double mean = shares.getAverage();
      Markdown.row(total("mean", mean, SHUFFLED_TARGET), "", "", "", "", "", mean);
    }
  }

  static List<String> shuffleLastColumn(List<String> rows, Random random) {
    List<String> others = new ArrayList<>(rows);
    Collections.shuffle(others, random);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                rows.get(i).substring(0, rows.get(i).lastIndexOf('\t'))
                    + others.get(i).substring(others.get(i).lastIndexOf('\t')))
        .toList();
  }

  /** The targets are stated for the method's seeds 0, 1 and 2. */
  private List<Clustering> runs(Entry entry, Path edges) throws IOException {
    Digraph graph = Graphs.read(edges, entry.options()).graph();
    return IntStream.range(0, trials.seeds(3).length)
        .mapToObj(seed -> new Auto().cluster(graph, Settings.defaults().withSeed(seed)))
        .toList();
  }

  private static String k(List<Clustering> runs) {
    return Markdown.number(runs.stream().mapToInt(Clustering::k).average().orElseThrow(), 1);
  }

  private static double ari(Entry entry, List<Clustering> runs) throws IOException {
    if (!Files.exists(entry.labels())) {
      return Double.NaN;
    }
    int[] truth = Labels.read(entry.labels(), ReadOptions.defaults()).codesFor(runs.get(0).graph());
    return runs.stream().mapToDouble(r -> Scores.ari(truth, r.clusters())).average().orElseThrow();
  }

  private static String total(String name, double value, double target) {
    return name + "; target " + target + ": " + Trials.verdict(value >= target);
  }
}
