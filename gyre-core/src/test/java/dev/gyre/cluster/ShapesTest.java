package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs that are unlike the block model, and starts that are unlike the graph. */
class ShapesTest {
  @ParameterizedTest(name = "{0} hubs with {1} arcs out, {2} in and {3} mutual")
  @CsvSource({
    "1,90,6,0",
    "1,50,0,0",
    "1,0,300,0",
    "1,500,500,0",
    "1,0,0,80",
    "1,40,30,20",
    "2,0,0,60",
    "3,70,0,0"
  })
  void aStarIsNoMoreThanItsDegrees(int hubs, int out, int in, int mutual) {
    DigraphBuilder star = Digraph.builder();
    for (int i = 0; i < hubs * (out + in + mutual); i++) {
      int leaf = i / hubs;
      if (leaf < out + mutual) {
        star.addArc("hub" + i % hubs, "leaf" + leaf);
      }
      if (leaf >= out) {
        star.addArc("leaf" + leaf, "hub" + i % hubs);
      }
    }

    assertThat(Gyre.cluster(star.build()).summary().evidence().beyondDegrees()).hasValue(false);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theTrueKFindsUnequalGroupsInANearestNeighbourGraph(int seed) {
    Random random = new Random(seed);
    int[] truth =
        IntStream.range(0, 650).map(u -> u < 480 ? 0 : u < 560 ? 1 : u < 610 ? 2 : 3).toArray();
    double[] x =
        Arrays.stream(truth).mapToDouble(a -> 7.5 * (a % 2) + random.nextGaussian()).toArray();
    double[] y =
        Arrays.stream(truth).mapToDouble(a -> 7.5 * (a / 2) + random.nextGaussian()).toArray();
    DigraphBuilder graph = Samples.vertices(truth.length);
    for (int u = 0; u < truth.length; u++) {
      int from = u;
      IntStream.range(0, truth.length)
          .boxed()
          .sorted(Comparator.comparingDouble(v -> Math.hypot(x[v] - x[from], y[v] - y[from])))
          .limit(11)
          .forEach(v -> graph.addArc(from, v));
    }

    assertThat(Scores.ari(truth, Gyre.cluster(graph.build(), 4).clusters())).isGreaterThan(0.97);
  }

  @Test
  void withAGivenKTheArcsOfAHubCountAsEvidence() {
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder without = Samples.vertices(402);
    DigraphBuilder with = Samples.vertices(402);
    for (int u = 0; u < 400; u++) {
      int hub = 400 + u % 2;
      with.addArc(u % 4 < 2 ? u : hub, u % 4 < 2 ? hub : u);
      for (int i = 0; i < 3; i++) {
        int v = 2 * random.nextInt(200) + (random.nextInt(10) < 8 ? u % 2 : 1 - u % 2);
        with.addArc(u, v);
        without.addArc(u, v);
      }
    }

    assertThat(ariOfParity(with)).isGreaterThan(ariOfParity(without) + 0.15);
  }

  private static double ariOfParity(DigraphBuilder graph) {
    int[] found = Gyre.cluster(graph.build(), 2).clusters();
    return Scores.ari(Samples.labels(400, 2), Arrays.copyOf(found, 400));
  }

  @Test
  void aPoorStartIsGivenUpAndTheResultSaysSo() {
    PlantedGraph faint = BlockModel.sparse(900, 3, 8, 4, 2).sample(1);
    for (Digraph graph : new Digraph[] {faint.graph(), Samples.clear(12, 40, 1)}) {
      int[] poor = Samples.anyLabels(graph.vertexCount(), 100, new SplittableRandom(1));

      Clustering found = new Auto().withStart(Start.of(poor, new int[0])).cluster(graph);

      assertThat(Scores.ari(Gyre.cluster(graph).clusters(), found.clusters())).isGreaterThan(0.9);
      assertThat(found.summary().evidence().warnings()).anyMatch(text -> text.contains("given up"));
    }
  }

  @Test
  void aStartTakesUpASplitThatHasAppearedAndKeepsTheOtherNumbers() {
    Digraph graph = Samples.clear(20, 40, 1);
    int[] truth = Samples.labels(800, 20);
    int[] stale = Arrays.stream(truth).map(a -> a == 19 ? 7 : a).toArray();

    Clustering found = new Auto().withStart(Start.of(stale, new int[0])).cluster(graph);

    assertThat(Scores.ari(truth, found.clusters())).isGreaterThan(0.99);
    assertThat(found.summary().changes().orElseThrow().kept()).isGreaterThan(750);
    assertThat(found.summary().evidence().warnings()).noneMatch(text -> text.contains("given up"));
  }
}
