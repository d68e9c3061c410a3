package dev.gyre.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Observation;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the paged, tiled and pruned kernels against the equations, edge by edge in doubles. */
class LocalSweeperTest {
  private static final int VERTICES = 900;
  private static final double DAMPING = 0.3;

  /** Several bands; full, partial and tiny pages; and a hub. */
  private static final Observation SEEN =
      Observation.whole(weightedGraph(), new Observation.Options(false, true, true));

  private static final LocalGraph GRAPH = new LocalGraph(SEEN);
  private static final int CLASSES = SEEN.noise().classes().count();

  private static Digraph weightedGraph() {
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, VERTICES).forEach(u -> builder.addVertex("v" + u));
    for (int arc = 0; arc < 6000; arc++) {
      int source = arc < VERTICES ? 0 : random.nextInt(VERTICES);
      builder.addArc("v" + source, "v" + arc % VERTICES, random.nextDouble(1, 2));
    }
    return builder.build();
  }

  private static Potentials randomModel(int k) {
    SplittableRandom random = new SplittableRandom(k);
    double[][] couplings = new double[EdgeKinds.of(SEEN.noise()).count()][];
    Arrays.setAll(couplings, type -> random.doubles(k * k, 0.2, 2).toArray());
    // Most clusters are all but empty, so that a large K prunes.
    double[] logBias = new double[CLASSES * k];
    Arrays.setAll(logBias, i -> i % k % 8 == k % 2 ? 0 : k > 16 ? -40 : -random.nextDouble());
    return new Potentials(k, couplings, logBias, DAMPING);
  }

  private static Beliefs start(int k) {
    return Beliefs.leaningTo(labels(k), k);
  }

  private static int[] labels(int k) {
    return new SplittableRandom(2).ints(VERTICES, 0, k).toArray();
  }

  @Test
  void beliefsLeanToTheirLabels() {
    assertThat(start(5).labels()).isEqualTo(labels(5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 8, 17, 25})
  void sweepsFollowTheEquations(int k) {
    Potentials model = randomModel(k);
    Beliefs beliefs = start(k);
    LocalSweeper sweeper = new LocalSweeper(GRAPH, beliefs, new Parallel(1));
    Equations equations = new Equations(beliefs);
    for (int sweep = 0; sweep < 3; sweep++) {
      Totals totals = sweeper.sweep(model);
      Totals expected = equations.sweep(model);
      assertSamePairs(totals, expected);
      assertThat(totals.edgeLog).isCloseTo(expected.edgeLog, within(0.05));
      assertThat(totals.vertexLog).isCloseTo(expected.vertexLog, within(0.05));
      assertThat(totals.change).isCloseTo(expected.change, within(0.05));
      assertClose(totals.members, expected.members, 0.05);
      assertClose(doubles(beliefs.values), doubles(equations.beliefs), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 25})
  void aFlatPassCountsTheArcsBetweenLabels(int k) {
    int[] labels = labels(k);
    Potentials flat = Potentials.flat(SEEN.noise(), k);
    Totals expected = Totals.ofEdges(flat);
    EdgeBlock block = GRAPH.block;
    for (int edge = 0; edge < block.edgeCount(); edge++) {
      int cell = labels[block.vertexAt[2 * edge]] * k + labels[block.vertexAt[2 * edge + 1]];
      expected.pairs[block.kinds[edge]][cell]++;
    }
    Beliefs sure = start(k);
    for (int i = 0; i < sure.values.length; i++) {
      sure.values[i] = labels[i / k] == i % k ? 1 : 0;
    }
    assertSamePairs(new LocalSweeper(GRAPH, sure, new Parallel(1)).count(flat), expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void aBlockOnItsOwnGivesTheLogarithmsOfItsProducts(int k) {
    Potentials model = randomModel(k);
    Messages messages = new Messages(GRAPH.block, k);
    messages.update(
        GRAPH.block, 0, messages.pageCount(), start(k).values, model, Totals.ofEdges(model));
    Equations equations = new Equations(start(k));
    equations.sweep(model);
    float[] logs = messages.copy().logProducts(GRAPH.block);
    assertClose(doubles(logs), equations.logProducts, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 25})
  void threadsDoNotChangeABit(int k) {
    Beliefs one = start(k);
    Beliefs many = start(k);
    Propagation first =
        new Propagation(SEEN.noise(), SEEN.noise().corrections(), sweeper(one, 1), k);
    Propagation second =
        new Propagation(SEEN.noise(), SEEN.noise().corrections(), sweeper(many, 3), k);
    for (int sweep = 0; sweep < 4; sweep++) {
      first.sweep();
      second.sweep();
    }
    assertThat(many.values).isEqualTo(one.values);
    assertThat(second.score()).isEqualTo(first.score());
  }

  private static LocalSweeper sweeper(Beliefs beliefs, int threads) {
    return new LocalSweeper(GRAPH, beliefs, new Parallel(threads));
  }

  private static void assertSamePairs(Totals totals, Totals expected) {
    for (int type = 0; type < expected.pairs.length; type++) {
      assertClose(totals.pairs[type], expected.pairs[type], 0.03);
    }
  }

  private static double[] doubles(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  private static void assertClose(double[] actual, double[] expected, double tolerance) {
    DoubleStream gaps =
        IntStream.range(0, expected.length).mapToDouble(i -> Math.abs(actual[i] - expected[i]));
    assertThat(gaps.max().orElseThrow()).isLessThan(tolerance);
  }

  private static final class Equations {
    final float[] beliefs;
    final double[] logProducts;
    private final int k;
    private final int[] vertexAt = GRAPH.block.vertexAt;
    private final double[][] factors;

    Equations(Beliefs start) {
      k = start.k();
      beliefs = start.values.clone();
      logProducts = new double[beliefs.length];
      factors = new double[vertexAt.length][k];
      Arrays.stream(factors).forEach(factor -> Arrays.fill(factor, 1.0 / k));
    }

    Totals sweep(Potentials model) {
      Totals totals = Totals.sum(List.of(Totals.ofEdges(model)), List.of(Totals.ofVertices(model)));
      Arrays.fill(logProducts, 0);
      for (int edge = 0; edge < vertexAt.length / 2; edge++) {
        updateEdge(edge, model, totals);
      }
      for (int u = 0; u < VERTICES; u++) {
        updateVertex(u, model, totals);
      }
      return totals;
    }

    private void updateEdge(int edge, Potentials model, Totals totals) {
      int type = GRAPH.block.kinds[edge];
      double[] x = cavity(2 * edge);
      double[] y = cavity(2 * edge + 1);
      double[] toFirst = new double[k];
      double[] toSecond = new double[k];
      double z = 0;
      for (int cell = 0; cell < k * k; cell++) {
        double w = model.coupling[type][cell];
        toFirst[cell / k] += w * y[cell % k];
        toSecond[cell % k] += w * x[cell / k];
        z += x[cell / k] * w * y[cell % k];
      }
      for (int cell = 0; cell < k * k; cell++) {
        totals.pairs[type][cell] += x[cell / k] * y[cell % k] / z;
      }
      totals.edgeLog += Math.log(z);
      receive(2 * edge, toFirst);
      receive(2 * edge + 1, toSecond);
    }

    private double[] cavity(int end) {
      double[] cavity = new double[k];
      Arrays.setAll(cavity, a -> beliefs[vertexAt[end] * k + a] / factors[end][a]);
      return cavity;
    }

    private void receive(int end, double[] sent) {
      double sum = Arrays.stream(sent).sum();
      for (int a = 0; a < k; a++) {
        factors[end][a] = DAMPING * factors[end][a] + (1 - DAMPING) * sent[a] / sum;
        logProducts[vertexAt[end] * k + a] += Math.log(factors[end][a]);
      }
    }

    private void updateVertex(int u, Potentials model, Totals totals) {
      double[] logs = new double[k];
      Arrays.setAll(logs, a -> logProducts[u * k + a] + model.logBias[GRAPH.classOf[u] * k + a]);
      double max = Arrays.stream(logs).max().orElseThrow();
      double logZ = max + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - max)).sum());
      totals.vertexLog += logZ;
      for (int a = 0; a < k; a++) {
        double belief = Math.exp(logs[a] - logZ);
        totals.change += Math.abs(belief - beliefs[u * k + a]) / 2;
        totals.members[GRAPH.classOf[u] * k + a] += belief;
        beliefs[u * k + a] = (float) belief;
      }
    }
  }
}
