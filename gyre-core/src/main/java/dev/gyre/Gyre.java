package dev.gyre;

import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;

/** The default method in one call. {@link Auto} has its options. */
public final class Gyre {
  private Gyre() {}

  /** Finds the groups of a graph, and how many there are. */
  public static Clustering cluster(Digraph graph) {
    return new Auto().cluster(graph);
  }

  /** Finds K groups. */
  public static Clustering cluster(Digraph graph, int k) {
    return new Auto().withK(k).cluster(graph);
  }
}
