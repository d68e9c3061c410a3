package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Whether the default method's levels are the planted ones. The clusters count as a level. */
final class LevelsTable {
  private static final double PLANTED_ARI = 0.95;
  private static final double BLOGS_ARI = 0.78;
  private static final int DEGREE = 24;

  /** How much likelier an arc is for each level, from the top, at which it follows the pattern. */
  private static final int CONTRAST = 8;

  /** Groups divide into {@code parts} at each level, and send to the part {@code steps} onward. */
  private record Family(String name, List<Integer> parts, List<Integer> steps) {
    int groupsUnder(int level) {
      return parts.stream().skip(level).reduce(1, (x, y) -> x * y);
    }

    int rate(int a, int b) {
      int rate = 1;
      for (int level = 1; level <= steps.size(); level++) {
        int under = groupsUnder(level);
        int count = parts.get(level - 1);
        if ((a / under + steps.get(level - 1)) % count != b / under % count) {
          break;
        }
        rate *= CONTRAST;
      }
      return rate;
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family("flow", List.of(24), List.of(1)),
          new Family("communities", List.of(24), List.of(0)),
          new Family("flow in flow", List.of(3, 8), List.of(1, 1)),
          new Family("flow in flow", List.of(2, 3), List.of(1, 1)),
          new Family("flow in communities", List.of(4, 4), List.of(0, 1)),
          new Family("communities in communities", List.of(4, 4), List.of(0, 0)),
          new Family("flow in flow in flow", List.of(3, 3, 3), List.of(1, 1, 1)),
          new Family("flow in flow in communities", List.of(3, 3, 3), List.of(0, 1, 1)));

  private LevelsTable() {}

  static void planted(Trials trials) {
    Markdown.header(
        "graph", "planted K", "K", "ARI", "target: each at " + PLANTED_ARI + ", few too many");
    for (Family family : FAMILIES) {
      trials.run(3, seed -> row(family, seed)).forEach(Markdown::row);
    }
  }

  private static Object[] row(Family family, int seed) {
    PlantedGraph planted =
        Patterns.model(Patterns.even(family.groupsUnder(0)), DEGREE, family::rate).sample(seed);
    List<Clustering> found = levels(Trials.cluster(Trials.ON_PAIRS, planted.graph(), 0));
    int depth = family.steps().size();
    boolean met = found.size() <= (depth == 1 ? 1 : depth + 1);
    List<Integer> counts = new ArrayList<>();
    List<String> scores = new ArrayList<>();
    for (int level = 1; level <= depth; level++) {
      int under = family.groupsUnder(level);
      double ari = bestAri(Arrays.stream(planted.labels()).map(a -> a / under).toArray(), found);
      met &= ari >= PLANTED_ARI;
      counts.add(family.groupsUnder(0) / under);
      scores.add(String.format(Locale.ROOT, "%.3f", ari));
    }
    return new Object[] {family.name(), counts, counts(found), scores, Trials.verdict(met)};
  }

  static void blogs(Trials trials, SharedGraphs shared) throws IOException {
    Markdown.header("graph", "K", "best level's ARI", "target: " + BLOGS_ARI);
    for (int seed : trials.seeds(3)) {
      Digraph graph = SharedGraphs.read(shared.edges("polblogs"), 1, seed);
      List<Clustering> found = levels(Trials.ON_PAIRS.cluster(graph));
      double ari = bestAri(shared.labels("polblogs", graph), found);
      Markdown.row("polblogs", counts(found), ari, Trials.verdict(ari >= BLOGS_ARI));
    }
  }

  private static List<Clustering> levels(Clustering finest) {
    return Stream.concat(finest.levels().stream(), Stream.of(finest)).toList();
  }

  private static List<Integer> counts(List<Clustering> levels) {
    return levels.stream().map(Clustering::k).toList();
  }

  private static double bestAri(int[] truth, List<Clustering> levels) {
    return levels.stream().mapToDouble(l -> Scores.ari(truth, l.clusters())).max().orElseThrow();
  }
}
