package dev.gyre.report;

import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** The vertices and arcs that the page draws as a map: all but the strays, or a uniform sample. */
final class GraphMap {
  private static final int ARCS = 2_500;

  private GraphMap() {}

  /** An arc's end is its vertex's dot, or for one that has none the complement of its cluster. */
  static Map<String, Object> data(FlowPlaces places, Members members, long seed) {
    Digraph graph = places.graph();
    int[] plotted = members.plotted();
    int[] ends = new int[graph.vertexCount()];
    Arrays.setAll(ends, u -> ~places.of(u));
    for (int dot = 0; dot < plotted.length; dot++) {
      ends[plotted[dot]] = dot;
    }
    int[] arcs = new int[2 * (int) Math.min(ARCS, places.groupedArcs())];
    Random random = new Random(seed);
    long unseen = places.groupedArcs();
    int filled = 0;
    for (int u = 0; u < ends.length; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        // Knuth's selection sampling.
        if (places.isGrouped(u)
            && places.amount(e) > 0
            && random.nextDouble() * (double) (2 * unseen--) < arcs.length - filled) {
          arcs[filled++] = ends[u];
          arcs[filled++] = ends[graph.neighbour(e)];
        }
      }
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("row", Arrays.stream(plotted).map(members::row).toArray());
    data.put("arcs", arcs);
    return data;
  }
}
