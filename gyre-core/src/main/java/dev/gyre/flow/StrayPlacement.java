package dev.gyre.flow;

import java.io.Serializable;

/**
 * Places strays where they may not have a cluster of their own. Nothing ties them to the clusters,
 * so their arcs are taken to follow the largest flow, which also leaves the pattern as it is.
 *
 * @param from the cluster at the start of that flow
 * @param to the cluster at its end
 */
public record StrayPlacement(int from, int to) implements Serializable {
  /** Finds the largest flow. */
  public static StrayPlacement of(FlowTable flows) {
    StrayPlacement largest = new StrayPlacement(0, 0);
    for (int a = 0; a < flows.k(); a++) {
      for (int b : flows.targets(a)) {
        if (flows.get(a, b) > flows.get(largest.from, largest.to)) {
          largest = new StrayPlacement(a, b);
        }
      }
    }
    return largest;
  }

  /** The cluster of a stray vertex with these degrees. */
  public int cluster(long outDegree, long inDegree) {
    return outDegree >= inDegree ? from : to;
  }
}
