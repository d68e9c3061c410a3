package dev.gyre.spark.graph;

import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds whether a {@link BlockGraph} is acyclic, by peeling off its sources and sinks. */
final class BlockCycles {
  /** A round takes three shuffles, and peels two layers. What outlasts these counts as cyclic. */
  private static final int MOST_ROUNDS = 100;

  private BlockCycles() {}

  static boolean isAcyclic(BlockGraph graph) {
    if (graph.bulk().mutualPairs() > 0) {
      return false;
    }
    Blocks<long[]> left =
        graph.degrees().map(own -> Arrays.stream(own).map(Long::signum).toArray()).keep();
    long count = graph.bulk().linked();
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS && count > 0 && count < before; round++) {
      Blocks<long[]> near = graph.routing().scatter(Cargo.counts(), left).keep();
      left =
          left.replaceBy(ends(graph, near, true).zip(ends(graph, near, false), BlockCycles::both));
      before = count;
      count = (long) left.sum(own -> new double[] {(double) Arrays.stream(own).sum()})[0];
      near.drop();
    }
    left.drop();
    return count == 0;
  }

  /** Each vertex's arcs on one side, among the vertices that are left. */
  private static Blocks<long[]> ends(BlockGraph graph, Blocks<long[]> near, boolean out) {
    Blocks<long[]> partial =
        graph
            .edges()
            .zip(
                near,
                (edges, left) -> {
                  long[] ends = new long[left.length];
                  edges.forEach((u, v, mutual) -> ends[out ? u : v] += left[u] * left[v]);
                  return ends;
                });
    return graph.routing().gather(Cargo.counts(), partial);
  }

  private static long[] both(long[] out, long[] in) {
    return IntStream.range(0, out.length).mapToLong(u -> out[u] > 0 && in[u] > 0 ? 1 : 0).toArray();
  }
}
