package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.benchmarks.accuracy.SharedGraphs.Rival;
import dev.gyre.benchmarks.outside.HeldOut;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bits that the default method foretells of unseen arcs, as a share of the best rival's. */
final class BitsTable {
  private static final int LEAST_ARCS = 2000;
  private static final double MEAN_TARGET = 1.12;
  private static final double LEAST_TARGET = 0.95;

  private BitsTable() {}

  static void print(Trials trials, SharedGraphs shared, HeldOut heldOut)
      throws IOException, InterruptedException {
    Markdown.header("graph", "K", "bits", "best rival", "its bits", "share", "seconds");
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (Rival rival : bestRivals(shared)) {
      Path train = heldOut.split(shared.edges(rival.graph()));
      for (int seed : trials.seeds(1)) {
        Digraph graph = SharedGraphs.read(train, 1, seed);
        long start = System.nanoTime();
        Clustering found = Trials.ON_PAIRS.cluster(graph);
        String seconds = Trials.secondsSince(start);
        double bits = heldOut.bits(found);
        double share = bits / rival.bits();
        shares.accept(share);
        Markdown.row(rival.graph(), found.k(), bits, rival.method(), rival.bits(), share, seconds);
      }
    }
    if (shares.getCount() > 0) {
      total("mean", shares.getAverage(), MEAN_TARGET);
      total("least", shares.getMin(), LEAST_TARGET);
    }
  }

  private static void total(String name, double share, double target) {
    String verdict = Trials.verdict(share >= target);
    Markdown.row(name + "; target " + target + ": " + verdict, "", "", "", "", share, "");
  }

  /** For each graph that is large enough, the better of graph-tool's nested model and Leiden. */
  static List<Rival> bestRivals(SharedGraphs shared) {
    Map<String, Rival> best = new LinkedHashMap<>();
    for (Rival rival : shared.rivals()) {
      if (rival.arcs() >= LEAST_ARCS
          && List.of("nested", "leiden").contains(rival.method())
          && !Double.isNaN(rival.bits())) {
        best.merge(rival.graph(), rival, (a, b) -> b.bits() > a.bits() ? b : a);
      }
    }
    return List.copyOf(best.values());
  }
}
