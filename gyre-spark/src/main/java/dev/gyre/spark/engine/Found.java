package dev.gyre.spark.engine;

import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Summaries;
import dev.gyre.cluster.Summary;
import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.graph.BlockFlows;
import dev.gyre.spark.graph.BlockGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param places kept; the place of each vertex's cluster along the flow, or -1 if it has no arc
 * @param confidence kept; each vertex's chance of its cluster, if the method has one
 */
public record Found(Blocks<int[]> places, @Nullable Blocks<float[]> confidence, Summary summary) {

  /** Numbers kept labels below K along the flow, and drops them. */
  static Found of(BlockGraph graph, Blocks<int[]> labels, int k, Evidence evidence) {
    Flows flows = BlockFlows.of(graph, labels, k);
    int[] order = FlowOrder.of(flows);
    return new Found(
        places(labels, order, k),
        null,
        Summaries.of(flows, order, graph.schema().recordIn(evidence)));
  }

  static Blocks<int[]> places(Blocks<int[]> labels, int[] order, int k) {
    return labels.replaceBy(BlockPartition.relabel(labels, FlowOrder.places(order, k)));
  }

  /** Kept labels that put every vertex with arcs into cluster 0. */
  static Blocks<int[]> allAlike(BlockGraph graph) {
    return graph
        .degrees()
        .map(own -> Arrays.stream(own).mapToInt(d -> d == 0 ? -1 : 0).toArray())
        .keep();
  }

  Found with(Summary other) {
    return new Found(places, confidence, other);
  }

  void drop() {
    places.drop();
    if (confidence != null) {
      confidence.drop();
    }
  }
}
