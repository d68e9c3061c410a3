package dev.gyre.spark.engine;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.covariates.DistinctiveArcs;
import dev.gyre.covariates.EdgeList;
import dev.gyre.covariates.GraphCovariates;
import dev.gyre.covariates.TypeNumbers;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.spark.graph.ArcParts;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The covariates of a graph in blocks, and their null, as in {@link GraphCovariates}. */
final class BlockCovariates {
  private final BlockGraph graph;
  private final @Nullable Blocks<float[]> residuals;
  private final @Nullable Shared<TypeNumbers> numbers;
  private final CovariateNull noise;

  /** Takes a graph that has an arc. */
  BlockCovariates(BlockGraph graph) {
    this.graph = graph;
    TypeNumbers types = new TypeNumbers(arcsByCode(graph));
    numbers = types.arcs().length > 0 ? graph.lineage().share(types) : null;
    Optional<BlockResiduals.Fitted> gravity =
        graph.schema().hasWeights() ? BlockResiduals.fit(graph) : Optional.empty();
    residuals = gravity.map(BlockResiduals.Fitted::residuals).orElse(null);
    CovariateNull.Counter counter = new CovariateNull.Counter(residuals != null, types.arcs());
    noise =
        residuals == null && numbers == null
            ? CovariateNull.NONE
            : counter.toNull(
                edgeLists(graph, residuals, numbers).sum(counter::count),
                gravity.map(BlockResiduals.Fitted::leak).orElse(0.0));
  }

  private static long[] arcsByCode(BlockGraph graph) {
    if (graph.schema().isPlain()) {
      return new long[0];
    }
    int codes = TypeNumbers.codeCount(graph.schema().types().size());
    double[] arcs =
        graph
            .edges()
            .sum(
                edges -> {
                  double[] own = new double[codes];
                  ArcParts parts = edges.parts();
                  IntStream.range(0, parts.count()).forEach(part -> own[parts.code(part)]++);
                  return own;
                });
    return Arrays.stream(arcs).mapToLong(Math::round).toArray();
  }

  CovariateNull noise() {
    return noise;
  }

  /** Each block's edges with their covariates. Kryo takes no records, so these cannot be kept. */
  Blocks<EdgeList> edgeLists() {
    return edgeLists(graph, residuals, numbers);
  }

  private static Blocks<EdgeList> edgeLists(
      BlockGraph graph,
      @Nullable Blocks<float[]> residuals,
      @Nullable Shared<TypeNumbers> numbers) {
    Blocks<EdgeList> lists =
        graph.edges().map(edges -> numbers == null ? edges.list() : typed(edges, numbers.get()));
    return residuals == null ? lists : lists.zip(residuals, EdgeList::withResiduals);
  }

  private static EdgeList typed(Edges edges, TypeNumbers numbers) {
    ArcParts parts = edges.parts();
    return edges
        .list()
        .withTypes(
            IntStream.rangeClosed(0, 2 * edges.edgeCount()).map(parts::first).toArray(),
            IntStream.range(0, parts.count()).map(parts::code).map(numbers::number).toArray());
  }

  /** Runs a job that chooses the arcs that stand out by their type, or else by their weight. */
  DistinctiveArcs distinctive(boolean byType) {
    CovariateNull model = noise;
    double[] histogram = edgeLists().sum(list -> DistinctiveArcs.histogram(model, list, byType));
    return DistinctiveArcs.of(noise, (double) graph.bulk().linked(), byType, histogram);
  }
}
