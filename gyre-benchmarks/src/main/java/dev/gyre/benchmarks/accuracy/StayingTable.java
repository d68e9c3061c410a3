package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Whether confidence foretells which vertices stay with their group under another seed. */
final class StayingTable {
  private static final double SURE = 0.9;
  private static final double SURE_STAY = 0.9;
  private static final double GAP = 0.1;
  private static final double MEAN_STAY = 0.82;

  private StayingTable() {}

  static void print(Trials trials, SharedGraphs shared) throws IOException {
    Markdown.header(
        "graph",
        "K",
        "other K",
        "stay",
        "mean confidence",
        "at 0.9 or more",
        "of those, stay",
        "target: 90% of those, confidence within 0.1");
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (String name : shared.names().stream().filter(n -> !SharedGraphs.isPlanted(n)).toList()) {
      for (int seed : trials.seeds(1)) {
        shares.accept(row(name, SharedGraphs.read(shared.edges(name), 1, seed), seed));
      }
    }
    if (shares.getCount() > 0) {
      String verdict = MEAN_STAY + ": " + Trials.verdict(shares.getAverage() >= MEAN_STAY);
      Markdown.row("mean", "", "", shares.getAverage(), "", "", "", verdict);
    }
  }

  private static double row(String name, Digraph graph, int seed) {
    Clustering first = Trials.ON_PAIRS.cluster(graph, Settings.defaults().withSeed(seed));
    Clustering second = Trials.ON_PAIRS.cluster(graph, Settings.defaults().withSeed(seed + 1L));
    boolean[] stays = stays(first.clusters(), second.clusters());
    int[] placed = IntStream.range(0, stays.length).filter(u -> first.cluster(u) >= 0).toArray();
    int[] sure = Arrays.stream(placed).filter(u -> first.confidence(u).orElse(0) >= SURE).toArray();
    double confidence =
        Arrays.stream(placed).mapToDouble(u -> first.confidence(u).orElse(0)).average().orElse(0);
    double all = share(placed, stays);
    double ofSure = share(sure, stays);
    boolean met = (sure.length == 0 || ofSure >= SURE_STAY) && Math.abs(confidence - all) <= GAP;
    double sureShare = (double) sure.length / placed.length;
    Markdown.row(
        name, first.k(), second.k(), all, confidence, sureShare, ofSure, Trials.verdict(met));
    return all;
  }

  private static double share(int[] vertices, boolean[] stays) {
    return (double) Arrays.stream(vertices).filter(u -> stays[u]).count() / vertices.length;
  }

  /**
   * A vertex stays if its two clusters share more with each other than either does with a third.
   */
  static boolean[] stays(int[] first, int[] second) {
    Map<Integer, Integer> forth = partners(first, second);
    Map<Integer, Integer> back = partners(second, first);
    boolean[] stays = new boolean[first.length];
    for (int u = 0; u < stays.length; u++) {
      stays[u] =
          forth.getOrDefault(first[u], -1) == second[u]
              && back.getOrDefault(second[u], -1) == first[u];
    }
    return stays;
  }

  private static Map<Integer, Integer> partners(int[] from, int[] to) {
    Map<List<Integer>, Integer> common = new HashMap<>();
    Map<Integer, Integer> most = new HashMap<>();
    Map<Integer, Integer> partners = new HashMap<>();
    for (int u = 0; u < from.length; u++) {
      int count = common.merge(List.of(from[u], to[u]), 1, Integer::sum);
      if (count > most.getOrDefault(from[u], 0)) {
        most.put(from[u], count);
        partners.put(from[u], to[u]);
      }
    }
    return partners;
  }
}
