package dev.gyre.cluster;

import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;

/** A method of clustering. Gyre's own are immutable and safe to call from several threads. */
@FunctionalInterface
public interface Clusterer {
  /**
   * Clusters a graph.
   *
   * @throws IllegalArgumentException if the graph has fewer vertices with arcs than the K asked for
   */
  Clustering cluster(Digraph graph, Settings settings);

  /** Clusters a graph with {@link Settings#defaults()}. */
  default Clustering cluster(Digraph graph) {
    return cluster(graph, Settings.defaults());
  }
}
