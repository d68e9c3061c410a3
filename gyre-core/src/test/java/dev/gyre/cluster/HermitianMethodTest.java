package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HermitianMethodTest {
  static Stream<Named<IntFunction<Clusterer>>> methods() {
    return Stream.of(
        Named.of("bethe", BetheSpectral::new),
        Named.of("herm", Herm::new),
        Named.of("simple-herm", SimpleHerm::new),
        Named.of("disim", DiSim::new),
        Named.of("bisym", BiSym::new),
        Named.of("ddsym", DdSym::new));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void recoversAClearCycleAndCallsNoiseNoise(IntFunction<Clusterer> method) {
    PlantedGraph planted = BlockModel.sparse(600, 3, 40, 8, 2).sample(1);
    Clustering found = method.apply(3).cluster(planted.graph());
    assertThat(Scores.ari(planted.labels(), found.clusters())).isGreaterThan(0.97);
    assertThat(found.summary().structured()).isTrue();
    assertThat(found.summary().evidence().warnings()).isEmpty();
    Digraph noise = BlockModel.sparse(600, 3, 10, 1, 1).sample(1).graph();
    assertThat(method.apply(3).cluster(noise).summary().structured()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyDegenerateGraphGetsAClusterForEachVertexWithArcs(IntFunction<Clusterer> method) {
    for (int n : new int[] {6, 80}) {
      List<Digraph> graphs =
          List.of(
              graph(n, (u, v) -> false),
              graph(n, (u, v) -> u == 0 && v == 1),
              graph(n, (u, v) -> v == u + 1),
              graph(n, (u, v) -> u == 0),
              graph(n, (u, v) -> u == (v - 1) / 2),
              graph(n, (u, v) -> v == (u + 1) % n),
              graph(n, (u, v) -> true),
              graph(n, (u, v) -> (u + v) % 5 == 1),
              graph(n, (u, v) -> u % 2 == 0 && v == u + 1),
              graph(n, (u, v) -> u < 3 && v >= 3),
              graph(0, (u, v) -> true));
      for (Digraph graph : graphs) {
        int[] vertices = IntStream.range(0, graph.vertexCount()).toArray();
        int linked = (int) IntStream.of(vertices).filter(u -> graph.degree(u) > 0).count();
        int most = Math.min(6, linked);
        for (int k : new int[] {1, 2, most - 1, most}) {
          Clustering found = method.apply(Math.max(1, k)).cluster(graph);
          assertThat(found.k()).isBetween(Math.min(1, linked), Math.max(1, k));
          assertThat(found.k() >= Math.min(k, linked) || hasWarning(found, "could be formed"))
              .isTrue();
          for (int u : vertices) {
            assertThat(found.cluster(u) >= 0).isEqualTo(graph.degree(u) > 0);
            found.embedding().ifPresent(plane -> assertThat(plane.x(u) + plane.y(u)).isFinite());
          }
        }
        if (linked > 0) {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> method.apply(linked + 1).cluster(graph))
              .withMessageContaining("choose a K");
        }
      }
    }
  }

  @Test
  void aSmallDenseComponentThatTakesAClusterIsRemarkedOn() {
    Digraph graph = graph(300, (u, v) -> u < 20 ? v < 20 : v >= 20 && (u * 7 + v * 3) % 61 == 0);
    assertThat(hasWarning(new BiSym(2).cluster(graph), "Small components")).isTrue();
  }

  @Test
  void aLongPathEndsWithAWarning() {
    int[] sources = IntStream.range(0, 3_000).toArray();
    Digraph path = Digraph.of(3_001, sources, IntStream.rangeClosed(1, 3_000).toArray());
    assertThat(hasWarning(new BetheSpectral(6).cluster(path), "too close")).isTrue();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theNumberOfThreadsChangesNothing(IntFunction<Clusterer> method) {
    Digraph graph = BlockModel.sparse(9_000, 3, 12, 12, 2).sample(1).graph();
    Settings settings = Settings.defaults();
    assertThat(method.apply(3).cluster(graph, settings.withThreads(3)).clusters())
        .isEqualTo(method.apply(3).cluster(graph, settings.withThreads(1)).clusters());
  }

  private static boolean hasWarning(Clustering found, String words) {
    return found.summary().evidence().warnings().stream().anyMatch(text -> text.contains(words));
  }

  private static Digraph graph(int n, BiPredicate<Integer, Integer> hasArc) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.addVertex("v" + u));
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (hasArc.test(u, v)) {
          builder.addArc(u, v);
        }
      }
    }
    return builder.build();
  }
}
