package dev.gyre.flow;

import dev.gyre.graph.Digraph;
import java.util.Arrays;

/**
 * A quick proof that clusters are more than noise. In noise, no labels can save more nats on where
 * one-way arcs go than it costs to state the labels. Well-connected vertices have the most arcs for
 * each label, so only the core of the graph is looked at.
 */
public final class CoreFlows {
  /** Noise saves this many nats once in e²⁰ tries. */
  private static final double MARGIN = 20;

  private CoreFlows() {}

  /** Returns whether labels below K surely foretell the flows; false proves nothing. O(m). */
  public static boolean standOut(Digraph graph, int[] labels, int k) {
    double meanDegree = 2.0 * graph.edgeCount() / (graph.vertexCount() - graph.isolatedCount());
    return saving(graph, labels, k, (int) (8 * meanDegree)) > MARGIN
        || saving(graph, labels, k, (int) (2 * meanDegree)) > MARGIN;
  }

  private static double saving(Digraph graph, int[] labels, int k, int leastDegree) {
    long[][] arcs = new long[k][k];
    double saving = 0;
    double labelCost = Math.log(k);
    for (int u = 0; u < labels.length; u++) {
      if (graph.degree(u) >= leastDegree) {
        saving -= labelCost;
        countArcsOut(graph, labels, u, leastDegree, arcs[labels[u]]);
      }
    }
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < a; b++) {
        double half = (arcs[a][b] + arcs[b][a]) / 2.0;
        // The last term pays for stating the count.
        saving +=
            FlowTable.information((double) arcs[a][b], half)
                + FlowTable.information((double) arcs[b][a], half)
                - Math.log(2 * half + 1);
      }
    }
    // Saturated hubs can fake only that arcs leave their cluster, and not that they stay.
    long all = Arrays.stream(arcs).flatMapToLong(Arrays::stream).sum();
    return saving + (double) all * FlowTable.of(arcs, k).cohesionInformation();
  }

  private static void countArcsOut(Digraph graph, int[] labels, int u, int leastDegree, long[] to) {
    for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
      if (!graph.hasArcIn(e) && graph.degree(graph.neighbour(e)) >= leastDegree) {
        to[labels[graph.neighbour(e)]]++;
      }
    }
  }
}
