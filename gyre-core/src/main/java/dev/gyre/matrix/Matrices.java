package dev.gyre.matrix;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import java.util.stream.IntStream;

/**
 * The paper's matrices, entry by entry. Each costs O(n + m) to make and stores no entries. Those
 * over edges are indexed as in {@link DirectedEdges}; B has Σ d_u (d_u − 1) non-zeros.
 */
public final class Matrices {
  private Matrices() {}

  /** Returns A, with a 1 for each arc. */
  public static SparseMatrix adjacency(Digraph graph) {
    return overVertices(graph, new EdgeTypes(Complex.ONE, Complex.ZERO, Complex.ONE));
  }

  /** Returns the part of A_α for one kind of arc: a 1 where u is joined to v in that way. */
  public static SparseMatrix adjacency(Digraph graph, Direction kind) {
    return overVertices(graph, EdgeTypes.only(kind));
  }

  /** Returns A_α of equation (1): 1 for u ↔ v, α for u → v and ᾱ for u ← v. */
  public static SparseMatrix hermitianAdjacency(Digraph graph, Alpha alpha) {
    return overVertices(graph, EdgeTypes.of(alpha));
  }

  /** Returns D, the diagonal of degrees. */
  public static SparseMatrix degree(Digraph graph) {
    return new View(
        graph.vertexCount(),
        verticesWithDegreeOtherThan(graph, 0),
        (u, consumer) -> {
          if (graph.degree(u) != 0) {
            consumer.accept(u, new Complex(graph.degree(u), 0));
          }
        });
  }

  /** Returns B, with a 1 where edge f continues edge e and is not its inverse. */
  public static SparseMatrix nonBacktracking(DirectedEdges edges) {
    return overEdges(edges, EdgeTypes.ONES);
  }

  /** Returns the part of B_α for one kind of arc: the columns of B whose edge is of that kind. */
  public static SparseMatrix nonBacktracking(DirectedEdges edges, Direction kind) {
    return overEdges(edges, EdgeTypes.only(kind));
  }

  /** Returns Λ of equation (2), the diagonal of edge types λ_e. */
  public static SparseMatrix edgeTypes(DirectedEdges edges, Alpha alpha) {
    EdgeTypes types = EdgeTypes.of(alpha);
    return new View(
        edges.size(),
        edges.size(),
        (e, consumer) -> consumer.accept(e, types.value(edges.direction(e))));
  }

  /** Returns B_α = BΛ of equation (2). */
  public static SparseMatrix complexNonBacktracking(DirectedEdges edges, Alpha alpha) {
    return overEdges(edges, EdgeTypes.of(alpha));
  }

  /**
   * Returns the 2n × 2n matrix [[A_α, −I], [D − I, 0]] of Theorem 1, which acts on an out-vector
   * stacked on an in-vector as B_α acts on the edges.
   */
  public static SparseMatrix reduced(Digraph graph, Alpha alpha) {
    int n = graph.vertexCount();
    SparseMatrix adjacency = hermitianAdjacency(graph, alpha);
    return new View(
        2 * n,
        adjacency.nonZeros() + n + verticesWithDegreeOtherThan(graph, 1),
        (row, consumer) -> {
          if (row < n) {
            adjacency.forEachInRow(row, consumer);
            consumer.accept(n + row, new Complex(-1, 0));
          } else if (graph.degree(row - n) != 1) {
            consumer.accept(row - n, new Complex(graph.degree(row - n) - 1, 0));
          }
        });
  }

  private static SparseMatrix overVertices(Digraph graph, EdgeTypes types) {
    return new View(
        graph.vertexCount(),
        IntStream.range(0, 2 * graph.edgeCount())
            .filter(entry -> types.keeps(graph.direction(entry)))
            .count(),
        (u, consumer) -> {
          for (int entry = graph.rowStart(u); entry < graph.rowStart(u + 1); entry++) {
            if (types.keeps(graph.direction(entry))) {
              consumer.accept(graph.neighbour(entry), types.value(graph.direction(entry)));
            }
          }
        });
  }

  private static SparseMatrix overEdges(DirectedEdges edges, EdgeTypes types) {
    Digraph graph = edges.graph();
    SparseMatrix steps = overVertices(graph, types);
    return new View(
        edges.size(),
        IntStream.range(0, edges.size())
            .filter(f -> types.keeps(edges.direction(f)))
            .mapToLong(f -> graph.degree(edges.initial(f)) - 1)
            .sum(),
        (e, consumer) -> {
          int back = edges.initial(e);
          int u = edges.terminal(e);
          steps.forEachInRow(
              u,
              (v, value) -> {
                if (v != back) {
                  consumer.accept(edges.index(u, v), value);
                }
              });
        });
  }

  private static long verticesWithDegreeOtherThan(Digraph graph, int degree) {
    return IntStream.range(0, graph.vertexCount()).filter(u -> graph.degree(u) != degree).count();
  }

  private interface RowLister {
    void list(int row, SparseMatrix.EntryConsumer consumer);
  }

  private record View(int size, long nonZeros, RowLister rows) implements SparseMatrix {
    @Override
    public void forEachInRow(int row, EntryConsumer consumer) {
      rows.list(row, consumer);
    }
  }
}
