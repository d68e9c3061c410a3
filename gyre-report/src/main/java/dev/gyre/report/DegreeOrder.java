package dev.gyre.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The clustered vertices from best connected to least, overall and within each cluster. */
final class DegreeOrder {
  private final int[] all;
  private final int[][] byCluster;
  private final double[] strengths;

  DegreeOrder(FlowPlaces places) {
    strengths = places.clustering().strengths();
    double[] sorted = strengths.clone();
    Arrays.sort(sorted);
    // Equal strengths find the same rank, so that the vertex's number decides among them.
    all =
        IntStream.range(0, strengths.length)
            .filter(u -> places.of(u) >= 0)
            .mapToLong(u -> (long) -Arrays.binarySearch(sorted, strengths[u]) << 32 | u)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    byCluster = new int[places.k()][];
    Arrays.setAll(byCluster, c -> new int[places.size(c)]);
    int[] filled = new int[places.k()];
    for (int u : all) {
      int c = places.of(u);
      byCluster[c][filled[c]++] = u;
    }
  }

  /** A vertex's neighbours, or the weight of its arcs where weights were used. */
  double strength(int vertex) {
    return strengths[vertex];
  }

  int[] all() {
    return all;
  }

  int[] of(int cluster) {
    return byCluster[cluster];
  }
}
