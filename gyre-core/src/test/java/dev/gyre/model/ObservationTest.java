package dev.gyre.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObservationTest {
  @Test
  void aMutualPairIsOneEdgeAndVerticesWithoutArcsAreLeftOut() {
    Observation seen =
        Observation.of(Samples.arcs(5, 3, 0, 3, 4, 4, 3, 1, 1), Observation.Options.PLAIN);

    assertThat(seen.edges().ends()).containsExactly(1, 0, 1, 2);
    assertThat(seen.edges().mutual()).containsExactly(false, true);
    assertThat(seen.narrow(new int[] {10, 11, 12, 13, 14})).containsExactly(10, 13, 14);
    assertThat(seen.widen(new int[] {7, 8, 9})).containsExactly(7, -1, -1, 8, 9);
    assertThat(seen.isWhole()).isTrue();
    assertThat(seen.noise().arcs()).isEqualTo(2);
    assertThat(seen.noise().echo()).isEqualTo(1.5);
    VertexClasses classes = seen.noise().classes();
    assertThat(IntStream.of(seen.classOf()).mapToDouble(i -> classes.degree(i, 0)))
        .containsExactly(0.0, 1.5, 0.5);
    assertThat(IntStream.of(seen.classOf()).mapToDouble(i -> classes.degree(i, 1)))
        .containsExactly(1.0, 0.5, 0.5);
  }

  @Test
  void signsBelongToTheWeightsAndCombineWithTypes() {
    DigraphBuilder builder = Samples.vertices(4);
    int x = builder.type("x");
    int y = builder.type("y");
    builder.addTypedArc(0, 1, x, 2).addTypedArc(0, 1, y, 2).addTypedArc(0, 1, x, -1);
    Digraph graph =
        builder.addTypedArc(1, 2, x, 3).addTypedArc(2, 3, y, 5).addTypedArc(3, 0, x, 1).build();

    assertThat(frequencies(graph, true, true)).containsExactly(3 / 6.0, 2 / 6.0, 1 / 6.0);
    assertThat(frequencies(graph, true, false)).containsExactly(4 / 5.0, 1 / 5.0);
    assertThat(frequencies(graph, false, true)).containsExactly(3 / 5.0, 2 / 5.0);
    assertThat(frequencies(graph, false, false)).isEmpty();
  }

  private static double[] frequencies(Digraph graph, boolean weights, boolean types) {
    Observation seen = Observation.of(graph, new Observation.Options(true, weights, types));
    return seen.noise().covariates().frequencies();
  }

  @Test
  void equalWeightsAndASingleTypeAreNoCovariates() {
    DigraphBuilder builder = Samples.vertices(5);
    IntStream.range(0, 5).forEach(u -> builder.addTypedArc(u, (u + 1) % 5, builder.type("x"), 0.3));
    Observation seen = Observation.of(builder.build(), new Observation.Options(true, true, true));
    assertThat(seen.noise().covariates().isEmpty()).isTrue();
  }

  @Test
  void aSaturatedHubIsSetAsideWithWhatHangsOnItUnlessItHoldsMostEdges() {
    DigraphBuilder builder = Samples.vertices(202);
    IntStream.range(0, 200).forEach(u -> builder.addArc(u, (u + 1) % 200).addArc(u, (u + 2) % 200));
    IntStream.range(100, 201).forEach(u -> builder.addArc(u, 201));
    Digraph graph = builder.build();
    Observation seen = Observation.of(graph, Observation.Options.PLAIN);
    assertThat(seen.isWhole()).isFalse();
    assertThat(seen.vertexCount()).isEqualTo(200);
    assertThat(Observation.whole(graph, Observation.Options.PLAIN).vertexCount()).isEqualTo(202);

    DigraphBuilder star = Samples.vertices(100);
    IntStream.range(1, 100).forEach(u -> star.addArc(u, 0));
    assertThat(Observation.of(star.build(), Observation.Options.PLAIN).isWhole()).isTrue();
  }
}
