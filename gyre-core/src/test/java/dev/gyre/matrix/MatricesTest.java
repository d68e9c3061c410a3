package dev.gyre.matrix;

import static dev.gyre.matrix.Textbook.assertClose;
import static dev.gyre.matrix.Textbook.dense;
import static dev.gyre.matrix.Textbook.matrix;
import static dev.gyre.matrix.Textbook.power;
import static dev.gyre.matrix.Textbook.product;
import static dev.gyre.matrix.Textbook.real;
import static dev.gyre.matrix.Textbook.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatricesTest {
  private static final Alpha ANY = Alpha.ofTurns(1 / Math.E);
  private static final DirectedEdges APPENDIX = DirectedEdges.of(SmallGraphs.appendix());

  @Test
  void edgesAreNumberedAsInTheAppendix() {
    assertThat(
            IntStream.range(0, APPENDIX.size())
                .map(e -> 10 * (APPENDIX.initial(e) + 1) + APPENDIX.terminal(e) + 1))
        .containsExactly(12, 13, 23, 34, 42, 21, 31, 32, 43, 24);
  }

  @Test
  void hermitianAdjacencyIsThatOfTheAppendix() {
    assertEntries(
        Matrices.hermitianAdjacency(APPENDIX.graph(), Alpha.root(4)),
        ".1a.",
        "1.ac",
        "cc.a",
        ".ac.");
  }

  @Test
  void complexNonBacktrackingIsThatOfTheAppendix() {
    assertEntries(
        Matrices.complexNonBacktracking(APPENDIX, Alpha.root(4)),
        "..a......c",
        "...a...c..",
        "...a..c...",
        "....a.....",
        "..a..1....",
        ".a........",
        "1.........",
        ".....1...c",
        "......cc..",
        "........c.");
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void secondHalfOfTheEdgesInvertsTheFirst(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    int m = graph.edgeCount();
    assertThat(edges.size()).isEqualTo(2 * m);
    for (int e = 0; e < m; e++) {
      assertThat(edges.direction(e)).isNotEqualTo(Direction.IN);
      assertThat(edges.index(edges.initial(e), edges.terminal(e))).isEqualTo(e);
      assertThat(edges.index(edges.terminal(e), edges.initial(e))).isEqualTo(m + e);
    }
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void matricesOverEdgesFollowTheirDefinitions(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    Complex[][] a = dense(Matrices.adjacency(graph));
    Complex[][] b =
        matrix(
            edges.size(),
            (e, f) ->
                real(
                    edges.terminal(e) == edges.initial(f) && edges.initial(e) != edges.terminal(f)
                        ? 1
                        : 0));
    Complex[][] lambda =
        matrix(
            edges.size(),
            (e, f) -> e.equals(f) ? type(a, edges.initial(e), edges.terminal(e)) : real(0));
    assertClose(dense(Matrices.nonBacktracking(edges)), b);
    assertClose(dense(Matrices.edgeTypes(edges, ANY)), lambda);
    assertClose(dense(Matrices.complexNonBacktracking(edges, ANY)), product(b, lambda));
    assertClose(fromParts(kind -> Matrices.nonBacktracking(edges, kind)), product(b, lambda));
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void hermitianAdjacencyFollowsItsDefinitionAndIsTheSumOfItsParts(Digraph graph) {
    Complex[][] a = dense(Matrices.adjacency(graph));
    Complex[][] expected = matrix(a.length, (u, v) -> type(a, u, v));
    assertThat(Matrices.adjacency(graph).nonZeros()).isEqualTo(graph.arcCount());
    assertClose(dense(Matrices.hermitianAdjacency(graph, ANY)), expected);
    assertClose(fromParts(kind -> Matrices.adjacency(graph, kind)), expected);
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void iharasFormulaHoldsAtComplexPoints(Digraph graph) {
    DirectedEdges edges = DirectedEdges.of(graph);
    Complex[][] identity = Textbook.identity(graph.vertexCount());
    Complex[][] excess = sum(dense(Matrices.degree(graph)), real(-1), identity);
    for (Alpha alpha : new Alpha[] {Alpha.root(1), Alpha.root(2), Alpha.root(5), ANY}) {
      for (Complex u : Textbook.randomVector(2, 3)) {
        Complex[][] a = dense(Matrices.hermitianAdjacency(graph, alpha));
        Complex right =
            Textbook.determinant(sum(sum(identity, u.times(real(-1)), a), u.times(u), excess));
        assertClose(characteristic(Matrices.reduced(graph, alpha), u), right);
        Complex trivial = Complex.ONE.minus(u.times(u));
        int exponent = graph.edgeCount() - graph.vertexCount();
        for (int i = 0; i < Math.abs(exponent); i++) {
          right = right.times(exponent > 0 ? trivial : trivial.reciprocal());
        }
        assertClose(characteristic(Matrices.complexNonBacktracking(edges, alpha), u), right);
      }
    }
  }

  private static Complex characteristic(SparseMatrix matrix, Complex u) {
    return Textbook.determinant(
        sum(Textbook.identity(matrix.size()), u.times(real(-1)), dense(matrix)));
  }

  private static Complex type(Complex[][] adjacency, int u, int v) {
    int out = (int) adjacency[u][v].re();
    int in = (int) adjacency[v][u].re();
    return out + in == 0 ? real(0) : power(ANY, out - in);
  }

  private static Complex[][] fromParts(Function<Direction, SparseMatrix> part) {
    return sum(
        sum(dense(part.apply(Direction.MUTUAL)), power(ANY, 1), dense(part.apply(Direction.OUT))),
        power(ANY, -1),
        dense(part.apply(Direction.IN)));
  }

  /** In a row, a is α = i and c is its conjugate. */
  private static void assertEntries(SparseMatrix actual, String... rows) {
    Map<Character, Complex> values =
        Map.of('.', real(0), '1', real(1), 'a', new Complex(0, 1), 'c', new Complex(0, -1));
    assertThat(matrix(actual.size(), actual::get))
        .isDeepEqualTo(matrix(rows.length, (i, j) -> values.get(rows[i].charAt(j))));
  }
}
