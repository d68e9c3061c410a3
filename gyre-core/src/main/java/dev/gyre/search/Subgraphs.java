package dev.gyre.search;

import dev.gyre.graph.Digraph;
import dev.gyre.propagation.ArcTypes;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.LocalGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of a graph whose spectra can show what that of the whole hides. */
final class Subgraphs {
  private Subgraphs() {}

  private interface ArcTest {
    boolean keeps(int source, int target, int layer);
  }

  /**
   * The graph; the graph without giant hubs, if it has any; its heaviest arcs, if weights count.
   */
  static List<Digraph> of(LocalGraph local) {
    Digraph graph = local.graph();
    List<Digraph> parts = new ArrayList<>(List.of(graph));
    // Such a hub alone doubles the mean excess degree, and takes the leading eigenvectors.
    double giant = 2.0 * graph.edgeCount() / Math.sqrt(graph.vertexCount());
    if (IntStream.range(0, graph.vertexCount()).anyMatch(u -> graph.degree(u) > giant)) {
      parts.add(keep(local, (u, v, layer) -> Math.max(graph.degree(u), graph.degree(v)) <= giant));
    }
    int top = local.noise().types().layers() - 1;
    if (top > 0) {
      parts.add(keep(local, (u, v, layer) -> layer == top));
    }
    parts.removeIf(part -> part.edgeCount() == 0);
    return parts;
  }

  private static Digraph keep(LocalGraph local, ArcTest test) {
    EdgeBlock block = local.block();
    ArcTypes types = local.noise().types();
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int u = 0; u < block.vertexCount(); u++) {
      for (int at = block.start(u); at < block.start(u + 1); at++) {
        int type = block.type(at);
        int v = block.neighbour(at);
        if (block.isFirst(at)
            ? test.keeps(u, v, types.forwardLayer(type))
            : types.isMutual(type) && test.keeps(u, v, types.backwardLayer(type))) {
          sources.add(u);
          targets.add(v);
        }
      }
    }
    return Digraph.of(block.vertexCount(), sources.build().toArray(), targets.build().toArray());
  }
}
