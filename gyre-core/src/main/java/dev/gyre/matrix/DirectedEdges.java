package dev.gyre.matrix;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;

/**
 * The paper's indexed set of directed edges: each of the m edges of the underlying graph, taken
 * both ways. Immutable.
 *
 * <p>Edges 0 to m − 1 are the arcs, sorted by source and then by target, with a mutual pair counted
 * once, from its lower vertex. Edge m + i is the inverse of edge i. The paper's e₁ is edge 0.
 */
public final class DirectedEdges {
  private final Digraph graph;
  private final int[] entryOfEdge;
  private final int[] edgeOfEntry;

  private DirectedEdges(Digraph graph) {
    this.graph = graph;
    int m = graph.edgeCount();
    entryOfEdge = new int[2 * m];
    edgeOfEntry = new int[2 * m];
    int edge = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int entry = graph.rowStart(u); entry < graph.rowStart(u + 1); entry++) {
        int v = graph.neighbour(entry);
        if (graph.hasArcOut(entry) && (u < v || !graph.hasArcIn(entry))) {
          entryOfEdge[edge] = entry;
          entryOfEdge[m + edge++] = graph.entry(v, u);
        }
      }
    }
    for (int e = 0; e < 2 * m; e++) {
      edgeOfEntry[entryOfEdge[e]] = e;
    }
  }

  /** Numbers the edges of a graph, in O(m log d) time. */
  public static DirectedEdges of(Digraph graph) {
    return new DirectedEdges(graph);
  }

  /** Returns the graph. */
  public Digraph graph() {
    return graph;
  }

  /** Returns 2m. */
  public int size() {
    return entryOfEdge.length;
  }

  /** Returns i_e, the vertex that an edge leaves. */
  public int initial(int edge) {
    return terminal(inverse(edge));
  }

  /** Returns t_e, the vertex that an edge reaches. */
  public int terminal(int edge) {
    return graph.neighbour(entryOfEdge[edge]);
  }

  /** Returns e⁻¹. */
  public int inverse(int edge) {
    int m = graph.edgeCount();
    return edge < m ? edge + m : edge - m;
  }

  /** Returns how i_e is joined to t_e, which decides the edge's type λ_e. */
  public Direction direction(int edge) {
    return graph.direction(entryOfEdge[edge]);
  }

  /** Returns the number of the edge from u to v, or -1 if they are not neighbours. O(log d_u). */
  public int index(int u, int v) {
    int entry = graph.entry(u, v);
    return entry < 0 ? -1 : edgeOfEntry[entry];
  }
}
