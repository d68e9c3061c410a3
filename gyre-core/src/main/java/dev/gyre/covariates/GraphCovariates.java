package dev.gyre.covariates;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Edges of a graph on one machine, with their covariates and the null of those.
 *
 * @param edges the edges
 * @param noise the null
 */
public record GraphCovariates(EdgeList edges, CovariateNull noise) {

  /**
   * Reads the covariates of some of a graph's edges.
   *
   * @param bare the edges, among vertices that are numbered from 0 to {@code vertices - 1}
   * @param entryOf for an end of those, the graph's entry for the arc that leaves it
   * @param weights whether to use the weights and their signs, or else the counts of repeats
   */
  public static GraphCovariates of(
      Digraph graph,
      EdgeList bare,
      int vertices,
      IntUnaryOperator entryOf,
      boolean weights,
      boolean types) {
    EdgeList edges = bare;
    Optional<GravityModel> gravity = Optional.empty();
    if (weights && (graph.isWeighted() || graph.repeatedArcs() > 0)) {
      float[] values = logWeights(graph, bare, entryOf);
      gravity = LocalResiduals.fit(bare, vertices, values);
      edges = gravity.isPresent() ? edges.withResiduals(values) : edges;
    }
    double[] arcsByType = new double[0];
    boolean signs = weights && graph.isSigned();
    if (signs || (types && !graph.types().isEmpty())) {
      EdgeList coded = withCodes(graph, edges, entryOf, signs, types);
      long[] arcsByCode = new long[TypeNumbers.codeCount(graph.types().size())];
      Arrays.stream(coded.types()).forEach(code -> arcsByCode[code]++);
      TypeNumbers numbers = new TypeNumbers(arcsByCode);
      Arrays.setAll(coded.types(), i -> numbers.number(coded.types()[i]));
      arcsByType = numbers.arcs();
      edges = arcsByType.length > 0 ? coded : edges;
    }
    if (gravity.isEmpty() && arcsByType.length == 0) {
      return new GraphCovariates(bare, CovariateNull.NONE);
    }
    CovariateNull.Counter counter = new CovariateNull.Counter(gravity.isPresent(), arcsByType);
    double leak = gravity.map(GravityModel::leak).orElse(0.0);
    return new GraphCovariates(edges, counter.toNull(counter.count(edges), leak));
  }

  private static float[] logWeights(Digraph graph, EdgeList edges, IntUnaryOperator entryOf) {
    double[] weights = new double[edges.ends().length];
    double least = Double.MAX_VALUE;
    for (int end = 0; end < weights.length; end++) {
      if (edges.hasArc(end)) {
        int entry = entryOf.applyAsInt(end);
        weights[end] = graph.isWeighted() ? graph.weight(entry) : graph.rows(entry);
        least = Math.min(least, weights[end]);
      }
    }
    float[] logs = new float[weights.length];
    for (int end = 0; end < logs.length; end++) {
      logs[end] = edges.hasArc(end) ? GravityModel.log(weights[end], least) : 0;
    }
    return logs;
  }

  private static EdgeList withCodes(
      Digraph graph, EdgeList edges, IntUnaryOperator entryOf, boolean signs, boolean types) {
    int[] start = new int[edges.ends().length + 1];
    int[] codes = new int[edges.count()];
    int count = 0;
    for (int end = 0; end < edges.ends().length; start[++end] = count) {
      if (edges.hasArc(end)) {
        for (ArcPart part : graph.parts(entryOf.applyAsInt(end))) {
          int code = TypeNumbers.code(types ? part.type() : 0, signs && part.weight() < 0);
          // Parts come in order, so with at most two signs a repeat is among the last two codes.
          if ((count <= start[end] || codes[count - 1] != code)
              && (count <= start[end] + 1 || codes[count - 2] != code)) {
            codes = count < codes.length ? codes : Arrays.copyOf(codes, count + count / 2 + 1);
            codes[count++] = code;
          }
        }
      }
    }
    return edges.withTypes(start, Arrays.copyOf(codes, count));
  }
}
