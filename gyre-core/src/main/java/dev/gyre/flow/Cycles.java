package dev.gyre.flow;

import dev.gyre.graph.Digraph;
import java.util.BitSet;

/** Finds the clusters that a cycle of the graph may pass through. */
final class Cycles {
  private Cycles() {}

  /**
   * Peels off sources and sinks until there are none, and returns the clusters of the vertices that
   * are left. Those lie on a cycle or between two, so an acyclic graph leaves none. O(m + n).
   */
  static BitSet clusters(Digraph graph, int[] clusters) {
    int n = graph.vertexCount();
    int[] arcsIn = new int[n];
    int[] arcsOut = new int[n];
    int[] peeled = new int[n];
    int count = 0;
    for (int u = 0; u < n; u++) {
      arcsIn[u] = graph.inDegree(u);
      arcsOut[u] = graph.outDegree(u);
      if (arcsIn[u] == 0 || arcsOut[u] == 0) {
        peeled[count++] = u;
      }
    }
    for (int next = 0; next < count; next++) {
      int u = peeled[next];
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        // A mutual pair is a cycle, so this edge has one arc.
        int v = graph.neighbour(e);
        int[] left = graph.hasArcOut(e) ? arcsIn : arcsOut;
        if (arcsIn[v] > 0 && arcsOut[v] > 0 && --left[v] == 0) {
          peeled[count++] = v;
        }
      }
    }
    BitSet cyclic = new BitSet();
    for (int u = 0; u < n; u++) {
      if (arcsIn[u] > 0 && arcsOut[u] > 0) {
        cyclic.set(clusters[u]);
      }
    }
    return cyclic;
  }
}
