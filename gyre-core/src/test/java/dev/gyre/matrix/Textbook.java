package dev.gyre.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Dense complex algebra by its definitions, as the oracle of tests. */
public final class Textbook {
  private Textbook() {}

  public static Complex real(double x) {
    return new Complex(x, 0);
  }

  public static Complex power(Alpha alpha, int r) {
    double angle = 2 * Math.PI * alpha.turns() * r;
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  public static Complex plus(Complex a, Complex b) {
    return a.plus(b);
  }

  public static Complex times(Complex a, Complex b) {
    return a.times(b);
  }

  public static Complex[] randomVector(int size, long seed) {
    Random random = new Random(seed);
    Complex[] vector = new Complex[size];
    Arrays.setAll(vector, i -> new Complex(random.nextGaussian(), random.nextGaussian()));
    return vector;
  }

  public static Complex[] scaled(Complex factor, Complex[] vector) {
    return Arrays.stream(vector).map(factor::times).toArray(Complex[]::new);
  }

  public static Complex[][] matrix(int size, BiFunction<Integer, Integer, Complex> entry) {
    Complex[][] matrix = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = entry.apply(i, j);
      }
    }
    return matrix;
  }

  public static Complex[][] identity(int size) {
    return matrix(size, (i, j) -> real(i.equals(j) ? 1 : 0));
  }

  /** Lists a matrix, and checks that it lists as many distinct non-zeros as it promises. */
  public static Complex[][] dense(SparseMatrix sparse) {
    Complex[][] matrix = matrix(sparse.size(), (i, j) -> Complex.ZERO);
    long[] listed = {0};
    for (int i = 0; i < matrix.length; i++) {
      Complex[] row = matrix[i];
      sparse.forEachInRow(
          i,
          (j, value) -> {
            row[j] = value;
            listed[0]++;
          });
    }
    assertThat(sparse.nonZeros())
        .isEqualTo(listed[0])
        .isEqualTo(Arrays.stream(matrix).flatMap(Arrays::stream).filter(x -> x.abs() > 0).count());
    return matrix;
  }

  /** Returns a + factor · b. */
  public static Complex[][] sum(Complex[][] a, Complex factor, Complex[][] b) {
    return matrix(a.length, (i, j) -> a[i][j].plus(factor.times(b[i][j])));
  }

  public static Complex[][] product(Complex[][] a, Complex[][] b) {
    return matrix(
        a.length,
        (i, j) ->
            IntStream.range(0, a.length)
                .mapToObj(l -> a[i][l].times(b[l][j]))
                .reduce(Complex.ZERO, Complex::plus));
  }

  /** Gaussian elimination with partial pivoting. */
  public static Complex determinant(Complex[][] matrix) {
    Complex[][] a = matrix(matrix.length, (i, j) -> matrix[i][j]);
    Complex determinant = Complex.ONE;
    for (int j = 0; j < a.length; j++) {
      for (int i = j + 1; i < a.length; i++) {
        if (a[i][j].abs() > a[j][j].abs()) {
          Complex[] row = a[i];
          a[i] = a[j];
          a[j] = row;
          determinant = determinant.times(real(-1));
        }
      }
      determinant = determinant.times(a[j][j]);
      for (int i = j + 1; i < a.length && a[j][j].abs() > 0; i++) {
        Complex factor = a[i][j].times(a[j][j].reciprocal());
        for (int l = j; l < a.length; l++) {
          a[i][l] = a[i][l].minus(factor.times(a[j][l]));
        }
      }
    }
    return determinant;
  }

  public static void assertClose(Complex actual, Complex expected) {
    assertClose(new Complex[] {actual}, new Complex[] {expected});
  }

  public static void assertClose(Complex[] actual, Complex[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      if (!(actual[i].minus(expected[i]).abs() < 1e-8 * (1 + expected[i].abs()))) {
        throw new AssertionError("entry " + i + " is " + actual[i] + ", not " + expected[i]);
      }
    }
  }

  public static void assertClose(Complex[][] actual, Complex[][] expected) {
    assertThat(actual.length).isEqualTo(expected.length);
    IntStream.range(0, actual.length).forEach(i -> assertClose(actual[i], expected[i]));
  }
}
