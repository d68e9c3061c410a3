package dev.gyre.walks;

import dev.gyre.graph.Digraph;
import java.util.stream.IntStream;

/** What is left once trees are pruned away: it holds every cycle with no backtracking or tail. */
final class TwoCore {
  private TwoCore() {}

  static Digraph of(Digraph graph) {
    int n = graph.vertexCount();
    int[] degrees = remainingDegrees(graph);
    int[] numbers = new int[n];
    int kept = 0;
    for (int u = 0; u < n; u++) {
      numbers[u] = degrees[u] >= 2 ? kept++ : -1;
    }
    if (kept == n) {
      return graph;
    }
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int u = 0; u < n; u++) {
      for (int entry = graph.rowStart(u); entry < graph.rowStart(u + 1); entry++) {
        if (graph.hasArcOut(entry) && numbers[u] >= 0 && numbers[graph.neighbour(entry)] >= 0) {
          sources.add(numbers[u]);
          targets.add(numbers[graph.neighbour(entry)]);
        }
      }
    }
    return Digraph.of(kept, sources.build().toArray(), targets.build().toArray());
  }

  private static int[] remainingDegrees(Digraph graph) {
    int[] degrees = new int[graph.vertexCount()];
    int[] leaves = new int[degrees.length];
    int pending = 0;
    for (int u = 0; u < degrees.length; u++) {
      degrees[u] = graph.degree(u);
      if (degrees[u] == 1) {
        leaves[pending++] = u;
      }
    }
    while (pending > 0) {
      int leaf = leaves[--pending];
      for (int entry = graph.rowStart(leaf); entry < graph.rowStart(leaf + 1); entry++) {
        if (--degrees[graph.neighbour(entry)] == 1) {
          leaves[pending++] = graph.neighbour(entry);
        }
      }
    }
    return degrees;
  }
}
