package dev.gyre.spark.engine;

import dev.gyre.model.NullModel;
import dev.gyre.model.VertexClasses;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.EdgeKinds;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What the model sees of a {@link BlockGraph}, as an {@link Observation} does on one machine.
 *
 * @param classOf each owned vertex's place in the null's classes, or -1 if it has no arc
 */
record ModelGraph(
    BlockGraph graph, Blocks<int[]> classOf, BlockCovariates covariates, NullModel noise) {

  /** Takes a graph that has an arc. */
  static ModelGraph of(BlockGraph graph, boolean degreeCorrected) {
    Blocks<long[]> keys = halvesOut(graph).zip(graph.degrees(), ModelGraph::keys).keep();
    SortedMap<Long, Long> histogram =
        keys.map(ModelGraph::histogram).reduce(false, ModelGraph::add);
    VertexClasses classes = new VertexClasses(histogram);
    Blocks<int[]> classOf =
        keys.replaceBy(
            keys.with(
                classes,
                (own, all) ->
                    Arrays.stream(own).mapToInt(key -> key == 0 ? -1 : all.of(key)).toArray()));
    BlockCovariates covariates = new BlockCovariates(graph);
    NullModel noise =
        new NullModel(
            classes,
            (double) graph.edgeCount(),
            (double) graph.bulk().mutualPairs(),
            covariates.noise(),
            degreeCorrected);
    return new ModelGraph(graph, classOf, covariates, noise);
  }

  /** The half arcs that leave each vertex. */
  static Blocks<long[]> halvesOut(BlockGraph graph) {
    return graph.routing().gather(Cargo.counts(), graph.edges().map(ModelGraph::halvesOutOfEdges));
  }

  private static long[] halvesOutOfEdges(Edges edges) {
    long[] halves = new long[edges.vertexCount()];
    edges.forEach(
        (u, v, mutual) -> {
          halves[u] += mutual ? 1 : 2;
          halves[v] += mutual ? 1 : 0;
        });
    return halves;
  }

  private static long[] keys(long[] halvesOut, long[] degrees) {
    long[] keys = new long[degrees.length];
    Arrays.setAll(keys, u -> VertexClasses.key(halvesOut[u], 2 * degrees[u] - halvesOut[u]));
    return keys;
  }

  private static SortedMap<Long, Long> histogram(long[] keys) {
    SortedMap<Long, Long> histogram = new TreeMap<>();
    Arrays.stream(keys).filter(key -> key != 0).forEach(key -> histogram.merge(key, 1L, Long::sum));
    return histogram;
  }

  private static SortedMap<Long, Long> add(List<SortedMap<Long, Long>> parts) {
    SortedMap<Long, Long> sum = new TreeMap<>();
    parts.forEach(part -> part.forEach((key, size) -> sum.merge(key, size, Long::sum)));
    return sum;
  }

  /** The edges, laid out for propagation. */
  Blocks<EdgeBlock> edgeBlocks() {
    NullModel model = noise;
    return graph
        .edges()
        .zip(
            covariates.edgeLists(),
            (edges, list) ->
                new EdgeBlock(edges.vertexCount(), list.ends(), EdgeKinds.of(model, list)));
  }

  /** The vertices of a block that have arcs, and so are units. */
  static int[] seen(int[] classOf) {
    return IntStream.range(0, classOf.length).filter(u -> classOf[u] >= 0).toArray();
  }

  /** Picks the units' values from those of all vertices. */
  <A> Blocks<A> narrow(Cargo<A> cargo, Blocks<A> ofVertices) {
    return ofVertices.zip(classOf, (all, classes) -> cargo.pick(all, seen(classes)));
  }

  /** Spreads the units' values over all vertices; the others get the neutral one. */
  <A> Blocks<A> widen(Cargo<A> cargo, Blocks<A> ofUnits) {
    return ofUnits.zip(
        classOf,
        (some, classes) -> {
          A all = cargo.neutral(classes.length);
          cargo.combine(some, seen(classes), all);
          return all;
        });
  }
}
