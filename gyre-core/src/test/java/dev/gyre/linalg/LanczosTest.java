package dev.gyre.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanczosTest {
  private static final Lanczos.Budget AMPLE = new Lanczos.Budget(1e-5, 5_000);
  private static final Settings SETTINGS = Settings.defaults();

  /** A directed cycle with e^(iφ) on each arc. Its eigenvalues are 2 cos(φ + 2πj / n). */
  private static HermitianOperator cycle(int n, double phi) {
    float cos = (float) Math.cos(phi);
    float sin = (float) Math.sin(phi);
    return new HermitianOperator(
        n,
        true,
        (x, y) -> {
          for (int u = 0; u < n; u++) {
            int next = 2 * ((u + 1) % n);
            int last = 2 * ((u + n - 1) % n);
            y[2 * u] = cos * (x[next] + x[last]) - sin * (x[next + 1] - x[last + 1]);
            y[2 * u + 1] = cos * (x[next + 1] + x[last + 1]) + sin * (x[next] - x[last]);
          }
        });
  }

  private static HermitianOperator diagonal(int n, IntToDoubleFunction entry) {
    return new HermitianOperator(
        n,
        false,
        (x, y) -> {
          for (int u = 0; u < n; u++) {
            y[u] = (float) entry.applyAsDouble(u) * x[u];
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 64, 65, 150})
  void findsTheEigenvaluesOfATwistedCycleWhetherSimpleOrDouble(int n) {
    for (double phi : new double[] {0, 0.3}) {
      int count = n <= 64 ? n : 5;
      double[] expected =
          IntStream.range(0, n)
              .mapToDouble(j -> -2 * Math.cos(phi + 2 * Math.PI * j / n))
              .sorted()
              .limit(count)
              .map(value -> -value)
              .toArray();
      HermitianEigenpairs found = Lanczos.largest(cycle(n, phi), count, AMPLE, SETTINGS);
      assertThat(found.converged()).isTrue();
      assertThat(found.values()).containsExactly(expected, within(2e-5));
      assertEigenpairs(cycle(n, phi), found, 6e-5);
    }
  }

  @Test
  void findsEveryCopyOfARepeatedEigenvalue() {
    HermitianOperator operator = diagonal(3_000, u -> u < 6 ? 1.2 : u == 6 ? 1.1 : Math.sin(u));
    HermitianEigenpairs found = Lanczos.largest(operator, 7, AMPLE, SETTINGS);
    assertThat(found.values())
        .containsExactly(new double[] {1.2, 1.2, 1.2, 1.2, 1.2, 1.2, 1.1}, within(1e-5));
    assertEigenpairs(operator, found, 4e-5);
  }

  @Test
  void carriesOnPastAnInvariantSubspace() {
    for (double rest : new double[] {0, 1}) {
      for (int twos : new int[] {0, 2}) {
        HermitianOperator operator = diagonal(500, u -> u < twos ? 2 : rest);
        HermitianEigenpairs found = Lanczos.largest(operator, 4, AMPLE, SETTINGS);
        double top = twos > 0 ? 2 : rest;
        assertThat(found.values())
            .containsExactly(new double[] {top, top, rest, rest}, within(1e-5));
        assertEigenpairs(operator, found, 1e-5);
      }
    }
  }

  @Test
  void aRoughSolveOfALargeOperatorFindsNoEigenvalueTwice() {
    // 4 converges within a few steps, and would return as a ghost in a basis left to itself.
    HermitianOperator operator = diagonal(60_000, u -> u == 0 ? 4 : u == 1 ? 1.2 : Math.sin(u));
    HermitianEigenpairs found =
        Lanczos.largest(operator, 3, new Lanczos.Budget(1e-3, 200), SETTINGS);
    assertThat(found.values()).containsExactly(new double[] {4, 1.2, 1}, within(0.02));
    assertThat(Arrays.stream(found.residuals()).max().orElseThrow()).isLessThan(0.005);
  }

  @Test
  void ranksByMagnitudeFromBothEnds() {
    HermitianOperator operator = diagonal(900, u -> u == 0 ? -3 : u == 1 ? 2 : Math.sin(u));
    assertThat(Lanczos.largestMagnitude(operator, 2, AMPLE, SETTINGS).values())
        .containsExactly(new double[] {-3, 2}, within(1e-5));
  }

  @Test
  void whenTheProductsRunOutItSaysSoAndGivesTrueResiduals() {
    HermitianOperator operator = cycle(5_000, 0.3);
    HermitianEigenpairs found =
        Lanczos.largest(operator, 2, new Lanczos.Budget(1e-5, 30), SETTINGS);
    assertThat(found.converged()).isFalse();
    assertThat(found.products()).isEqualTo(32);
    assertThat(found.values()[0]).isBetween(1.95, 2.0);
    assertEigenpairs(operator, found, 0.2);
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    HermitianOperator operator = cycle(40_000, 0.3);
    Lanczos.Budget budget = new Lanczos.Budget(1e-5, 25);
    assertThat(Lanczos.largest(operator, 2, budget, SETTINGS.withThreads(3)).vectors())
        .isDeepEqualTo(Lanczos.largest(operator, 2, budget, SETTINGS.withThreads(1)).vectors());
  }

  @Test
  void theSmallSolverDiagonalisesAFullMatrix() {
    Random random = new Random(5);
    int n = 25;
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.nextGaussian();
        matrix[j][i] = matrix[i][j];
      }
    }
    SymmetricEigen eigen = new SymmetricEigen(matrix, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double entry = 0;
        for (int r = 0; r < n; r++) {
          entry += eigen.value(r) * eigen.vector(r)[i] * eigen.vector(r)[j];
        }
        assertThat(entry).isCloseTo(matrix[i][j], within(1e-12));
      }
    }
  }

  private static void assertEigenpairs(
      HermitianOperator operator, HermitianEigenpairs found, double residual) {
    for (int r = 0; r < found.values().length; r++) {
      float[] x = found.vectors()[r];
      float[] y = new float[x.length];
      operator.product().accept(x, y);
      double square = 0;
      for (int i = 0; i < x.length; i++) {
        square += Math.pow(y[i] - found.values()[r] * x[i], 2);
      }
      assertThat(Math.sqrt(square))
          .isLessThan(residual)
          .isCloseTo(found.residuals()[r], within(1e-6));
      for (int s = 0; s <= r; s++) {
        float[] other = found.vectors()[s];
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.length; i++) {
          re += x[i] * other[i];
          im += operator.complex() ? (i % 2 == 0 ? 1 : -1) * x[i] * other[i ^ 1] : 0;
        }
        assertThat(Math.hypot(re, im)).isCloseTo(r == s ? 1 : 0, within(2e-5));
      }
    }
  }
}
