package dev.gyre.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchurTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 40})
  void aRandomMatrixIsUnitarilySimilarToItsSortedTriangle(int n) {
    SplittableRandom random = new SplittableRandom(n);
    ComplexMatrix matrix = new ComplexMatrix(n, n);
    for (int i = 0; i < n * n; i++) {
      matrix.set(i / n, i % n, random.nextGaussian(), random.nextGaussian());
    }
    decompose(matrix);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 8, 16, 31})
  void aCyclicPermutationHasTheRootsOfUnity(int n) {
    ComplexMatrix matrix = new ComplexMatrix(n, n);
    for (int i = 0; i < n; i++) {
      matrix.set((i + 1) % n, i, 1, 0);
    }
    Schur schur = decompose(matrix);
    for (int i = 0; i < n; i++) {
      assertThat(schur.re(i)).isCloseTo(Math.cos(2 * Math.PI * ((i + 1) / 2) / n), within(1e-12));
      assertThat(Math.hypot(schur.re(i), schur.im(i))).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void jordanBlocksAndTheZeroMatrixGiveFiniteEigenvectors(int side) {
    ComplexMatrix matrix = new ComplexMatrix(30, 30);
    for (int i = 1; i < 29; i++) {
      matrix.set(i + side, i, side, 0);
    }
    decompose(matrix);
  }

  private static Schur decompose(ComplexMatrix a) {
    int n = a.rows();
    Schur schur = Schur.of(a);
    schur.sort(re -> re, n);
    ComplexMatrix q = schur.unitary();
    ComplexMatrix adjoint = new ComplexMatrix(n, n);
    ComplexMatrix diagonal = new ComplexMatrix(n, n);
    for (int i = 0; i < n; i++) {
      diagonal.set(i, i, schur.re(i), schur.im(i));
      assertThat(schur.re(i)).isLessThanOrEqualTo(schur.re(Math.max(0, i - 1)) + 1e-12);
      for (int j = 0; j < n; j++) {
        adjoint.set(i, j, q.re(j, i), -q.im(j, i));
        assertThat(j < i ? schur.triangle().size(i, j) : 0).isZero();
      }
    }
    assertEqual(adjoint.times(q), ComplexMatrix.identity(n));
    assertEqual(a.times(q), q.times(schur.triangle()));
    ComplexMatrix vectors = schur.eigenvectors(n, 1e-13);
    assertEqual(a.times(vectors), vectors.times(diagonal));
    assertThat(vectors.columnNorm(n - 1)).isCloseTo(1, within(1e-12));
    return schur;
  }

  private static void assertEqual(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix difference = a.resized(a.rows(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      difference.addColumn(j, b, j, -1, 0);
      assertThat(difference.columnNorm(j)).isLessThan(1e-11);
    }
  }
}
