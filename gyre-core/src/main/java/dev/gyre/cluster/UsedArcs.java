package dev.gyre.cluster;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.stream.IntStream;

/**
 * What a fit and its flows use of a graph.
 *
 * @param graph the same vertices; where weights are used, without the arcs that weigh 0
 * @param weights whether the weights and their signs are used. In a graph without weights these are
 *     the counts of repeated rows. {@link Digraph#parts} gives either
 * @param types whether the types are used
 */
record UsedArcs(Digraph graph, boolean weights, boolean types) {

  /** Uses the weights and the types where they are wanted and the graph has them. */
  static UsedArcs of(Digraph graph, boolean wantWeights, boolean wantTypes) {
    boolean types = wantTypes && !graph.types().isEmpty();
    if (!wantWeights || !graph.isWeighted()) {
      return new UsedArcs(graph, wantWeights && hasRepeats(graph, types), types);
    }
    long positive = entries(graph).filter(e -> graph.weight(e) > 0).count();
    boolean whole = positive == 0 || positive == graph.arcCount();
    return new UsedArcs(whole ? graph : withoutZeros(graph), positive > 0, types);
  }

  /** Returns the evidence with a record of what was used. */
  Evidence recordIn(Evidence evidence) {
    return evidence.withWeights(weights).withTypes(types);
  }

  /** A pair that has one row for each of several types is not repeated. */
  private static boolean hasRepeats(Digraph graph, boolean types) {
    return graph.repeatedArcs() > 0
        && entries(graph).anyMatch(e -> graph.rows(e) > (types ? graph.parts(e).size() : 1));
  }

  private static IntStream entries(Digraph graph) {
    return IntStream.range(0, graph.rowStart(graph.vertexCount()));
  }

  private static Digraph withoutZeros(Digraph graph) {
    DigraphBuilder kept = Digraph.builder().nameWeights(graph.weightName());
    for (int u = 0; u < graph.vertexCount(); u++) {
      kept.addVertex(graph.name(u));
    }
    graph.types().forEach(kept::type);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.weight(e) > 0) {
          copyArc(graph, u, e, kept);
        }
      }
    }
    return kept.build();
  }

  private static void copyArc(Digraph graph, int source, int entry, DigraphBuilder to) {
    for (ArcPart part : graph.parts(entry)) {
      if (graph.types().isEmpty()) {
        to.addSignedArc(source, graph.neighbour(entry), part.weight());
      } else {
        to.addTypedArc(source, graph.neighbour(entry), part.type(), part.weight());
      }
    }
  }
}
