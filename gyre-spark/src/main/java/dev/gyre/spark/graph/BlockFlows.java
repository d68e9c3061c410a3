package dev.gyre.spark.graph;

import dev.gyre.flow.Flows;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import java.util.Arrays;

/** Counts the vertices, arcs, weights and types of a {@link BlockGraph} by cluster. */
public final class BlockFlows {
  private BlockFlows() {}

  /** The vertices that have each label below K. */
  public static long[] sizes(Blocks<int[]> labels, int k) {
    double[] sizes =
        labels.sum(
            own -> {
              double[] counts = new double[k];
              Arrays.stream(own).filter(a -> a >= 0).forEach(a -> counts[a]++);
              return counts;
            });
    return Arrays.stream(sizes).mapToLong(Math::round).toArray();
  }

  /** How many labels are in use. */
  public static int used(Blocks<int[]> labels, int k) {
    return (int) Arrays.stream(sizes(labels, k)).filter(size -> size > 0).count();
  }

  /** Takes kept labels below K. */
  public static Flows of(BlockGraph graph, Blocks<int[]> labels, int k) {
    Blocks<int[]> near = graph.routing().scatter(Cargo.labels(), labels);
    int types = graph.schema().types().size();
    boolean cyclic = !BlockCycles.isAcyclic(graph);
    return graph
        .edges()
        .zip(near, (edges, of) -> FlowSums.of(edges, of, k, types))
        .reduce(true, FlowSums::add)
        .toFlows(sizes(labels, k), graph.schema())
        .withCyclesIn(cluster -> cyclic);
  }
}
