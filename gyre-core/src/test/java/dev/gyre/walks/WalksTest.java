package dev.gyre.walks;

import static dev.gyre.matrix.Textbook.assertClose;
import static dev.gyre.matrix.Textbook.dense;
import static dev.gyre.matrix.Textbook.product;
import static dev.gyre.matrix.Textbook.real;
import static dev.gyre.matrix.Textbook.sum;
import static dev.gyre.walks.BruteForce.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.Matrices;
import dev.gyre.matrix.SmallGraphs;
import dev.gyre.matrix.Textbook;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WalksTest {
  private static final int[] MAX_ROTATIONS = {1, 2, 3, 4, 7};
  private static final Digraph APPENDIX = SmallGraphs.appendix();

  @Test
  void appendixWalksAreCountedWhereThePaperSays() {
    assertThat(Walks.p(APPENDIX, 4, 1, 1))
        .containsEntry(0, counts(1, 0, 0, 0))
        .containsEntry(2, counts(0, 1, 0, 0));
    assertThat(Walks.p(APPENDIX, 4, 1, 3)).containsEntry(2, counts(0, 0, 0, 1));
    assertThat(Walks.p(APPENDIX, 4, 3, 0).get(3).get(2)).isOne();
    DirectedEdges edges = DirectedEdges.of(APPENDIX);
    assertThat(Walks.q(edges, 4, 6, 7).get(7).get(2)).isOne();
    assertThat(Walks.q(edges, 4, 6, 0).get(7).get(2)).isOne();
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void rowsOfPMatchEnumeration(Digraph graph) {
    for (int k = 0; k <= 5; k++) {
      for (int u = 0; u < graph.vertexCount(); u++) {
        List<MixedWalk> walks = BruteForce.walks(graph, -1, u, k);
        for (int modulus : MAX_ROTATIONS) {
          assertThat(Walks.p(graph, modulus, k, u))
              .isEqualTo(BruteForce.tally(walks, modulus, path -> path.get(path.size() - 1)));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void rowsOfQMatchEnumeration(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    for (int e = 0; e < edges.size(); e++) {
      int k = 1 + e % 4;
      List<MixedWalk> walks = BruteForce.walks(graph, edges.initial(e), edges.terminal(e), k);
      for (int modulus : MAX_ROTATIONS) {
        assertThat(Walks.q(edges, modulus, k, e))
            .isEqualTo(
                BruteForce.tally(
                    walks, modulus, path -> edges.index(path.get(k - 1), path.get(k))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void lemmaOneHoldsForAnyAlpha(Digraph graph) {
    int n = graph.vertexCount();
    Complex[][] degree = dense(Matrices.degree(graph));
    Complex[][] excess = sum(degree, real(-1), Textbook.identity(n));
    for (double turns : new double[] {0, 0.5, 0.4, 1.0 / 50}) {
      Alpha alpha = Alpha.ofTurns(turns);
      Complex[][] a = dense(Matrices.hermitianAdjacency(graph, alpha));
      Complex[][] before = Textbook.identity(n);
      Complex[][] expected = a;
      for (int k = 1; k <= 5; k++) {
        assertClose(
            matrix(
                Walks.r(graph, alpha, k),
                z -> new Complex(z.re().doubleValue(), z.im().doubleValue())),
            expected);
        Complex[][] next =
            sum(product(expected, a), real(-1), k == 1 ? degree : product(before, excess));
        before = expected;
        expected = next;
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void lemmaTwoAndCorollaryOneHold(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    Complex[][] mutual = dense(Matrices.nonBacktracking(edges, Direction.MUTUAL));
    Complex[][] out = dense(Matrices.nonBacktracking(edges, Direction.OUT));
    Complex[][] in = dense(Matrices.nonBacktracking(edges, Direction.IN));
    for (int modulus = 1; modulus <= 3; modulus++) {
      Alpha alpha = Alpha.root(modulus);
      Complex[][] b = dense(Matrices.complexNonBacktracking(edges, alpha));
      Complex[][] weighted = Textbook.matrix(edges.size(), (e, f) -> real(0));
      for (int r = 0; r < modulus; r++) {
        Complex[][] q = q(edges, modulus, 3, r);
        Complex[][] turned =
            sum(
                product(out, q(edges, modulus, 2, r - 1)),
                real(1),
                product(in, q(edges, modulus, 2, r + 1)));
        assertClose(q, sum(product(mutual, q(edges, modulus, 2, r)), real(1), turned));
        weighted = sum(weighted, Textbook.power(alpha, r), q);
      }
      assertClose(weighted, product(b, product(b, b)));
    }
  }

  @Test
  void theWholeOfPHasEachRowInItsPlace() {
    var rows = Walks.p(APPENDIX, 4, 3);
    assertThat(rows).hasSize(APPENDIX.vertexCount());
    for (int u = 0; u < rows.size(); u++) {
      assertThat(rows.get(u)).isEqualTo(Walks.p(APPENDIX, 4, 3, u));
    }
  }

  @Test
  void countsGoFarBeyondSixtyFourBits() {
    Digraph complete = SmallGraphs.uniform(7, 1, 0);
    assertThat(
            Walks.p(complete, 3, 300, 0).values().stream()
                .flatMap(List::stream)
                .reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(BigInteger.valueOf(5).pow(299).multiply(BigInteger.valueOf(6)));
  }

  @Test
  void weightedCountsSurviveCancellationAmongHugeCounts() {
    Digraph graph = SmallGraphs.uniform(8, 0.5, 1);
    Map<Integer, List<BigInteger>> p = Walks.p(graph, 4, 200, 0);
    Map<Integer, BigComplex> r = Walks.r(graph, Alpha.root(4), 200, 0);
    assertThat(r).hasSize(8);
    p.forEach(
        (v, count) ->
            assertThat(r.get(v))
                .isEqualTo(
                    new BigComplex(
                        new BigDecimal(count.get(0).subtract(count.get(2))),
                        new BigDecimal(count.get(1).subtract(count.get(3))))));
  }

  @Test
  void oneStartInALargeGraphIsAffordable() {
    assertThat(Walks.p(SmallGraphs.ring(200_000), 3, 1000, 0))
        .isEqualTo(Map.of(1000, counts(0, 1, 0), 199_000, counts(0, 0, 1)));
  }

  @Test
  void oversizedRowsAreRefusedWithTheLimitAndAnAlternative() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Walks.p(APPENDIX, 4, Integer.MAX_VALUE, 0))
        .withMessageContainingAll("the limit is 5.0e+10", "shorter length");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Walks.p(APPENDIX, 100_000_000, 1, 0))
        .withMessageContainingAll("the limit is 256 MB", "smaller R");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Walks.q(DirectedEdges.of(APPENDIX), 4, 10_000_000, 0))
        .withMessageContainingAll("the limit is", "from one vertex");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Walks.p(SmallGraphs.ring(5000), 4, 3))
        .withMessageContainingAll("the limit is", "from one vertex");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Walks.q(DirectedEdges.of(SmallGraphs.ring(5000)), 4, 3))
        .withMessageContainingAll("the limit is", "follow one edge");
  }

  private static Complex[][] q(DirectedEdges edges, int modulus, int k, int r) {
    return matrix(
        Walks.q(edges, modulus, k),
        counts -> real(counts.get(Math.floorMod(r, modulus)).doubleValue()));
  }

  private static <T> Complex[][] matrix(
      List<? extends Map<Integer, T>> rows, Function<T, Complex> value) {
    return Textbook.matrix(
        rows.size(),
        (i, j) -> rows.get(i).containsKey(j) ? value.apply(rows.get(i).get(j)) : real(0));
  }
}
