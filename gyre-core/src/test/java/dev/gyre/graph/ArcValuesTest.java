package dev.gyre.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcValuesTest {
  /** The longer log is compacted while it is built. */
  @ParameterizedTest
  @ValueSource(ints = {60, 1_200_000})
  void partsHoldTheSumsOfTheRowsByTypeAndSign(int length) {
    int n = 5;
    DigraphBuilder builder = Digraph.builder();
    List.of("a", "b", "c", "d", "e").forEach(builder::vertex);
    List.of("x", "y", "z").forEach(builder::type);
    double[][][] sums = new double[n][n][6];
    int[][][] rows = new int[n][n][6];
    double onLoops = 0;
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < length; i++) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      int type = random.nextInt(3);
      int weight = random.nextInt(-3, 9);
      builder.addTypedArc(u, v, type, weight);
      sums[u][v][2 * type + (weight < 0 ? 1 : 0)] += weight;
      rows[u][v][2 * type + (weight < 0 ? 1 : 0)]++;
      onLoops += u == v ? Math.abs(weight) : 0;
    }

    Digraph graph = builder.build();

    assertThat(graph.types()).containsExactly("x", "y", "z");
    assertThat(graph.isSigned()).isTrue();
    assertThat(graph.selfLoopWeight()).isEqualTo(onLoops);
    assertThat(graph.arcCount() + graph.repeatedArcs() + graph.selfLoops()).isEqualTo(length);
    for (int u = 0; u < n; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        int v = graph.neighbour(e);
        List<ArcPart> parts = new ArrayList<>();
        for (int kind = 0; kind < 6; kind++) {
          if (rows[u][v][kind] > 0) {
            parts.add(new ArcPart(kind / 2, sums[u][v][kind], rows[u][v][kind]));
          }
        }
        assertThat(graph.parts(e)).isEqualTo(parts);
        assertThat(graph.rows(e)).isEqualTo(parts.stream().mapToInt(ArcPart::rows).sum());
        assertThat(graph.weight(e))
            .isEqualTo(parts.stream().mapToDouble(part -> Math.abs(part.weight())).sum());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 70_000})
  void typesWithoutWeightsAreCountedForEachArc(int typeCount) {
    // With the most types, a type and a vertex no longer fit one int.
    int n = 9000;
    DigraphBuilder builder = Digraph.builder();
    for (int i = 0; i < Math.max(n, typeCount); i++) {
      builder.vertex("v" + i % n);
      builder.type("t" + i % typeCount);
    }
    SplittableRandom random = new SplittableRandom(2);
    Map<List<Integer>, Integer> expected = new HashMap<>();
    for (int i = 0; i < 40_000; i++) {
      int u = random.nextInt(n);
      int v = Math.floorMod(u + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(3)), n);
      int type = random.nextInt(typeCount);
      builder.addTypedArc(u, v, type);
      expected.merge(List.of(u, v, type), 1, Integer::sum);
    }
    Digraph graph = builder.build();
    Map<List<Integer>, Integer> found = new HashMap<>();
    for (int u = 0; u < n; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        for (ArcPart part : graph.parts(e)) {
          assertThat(found.put(List.of(u, graph.neighbour(e), part.type()), part.rows())).isNull();
        }
      }
    }
    assertThat(found.equals(expected)).isTrue();
  }

  @Test
  void repeatsAreCountedButAreNoWeights() {
    Digraph graph = Digraph.builder().addArc("a", "b").addArc("a", "b").addArc("b", "c").build();

    assertThat(graph.isWeighted()).isFalse();
    assertThat(graph.weight(graph.entry(0, 1))).isEqualTo(1);
    assertThat(graph.rows(graph.entry(0, 1))).isEqualTo(2);
    assertThat(graph.rows(graph.entry(1, 0))).isZero();
    assertThat(graph.parts(graph.entry(0, 1))).containsExactly(new ArcPart(0, 2, 2));
  }

  @Test
  void anArcWithoutATypeHasTheEmptyOne() {
    DigraphBuilder builder = Digraph.builder().addArc("a", "b");
    Digraph graph = builder.addTypedArc(1, 0, builder.type("reply")).build();

    assertThat(graph.types()).containsExactly("reply", "");
    assertThat(graph.parts(graph.entry(0, 1))).containsExactly(new ArcPart(1, 1, 1));
    assertThat(builder.dropTypes().build().types()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addTypedArc(0, 1, 0));
  }
}
