package dev.gyre.matrix;

import java.util.Arrays;

/**
 * Carries vectors between the 2m edges and the n vertices, each way in O(n + m) time. Edges are
 * indexed as in {@link DirectedEdges}.
 */
public final class EdgeVectors {
  // A double eigenvalue ±1 is computed only to about the root of the machine's precision.
  private static final double NEAR_ONE = 1e-6;

  private EdgeVectors() {}

  /** Returns the in-vector of equation (3): at u, the sum of g over the edges that reach u. */
  public static Complex[] inVector(DirectedEdges edges, Complex[] g) {
    Complex[] in = zeroOverVertices(edges, g);
    for (int e = 0; e < g.length; e++) {
      in[edges.terminal(e)] = in[edges.terminal(e)].plus(g[e]);
    }
    return in;
  }

  /** Returns the out-vector of equation (4): at u, the sum of λ_e g_e over the edges from u. */
  public static Complex[] outVector(DirectedEdges edges, Alpha alpha, Complex[] g) {
    EdgeTypes types = EdgeTypes.of(alpha);
    Complex[] out = zeroOverVertices(edges, g);
    for (int e = 0; e < g.length; e++) {
      int u = edges.initial(e);
      out[u] = out[u].plus(types.value(edges.direction(e)).times(g[e]));
    }
    return out;
  }

  /**
   * Returns whether an eigenvector of B_α follows from its out-vector, as it does for every
   * eigenvalue but ±1.
   */
  public static boolean isRecoverable(Complex eigenvalue) {
    return eigenvalue.times(eigenvalue).minus(Complex.ONE).abs() > NEAR_ONE;
  }

  /**
   * Returns the eigenvector g of B_α that has a given out-vector x, the way back from Corollary 3:
   * on the edge from u to v, g = (λ x_v − λ_vu x_u) / (λ² − 1).
   *
   * @param edges the edges of the graph
   * @param alpha the α of the matrix
   * @param eigenvalue λ, an eigenvalue of the 2n × 2n matrix
   * @param out the first n entries of its eigenvector
   * @throws IllegalArgumentException if λ is ±1
   */
  public static Complex[] eigenvector(
      DirectedEdges edges, Alpha alpha, Complex eigenvalue, Complex[] out) {
    requireLength(out, edges.graph().vertexCount(), "vertex");
    if (!isRecoverable(eigenvalue)) {
      throw new IllegalArgumentException(
          "an out-vector does not determine an eigenvector for the eigenvalue 1 or -1;"
              + " solve the complex non-backtracking matrix itself for those");
    }
    EdgeTypes types = EdgeTypes.of(alpha);
    Complex scale = eigenvalue.times(eigenvalue).minus(Complex.ONE).reciprocal();
    Complex[] g = new Complex[edges.size()];
    for (int e = 0; e < g.length; e++) {
      Complex back = types.value(edges.direction(edges.inverse(e))).times(out[edges.initial(e)]);
      g[e] = eigenvalue.times(out[edges.terminal(e)]).minus(back).times(scale);
    }
    return g;
  }

  static void requireLength(Complex[] vector, int length, String per) {
    if (vector.length != length) {
      throw new IllegalArgumentException(
          "the vector needs one entry per " + per + ", " + length + ", but has " + vector.length);
    }
  }

  private static Complex[] zeroOverVertices(DirectedEdges edges, Complex[] g) {
    requireLength(g, edges.size(), "directed edge");
    Complex[] zero = new Complex[edges.graph().vertexCount()];
    Arrays.fill(zero, Complex.ZERO);
    return zero;
  }
}
