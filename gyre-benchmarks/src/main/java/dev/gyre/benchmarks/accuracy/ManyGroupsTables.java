package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.benchmarks.accuracy.RandomGraphs.Labelled;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** The default method, with no options, on dozens to a thousand planted groups. */
final class ManyGroupsTables {
  private static final int GROUP_SIZE = 200;

  /** The least ARI, and by what share K may be off. */
  private record Goal(double ari, double offK, String words) {}

  private static final Goal EXACT = new Goal(0.99, 0, "the true K, ARI 0.99");
  private static final Goal FAINT = new Goal(0.79, Double.POSITIVE_INFINITY, "ARI 0.79");
  private static final Goal ROLES = new Goal(0.95, 0.02, "K within 2%, ARI 0.95");

  private ManyGroupsTables() {}

  static void challenge(Trials trials, SharedGraphs shared) throws IOException {
    header();
    for (String name : shared.names().stream().filter(SharedGraphs::isPlanted).toList()) {
      for (int seed : trials.seeds(1)) {
        row(name, read(shared, name, 1, seed), EXACT);
        if (name.equals("challenge-50k")) {
          row("a fifth of " + name, read(shared, name, 0.2, seed), FAINT);
        }
      }
    }
  }

  static void roles(Trials trials, int... groups) {
    header();
    for (int k : groups) {
      String name = String.format(Locale.ROOT, "%,d vertices", k * GROUP_SIZE);
      for (int seed : trials.seeds(1)) {
        row(name, RandomGraphs.roles(k, GROUP_SIZE, new Random(seed)), ROLES);
      }
    }
  }

  private static Labelled read(SharedGraphs shared, String name, double share, int seed)
      throws IOException {
    Digraph graph = SharedGraphs.read(shared.edges(name), share, seed);
    return new Labelled(graph, shared.labels(name, graph));
  }

  private static void header() {
    Markdown.header("graph", "planted K", "K", "ARI", "seconds", "target", "verdict");
  }

  private static void row(String name, Labelled planted, Goal goal) {
    long k = Arrays.stream(planted.labels()).filter(label -> label >= 0).distinct().count();
    long start = System.nanoTime();
    Clustering found = Trials.ON_PAIRS.cluster(planted.graph());
    String seconds = Trials.secondsSince(start);
    double ari = Scores.ari(planted.labels(), found.clusters());
    boolean met =
        ari >= goal.ari()
            && Math.abs(Trials.groups(found) - (double) k) <= goal.offK() * (double) k;
    Markdown.row(name, k, Trials.groups(found), ari, seconds, goal.words(), Trials.verdict(met));
  }
}
