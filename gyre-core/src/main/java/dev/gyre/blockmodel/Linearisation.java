package dev.gyre.blockmodel;

import dev.gyre.graph.Direction;
import dev.gyre.linalg.ComplexMatrix;
import dev.gyre.linalg.Schur;
import dev.gyre.matrix.Complex;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.Matrices;
import dev.gyre.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Belief propagation, linearised about uniform messages, for classes of equal size and degree.
 *
 * <p>The operators act on the paper's δ, whose entry a · 2m + e belongs to class a and edge e. With
 * the paper's B, the edge from v to u carries the message that u sends to v.
 */
public final class Linearisation {
  private static final int MAX_CLASSES = 500;
  private static final double TOLERANCE = 1e-9;

  private Linearisation() {}

  /** Returns T₁: e to the next class, 1 − e to the one before and ½ elsewhere. K is at least 3. */
  public static double[][] t1(int k, double e) {
    if (!(e >= 0 && e <= 1)) {
      throw new IllegalArgumentException("e must be from 0 to 1, not " + e);
    }
    requireClasses(k, 3);
    return circulant(k, step -> step == 1 ? e : step == k - 1 ? 1 - e : 0.5);
  }

  /** Returns T₂: f to the next class and g elsewhere. */
  public static double[][] t2(int k, double f, double g) {
    requireClasses(k, 2);
    return checked(circulant(k, step -> step == 1 ? f : g));
  }

  /**
   * Returns T, with entries c_ab / c.
   *
   * @throws IllegalArgumentException unless every row of the rates has the same positive sum c
   */
  public static double[][] transition(double[][] rates) {
    return normalised(checked(rates), "out-degree");
  }

  /** Returns the eigenvalues of a T, largest first; Lemma 3 gives those of T₁ and T₂. O(K³). */
  public static List<Complex> eigenvalues(double[][] t) {
    double[][] entries = checked(t);
    int k = entries.length;
    ComplexMatrix matrix = new ComplexMatrix(k, k);
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        matrix.set(a, b, entries[a][b], 0);
      }
    }
    Schur schur = Schur.of(matrix);
    return IntStream.range(0, k)
        .mapToObj(i -> new Complex(schur.re(i), schur.im(i)))
        .sorted(Comparator.comparingDouble(Complex::abs).reversed())
        .toList();
  }

  /** Returns T ⊗ B of equation (8), which is blind to the direction of the arcs. */
  public static SparseMatrix kronecker(double[][] t, DirectedEdges edges) {
    return new KroneckerSum(List.of(new Term(checked(t), Matrices.nonBacktracking(edges))));
  }

  /**
   * Returns the linearisation of the update that heeds direction: the sum over the kinds of arc of
   * T ⊗ that part of B, with T made from c for an arc out, from cᵀ for an arc in and from their
   * entrywise product for a mutual pair. For a cycle of classes and a graph without mutual pairs it
   * acts on an eigenvector of T, with eigenvalue μ, as |μ| B_α for α = μ / |μ|.
   *
   * @throws IllegalArgumentException if the classes differ in degree, so that uniform messages are
   *     no fixed point
   */
  public static SparseMatrix directed(double[][] rates, DirectedEdges edges) {
    double[][] out = checked(rates);
    int k = out.length;
    double[][] in = new double[k][k];
    double[][] both = new double[k][k];
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        in[a][b] = out[b][a];
        both[a][b] = out[a][b] * out[b][a];
      }
    }
    List<Term> terms = new ArrayList<>();
    terms.add(Term.of(normalised(out, "out-degree"), edges, Direction.OUT));
    terms.add(Term.of(normalised(in, "in-degree"), edges, Direction.IN));
    if (edges.graph().mutualPairs() > 0) {
      terms.add(Term.of(normalised(both, "number of mutual pairs"), edges, Direction.MUTUAL));
    }
    return new KroneckerSum(terms);
  }

  private static double[][] circulant(int k, IntToDoubleFunction firstRow) {
    double[][] t = new double[k][k];
    for (int a = 0; a < k; a++) {
      for (int step = 0; step < k; step++) {
        t[a][(a + step) % k] = firstRow.applyAsDouble(step);
      }
    }
    return t;
  }

  private static double[][] normalised(double[][] rates, String degree) {
    double c = Arrays.stream(rates[0]).sum();
    for (double[] row : rates) {
      if (c == 0 || Math.abs(Arrays.stream(row).sum() - c) > TOLERANCE * c) {
        throw new IllegalArgumentException(
            "the rates must give every class the same positive expected "
                + degree
                + ", or uniform messages are no fixed point to linearise about");
      }
    }
    return Arrays.stream(rates)
        .map(row -> Arrays.stream(row).map(rate -> rate / c).toArray())
        .toArray(double[][]::new);
  }

  /** Returns a copy of a square matrix of rates. */
  private static double[][] checked(double[][] rates) {
    requireClasses(rates.length, 1);
    int[] sizes = new int[rates.length];
    Arrays.fill(sizes, 1);
    return BlockModel.blocks(sizes, rates).rates();
  }

  private static void requireClasses(int k, int least) {
    if (k < least || k > MAX_CLASSES) {
      throw new IllegalArgumentException(
          "K must be from " + least + " to " + MAX_CLASSES + ", not " + k);
    }
  }

  /** One product T ⊗ B, for a B of zeros and ones. */
  private static final class Term {
    private final double[][] t;
    private final SparseMatrix b;

    Term(double[][] t, SparseMatrix b) {
      if ((long) t.length * b.size() > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            "the operator would have over 2^31 rows; take fewer classes or a smaller graph");
      }
      this.t = t;
      this.b = b;
    }

    static Term of(double[][] t, DirectedEdges edges, Direction kind) {
      return new Term(t, Matrices.nonBacktracking(edges, kind));
    }

    long nonZeros() {
      return Arrays.stream(t).flatMapToDouble(Arrays::stream).filter(x -> x != 0).count()
          * b.nonZeros();
    }

    void forEachInRow(int row, SparseMatrix.EntryConsumer consumer) {
      double[] weights = t[row / b.size()];
      for (int c = 0; c < weights.length; c++) {
        int offset = c * b.size();
        Complex weight = new Complex(weights[c], 0);
        if (weights[c] != 0) {
          b.forEachInRow(row % b.size(), (f, one) -> consumer.accept(offset + f, weight));
        }
      }
    }
  }

  /** A sum of terms that share no entry. */
  private record KroneckerSum(List<Term> terms) implements SparseMatrix {
    @Override
    public int size() {
      return terms.get(0).t.length * terms.get(0).b.size();
    }

    @Override
    public long nonZeros() {
      return terms.stream().mapToLong(Term::nonZeros).sum();
    }

    @Override
    public void forEachInRow(int row, EntryConsumer consumer) {
      terms.forEach(term -> term.forEachInRow(row, consumer));
    }
  }
}
