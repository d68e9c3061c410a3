package dev.gyre.walks;

import static dev.gyre.matrix.Textbook.assertClose;
import static dev.gyre.matrix.Textbook.plus;
import static dev.gyre.matrix.Textbook.real;
import static dev.gyre.matrix.Textbook.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.Matrices;
import dev.gyre.matrix.SmallGraphs;
import dev.gyre.matrix.Textbook;
import dev.gyre.run.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZetaTest {
  @Test
  void appendixGraphHasTheKnownPolynomial() {
    assertThat(zeta(SmallGraphs.appendix(), Alpha.root(4)).coefficients())
        .map(BigDecimal::intValueExact)
        .containsExactly(1, 0, 0, -2, 0, 0, 2, 2, 1, 0, -4);
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void polynomialAndValueAreTheDeterminantOfTheEdgeMatrix(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    for (double turns : new double[] {0, 0.5, 1 / 3.0, 0.2, 1 / 6.0, 3 / 7.0, 0.001, 1 / Math.E}) {
      Alpha alpha = Alpha.ofTurns(turns);
      Zeta zeta = zeta(graph, alpha);
      Complex[][] b = Textbook.dense(Matrices.complexNonBacktracking(edges, alpha));
      assertThat(zeta.coefficients()).hasSize(edges.size() + 1);
      for (Complex u : new Complex[] {real(0.3), new Complex(-0.7, 0.9)}) {
        Complex determinant =
            Textbook.determinant(Textbook.sum(Textbook.identity(b.length), times(real(-1), u), b));
        Complex horner = real(0);
        for (int k = edges.size(); k >= 0; k--) {
          horner = plus(times(horner, u), real(zeta.coefficients().get(k).doubleValue()));
        }
        assertClose(horner, determinant);
        assertClose(rounded(zeta.reciprocalAt(u)), determinant);
        assertClose(times(rounded(zeta.at(u).orElseThrow()), determinant), real(1));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void polynomialStartsAsTheProductOverPrimitiveCycles(Digraph graph) {
    Alpha alpha = Alpha.root(5);
    Complex[] product = new Complex[Math.min(6, 2 * graph.edgeCount()) + 1];
    Arrays.setAll(product, k -> real(k == 0 ? 1 : 0));
    for (int length = 1; length < product.length; length++) {
      for (MixedWalk cycle : BruteForce.primitiveClasses(graph, length)) {
        Complex weight = times(real(-1), Textbook.power(alpha, cycle.rotation(5)));
        for (int k = product.length - 1; k >= length; k--) {
          product[k] = plus(product[k], times(weight, product[k - length]));
        }
      }
    }
    assertClose(
        zeta(graph, alpha).coefficients().stream()
            .limit(product.length)
            .map(c -> real(c.doubleValue()))
            .toArray(Complex[]::new),
        product);
  }

  // The last coefficient is det B_α, which is known, and rests on every one before it.
  @ParameterizedTest
  @ValueSource(ints = {4, 7})
  void lastCoefficientIsExactWhereDoublesWouldKeepNoDigit(int maxRotation) {
    Digraph graph = SmallGraphs.uniform(36, 0.2, 5);
    BigDecimal expected =
        IntStream.range(0, 36)
            .mapToObj(u -> BigDecimal.valueOf(graph.degree(u) - 1))
            .reduce(
                BigDecimal.valueOf((graph.edgeCount() - 36) % 2 == 0 ? 1 : -1),
                BigDecimal::multiply);
    List<BigDecimal> coefficients = zeta(graph, Alpha.root(maxRotation)).coefficients();
    assertThat(expected.precision()).isGreaterThan(30);
    assertThat(coefficients.get(2 * graph.edgeCount())).isEqualTo(expected);
  }

  @Test
  void irrationalCoefficientsAreRightToThirtyDecimals() {
    // A ring of three gives 1 - 2 cos(3θ) u³ + u⁶, and -2 cos(216°) is the golden ratio.
    BigDecimal golden =
        BigDecimal.valueOf(5)
            .sqrt(new MathContext(50))
            .add(BigDecimal.ONE)
            .divide(new BigDecimal(2));
    assertThat(zeta(SmallGraphs.ring(3), Alpha.root(5)).coefficients().get(3))
        .isEqualTo(golden.setScale(30, RoundingMode.HALF_UP));
  }

  @Test
  void poleHasNoValueAndHugeValuesDoNotOverflow() {
    Zeta zeta = zeta(SmallGraphs.appendix(), Alpha.root(4));
    assertThat(zeta.at(real(1))).isEmpty();
    assertThat(zeta.reciprocalAt(real(1e100)).re()).isEqualByComparingTo("-4e1000");
  }

  @Test
  void largeGraphIsRefusedWithTheLimitAndAnAlternative() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> zeta(SmallGraphs.ring(501), Alpha.root(3)))
        .withMessageContainingAll("500 vertices", "has 501", "short cycles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> zeta(SmallGraphs.uniform(300, 0.04, 0), Alpha.root(50)))
        .withMessageContainingAll("the limit is", "smaller R");
  }

  private static Zeta zeta(Digraph graph, Alpha alpha) {
    return Zeta.of(graph, alpha, Settings.defaults());
  }

  private static Complex rounded(BigComplex z) {
    return new Complex(z.re().doubleValue(), z.im().doubleValue());
  }
}
