package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.Gyre;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutoTest {
  private static BlockModel blocks(int[] sizes, IntBinaryOperator rate) {
    double[][] rates = new double[sizes.length][sizes.length];
    for (int a = 0; a < sizes.length; a++) {
      for (int b = 0; b < sizes.length; b++) {
        rates[a][b] = rate.applyAsInt(a, b);
      }
    }
    return BlockModel.blocks(sizes, rates);
  }

  private static int[] even(int k, int size) {
    return IntStream.range(0, k).map(a -> size).toArray();
  }

  private static double ari(PlantedGraph planted, Clustering found) {
    return Scores.ari(planted.labels(), found.clusters());
  }

  private static double limit(PlantedGraph planted) {
    return ari(planted, Limit.of(planted).cluster(planted.graph()));
  }

  private interface ArcCopier {
    void copy(DigraphBuilder to, int u, int v);
  }

  private static DigraphBuilder copy(Digraph graph, ArcCopier copier) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, graph.vertexCount()).forEach(u -> builder.addVertex(graph.name(u)));
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          copier.copy(builder, u, graph.neighbour(e));
        }
      }
    }
    return builder;
  }

  static Stream<Arguments> patterns() {
    return Stream.of(
        Arguments.of(Pattern.CYCLE, BlockModel.sparse(1500, 3, 5, 4, 2)),
        Arguments.of(Pattern.CYCLE, BlockModel.hubs(2400, 3, 0.5, 4, 3)),
        Arguments.of(Pattern.CYCLE, blocks(even(7, 150), (a, b) -> b == (a + 1) % 7 ? 25 : 1)),
        Arguments.of(Pattern.HIERARCHY, blocks(even(4, 300), (a, b) -> b == a + 1 ? 16 : 1)),
        Arguments.of(
            Pattern.COMMUNITIES, blocks(new int[] {900, 450, 150}, (a, b) -> a == b ? 12 : 1)),
        Arguments.of(Pattern.TWO_SIDED, blocks(even(2, 600), (a, b) -> a != b ? 7 : 1).withHubs()),
        Arguments.of(
            Pattern.MIXED,
            blocks(even(5, 240), (a, b) -> b == (a < 3 ? (a + 1) % 3 : a) ? 20 : 1)));
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void findsKAndThePatternAndComesCloseToTheLimit(Pattern pattern, BlockModel model) {
    PlantedGraph planted = model.sample(1);
    Clustering found = Gyre.cluster(planted.graph());
    assertThat(found.k() - (found.summary().strays().isPresent() ? 1 : 0)).isEqualTo(model.k());
    assertThat(found.summary().pattern()).isEqualTo(pattern);
    assertThat(ari(planted, found)).isGreaterThan(Math.max(0.5, limit(planted) - 0.03));
    assertThat(ari(planted, Gyre.cluster(planted.graph(), model.k())))
        .isGreaterThan(limit(planted) - 0.03);

    Fit fit = found.summary().evidence().fit().orElseThrow();
    assertThat(fit.candidates())
        .extracting(Fit.Candidate::k)
        .isSorted()
        .contains(1, model.k() - 1, model.k() + 1);
    Fit.Candidate best =
        fit.candidates().stream()
            .max(Comparator.comparingDouble(Fit.Candidate::score))
            .orElseThrow();
    assertThat(best.k()).isEqualTo(model.k());
    assertThat(best.score()).isCloseTo(fit.gain() - fit.penalty(), within(1e-6));
    assertThat(found.summary().evidence().warnings()).isEmpty();
  }

  @Test
  void theLimitScoresWhatAnOutsidePrototypeDid() {
    // The reference's mean over 30 graphs is 0.756, and one graph's deviation 0.02.
    BlockModel model = BlockModel.sparse(3000, 3, 5, 4, 2);
    assertThat(
            IntStream.range(0, 6)
                .mapToDouble(seed -> limit(model.sample(seed)))
                .average()
                .orElseThrow())
        .isCloseTo(0.756, within(0.02));
  }

  @Test
  void confidenceIsTheShareThatIsPlacedRightly() {
    PlantedGraph planted = BlockModel.sparse(9000, 3, 5, 4, 1).sample(3);
    Clustering found = Gyre.cluster(planted.graph(), 3);
    int[] truth = planted.labels();
    int turn =
        IntStream.range(0, 3)
            .boxed()
            .max(
                Comparator.comparingLong(
                    t ->
                        IntStream.range(0, 9000)
                            .filter(u -> (found.cluster(u) + t) % 3 == truth[u])
                            .count()))
            .orElseThrow();
    for (double from : new double[] {0.4, 0.6, 0.8}) {
      int[] band =
          IntStream.range(0, 9000)
              .filter(
                  u ->
                      found.confidence(u).orElse(0) > from
                          && found.confidence(u).orElse(0) <= from + 0.2)
              .toArray();
      double claimed =
          Arrays.stream(band)
              .mapToDouble(u -> found.confidence(u).orElseThrow())
              .average()
              .orElseThrow();
      double right =
          Arrays.stream(band).filter(u -> (found.cluster(u) + turn) % 3 == truth[u]).count();
      assertThat(right / band.length).isCloseTo(claimed, within(0.05));
    }
  }

  @Test
  void noiseIsOneClusterWithHubsWithoutThemAndWithoutDirection() {
    BlockModel noise = blocks(new int[] {1500}, (a, b) -> 4);
    Digraph undirected =
        copy(noise.sample(2).graph(), (to, u, v) -> to.addArc(u, v).addArc(v, u)).build();
    for (Digraph graph :
        List.of(noise.sample(1).graph(), noise.withHubs().sample(1).graph(), undirected)) {
      Clustering found = Gyre.cluster(graph);
      assertThat(found.k()).isEqualTo(1);
      assertThat(found.summary().structured()).isFalse();
      assertThat(found.summary().finding()).startsWith("No groups were found");
      assertThat(Gyre.cluster(graph, 3).summary().structured()).isFalse();
    }
  }

  @Test
  void beliefsThatSwingRoundAGiantHubAreNotStructure() {
    Digraph noise = BlockModel.hubs(30_000, 3, 0.5, 1, 1).sample(4).graph();
    assertThat(Gyre.cluster(noise, 2).summary().structured()).isFalse();
  }

  @Test
  void aHubNextToMostOfTheGraphDoesNotWinACluster() {
    PlantedGraph planted = BlockModel.sparse(1500, 3, 5, 4, 2).sample(4);
    DigraphBuilder builder = copy(planted.graph(), DigraphBuilder::addArc);
    SplittableRandom random = new SplittableRandom(4);
    for (int v = 2; v < 1500; v++) {
      for (int hub = 0; hub < 2; hub++) {
        if (random.nextDouble() < 0.8) {
          builder.addArc(hub, v);
        }
        if (random.nextDouble() < 0.8) {
          builder.addArc(v, hub);
        }
      }
    }
    assertThat(ari(planted, Gyre.cluster(builder.build(), 3))).isGreaterThan(limit(planted) - 0.05);
  }

  @Test
  void aLoneHubDoesNotAddToK() {
    BlockModel cycle = blocks(even(5, 300), (a, b) -> b == (a + 1) % 5 ? 22 : 3).withHubs();
    List<PlantedGraph> withGiants =
        IntStream.range(0, 60)
            .mapToObj(cycle::sample)
            .filter(p -> IntStream.range(0, 1500).anyMatch(u -> p.graph().degree(u) > 1100))
            .limit(4)
            .toList();
    assertThat(withGiants).extracting(p -> Gyre.cluster(p.graph()).k()).containsExactly(5, 5, 5, 5);
  }

  @Test
  void degreesHelpWhereClustersDifferInThemAndHaveNoHubs() {
    // Two sides, and a third class that is known only by its few arcs.
    BlockModel model = blocks(even(3, 400), (a, b) -> (a ^ 1) == b ? 12 : 2);
    double gap =
        IntStream.range(0, 4)
            .mapToObj(model::sample)
            .mapToDouble(p -> limit(p) - ari(p, Gyre.cluster(p.graph(), 3)))
            .average()
            .orElseThrow();
    assertThat(gap).isLessThan(0.01);
  }

  @Test
  void clustersThatWereCutAlongNoiseAreCutAgain() {
    // Spectral starts tend to see only senders and receivers, and halve each at random.
    BlockModel pairs = blocks(even(4, 2000), (a, b) -> b == a + 2 ? 18 : 4);
    for (int seed = 0; seed < 4; seed++) {
      PlantedGraph planted = pairs.sample(seed);
      assertThat(ari(planted, Gyre.cluster(planted.graph(), 4)))
          .isGreaterThan(limit(planted) - 0.03);
    }
  }

  @Test
  void aFaintChainOfCommunitiesIsNotTakenForNoise() {
    BlockModel chain = blocks(even(3, 1000), (a, b) -> b == (a + 2) % 3 ? 1 : 7);
    assertThat(IntStream.range(0, 4).map(seed -> Gyre.cluster(chain.sample(seed).graph()).k()))
        .containsOnly(3);
  }

  @Test
  void weightsAloneCanShowTheGroupsAndAreUsedUnlessTurnedOff() {
    PlantedGraph planted = blocks(even(3, 300), (a, b) -> 8).sample(1);
    int[] label = planted.labels();
    SplittableRandom random = new SplittableRandom(1);
    Digraph graph =
        copy(
                planted.graph(),
                (to, u, v) ->
                    to.addArc(
                        u,
                        v,
                        Math.exp(random.nextGaussian() + (label[v] == (label[u] + 1) % 3 ? 3 : 0))))
            .build();
    Clustering weighted = new Auto().cluster(graph);
    assertThat(weighted.k()).isEqualTo(3);
    assertThat(ari(planted, weighted)).isGreaterThan(0.9);
    assertThat(new Auto().withWeights(false).cluster(graph).k()).isEqualTo(1);
  }

  @Test
  void withoutDegreeCorrectionACoreStandsApartFromItsPeriphery() {
    PlantedGraph planted =
        blocks(new int[] {300, 900}, (a, b) -> (a == 0 ? 4 : 1) * (b == 0 ? 4 : 1) * 2).sample(1);
    Clustering found = new Auto().withDegreeCorrection(false).cluster(planted.graph());
    assertThat(found.k()).isEqualTo(2);
    assertThat(ari(planted, found)).isGreaterThan(0.9);
  }

  @Test
  void fortyTwoDenseClustersAreFoundWhenAskedFor() {
    PlantedGraph planted = blocks(even(42, 12), (a, b) -> a == b ? 400 : 1).sample(1);
    assertThat(ari(planted, Gyre.cluster(planted.graph(), 42))).isGreaterThan(0.97);
  }

  @Test
  void aBoundThatDecidesIsReported() {
    Digraph graph = blocks(even(6, 100), (a, b) -> a == b ? 40 : 1).sample(1).graph();
    Clustering bounded = new Auto().withMaxK(3).cluster(graph);
    assertThat(bounded.k()).isEqualTo(3);
    assertThat(bounded.summary().evidence().fit().orElseThrow().boundDecided()).isTrue();
    assertThat(bounded.summary().evidence().warnings())
        .anyMatch(warning -> warning.contains("bound of 3"));
    assertThat(
            new Auto()
                .withMaxK(9)
                .cluster(graph)
                .summary()
                .evidence()
                .fit()
                .orElseThrow()
                .boundDecided())
        .isFalse();
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    Digraph graph = BlockModel.hubs(4500, 3, 0.5, 4, 2).sample(1).graph();
    Clustering one = new Auto().cluster(graph, Settings.defaults().withThreads(1));
    Clustering five = new Auto().cluster(graph, Settings.defaults().withThreads(5));
    assertThat(five.clusters()).isEqualTo(one.clusters());
    assertThat(five.summary().fields()).isEqualTo(one.summary().fields());
    assertThat(IntStream.range(0, 4500).mapToObj(five::confidence).toList())
        .isEqualTo(IntStream.range(0, 4500).mapToObj(one::confidence).toList());
  }

  @Test
  void anInterruptStopsTheSearch() {
    Digraph graph = BlockModel.sparse(900, 3, 5, 4, 2).sample(1).graph();
    Settings settings =
        Settings.defaults()
            .withProgress(
                (stage, done, total) -> {
                  if (stage.startsWith("choosing K")) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(() -> new Auto().cluster(graph, settings))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aLargeGraphWithHubsGetsTheStrongerOfTwoPatterns() {
    // Two sharp sides, crossed with a weaker pattern that the first start sees.
    IntBinaryOperator rate = (a, b) -> (a / 2 != b / 2 ? 20 : 1) * (a % 2 < b % 2 ? 4 : 1);
    PlantedGraph planted = blocks(even(4, 7500), rate).withHubs().sample(1);
    assertThat(planted.graph().edgeCount()).isGreaterThan(500_000);
    int[] sides = Arrays.stream(planted.labels()).map(a -> a / 2).toArray();
    Clustering found = new Auto().withK(2).cluster(planted.graph());
    assertThat(Scores.ari(sides, found.clusters())).isGreaterThan(0.95);
  }

  @Test
  void aGraphWithoutArcsHasNoClustersAndTooLargeAKIsRefused() {
    assertThat(Gyre.cluster(Digraph.of(2, new int[0], new int[0])).clusters())
        .containsExactly(-1, -1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Gyre.cluster(Digraph.of(3, new int[] {0}, new int[] {1}), 3))
        .withMessageContaining("only 2 vertices have arcs");
  }
}
