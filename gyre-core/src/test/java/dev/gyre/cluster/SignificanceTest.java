package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  private static final int VERTICES = 3000;

  /** Tests the first few vertices as one cluster against the rest. */
  private static Fit ofFirst(int few, Digraph graph) {
    int[] labels =
        IntStream.range(0, VERTICES)
            .map(u -> graph.degree(u) == 0 ? Clustering.NONE : u < few ? 1 : 0)
            .toArray();
    return Significance.of(graph, labels, Settings.defaults());
  }

  private static DigraphBuilder noise() {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, VERTICES).forEach(u -> builder.addVertex("v" + u));
    SplittableRandom random = new SplittableRandom(1);
    for (int arc = 0; arc < 3 * VERTICES; arc++) {
      builder.addArc(random.nextInt(1, VERTICES), random.nextInt(1, VERTICES));
    }
    return builder.addArc(0, 1);
  }

  @Test
  void aStrayVertexIsNoiseWithoutASweep() {
    Fit fit = ofFirst(1, noise().build());
    assertThat(fit.gain()).isLessThan(fit.penalty());
    assertThat(fit.sweeps()).isZero();
  }

  @Test
  void aSmallDenseGroupStandsOut() {
    DigraphBuilder builder = noise();
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < u; v++) {
        builder.addArc(u, v);
      }
    }
    Fit fit = ofFirst(12, builder.build());
    assertThat(fit.gain()).isGreaterThan(fit.penalty());
  }
}
