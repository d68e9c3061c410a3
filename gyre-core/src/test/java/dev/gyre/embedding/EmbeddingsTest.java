package dev.gyre.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Lanczos;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

/**
 * Each embedding against its definition as a dense matrix, solved by subspace iteration. Inner
 * products of rows are compared, since they alone matter to k-means and no choice of basis moves
 * them.
 */
class EmbeddingsTest {
  private static final int N = 90;
  private static final Digraph GRAPH = BlockModel.sparse(N, 3, 9, 6, 3).sample(4).graph();
  private static final double[][] A = matrix(N, (u, v) -> arc(GRAPH, u, v));
  private static final double[][] AT = matrix(N, (u, v) -> A[v][u]);

  private static Embeddings embeddings(Digraph graph) {
    return new Embeddings(graph, new Lanczos.Budget(1e-6, 2_000), Settings.defaults());
  }

  @Test
  void biSymSpansTheLeadingSpaceOfSharedTargetsAndSources() {
    assertRows(embeddings(GRAPH).biSym(3), projector(plus(times(A, AT), times(AT, A)), 3));
  }

  @Test
  void ddSymDiscountsBothByDegree() {
    double[][] out = inverseRoots(A, 0);
    double[][] in = inverseRoots(AT, 0);
    double[][] sum = plus(times(out, A, in, AT, out), times(in, AT, out, A, in));
    assertRows(embeddings(GRAPH).ddSym(3), unit(projector(sum, 3)));
  }

  @Test
  void diSimJoinsTheLeftAndRightSingularSpaces() {
    double tau = GRAPH.arcCount() / (double) N;
    double[][] m = times(inverseRoots(A, tau), A, inverseRoots(AT, tau));
    double[][] mt = matrix(N, (u, v) -> m[v][u]);
    assertRows(
        embeddings(GRAPH).diSim(3),
        plus(unit(projector(times(m, mt), 3)), unit(projector(times(mt, m), 3))));
  }

  @Test
  void hermTakesBothEndsOfTheSpectrum() {
    assertThat(GRAPH.mutualPairs()).isPositive();
    double[][] h = realForm(GRAPH, Math.PI / 2);
    assertRows(embeddings(GRAPH).herm(3), projector(times(h, h), 4));
  }

  @Test
  void withoutMutualPairsOneEndGivesHermTheSameDistances() {
    Digraph graph = BlockModel.oriented(N, 3, 0.2, 0.1).sample(1).graph();
    double[][] h = realForm(graph, Math.PI / 2);
    double[][] both = projector(times(h, h), 4);
    assertRows(embeddings(graph).herm(3), matrix(N, (u, v) -> both[u][v] / 2));
  }

  @Test
  void simpleHermScalesTheLeadingVectorByDegree() {
    double[][] roots = inverseRoots(plus(A, AT), 0);
    double[][] s = matrix(2 * N, (u, v) -> u.equals(v) ? roots[u % N][u % N] : 0);
    double[][] normalised = times(s, realForm(GRAPH, 2 * Math.PI / 3), s);
    double[][] shifted = matrix(2 * N, (u, v) -> normalised[u][v] + (u.equals(v) ? 1 : 0));
    assertRows(embeddings(GRAPH).simpleHerm(3), times(s, projector(shifted, 2), s));
  }

  private static void assertRows(Coordinates rows, double[][] products) {
    double worst = 0;
    double largest = 0;
    for (int u = 0; u < N; u++) {
      for (int v = 0; v < N; v++) {
        double product = 0;
        for (int j = 0; j < rows.dim(); j++) {
          product += rows.rowMajor()[u * rows.dim() + j] * rows.rowMajor()[v * rows.dim() + j];
        }
        worst = Math.max(worst, Math.abs(product - products[u][v]));
        largest = Math.max(largest, products[u][v]);
      }
    }
    assertThat(worst / largest).isCloseTo(0, within(2e-3));
  }

  /** Returns A_α as the real matrix [[Re, −Im], [Im, Re]], which has each eigenvalue twice. */
  private static double[][] realForm(Digraph graph, double angle) {
    return matrix(
        2 * N,
        (i, j) -> {
          double out = arc(graph, i % N, j % N);
          double in = arc(graph, j % N, i % N);
          double turn = angle * (out - in);
          return Math.max(out, in)
              * (i / N == j / N ? Math.cos(turn) : (i / N - j / N) * Math.sin(turn));
        });
  }

  /** Returns the projector on the leading space of a matrix with no negative eigenvalue. */
  private static double[][] projector(double[][] m, int rank) {
    double[][] basis = new double[rank][m.length];
    for (int r = 0; r < rank; r++) {
      double phase = r + 1;
      Arrays.setAll(basis[r], u -> Math.sin(phase * u * u + 1));
    }
    for (int step = 0; step < 600; step++) {
      for (int r = 0; r < rank; r++) {
        double[] last = basis[r];
        double[] next = Arrays.stream(m).mapToDouble(row -> dot(row, last)).toArray();
        for (double[] earlier : Arrays.copyOf(basis, r)) {
          double overlap = dot(earlier, next);
          Arrays.setAll(next, u -> next[u] - overlap * earlier[u]);
        }
        double length = Math.sqrt(dot(next, next));
        basis[r] = Arrays.stream(next).map(x -> x / length).toArray();
      }
    }
    return matrix(m.length, (u, v) -> Arrays.stream(basis).mapToDouble(x -> x[u] * x[v]).sum());
  }

  private static double[][] unit(double[][] p) {
    return matrix(N, (u, v) -> p[u][v] == 0 ? 0 : p[u][v] / Math.sqrt(p[u][u] * p[v][v]));
  }

  private static double[][] inverseRoots(double[][] m, double shift) {
    return matrix(
        N,
        (u, v) -> {
          double degree = u.equals(v) ? Arrays.stream(m[u]).sum() + shift : 0;
          return degree > 0 ? 1 / Math.sqrt(degree) : 0;
        });
  }

  private static double[][] times(double[][]... factors) {
    return Arrays.stream(factors)
        .reduce(
            (x, y) -> {
              double[][] columns = matrix(y.length, (u, v) -> y[v][u]);
              return matrix(x.length, (u, v) -> dot(x[u], columns[v]));
            })
        .orElseThrow();
  }

  private static double[][] plus(double[][] x, double[][] y) {
    return matrix(x.length, (u, v) -> x[u][v] + y[u][v]);
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  private static double arc(Digraph graph, int u, int v) {
    int entry = graph.entry(u, v);
    return entry >= 0 && graph.hasArcOut(entry) ? 1 : 0;
  }

  private static double[][] matrix(int size, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] m = new double[size][size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        m[u][v] = entry.applyAsDouble(u, v);
      }
    }
    return m;
  }
}
