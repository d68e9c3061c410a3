package dev.gyre.spark.numbering;

import dev.gyre.flow.Flows;
import dev.gyre.spark.graph.ArcSchema;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import dev.gyre.spark.table.ArcTable;
import java.util.List;
import java.util.stream.IntStream;

/** Settles what a fit and its flows use of the arcs that were read, as one machine does. */
final class UsedGraph {
  private UsedGraph() {}

  /**
   * Returns the graph with its schema, and without its arcs of weight 0. Weights are not used if
   * all are 0, nor counts of rows if all are 1. The graph that was read may be dropped.
   */
  static BlockGraph of(BlockGraph read, ArcTable table, List<String> types) {
    if (table.countsRows()) {
      boolean repeated = read.edges().sum(UsedGraph::repeatedParts)[0] > 0;
      return read.with(new ArcSchema(repeated ? Flows.ROWS : null, types));
    }
    long positive = table.hasWeights() ? (long) read.edges().sum(UsedGraph::positiveArcs)[0] : 0;
    BlockGraph all = read.with(new ArcSchema(positive > 0 ? table.weightUnit() : null, types));
    if (positive == 0 || positive == read.arcCount()) {
      return all;
    }
    BlockGraph used =
        all.part(read.edges().map(edges -> edges.where(end -> edges.parts().magnitude(end) > 0)));
    read.drop();
    return used;
  }

  /** A pair that has one row for each of several types is not repeated. */
  private static double[] repeatedParts(Edges edges) {
    IntStream parts = IntStream.range(0, edges.parts().count());
    return new double[] {(double) parts.filter(part -> edges.parts().weight(part) > 1).count()};
  }

  private static double[] positiveArcs(Edges edges) {
    return new double[] {
      (double) edges.arcs().filter(end -> edges.parts().magnitude(end) > 0).count()
    };
  }
}
