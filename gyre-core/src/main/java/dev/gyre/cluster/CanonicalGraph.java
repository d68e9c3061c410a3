package dev.gyre.cluster;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whole components of a graph, with the vertices and the types numbered in the order of their
 * names. The search sees only this, so the order of a file's rows cannot change its result.
 */
final class CanonicalGraph {
  private final Digraph graph;

  /** By vertex of this graph, the caller's vertex. */
  private final int[] vertices;

  /** The reverse of that, with -1 for a vertex that is left out. */
  private final int[] numbers;

  /** Takes the components that the chosen vertices make up. O(m + n log n). */
  CanonicalGraph(UsedArcs used, int[] chosen) {
    Digraph whole = used.graph();
    vertices = NameOrder.sorted(whole, chosen);
    numbers = new int[whole.vertexCount()];
    Arrays.fill(numbers, -1);
    boolean same = vertices.length == numbers.length && !used.types();
    for (int u = 0; u < vertices.length; u++) {
      numbers[vertices[u]] = u;
      same &= vertices[u] == u;
    }
    if (same) {
      graph = whole;
    } else {
      graph = used.weights() || used.types() ? withParts(whole) : plain(whole);
    }
  }

  private Digraph plain(Digraph whole) {
    int[] sources = new int[Math.toIntExact(whole.arcCount())];
    int[] targets = new int[sources.length];
    int arc = 0;
    for (int u = 0; u < numbers.length; u++) {
      for (int e = whole.rowStart(u); e < whole.rowStart(u + 1) && numbers[u] >= 0; e++) {
        if (whole.hasArcOut(e)) {
          sources[arc] = numbers[u];
          targets[arc++] = numbers[whole.neighbour(e)];
        }
      }
    }
    // Unused places hold loops on vertex 0, which are dropped.
    return Digraph.of(vertices.length, sources, targets);
  }

  /** Counts of repeated rows become weights here, which the model treats alike. */
  private Digraph withParts(Digraph whole) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, vertices.length).forEach(u -> builder.addVertex(Integer.toString(u)));
    whole.types().stream().sorted().forEach(builder::type);
    int[] types = whole.types().stream().mapToInt(builder::type).toArray();
    for (int u : vertices) {
      for (int e = whole.rowStart(u); e < whole.rowStart(u + 1); e++) {
        int target = numbers[whole.neighbour(e)];
        for (ArcPart part : whole.parts(e)) {
          if (types.length == 0) {
            builder.addSignedArc(numbers[u], target, part.weight());
          } else {
            builder.addTypedArc(numbers[u], target, types[part.type()], part.weight());
          }
        }
      }
    }
    return builder.build();
  }

  Digraph graph() {
    return graph;
  }

  /** A copy of this graph's number for each of the caller's vertices, or -1. */
  int[] numbers() {
    return numbers.clone();
  }

  /** Picks the entries of this graph's vertices from those of the caller's. */
  int[] pick(int[] byOriginal) {
    return Arrays.stream(vertices).map(u -> byOriginal[u]).toArray();
  }

  /** The same for categories, which are renumbered in their new order. A gap stays -1. */
  int[] pickCategories(int[] byOriginal) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return Arrays.stream(pick(byOriginal))
        .map(value -> value < 0 ? -1 : numbers.computeIfAbsent(value, v -> numbers.size()))
        .toArray();
  }
}
