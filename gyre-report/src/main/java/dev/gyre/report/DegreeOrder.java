package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.util.Arrays;

/** The clustered vertices from most neighbours to fewest, overall and within each cluster. */
final class DegreeOrder {
  private final int[] all;
  private final int[][] byCluster;

  DegreeOrder(Clustering clustering) {
    Digraph graph = clustering.graph();
    long[] keys = new long[graph.vertexCount()];
    Arrays.setAll(keys, u -> (long) -graph.degree(u) << 32 | u);
    Arrays.sort(keys);
    all = Arrays.stream(keys).filter(key -> key < 0).mapToInt(key -> (int) key).toArray();
    byCluster = new int[clustering.k()][];
    Arrays.setAll(byCluster, c -> new int[(int) clustering.summary().size(c)]);
    int[] filled = new int[clustering.k()];
    for (int u : all) {
      int c = clustering.cluster(u);
      byCluster[c][filled[c]++] = u;
    }
  }

  int[] all() {
    return all;
  }

  int[] of(int cluster) {
    return byCluster[cluster];
  }
}
