package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.benchmarks.outside.HeldOut;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Start;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Going on from an earlier result after 5% more arcs, beside a fresh run. */
final class SecondWeekTable {
  private static final int LEAST_ARCS = 100_000;
  private static final double GROWTH = 1.05;
  private static final double KEPT = 0.9;
  private static final double BITS = 0.97;
  private static final double TIME = 1 / 3.0;

  private SecondWeekTable() {}

  static void print(Trials trials, SharedGraphs shared, HeldOut heldOut)
      throws IOException, InterruptedException {
    Markdown.header(
        "graph",
        "earlier K",
        "K",
        "keep their number",
        "bits over fresh",
        "time over fresh",
        "target: 0.9, 0.97, a third");
    for (String name : shared.namedOrPast(LEAST_ARCS)) {
      Path train = heldOut.split(shared.edges(name));
      for (int seed : trials.seeds(1)) {
        Clustering earlier = Trials.ON_PAIRS.cluster(SharedGraphs.read(train, 1 / GROWTH, seed));
        Digraph graph = SharedGraphs.read(train, 1, seed);
        long begun = System.nanoTime();
        Clustering fresh = Trials.ON_PAIRS.cluster(graph);
        long between = System.nanoTime();
        Clustering resumed = Trials.ON_PAIRS.withStart(Start.of(earlier, graph)).cluster(graph);
        double time = (double) (System.nanoTime() - between) / (double) (between - begun);
        double kept = kept(earlier, resumed);
        double bits = heldOut.bits(resumed) / heldOut.bits(fresh);
        String verdict = Trials.verdict(kept >= KEPT && bits >= BITS && time <= TIME);
        Markdown.row(name, earlier.k(), resumed.k(), kept, bits, time, verdict);
      }
    }
  }

  /** The share of the earlier vertices that have the same cluster's number, matched by name. */
  private static double kept(Clustering earlier, Clustering later) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int u = 0; u < later.graph().vertexCount(); u++) {
      numbers.put(later.graph().name(u), later.cluster(u));
    }
    Digraph before = earlier.graph();
    int kept = 0;
    for (int u = 0; u < before.vertexCount(); u++) {
      kept += numbers.getOrDefault(before.name(u), Clustering.NONE) == earlier.cluster(u) ? 1 : 0;
    }
    return (double) kept / before.vertexCount();
  }
}
