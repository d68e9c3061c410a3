package dev.gyre.linalg;

import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The outer eigenpairs of a Hermitian operator, by Lanczos with thick restarts and full
 * reorthogonalisation, which a rough solve skips while it safely can. Vectors are in single
 * precision, so residuals end near 10⁻⁶ ‖M‖.
 *
 * <p>A small operator gets a basis of the whole space, which makes this a dense solve.
 */
public final class Lanczos {
  private static final int DENSE_DIMENSION = 64;
  private static final double ROUNDING = 5e-7;

  /**
   * When to stop.
   *
   * @param tolerance the residual that is good enough, as a share of ‖M‖
   * @param maxProducts the products after which the best pairs so far are returned. One product for
   *     each pair is always spent, and one more for its residual; a dense solve has no cap
   */
  public record Budget(double tolerance, int maxProducts) {}

  // Invariant: with V the first `size` vectors of the basis and v the next, all orthonormal,
  // M V = V T + v bᵀ. T is the leading block of `projected`, and b is the row below it.
  private final HermitianOperator operator;
  private final int count;
  private final DoubleUnaryOperator merit;
  private final Budget budget;
  private final Settings settings;
  private final SplittableRandom random;
  private final int capacity;
  private final LanczosBasis basis;
  private final double[][] projected;
  private final float[] input;
  private final float[] output;
  private double threshold = Double.POSITIVE_INFINITY;
  private int patience = Integer.MAX_VALUE;
  private int outliers;
  private int lastOutlierAt;
  private int size;
  private int products;
  private double norm;

  /** Whether the next step is known to stay as orthogonal as the tolerance needs by itself. */
  private boolean steady;

  private Lanczos(
      HermitianOperator operator,
      int count,
      DoubleUnaryOperator merit,
      Budget budget,
      Settings settings) {
    int dimension = operator.dimension();
    if (count < 1 || count > dimension) {
      throw new IllegalArgumentException(
          "a matrix of " + dimension + " rows cannot give " + count + " eigenvectors");
    }
    this.operator = operator;
    this.count = count;
    this.merit = merit;
    this.budget = budget;
    this.settings = settings;
    this.random = new SplittableRandom(settings.seed());
    int usual = 2 * count + 16;
    this.capacity = dimension <= Math.max(DENSE_DIMENSION, 2 * usual) ? dimension : usual;
    this.basis = new LanczosBasis(operator, capacity + 1, new Parallel(settings.threads()));
    this.projected = new double[capacity + 1][capacity + 1];
    this.input = new float[operator.length()];
    this.output = new float[operator.length()];
  }

  /** Returns the {@code count} largest eigenvalues and their vectors. */
  public static HermitianEigenpairs largest(
      HermitianOperator operator, int count, Budget budget, Settings settings) {
    return new Lanczos(operator, count, value -> value, budget, settings).solve();
  }

  /** Returns the {@code count} smallest eigenvalues and their vectors. */
  public static HermitianEigenpairs smallest(
      HermitianOperator operator, int count, Budget budget, Settings settings) {
    return new Lanczos(operator, count, value -> -value, budget, settings).solve();
  }

  /**
   * Returns the {@code count} outer eigenvalues on the side of a bound, of which only those beyond
   * it are wanted. It stops after {@code patience} products unless one has lately turned up.
   */
  public static HermitianEigenpairs beyond(
      HermitianOperator operator,
      double bound,
      int count,
      Budget budget,
      int patience,
      Settings settings) {
    Lanczos solver =
        new Lanczos(operator, count, value -> Math.signum(bound) * value, budget, settings);
    solver.threshold = Math.abs(bound);
    solver.patience = patience;
    return solver.solve();
  }

  /** Returns the {@code count} eigenvalues that are farthest from zero, and their vectors. */
  public static HermitianEigenpairs largestMagnitude(
      HermitianOperator operator, int count, Budget budget, Settings settings) {
    return new Lanczos(operator, count, Math::abs, budget, settings).solve();
  }

  private HermitianEigenpairs solve() {
    drawNextVector();
    if (capacity == operator.dimension()) {
      while (size < capacity) {
        step();
      }
      return finish(true);
    }
    // One Krylov space holds one vector of each eigenspace. So converged pairs are locked and a
    // fresh start probes the rest of the space, until a probe finds nothing better.
    boolean converged = iterate(0);
    int probe = Math.max(capacity - count, products / 3);
    while (converged && count > 1 && products < budget.maxProducts()) {
      double[] locked = compress(count);
      Arrays.fill(projected[count], 0);
      drawNextVector();
      converged = iterate(products + probe);
      RitzPairs ritz = new RitzPairs();
      if (IntStream.range(0, count).noneMatch(r -> improves(ritz.value(r), locked[r]))) {
        break;
      }
    }
    return finish(converged);
  }

  private boolean improves(double value, double old) {
    return merit.applyAsDouble(value) > merit.applyAsDouble(old) + budget.tolerance() * norm;
  }

  /** Steps until the wanted pairs converge or the products run out, and says which. */
  private boolean iterate(int minProducts) {
    while (true) {
      step();
      boolean spent = products >= budget.maxProducts();
      boolean cheapToCheck = 100L * size * size < operator.length();
      if (size >= count && (spent || size == capacity || cheapToCheck)) {
        RitzPairs ritz = new RitzPairs();
        boolean converged = ritz.converged();
        if (spent || isExhausted(ritz) || (converged && products >= minProducts)) {
          return converged;
        }
        steady = ritz.steady();
        if (size == capacity) {
          compress(ritz, count + (capacity - count) / 3);
        }
      }
    }
  }

