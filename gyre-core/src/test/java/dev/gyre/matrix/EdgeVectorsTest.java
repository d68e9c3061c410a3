package dev.gyre.matrix;

import static dev.gyre.matrix.Textbook.assertClose;
import static dev.gyre.matrix.Textbook.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import dev.gyre.spectrum.Eigenpairs;
import dev.gyre.spectrum.Spectra;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeVectorsTest {
  private static final DirectedEdges APPENDIX = DirectedEdges.of(SmallGraphs.appendix());

  @Test
  void inAndOutVectorsFollowTheirDefinitions() {
    Complex[] g = new Complex[10];
    Arrays.setAll(g, e -> real(e + 1));
    // v₂ is reached by e₁, e₅ and e₈, and left by the mutual e₆, the arc e₃ and the reversed e₁₀.
    assertClose(EdgeVectors.inVector(APPENDIX, g)[1], real(1 + 5 + 8));
    assertClose(EdgeVectors.outVector(APPENDIX, Alpha.root(4), g)[1], new Complex(6, 3 - 10));
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void theoremOneHoldsForAnyVector(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    Complex[] g = Textbook.randomVector(edges.size(), 1);
    for (Alpha alpha : new Alpha[] {Alpha.root(1), Alpha.root(2), Alpha.ofTurns(1 / Math.E)}) {
      assertClose(
          stacked(edges, alpha, Matrices.complexNonBacktracking(edges, alpha).times(g)),
          Matrices.reduced(graph, alpha).times(stacked(edges, alpha, g)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void eigenpairsPassBothWaysBetweenEdgesAndVertices(int seed) {
    Digraph graph = SmallGraphs.uniform(9, 0.25, seed);
    DirectedEdges edges = DirectedEdges.of(graph);
    Alpha alpha = Alpha.root(seed);
    Eigenpairs pairs = Spectra.eigenpairs(graph, alpha, 8, Settings.defaults());
    int recovered = 0;
    for (int i = 0; i < pairs.spectrum().eigenvalues().size(); i++) {
      Complex lambda = pairs.spectrum().eigenvalues().get(i).value();
      if (EdgeVectors.isRecoverable(lambda)) {
        Complex[] g = EdgeVectors.eigenvector(edges, alpha, lambda, pairs.outVector(i));
        Complex[] both = stacked(edges, alpha, g);
        assertClose(EdgeVectors.outVector(edges, alpha, g), pairs.outVector(i));
        assertClose(
            Matrices.complexNonBacktracking(edges, alpha).times(g), Textbook.scaled(lambda, g));
        assertClose(Matrices.reduced(graph, alpha).times(both), Textbook.scaled(lambda, both));
        recovered++;
      }
    }
    assertThat(recovered).isGreaterThan(3);
  }

  @Test
  void corollaryThreeFailsForAnEigenvectorThatCirculates() {
    // Round the triangle v₁ v₂ v₃ one way, less the other way.
    Complex[] g =
        Stream.of(1, -1, 1, 0, 0, -1, 1, -1, 0, 0).map(Textbook::real).toArray(Complex[]::new);
    assertClose(Matrices.complexNonBacktracking(APPENDIX, Alpha.root(1)).times(g), g);
    assertThat(stacked(APPENDIX, Alpha.root(1), g)).allMatch(entry -> entry.abs() == 0);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                EdgeVectors.eigenvector(
                    APPENDIX, Alpha.root(1), real(1), Textbook.randomVector(4, 0)))
        .withMessageContaining("1 or -1");
  }

  @Test
  void aVectorOfAnotherLengthIsRefused() {
    Complex[] tooLong = Textbook.randomVector(11, 0);
    assertThatIllegalArgumentException().isThrownBy(() -> EdgeVectors.inVector(APPENDIX, tooLong));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeVectors.eigenvector(APPENDIX, Alpha.root(3), real(2), tooLong));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrices.complexNonBacktracking(APPENDIX, Alpha.root(3)).times(tooLong));
  }

  private static Complex[] stacked(DirectedEdges edges, Alpha alpha, Complex[] g) {
    return Stream.of(EdgeVectors.outVector(edges, alpha, g), EdgeVectors.inVector(edges, g))
        .flatMap(Arrays::stream)
        .toArray(Complex[]::new);
  }
}
