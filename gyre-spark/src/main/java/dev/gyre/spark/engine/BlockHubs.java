package dev.gyre.spark.engine;

import dev.gyre.covariates.DistinctiveArcs;
import dev.gyre.embedding.Twins;
import dev.gyre.model.Hubs;
import dev.gyre.search.Latecomers;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets {@link Hubs} aside in the blocks, and places them again as {@link Latecomers} does. */
final class BlockHubs {
  // Groups are ordered by their keys: the clusters, the hubs, and then those that hang on hubs.
  private static final long HUB = 1L << 60;
  private static final long HANGER_ON = 1L << 61;

  private BlockHubs() {}

  /** The graph without its saturated hubs; the same one if it has none to set aside. */
  static BlockGraph seen(BlockGraph graph) {
    double vertices = (double) graph.bulk().linked();
    double edges = (double) graph.edgeCount();
    long ends = endsOf(graph, degree -> Hubs.isSaturated((double) degree, vertices, edges));
    if (ends == 0 || Hubs.areStructure(ends, graph.edgeCount())) {
      return graph;
    }
    return graph.part(
        graph
            .edges()
            .zip(
                graph.nearDegrees(),
                (all, degrees) ->
                    all.without(u -> Hubs.isSaturated((double) degrees[u], vertices, edges))));
  }

  private static long endsOf(BlockGraph graph, Blocks.Step<Long, Boolean> chosen) {
    return (long)
        graph.degrees()
            .sum(own -> new double[] {(double) Arrays.stream(own).filter(chosen::apply).sum()})[0];
  }

  /** The part for a survey: without giant hubs, and only the chosen arcs if there is a choice. */
  static BlockGraph surveyed(ModelGraph model, @Nullable DistinctiveArcs chosen) {
    BlockGraph graph = model.graph();
    double vertices = (double) graph.bulk().linked();
    double edges = (double) graph.edgeCount();
    Blocks.Step<Long, Boolean> giant = degree -> Hubs.isGiant((double) degree, vertices, edges);
    if (chosen == null && endsOf(graph, giant) == 0) {
      return graph;
    }
    BlockGraph part =
        BlockGraph.of(
            graph
                .edges()
                .zip(
                    model.covariates().edgeLists(),
                    graph.nearDegrees(),
                    (all, list, degrees) ->
                        all.bareWhere(
                            end ->
                                (chosen == null || chosen.has(list, end))
                                    && !giant.apply(degrees[all.vertex(end)])
                                    && !giant.apply(degrees[all.vertex(end ^ 1)]))),
            graph.routing());
    return part.edgeCount() > 0 ? part : graph;
  }

  /** Gives a cluster to each vertex of the whole graph that has arcs and no label yet. */
  static BlockLabels place(ModelGraph whole, BlockUnits units, BlockLabels ofVertices, int mostK) {
    BlockGraph graph = whole.graph();
    double vertices = (double) graph.bulk().linked();
    double edges = (double) graph.edgeCount();
    Blocks<long[]> ways =
        graph.routing().gather(Cargo.least(), graph.edges().zip(graph.nearKeys(), BlockHubs::ways));
    Blocks<long[]> alone =
        graph
            .degrees()
            .zip(
                graph.routing().keys(),
                ways,
                (degrees, keys, way) ->
                    IntStream.range(0, keys.length)
                        .mapToLong(
                            u ->
                                Hubs.isSaturated((double) degrees[u], vertices, edges)
                                    ? HUB | keys[u] >>> 4
                                    : HANGER_ON | way[u] >>> 4)
                        .toArray());
    Blocks<long[]> groups =
        whole
            .narrow(
                Cargo.least(),
                ofVertices
                    .blocks()
                    .zip(
                        alone,
                        (labels, apart) ->
                            IntStream.range(0, labels.length)
                                .mapToLong(u -> labels[u] < 0 ? apart[u] : labels[u])
                                .toArray()))
            .keep();
    Piece table = units.collect(units.near(Cargo.least(), groups), true);
    long[] keys = table.own;
    int old = (int) Arrays.stream(keys).filter(key -> key < HUB).count();
    int[] joined =
        Latecomers.place(table.shard.units(whole.noise()), old, mostK, Blocks.ONE_THREAD).labels();
    // The clusters keep their labels, and new ones follow.
    int[] labelOf =
        Arrays.stream(joined)
            .map(a -> a < old ? (int) keys[a] : ofVertices.bound() + a - old)
            .toArray();
    Blocks<int[]> labels =
        groups.map(
            own ->
                Arrays.stream(own)
                    .mapToInt(key -> labelOf[Arrays.binarySearch(keys, key)])
                    .toArray());
    groups.drop();
    return new BlockLabels(
        whole.widen(Cargo.labels(), labels).keep(), ofVertices.bound() + keys.length - old);
  }

  /** For each vertex, one of its neighbours with the way in which they are joined. */
  private static long[] ways(Edges edges, long[] keys) {
    long[] ways = Cargo.least().neutral(keys.length);
    edges.forEach(
        (u, v, mutual) -> {
          ways[u] = Math.min(ways[u], Twins.mark(keys[v], true, mutual));
          ways[v] = Math.min(ways[v], Twins.mark(keys[u], mutual, true));
        });
    return ways;
  }
}
