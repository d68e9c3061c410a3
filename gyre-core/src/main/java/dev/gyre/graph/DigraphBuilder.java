package dev.gyre.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects vertices and arcs for a {@link Digraph}. Self-loops and repeated arcs are dropped and
 * counted; the weights of repeats add up. Not safe for several threads.
 */
public final class DigraphBuilder {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int[] sources = new int[16];
  private int[] targets = new int[16];
  private double @Nullable [] weights;
  private int arcs;

  DigraphBuilder() {}

  /** Returns the number of the vertex with this name, which is added if it is new. */
  public int vertex(String name) {
    Integer known = numbers.get(name);
    return known != null ? known : addVertex(name);
  }

  /** Adds a vertex, even if another has the same name, and returns its number. */
  public int addVertex(String name) {
    numbers.putIfAbsent(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** Adds an arc between two named vertices. */
  public DigraphBuilder addArc(String source, String target) {
    return addArc(vertex(source), vertex(target));
  }

  /** Adds a weighted arc between two named vertices. */
  public DigraphBuilder addArc(String source, String target, double weight) {
    return addArc(vertex(source), vertex(target), weight);
  }

  /** Adds an arc between two vertices that were added before. */
  public DigraphBuilder addArc(int source, int target) {
    if (arcs == sources.length) {
      sources = Arrays.copyOf(sources, 2 * arcs);
      targets = Arrays.copyOf(targets, 2 * arcs);
      weights = weights == null ? null : Arrays.copyOf(weights, 2 * arcs);
    }
    if (weights != null) {
      weights[arcs] = 1;
    }
    sources[arcs] = source;
    targets[arcs++] = target;
    return this;
  }

  /** Adds a weighted arc. Arcs that were given no weight then weigh 1. */
  public DigraphBuilder addArc(int source, int target, double weight) {
    addArc(source, target);
    if (weights == null) {
      weights = new double[sources.length];
      Arrays.fill(weights, 1);
    }
    weights[arcs - 1] = weight;
    return this;
  }

  /** Returns the graph so far. */
  public Digraph build() {
    return Rows.build(names.size(), sources, targets, weights, arcs, List.copyOf(names)::get);
  }
}
