package dev.gyre.propagation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Edges among vertices numbered from 0: a whole graph, or one partition's share of it. Edge e has
 * the ends 2e and 2e + 1, first and second.
 */
public final class EdgeBlock implements Serializable {
  /** The vertex at each end. */
  final int[] vertexAt;

  /** The {@link ArcTypes} type of each edge. */
  final byte[] types;

  /** The ends at vertex u have the places {@code start[u]} up to {@code start[u + 1]}. */
  final int[] start;

  /** The end at each place. Sweeps do without it, so it is listed when first asked for. */
  private transient volatile int @Nullable [] ends;

  final Tiling tiling;

  /** Copies the vertex at each end and the type of each edge, in the order of a {@link Tiling}. */
  public EdgeBlock(int vertices, int[] givenVertexAt, byte[] givenTypes) {
    vertexAt = new int[givenVertexAt.length];
    types = new byte[givenTypes.length];
    tiling = new Tiling(vertices, givenVertexAt, givenTypes);
    tiling.sort(givenVertexAt, givenTypes, vertexAt, types);
    start = new int[vertices + 1];
    for (int vertex : vertexAt) {
      start[vertex + 1]++;
    }
    for (int u = 0; u < vertices; u++) {
      start[u + 1] += start[u];
    }
  }

  private int end(int place) {
    int[] listed = ends;
    return (listed != null ? listed : listEnds())[place];
  }

  private synchronized int[] listEnds() {
    int[] listed = ends;
    if (listed == null) {
      listed = new int[vertexAt.length];
      int[] next = start.clone();
      for (int end = 0; end < listed.length; end++) {
        listed[next[vertexAt[end]]++] = end;
      }
      ends = listed;
    }
    return listed;
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int edgeCount() {
    return types.length;
  }

  /** The first place of a vertex's ends; the next vertex's first place follows its last. */
  public int start(int vertex) {
    return start[vertex];
  }

  /** The vertex across the edge at a place. */
  public int neighbour(int place) {
    return vertexAt[end(place) ^ 1];
  }

  /** Whether the end at a place is its edge's first. */
  public boolean isFirst(int place) {
    return (end(place) & 1) == 0;
  }

  /** The type of the edge at a place. */
  public int type(int place) {
    return types[end(place) >>> 1];
  }
}
