package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Samples;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StraysTest {
  private static final int N = 240;
  private static final Digraph CYCLE = Samples.clear(3, N / 3, 1);

  private static DigraphBuilder copy(Digraph graph) {
    DigraphBuilder builder = Samples.vertices(graph.vertexCount());
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          builder.addArc(u, graph.neighbour(e));
        }
      }
    }
    return builder;
  }

  private static DigraphBuilder withPaths(DigraphBuilder builder, int count) {
    for (int path = 0; path < count; path++) {
      for (int step = 0; step <= path % 3; step++) {
        builder.addArc("p" + path + "-" + step, "p" + path + "-" + (step + 1));
      }
    }
    return builder;
  }

  private static DigraphBuilder withCliques(DigraphBuilder builder, int count, int size) {
    for (int u = 0; u < count * size; u++) {
      for (int v = u + 1; v < (u / size + 1) * size; v++) {
        builder.addArc("c" + u, "c" + v);
        builder.addArc("c" + v, "c" + u);
      }
    }
    return builder;
  }

  private static IntStream added(Digraph graph) {
    return IntStream.range(N, graph.vertexCount());
  }

  @Test
  void straysShareTheLastClusterAndChangeNothingElse() {
    Digraph graph = withPaths(copy(CYCLE), 900).build();
    Clustering alone = Gyre.cluster(copy(CYCLE).build());

    Clustering found = Gyre.cluster(graph);

    assertThat(found.k()).isEqualTo(4);
    assertThat(found.summary().strays()).hasValue(3);
    assertThat(found.summary().pattern()).isEqualTo(Pattern.CYCLE);
    assertThat(added(graph).map(found::cluster)).containsOnly(3);
    assertThat(Arrays.copyOf(found.clusters(), N)).isEqualTo(alone.clusters());
    assertThat(IntStream.range(0, N))
        .allMatch(u -> found.confidence(u).equals(alone.confidence(u)));
    assertThat(alone.summary().strays()).isEmpty();
  }

  @Test
  void aSeparateGroupThatEarnsAClusterKeepsIt() {
    Digraph graph = withPaths(withCliques(copy(CYCLE), 1, 8), 50).build();

    Clustering found = Gyre.cluster(graph);

    assertThat(found.k()).isEqualTo(5);
    assertThat(IntStream.range(N, N + 8).map(found::cluster)).containsOnly(found.cluster(N));
    assertThat(found.summary().size(found.cluster(N))).isEqualTo(8);
  }

  @Test
  void withAGivenKTheyArePlacedAfterwardsWithLowConfidence() {
    Digraph graph = withPaths(copy(CYCLE), 900).build();

    for (Auto method : new Auto[] {new Auto().withK(3), new Auto().withMaxK(3)}) {
      Clustering found = method.cluster(graph);

      assertThat(found.k()).isEqualTo(3);
      assertThat(found.summary().strays()).isEmpty();
      assertThat(Scores.ari(Samples.labels(N, 3), Arrays.copyOf(found.clusters(), N))).isEqualTo(1);
      assertThat(added(graph))
          .allMatch(u -> found.cluster(u) >= 0 && found.confidence(u).orElseThrow() < 0.34);
    }
  }

  @Test
  void smallDenseComponentsAloneGetAClusterEach() {
    for (int[] shape : new int[][] {{30, 3}, {4000, 3}, {300, 5}}) {
      Digraph graph = withCliques(Digraph.builder(), shape[0], shape[1]).build();

      assertThat(Scores.ari(graph.components(), Gyre.cluster(graph).clusters())).isEqualTo(1);
    }
  }

  @Test
  void straysAloneAreNoGroupsAndNoneIsLeftOut() {
    Digraph graph = withPaths(Digraph.builder(), 60).build();

    assertThat(Gyre.cluster(graph).clusters()).containsOnly(0);
    assertThat(Gyre.cluster(graph, 2).clusters()).doesNotContain(Clustering.NONE);
  }

  @Test
  void theyAreAGroupOfTheirOwnAtEveryLevel() {
    Digraph twoCycles =
        Samples.planted(8, 30, 10, 1, (a, dice) -> dice < 97 ? a / 4 * 4 + (a + 1) % 4 : -1);
    Digraph graph = withPaths(copy(twoCycles), 30).build();

    Clustering level = Gyre.cluster(graph).levels().get(0);

    assertThat(level.k()).isEqualTo(3);
    assertThat(level.summary().strays()).hasValue(2);
    assertThat(added(graph).map(level::cluster)).containsOnly(2);
  }
}
