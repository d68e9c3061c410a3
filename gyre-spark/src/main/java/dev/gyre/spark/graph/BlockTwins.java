package dev.gyre.spark.graph;

import dev.gyre.covariates.EdgeList;
import dev.gyre.embedding.Twins;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Routing;
import java.util.Arrays;
import java.util.List;

/** Finds {@link Twins}, wherever they are held. */
public final class BlockTwins {

  private BlockTwins() {}

  /** For each sort of twins that the graph may have, a fingerprint that such twins share. */
  public static List<Blocks<long[]>> prints(BlockGraph graph) {
    return prints(graph, graph.edges().map(Edges::list));
  }

  /** The same for twins whose arcs also have the same covariates, which the lists give. */
  public static List<Blocks<long[]>> prints(BlockGraph graph, Blocks<EdgeList> lists) {
    Routing routing = graph.routing();
    Blocks<long[]> keys = routing.keys();
    Blocks<long[]> marks = graph.edges().zip(lists, graph.nearKeys(), BlockTwins::marks);
    Blocks<long[]> prints = routing.gather(Cargo.counts(), marks);
    return graph.bulk().mutualPairs() == 0
        ? List.of(prints)
        : List.of(prints, prints.zip(keys, BlockTwins::withOwnMarks));
  }

  private static long[] marks(Edges edges, EdgeList list, long[] keys) {
    long[] sums = new long[keys.length];
    edges.forEach(
        (u, v, mutual) -> {
          sums[u] += Twins.mark(keys[v], true, mutual);
          sums[v] += Twins.mark(keys[u], mutual, true);
        });
    if (list.residuals().length > 0 || list.types().length > 0) {
      edges
          .arcs()
          .forEach(
              end -> {
                int u = list.vertex(end);
                int v = list.vertex(end ^ 1);
                sums[u] += Twins.mark(list, end, keys[v], true);
                sums[v] += Twins.mark(list, end, keys[u], false);
              });
    }
    return sums;
  }

  private static long[] withOwnMarks(long[] prints, long[] keys) {
    long[] sums = new long[keys.length];
    Arrays.setAll(sums, u -> prints[u] + Twins.mark(keys[u], true, true));
    return sums;
  }
}
