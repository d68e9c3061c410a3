package dev.gyre.spark;

import static dev.gyre.spark.LocalSpark.arcs;
import static dev.gyre.spark.LocalSpark.clusters;
import static dev.gyre.spark.LocalSpark.gyre;
import static org.apache.spark.sql.functions.avg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutoAgreementTest {

  static Stream<Arguments> patterns() {
    int[] two = {2000, 2000};
    int[] three = {1500, 1500, 1500};
    return Stream.of(
        Arguments.of("a cycle with hubs", BlockModel.hubs(6000, 3, 1, 8, 1)),
        Arguments.of("communities", BlockModel.blocks(two, new double[][] {{8, 1}, {1, 8}})),
        Arguments.of("two sides", BlockModel.blocks(two, new double[][] {{1, 8}, {8, 1}})),
        Arguments.of(
            "a hierarchy",
            BlockModel.blocks(three, new double[][] {{1, 20, 1}, {1, 1, 20}, {1, 1, 1}})));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("patterns")
  void itScoresAsOneMachineDoes(String name, BlockModel model) {
    PlantedGraph planted = model.sample(1);
    Digraph graph = planted.graph();
    Clustering local = new Auto().withK(model.k()).cluster(graph);
    SparkClustering spark = gyre("auto", model.k()).run(arcs(graph));

    assertThat(Scores.ari(clusters(spark, graph), planted.labels()))
        .isGreaterThan(0.6)
        .isCloseTo(Scores.ari(local.clusters(), planted.labels()), within(0.01));
    assertThat(spark.summary().pattern()).isEqualTo(local.summary().pattern());
    assertThat(spark.summary().evidence().fit().orElseThrow().gain())
        .isCloseTo(local.summary().evidence().fit().orElseThrow().gain(), withinPercentage(1));
    double confidence =
        IntStream.range(0, graph.vertexCount())
            .flatMap(u -> graph.degree(u) > 0 ? IntStream.of(u) : IntStream.empty())
            .mapToDouble(u -> local.confidence(u).orElseThrow())
            .average()
            .orElseThrow();
    assertThat(spark.assignments().agg(avg("confidence")).head().getDouble(0))
        .isCloseTo(confidence, within(0.005));
  }

  @Test
  void itChoosesThePlantedKFromAList() {
    Digraph graph = BlockModel.sparse(3000, 5, 20, 8, 1).sample(1).graph();
    SparkClustering spark =
        gyre("auto", 2).setCandidates(5, 2).setMaxIter(12).setNumPartitions(1).run(arcs(graph));

    assertThat(spark.summary().k()).isEqualTo(5);
    Fit fit = spark.summary().evidence().fit().orElseThrow();
    assertThat(fit.candidates()).map(Fit.Candidate::k).containsExactly(1, 2, 5);
    assertThat(fit.boundDecided()).isTrue();
  }

  @Test
  void itFindsOneGroupInNoise() {
    Digraph noise = BlockModel.blocks(new int[] {500}, new double[][] {{4}}).sample(1).graph();
    SparkClustering spark =
        gyre("auto", 2).setCandidates(2).setMaxIter(5).setNumPartitions(1).run(arcs(noise));

    assertThat(spark.summary().k()).isEqualTo(1);
    assertThat(spark.summary().finding()).startsWith("No groups were found");
  }
}
