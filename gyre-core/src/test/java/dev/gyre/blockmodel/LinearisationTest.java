package dev.gyre.blockmodel;

import static dev.gyre.matrix.Textbook.assertClose;
import static dev.gyre.matrix.Textbook.power;
import static dev.gyre.matrix.Textbook.real;
import static dev.gyre.matrix.Textbook.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.Matrices;
import dev.gyre.matrix.SmallGraphs;
import dev.gyre.matrix.SparseMatrix;
import dev.gyre.matrix.Textbook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearisationTest {
  private static final double STEP = 1e-6;
  private static final double[][] CYCLE = {{2, 7, 1}, {1, 2, 7}, {7, 1, 2}};

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void kroneckerProductIsTheDerivativeOfThePrintedUpdate(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    double[][] rates = {{1, 6, 3}, {5, 1, 4}, {4, 3, 3}};
    assertDerivative(
        Linearisation.kronecker(Linearisation.transition(rates), edges),
        edges,
        (kind, a, b) -> rates[a][b]);
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void directedOperatorIsTheDerivativeOfTheUpdateThatHeedsDirection(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    assertDerivative(
        Linearisation.directed(CYCLE, edges),
        edges,
        (kind, a, b) ->
            (kind == Direction.IN ? 1 : CYCLE[a][b]) * (kind == Direction.OUT ? 1 : CYCLE[b][a]));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void onACycleOfClassesTheDirectedOperatorIsAMultipleOfTheComplexMatrix(int k) {
    DirectedEdges edges = DirectedEdges.of(BlockModel.oriented(9, 3, 0.5, 0.2).sample(k).graph());
    Alpha alpha = Alpha.root(k);
    Complex[] g = Textbook.randomVector(edges.size(), k);
    double size = (5.0 - 1) / (5 + k - 1);
    assertClose(
        Linearisation.directed(Linearisation.t2(k, 5, 1), edges).times(alongMode(k, g)),
        alongMode(k, scaled(real(size), Matrices.complexNonBacktracking(edges, alpha).times(g))));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 9, 20})
  void spectraOfT1AndT2AreThoseOfLemmaThree(int k) {
    List<Complex> first = new ArrayList<>(List.of(real(k / 2.0)));
    List<Complex> second = new ArrayList<>(List.of(real(3 + (k - 1) * 0.5)));
    for (int j = 1; j < k; j++) {
      first.add(new Complex(0, (2 * 0.9 - 1) * Math.sin(2 * Math.PI * j / k)));
      second.add(Textbook.times(real(3 - 0.5), power(Alpha.root(k), j)));
    }
    assertSameValues(Linearisation.eigenvalues(Linearisation.t1(k, 0.9)), first);
    assertSameValues(Linearisation.eigenvalues(Linearisation.t2(k, 3, 0.5)), second);
  }

  @Test
  void ratesWithoutAUniformFixedPointAreRefused() {
    DirectedEdges edges = DirectedEdges.of(SmallGraphs.appendix());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Linearisation.transition(new double[][] {{1, 2}, {1, 1}}))
        .withMessageContaining("out-degree");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Linearisation.directed(new double[][] {{1, 2}, {1, 2}}, edges))
        .withMessageContaining("in-degree");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Linearisation.t1(2, 0.9))
        .withMessageContaining("from 3");
  }

  private interface Coupling {
    double weight(Direction kind, int a, int b);
  }

  private static void assertDerivative(SparseMatrix operator, DirectedEdges edges, Coupling w) {
    int size = edges.size();
    double[] delta = new Random(size).doubles(3L * size, -1, 1).toArray();
    for (int e = 0; e < size; e++) {
      delta[e] = -delta[size + e] - delta[2 * size + e];
    }
    double[] up = update(edges, w, Arrays.stream(delta).map(d -> 1.0 / 3 + STEP * d).toArray());
    double[] down = update(edges, w, Arrays.stream(delta).map(d -> 1.0 / 3 - STEP * d).toArray());
    assertThat(Textbook.dense(operator).length).isEqualTo(3 * size);
    assertClose(
        operator.times(Arrays.stream(delta).mapToObj(Textbook::real).toArray(Complex[]::new)),
        IntStream.range(0, 3 * size)
            .mapToObj(i -> real((up[i] - down[i]) / (2 * STEP)))
            .toArray(Complex[]::new));
  }

  /** The update of three classes under a constant field; u's message to v is on edge v → u. */
  private static double[] update(DirectedEdges edges, Coupling coupling, double[] messages) {
    int size = edges.size();
    double[] next = new double[messages.length];
    for (int e = 0; e < size; e++) {
      double[] product = {1, 1, 1};
      for (int w = 0; w < edges.graph().vertexCount(); w++) {
        int f = edges.index(edges.terminal(e), w);
        for (int a = 0; a < 3 && f >= 0 && w != edges.initial(e); a++) {
          double sum = 0;
          for (int b = 0; b < 3; b++) {
            sum += coupling.weight(edges.direction(f), a, b) * messages[b * size + f];
          }
          product[a] *= sum;
        }
      }
      for (int a = 0; a < 3; a++) {
        next[a * size + e] = product[a] / Arrays.stream(product).sum();
      }
    }
    return next;
  }

  /** Returns (1, α, α², …) ⊗ g. */
  private static Complex[] alongMode(int k, Complex[] g) {
    return IntStream.range(0, k)
        .boxed()
        .flatMap(a -> Arrays.stream(scaled(power(Alpha.root(k), a), g)))
        .toArray(Complex[]::new);
  }

  private static void assertSameValues(List<Complex> actual, List<Complex> expected) {
    List<Complex> unmatched = new ArrayList<>(actual);
    for (Complex value : expected) {
      unmatched.sort(
          Comparator.comparingDouble(z -> Math.hypot(z.re() - value.re(), z.im() - value.im())));
      assertClose(unmatched.remove(0), value);
    }
    assertThat(unmatched).isEmpty();
  }
}