  private boolean isExhausted(RitzPairs ritz) {
    while (outliers < count && merit.applyAsDouble(ritz.value(outliers)) > threshold) {
      outliers++;
      lastOutlierAt = products;
    }
    return products >= patience && products - lastOutlierAt >= patience / 2;
  }

  private void step() {
    int j = size++;
    multiply(j, size);
    double[] known = new double[2 * size];
    for (int i = 0; i < j; i++) {
      projected[i][j] = projected[j][i];
      known[2 * i] = projected[j][i];
    }
    projected[j][j] = basis.dot(j, size);
    known[2 * j] = projected[j][j];
    basis.subtract(size, known);
    settings.progress().report("finding eigenvectors", products, -1);
    if (size == operator.dimension()) {
      return;
    }
    double beta = steady ? Math.sqrt(basis.dot(size, size)) : 0;
    if (beta <= norm / 10) {
      beta = orthogonalise();
    }
    steady = false;
    norm = Math.max(norm, Math.max(beta, Math.abs(projected[j][j])));
    if (beta > ROUNDING * norm) {
      projected[size][j] = beta;
      basis.scale(size, 1 / beta);
    } else {
      drawNextVector();
    }
  }

  private void multiply(int from, int to) {
    basis.store(from, input);
    operator.product().accept(input, output);
    basis.load(to, output);
    products++;
  }

  private void drawNextVector() {
    for (int i = 0; i < input.length; i++) {
      input[i] = (float) (random.nextDouble() - 0.5);
    }
    basis.load(size, input);
    basis.scale(size, 1 / orthogonalise());
  }

  /** Makes the next vector orthogonal to the basis, and returns its length. */
  private double orthogonalise() {
    double square = basis.dot(size, size);
    for (int pass = 0; pass < 3; pass++) {
      double[] overlaps = basis.overlaps(size);
      double negligible = ROUNDING * Math.sqrt(square);
      double removed = 0;
      for (int i = 0; i < overlaps.length; i++) {
        overlaps[i] = Math.abs(overlaps[i]) > negligible ? overlaps[i] : 0;
        removed += overlaps[i] * overlaps[i];
      }
      basis.subtract(size, overlaps);
      if (removed <= square / 4) {
        return Math.sqrt(square - removed);
      }
      square = basis.dot(size, size);
    }
    return Math.sqrt(square);
  }

  private double[] compress(int keep) {
    return compress(new RitzPairs(), keep);
  }

  /** Shrinks the basis to its best Ritz vectors, and returns their values. */
  private double[] compress(RitzPairs ritz, int keep) {
    double[] values = IntStream.range(0, keep).mapToDouble(ritz::value).toArray();
    double[] couplings = IntStream.range(0, keep).mapToDouble(ritz::coupling).toArray();
    basis.combine(IntStream.range(0, keep).mapToObj(ritz::vector).toArray(double[][]::new));
    basis.swap(keep, size);
    for (double[] row : projected) {
      Arrays.fill(row, 0);
    }
    for (int r = 0; r < keep; r++) {
      projected[r][r] = values[r];
      projected[keep][r] = couplings[r];
    }
    size = keep;
    return values;
  }

  private HermitianEigenpairs finish(boolean converged) {
    double[] values = compress(count);
    float[][] vectors = new float[count][];
    double[] residuals = new double[count];
    for (int r = 0; r < count; r++) {
      if (patience < Integer.MAX_VALUE) {
        // A caller who only counts outliers can do with the residual that the recurrence gives.
        vectors[r] = new float[input.length];
        basis.store(r, vectors[r]);
        residuals[r] = Math.abs(projected[count][r]);
        continue;
      }
      multiply(r, count);
      vectors[r] = input.clone();
      double[] own = new double[2 * count];
      own[2 * r] = values[r];
      basis.subtract(count, own);
      residuals[r] = Math.sqrt(basis.dot(count, count));
    }
    return new HermitianEigenpairs(values, vectors, residuals, converged, products);
  }

  /** The eigenpairs of T, the most wanted first. */
  private final class RitzPairs {
    private final SymmetricEigen eigen = new SymmetricEigen(projected, size);
    private final int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -merit.applyAsDouble(eigen.value(i))))
            .mapToInt(i -> i)
            .toArray();

    double value(int rank) {
      return eigen.value(order[rank]);
    }

    double[] vector(int rank) {
      return eigen.vector(order[rank]);
    }

    /** Returns the pair's residual, with its sign. */
    double coupling(int rank) {
      return projected[size][size - 1] * vector(rank)[size - 1];
    }

    /** By Paige's theorem a step leans to a Ritz vector by the rounding over its residual. */
    boolean steady() {
      double least = 10 * ROUNDING * norm / budget.tolerance();
      return IntStream.range(0, size).allMatch(r -> Math.abs(coupling(r)) > least);
    }

    boolean converged() {
      double enough = budget.tolerance() * Math.max(norm, Math.abs(value(0)));
      return IntStream.range(0, count).allMatch(r -> Math.abs(coupling(r)) <= enough);
    }
  }
}
