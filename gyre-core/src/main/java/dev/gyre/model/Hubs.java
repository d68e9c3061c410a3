package dev.gyre.model;

import static dev.gyre.model.LogGamma.xLogX;

import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a hub is, and the two ways in which one can be too large. */
public final class Hubs {
  private static final double TIMES_THE_MEAN = 8;
  private static final double SATURATED_SHARE = 0.33;

  /** A pair has no arc, an arc either way, or both. */
  private static final int TIES = 4;

  private Hubs() {}

  /**
   * Whether a vertex has many times the mean degree, and is next to a large share of all vertices.
   * Most of its pairs are then full, so who its neighbours are follows no rate.
   */
  public static boolean isSaturated(double degree, double vertices, double edges) {
    return degree > TIMES_THE_MEAN * 2 * edges / vertices && degree > SATURATED_SHARE * vertices;
  }

  /**
   * Marks the saturated hubs; or none, if they hold most edges and so are the graph's structure.
   */
  static boolean[] saturated(Digraph graph) {
    int linked = graph.vertexCount() - graph.isolatedCount();
    boolean[] saturated = new boolean[graph.vertexCount()];
    long ends = 0;
    for (int u = 0; u < saturated.length; u++) {
      saturated[u] = isSaturated(graph.degree(u), linked, graph.edgeCount());
      ends += saturated[u] ? graph.degree(u) : 0;
    }
    return areStructure(ends, graph.edgeCount()) ? new boolean[saturated.length] : saturated;
  }

  /** Whether the clusters differ in how they are joined to some saturated hub, by the BIC. */
  public static boolean followClusters(Digraph graph, int[] labels) {
    boolean[] saturated = saturated(graph);
    Grouping clusters = new Grouping(labels);
    double price = (TIES - 1) * (clusters.count() - 1) * Math.log(labels.length) / 2;
    return IntStream.range(0, labels.length)
        .anyMatch(u -> saturated[u] && information(graph, u, clusters) > price);
  }

  /** Whether some cluster holds nothing but saturated hubs. */
  public static boolean fillACluster(Digraph graph, int[] labels) {
    boolean[] saturated = saturated(graph);
    long ofOthers =
        IntStream.range(0, labels.length)
            .filter(u -> !saturated[u])
            .map(u -> labels[u])
            .distinct()
            .count();
    return ofOthers < new Grouping(labels).count();
  }

  /** The nats that the clusters tell of all vertices' ties with a hub. */
  private static double information(Digraph graph, int hub, Grouping clusters) {
    int[][] counts = new int[TIES][clusters.count()];
    Arrays.setAll(counts[0], clusters::size);
    for (int e = graph.rowStart(hub); e < graph.rowStart(hub + 1); e++) {
      int cluster = clusters.labels()[graph.neighbour(e)];
      counts[0][cluster]--;
      counts[(graph.hasArcOut(e) ? 1 : 0) + (graph.hasArcIn(e) ? 2 : 0)][cluster]++;
    }
    double nats = xLogX(graph.vertexCount());
    for (int[] tie : counts) {
      nats +=
          Arrays.stream(tie).mapToDouble(LogGamma::xLogX).sum() - xLogX(Arrays.stream(tie).sum());
    }
    return nats
        - IntStream.range(0, clusters.count()).mapToDouble(a -> xLogX(clusters.size(a))).sum();
  }

  /** Whether saturated hubs with so many ends hold too much of the graph to be set aside. */
  public static boolean areStructure(long ends, long edges) {
    return 2 * ends >= edges;
  }

  /** Whether a vertex alone doubles the mean excess degree, and so takes over the spectrum. */
  public static boolean isGiant(double degree, double vertices, double edges) {
    return degree > 2 * edges / Math.sqrt(vertices);
  }
}
