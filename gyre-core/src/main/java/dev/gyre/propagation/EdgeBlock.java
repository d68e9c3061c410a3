package dev.gyre.propagation;

import java.io.Serializable;

/**
 * Edges among vertices numbered from 0: a whole graph, or one partition's share of it. Edge e has
 * the ends 2e and 2e + 1, first and second.
 */
public final class EdgeBlock implements Serializable {
  /** The vertex at each end. */
  final int[] vertexAt;

  /** The {@link EdgeKinds} kind of each edge. */
  final byte[] kinds;

  /** The ends at vertex u have the places {@code start[u]} up to {@code start[u + 1]}. */
  final int[] start;

  final Tiling tiling;

  /** Copies the vertex at each end and the kind of each edge, in the order of a {@link Tiling}. */
  public EdgeBlock(int vertices, int[] givenVertexAt, byte[] givenKinds) {
    vertexAt = new int[givenVertexAt.length];
    kinds = new byte[givenKinds.length];
    tiling = new Tiling(vertices, givenVertexAt, givenKinds);
    tiling.sort(givenVertexAt, givenKinds, vertexAt, kinds);
    start = new int[vertices + 1];
    for (int vertex : vertexAt) {
      start[vertex + 1]++;
    }
    for (int u = 0; u < vertices; u++) {
      start[u + 1] += start[u];
    }
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int edgeCount() {
    return kinds.length;
  }
}
