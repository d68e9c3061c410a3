package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.matrix.Alpha;
import dev.gyre.run.Settings;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectra;
import dev.gyre.spectrum.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CnbtSpectralTest {
  private static final PlantedGraph PLANTED = BlockModel.sparse(3000, 3, 5, 4, 2).sample(1);

  /** The expected figures are those of ARPACK and SciPy's k-means on the same models. */
  @ParameterizedTest
  @CsvSource({
    "sparse, false, REAL, 0.630",
    "sparse, true, REAL, 0.624",
    "sparse, false, ABS_REAL, 0.630",
    "hubs, false, REAL, 0.344",
    "hubs, true, REAL, 0.278",
    "oriented, false, REAL, 0.407",
    "oriented, false, ABS_REAL, 0.570"
  })
  void isAsAccurateAsAnOutsideSolver(String name, boolean in, Ranking ranking, double expected) {
    BlockModel model =
        switch (name) {
          case "sparse" -> BlockModel.sparse(3000, 3, 5, 4, 2);
          case "hubs" -> BlockModel.hubs(3000, 3, 0.5, 4, 2);
          default -> BlockModel.oriented(5000, 5, 0.0045, 0);
        };
    Clusterer method = new CnbtSpectral(model.k()).withInVectors(in).withRanking(ranking);
    double total = 0;
    for (int seed = 0; seed < 5; seed++) {
      PlantedGraph planted = model.sample(seed);
      total += Scores.ari(method.cluster(planted.graph()).clusters(), planted.labels());
    }
    assertThat(total / 5).isCloseTo(expected, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 9})
  void itsEigenvaluesAreThoseOfADenseSolve(int k) {
    Digraph graph = BlockModel.sparse(90, 3, 9, 4, 2).sample(k).graph();
    List<Eigenvalue> dense = Spectra.all(graph, Alpha.root(k)).eigenvalues();
    List<Eigenvalue> found = spectrum(new CnbtSpectral(k).cluster(graph)).eigenvalues();
    assertThat(found).hasSize(k / 2).allMatch(e -> e.converged() && e.residual() < 3e-4);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i).value().re()).isCloseTo(dense.get(i).value().re(), within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void hubsDoNotMakeNoisePassForStructure(int k) {
    BlockModel noise = BlockModel.hubs(3000, 3, 0.5, 1, 1);
    for (int seed = 0; seed < 8; seed++) {
      Clustering found = new CnbtSpectral(k).cluster(noise.sample(seed).graph());
      assertThat(found.summary().structured()).as("seed %d", seed).isFalse();
    }
  }

  @Test
  void aPlantedCycleStandsOutAndComesWithItsPlaces() {
    Clustering result = new CnbtSpectral(3).cluster(PLANTED.graph());
    assertThat(result.summary().structured()).isTrue();
    assertThat(result.summary().evidence().warnings()).isEmpty();
    Embedding places = result.embedding().orElseThrow();
    assertThat(Math.hypot(places.x(0), places.y(0))).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 10})
  void noiseIsNeverCalledStructure(int k) {
    for (BlockModel noise :
        List.of(BlockModel.sparse(1000, 3, 9, 1, 1), BlockModel.hubs(1000, 3, 1, 1, 1))) {
      for (Ranking ranking : Ranking.values()) {
        Summary summary =
            new CnbtSpectral(k).withRanking(ranking).cluster(noise.sample(k).graph()).summary();
        assertThat(summary.structured()).isFalse();
        assertThat(summary.evidence().warnings()).isNotEmpty();
      }
    }
  }

  @Test
  void anEigenvalueInTheBulkIsGivenUpAndTheRestIsUsed() {
    double[][] rates = new double[4][4];
    for (int a = 0; a < 4; a++) {
      Arrays.fill(rates[a], 1);
      rates[a][(a + 1) % 4] = 12;
    }
    PlantedGraph planted = BlockModel.blocks(new int[] {7500, 7500, 7500, 7500}, rates).sample(1);
    Clustering result = new CnbtSpectral(4).cluster(planted.graph());
    assertThat(spectrum(result).products()).isLessThan(600);
    assertThat(result.summary().evidence().warnings()).anyMatch(w -> w.contains("1 of 2"));
    assertThat(Scores.ari(result.clusters(), planted.labels())).isGreaterThan(0.6);
  }

  @Test
  void aSmallDenseComponentDoesNotTakeOverTheLargeOne() {
    DigraphBuilder builder = Digraph.builder();
    Digraph large = PLANTED.graph();
    IntStream.range(0, 3030).forEach(u -> builder.addVertex("v" + u));
    for (int u = 0; u < 3000; u++) {
      for (int e = large.rowStart(u); e < large.rowStart(u + 1); e++) {
        builder.addArc(u, large.hasArcOut(e) ? large.neighbour(e) : u);
      }
    }
    IntStream.range(0, 900).forEach(i -> builder.addArc(3000 + i / 30, 3000 + i % 30));
    Clustering result = new CnbtSpectral(3).cluster(builder.build());
    assertThat(Scores.ari(Arrays.copyOf(result.clusters(), 3000), PLANTED.labels()))
        .isGreaterThan(0.58);
    assertThat(result.summary().evidence().warnings()).anyMatch(w -> w.contains("component of 30"));
  }

  static Stream<Named<Digraph>> degenerateGraphs() {
    return Stream.of(
        Named.of("one arc", graph(3, (u, v) -> u == 0 && v == 1)),
        Named.of("path", graph(40, (u, v) -> v == u + 1)),
        Named.of("star", graph(40, (u, v) -> u == 0)),
        Named.of("tree", graph(40, (u, v) -> u == v / 2)),
        Named.of("triangle", graph(3, (u, v) -> v == (u + 1) % 3)),
        Named.of("cycle", graph(12, (u, v) -> v == (u + 1) % 12)),
        Named.of("long cycle", graph(60, (u, v) -> v == (u + 1) % 60)),
        Named.of("cycle with a tail", graph(50, (u, v) -> v == u + 1 || (u == 2 && v == 0))),
        Named.of("complete", graph(40, (u, v) -> true)),
        Named.of("tournament", graph(40, (u, v) -> u < v)),
        Named.of("undirected", graph(50, (u, v) -> (u * v + u + v) % 7 == 0)),
        Named.of("triangles", graph(60, (u, v) -> u / 3 == v / 3 && v % 3 == (u + 1) % 3)),
        Named.of("cliques and a gap", graph(45, (u, v) -> u / 11 == v / 11)),
        Named.of("only targets", graph(50, (u, v) -> u < 5 && v >= 5)));
  }

  @ParameterizedTest
  @MethodSource("degenerateGraphs")
  void everyVertexGetsAClusterAndAShortfallGetsAReason(Digraph graph) {
    int n = graph.vertexCount() - graph.isolatedCount();
    for (int k : new int[] {1, 2, Math.min(3, n), Math.min(4, n), n - 1, n}) {
      Clusterer method =
          k % 2 == 0
              ? new CnbtSpectral(k)
              : new CnbtSpectral(k).withInVectors(true).withRanking(Ranking.ABS_REAL);
      Clustering result = method.cluster(graph);
      Evidence evidence = result.summary().evidence();
      assertThat(result.k()).isBetween(1, k);
      assertThat(result.k() == k || !evidence.warnings().isEmpty()).isTrue();
      for (int u = 0; u < graph.vertexCount(); u++) {
        assertThat(result.cluster(u) >= 0).isEqualTo(graph.degree(u) > 0);
        int vertex = u;
        result.embedding().ifPresent(e -> assertThat(e.x(vertex) + e.y(vertex)).isFinite());
      }
      assertThat(evidence.spectrum().map(Spectrum::eigenvalues).orElse(List.of()))
          .allMatch(e -> Double.isFinite(e.value().abs() + e.residual()));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CnbtSpectral(n + 1).cluster(graph))
        .withMessageContaining("from 1 to " + n);
  }

  @Test
  void aPerfectCycleOfGroupsIsReadExactlyAtAnySize() {
    for (int n : new int[] {3, 9, 300}) {
      Clustering result = new CnbtSpectral(3).cluster(graph(n, (u, v) -> v % 3 == (u + 1) % 3));
      assertThat(Scores.ari(result.clusters(), IntStream.range(0, n).map(u -> u % 3).toArray()))
          .isEqualTo(1);
    }
  }

  @Test
  void graphsWithoutSignalAreOneClusterWithTheReason() {
    Clustering tree = new CnbtSpectral(3).cluster(graph(40, (u, v) -> u == v / 2));
    assertThat(tree.k()).isEqualTo(1);
    assertThat(tree.summary().evidence().warnings()).anyMatch(w -> w.contains("no cycle"));
    Clustering complete = new CnbtSpectral(3).cluster(graph(40, (u, v) -> true));
    assertThat(complete.k()).isEqualTo(1);
    assertThat(complete.summary().structured()).isFalse();
    assertThat(new CnbtSpectral(3).cluster(graph(5, (u, v) -> false)).clusters()).containsOnly(-1);
    assertThat(new CnbtSpectral(3).cluster(graph(0, (u, v) -> false)).k()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void theThreadsChangeNothing(int k) {
    Digraph graph = BlockModel.oriented(20_000, k, 0.002, 0.05).sample(3).graph();
    Clustering one = new CnbtSpectral(k).cluster(graph, Settings.defaults().withThreads(1));
    Clustering many = new CnbtSpectral(k).cluster(graph, Settings.defaults().withThreads(3));
    assertThat(many.clusters()).isEqualTo(one.clusters());
    assertThat(spectrum(many).eigenvalues()).isEqualTo(spectrum(one).eigenvalues());
  }

  @Test
  void anInterruptionStopsTheSolver() {
    Settings interrupting =
        Settings.defaults()
            .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> new CnbtSpectral(3).cluster(PLANTED.graph(), interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static Spectrum spectrum(Clustering result) {
    return result.summary().evidence().spectrum().orElseThrow();
  }

  private static Digraph graph(int n, BiPredicate<Integer, Integer> arc) {
    int[] pairs = IntStream.range(0, n * n).filter(i -> arc.test(i / n, i % n)).toArray();
    return Digraph.of(
        n,
        Arrays.stream(pairs).map(i -> i / n).toArray(),
        Arrays.stream(pairs).map(i -> i % n).toArray());
  }
}
