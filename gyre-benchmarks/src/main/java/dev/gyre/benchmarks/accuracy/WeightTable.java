package dev.gyre.benchmarks.accuracy;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.SplittableRandom;

/** What weights add on a planted 3-cycle whose forward arcs weigh more, less or the same. */
final class WeightTable {
  private WeightTable() {}

  static void print(Trials trials) {
    BlockModel blind = BlockModel.sparse(3000, 3, 10, 1, 1);
    BlockModel faint = BlockModel.sparse(3000, 3, 5, 4, 1);
    Trials.header("the cycle shows in", "without weights", "with weights");
    row(trials, "weights only", blind, 2);
    row(trials, "arcs, and heavier weights", faint, 1);
    row(trials, "arcs, and lighter weights", faint, -1);
    row(trials, "arcs only; weights are noise", faint, 0);
  }

  private static void row(Trials trials, String name, BlockModel model, double shift) {
    double[] ari =
        trials.means(
            10,
            seed -> {
              PlantedGraph planted = model.sample(seed);
              Digraph graph = weigh(planted, shift, new SplittableRandom(seed));
              Auto auto = new Auto().withK(3);
              return new double[] {
                Scores.ari(planted.labels(), Trials.cluster(auto, graph, 0).clusters()),
                Scores.ari(
                    planted.labels(), Trials.cluster(auto.withWeights(true), graph, 0).clusters())
              };
            });
    Trials.row(name, ari[0], ari[1]);
  }

  /** Log-normal weights, whose logarithm is shifted on the arcs that follow the cycle. */
  private static Digraph weigh(PlantedGraph planted, double shift, SplittableRandom random) {
    Digraph graph = planted.graph();
    int[] labels = planted.labels();
    DigraphBuilder weighted = Digraph.builder();
    for (int u = 0; u < labels.length; u++) {
      weighted.addVertex(graph.name(u));
    }
    for (int u = 0; u < labels.length; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          boolean forward = labels[graph.neighbour(e)] == (labels[u] + 1) % 3;
          weighted.addArc(
              u, graph.neighbour(e), Math.exp(random.nextGaussian() + (forward ? shift : 0)));
        }
      }
    }
    return weighted.build();
  }
}
