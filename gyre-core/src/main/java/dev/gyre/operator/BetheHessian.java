package dev.gyre.operator;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.HermitianEigenpairs;
import dev.gyre.linalg.HermitianOperator;
import dev.gyre.linalg.Lanczos;
import dev.gyre.matrix.Alpha;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.Arrays;

/**
 * The Bethe Hessian H_α(r) = (r² − 1) I − r A_α + D, which is singular where r is a real eigenvalue
 * of B_α. Its negative eigenvalues stand for those of B_α beyond r.
 *
 * <p>Hubs stretch its spectrum and stall Lanczos. So the solver works on S H S = I − r S A_α S with
 * S = (D + (r² − 1) I)^−½, which has the same number of negative eigenvalues and the same null
 * vectors up to a positive factor for each vertex.
 */
public final class BetheHessian {
  private final Digraph graph;
  private final Settings settings;
  private final HermitianOperators operators;

  /** Serves any α and r, and lays the graph out once for all. Not safe for several threads. */
  public BetheHessian(Digraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    this.operators = new HermitianOperators(graph, new Parallel(settings.threads()));
  }

  /** Returns √(mean excess degree), the radius of the bulk of B_α, and at least 1. */
  public static double radius(Digraph graph) {
    return Math.max(1, Bulk.of(graph).radius());
  }

  /** Returns the entry of H_α(r) on the diagonal, for a vertex of this degree. */
  public static double diagonal(double r, long degree) {
    return r * r - 1 + (double) degree;
  }

  /**
   * Returns the {@code count} lowest eigenpairs of S H_α(r) S, lowest first. Vectors are real where
   * α is 1 or −1, and interleaved otherwise.
   *
   * @param r at least 1, or at most −1 to find the negative eigenvalues of B_α
   */
  public HermitianEigenpairs lowest(Alpha alpha, double r, int count, Lanczos.Budget budget) {
    return lowest(alpha, r, count, budget, Integer.MAX_VALUE);
  }

  /**
   * The same, for a caller who wants only the negative eigenvalues. It gives up on further ones
   * after {@code patience} products, or half as many since the last one turned up.
   */
  public HermitianEigenpairs lowest(
      Alpha alpha, double r, int count, Lanczos.Budget budget, int patience) {
    Diagonal scale = Diagonal.inverseRoot(graph.vertexCount(), u -> diagonal(r, graph.degree(u)));
    HermitianOperator operator = operators.scaledAdjacency(alpha, scale);
    HermitianEigenpairs pairs = Lanczos.beyond(operator, 1 / r, count, budget, patience, settings);
    return new HermitianEigenpairs(
        Arrays.stream(pairs.values()).map(value -> 1 - r * value).toArray(),
        pairs.vectors(),
        Arrays.stream(pairs.residuals()).map(residual -> Math.abs(r) * residual).toArray(),
        pairs.converged(),
        pairs.products());
  }
}
