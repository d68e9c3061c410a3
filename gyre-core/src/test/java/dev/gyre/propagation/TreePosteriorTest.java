package dev.gyre.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Observation;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a tree, propagation with fixed rates and field is exact: enumeration must agree with it. */
class TreePosteriorTest {
  @ParameterizedTest
  @CsvSource({
    "2,10,0", "3,8,0", "3,8,0.4", "4,7,0", "5,6,0", "5,6,0.4", "8,5,0", "9,5,0", "19,4,0"
  })
  void beliefsPairCountsAndLikelihoodMatchEnumeration(int k, int n, double damping) {
    for (int seed = 0; seed < 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Digraph tree = tree(n, random);
      Observation seen = Observation.whole(tree, Observation.Options.PLAIN);
      LocalGraph local = new LocalGraph(seen);
      double[] rates = random.doubles(k * k, -1.5, 1.5).map(Math::exp).toArray();
      double[] field = random.doubles((long) seen.noise().classes().count() * k, -2, 0).toArray();
      double[][] couplings =
          Rates.couplings(k, rates, DoubleStream.generate(() -> 1).limit(k * k).toArray());
      Potentials potentials = new Potentials(k, couplings, field, damping);
      Beliefs beliefs = Beliefs.leaningTo(random.ints(n, 0, k).toArray(), k);
      LocalSweeper sweeper = new LocalSweeper(local, beliefs, new Parallel(1));
      Totals totals = null;
      for (int sweep = 0; sweep < 80; sweep++) {
        totals = sweeper.sweep(potentials);
      }

      Enumeration exact = new Enumeration(tree, local.classOf, k, rates, field);
      for (int u = 0; u < n; u++) {
        for (int a = 0; a < k; a++) {
          assertThat((double) beliefs.get(u, a))
              .isCloseTo(exact.marginals[u][a] / exact.z, within(1e-4));
        }
      }
      assertThat(totals.flows(new EdgeKinds(1), potentials).arcs())
          .containsExactly(Arrays.stream(exact.arcs).map(x -> x / exact.z).toArray(), within(1e-3));
      double shift = 0;
      for (int u = 0; u < n; u++) {
        shift += field[local.classOf[u] * k] - potentials.logBias[local.classOf[u] * k];
      }
      assertThat(totals.vertexLog + totals.edgeLog + shift)
          .isCloseTo(Math.log(exact.z), within(1e-3));
    }
  }

  private static Digraph tree(int n, SplittableRandom random) {
    DigraphBuilder builder = Digraph.builder();
    for (int u = 0; u < n; u++) {
      builder.addVertex("v" + u);
    }
    for (int u = 1; u < n; u++) {
      int parent = random.nextInt(u);
      int kind = random.nextInt(3);
      if (kind != 0) {
        builder.addArc(parent, u);
      }
      if (kind != 1) {
        builder.addArc(u, parent);
      }
    }
    return builder.build();
  }

  /** Sums over every labelling, with each arc of a mutual pair counted as half an arc. */
  private static final class Enumeration {
    final double[][] marginals;
    final double[] arcs;
    double z;

    Enumeration(Digraph tree, int[] classOf, int k, double[] rates, double[] field) {
      int n = tree.vertexCount();
      marginals = new double[n][k];
      arcs = new double[k * k];
      int[] label = new int[n];
      for (int code = 0; code < Math.round(Math.pow(k, n)); code++) {
        for (int u = 0, rest = code; u < n; u++, rest /= k) {
          label[u] = rest % k;
        }
        double weight = 1;
        for (int u = 0; u < n; u++) {
          weight *= Math.exp(field[classOf[u] * k + label[u]]);
          for (int e = tree.rowStart(u); e < tree.rowStart(u + 1); e++) {
            weight *= Math.pow(rates[label[u] * k + label[tree.neighbour(e)]], share(tree, e));
          }
        }
        z += weight;
        for (int u = 0; u < n; u++) {
          marginals[u][label[u]] += weight;
          for (int e = tree.rowStart(u); e < tree.rowStart(u + 1); e++) {
            arcs[label[u] * k + label[tree.neighbour(e)]] += weight * share(tree, e);
          }
        }
      }
    }

    private static double share(Digraph tree, int entry) {
      return !tree.hasArcOut(entry) ? 0 : tree.hasArcIn(entry) ? 0.5 : 1;
    }
  }
}
