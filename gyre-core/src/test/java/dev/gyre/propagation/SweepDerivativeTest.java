package dev.gyre.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.Linearisation;
import dev.gyre.graph.Digraph;
import dev.gyre.matrix.Complex;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.EdgeVectors;
import dev.gyre.matrix.SparseMatrix;
import dev.gyre.model.Observation;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the sweeps that clustering runs beside {@link Linearisation}. */
class SweepDerivativeTest {
  private static final int VERTICES = 20;
  private static final int SWEEPS = 3;
  // Beliefs are floats, so a smaller step would drown in rounding.
  private static final double STEP = 1e-3;

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7})
  void smallChangesOfBeliefSpreadAsTheDirectedOperatorSays(int k) {
    Digraph graph =
        LongStream.iterate(k, seed -> seed + 100)
            .mapToObj(seed -> BlockModel.oriented(VERTICES, k, 0.2, 0.2).sample(seed).graph())
            .filter(drawn -> drawn.isolatedCount() == 0)
            .findFirst()
            .orElseThrow();
    DirectedEdges edges = DirectedEdges.of(graph);
    double[][] rates = Linearisation.t2(k, 12, 1);
    double[][] change = changeOfBeliefs(k);

    Complex[] delta = new Complex[k * edges.size()];
    Arrays.setAll(
        delta, i -> new Complex(change[edges.terminal(i % edges.size())][i / edges.size()], 0));
    SparseMatrix operator = Linearisation.directed(rates, edges);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      delta = operator.times(delta);
    }

    Beliefs up = swept(graph, rates, change, STEP);
    Beliefs down = swept(graph, rates, change, -STEP);
    double largest = 0;
    for (int a = 0; a < k; a++) {
      // Each of a vertex's d messages leaves out one neighbour, so they sum to d - 1 beliefs.
      Complex[] sent =
          EdgeVectors.inVector(
              edges, Arrays.copyOfRange(delta, a * edges.size(), (a + 1) * edges.size()));
      for (int u = 0; u < VERTICES; u++) {
        double slope = (up.get(u, a) - down.get(u, a)) / (2 * STEP);
        assertThat(slope * (graph.degree(u) - 1)).isCloseTo(sent[u].re(), within(0.01));
        largest = Math.max(largest, Math.abs(slope));
      }
    }
    assertThat(largest).isGreaterThan(0.5);
  }

  private static double[][] changeOfBeliefs(int k) {
    Random random = new Random(k);
    double[][] change = new double[VERTICES][];
    for (int u = 0; u < VERTICES; u++) {
      double[] raw = random.doubles(k, -1, 1).toArray();
      double mean = Arrays.stream(raw).sum() / k;
      change[u] = Arrays.stream(raw).map(x -> x - mean).toArray();
    }
    return change;
  }

  /** Sweeps from nearly uniform beliefs, with the rates and the field held fixed. */
  private static Beliefs swept(Digraph graph, double[][] rates, double[][] change, double step) {
    int k = rates.length;
    Observation seen = Observation.whole(graph, new Observation.Options(false, false, false));
    Beliefs beliefs = Beliefs.leaningTo(new int[VERTICES], k);
    for (int u = 0; u < VERTICES; u++) {
      for (int a = 0; a < k; a++) {
        beliefs.values[u * k + a] = (float) (1.0 / k + step * change[u][a]);
      }
    }
    double[] flat = Arrays.stream(rates).flatMapToDouble(Arrays::stream).toArray();
    double[] ones = Arrays.stream(flat).map(rate -> 1).toArray();
    double[] noField = new double[seen.noise().classes().count() * k];
    Potentials model = new Potentials(k, Rates.couplings(k, flat, ones), noField, 0);
    LocalSweeper sweeper = new LocalSweeper(new LocalGraph(seen), beliefs, new Parallel(1));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweeper.sweep(model);
    }
    return beliefs;
  }
}
