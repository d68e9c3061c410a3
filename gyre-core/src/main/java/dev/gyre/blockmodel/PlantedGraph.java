package dev.gyre.blockmodel;

import dev.gyre.graph.Digraph;

/** A graph drawn from a {@link BlockModel}, with the truth behind it. Immutable. */
public final class PlantedGraph {
  private final BlockModel model;
  private final Digraph graph;
  private final int[] labels;
  private final double[] theta;

  PlantedGraph(BlockModel model, Digraph graph, int[] labels, double[] theta) {
    this.model = model;
    this.graph = graph;
    this.labels = labels;
    this.theta = theta;
  }

  /** Returns the model that the graph was drawn from. */
  public BlockModel model() {
    return model;
  }

  /** Returns the graph, with all n vertices, each named by its number. Some may have no arcs. */
  public Digraph graph() {
    return graph;
  }

  /** Returns a copy of every vertex's class. */
  public int[] labels() {
    return labels.clone();
  }

  /** Returns the θ that a vertex drew; 1 in a model without hubs. */
  public double theta(int vertex) {
    return theta[vertex];
  }
}
