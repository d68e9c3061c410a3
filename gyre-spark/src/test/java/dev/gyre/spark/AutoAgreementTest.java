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
import dev.gyre.cluster.Changes;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Pattern;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class AutoAgreementTest {

  @Test
  void withinTheBudgetItScoresAsOneMachineDoes() {
    BlockModel model = BlockModel.hubs(3000, 3, 1, 8, 1);
    PlantedGraph planted = model.sample(1);
    Digraph graph = planted.graph();
    Clustering local = new Auto().withK(model.k()).cluster(graph);
    SparkClustering spark = gyre("auto", model.k()).run(arcs(graph));

    assertAlike(spark, local, planted);
  }

  private static void assertAlike(SparkClustering spark, Clustering local, PlantedGraph planted) {
    Digraph graph = planted.graph();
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
    Digraph graph = BlockModel.sparse(600, 5, 20, 8, 1).sample(1).graph();
    SparkClustering spark =
        gyre("auto", 2).setCandidates(5, 2).setMaxIter(12).setNumPartitions(1).run(arcs(graph));

    assertThat(spark.summary().k()).isEqualTo(5);
    Fit fit = spark.summary().evidence().fit().orElseThrow();
    assertThat(fit.candidates()).map(Fit.Candidate::k).containsExactly(1, 2, 5);
    assertThat(fit.boundDecided()).isTrue();
  }

  @Test
  void aFaintCycleInTheBlocksGetsTheKAndConfidenceOfOneMachine() {
    PlantedGraph planted = BlockModel.sparse(6000, 3, 5, 4, 2).sample(1);
    Clustering local = new Auto().withRuns(1).cluster(planted.graph());
    SparkClustering spark = LocalSpark.inBlocks().run(arcs(planted.graph()));

    assertThat(spark.summary().k()).isEqualTo(3);
    assertThat(spark.summary().evidence().beyondDegrees()).contains(true);
    assertAlike(spark, local, planted);
  }

  @Test
  void inTheBlocksItFindsFamiliesOfGroupsAndAHubAndGoesOnFromThem() {
    PlantedGraph planted = LocalSpark.families();
    int n = planted.labels().length;
    Dataset<Row> arcs =
        arcs(planted.graph()).union(LocalSpark.session().range(n).selectExpr(n + "", "int(id)"));

    SparkClustering spark = LocalSpark.inBlocks().setLevels(true).run(arcs);

    Map<Object, Row> rows = LocalSpark.byVertex(spark.assignments());
    int[] groups = IntStream.range(0, n).map(u -> rows.get(u).getInt(1)).toArray();
    int[] coarse = IntStream.range(0, n).map(u -> rows.get(u).<Integer>getAs("level1")).toArray();
    assertThat(rows.get(n).getInt(1)).isNotNegative();
    assertThat(Scores.ari(groups, planted.labels())).isGreaterThan(0.99);
    assertThat(Scores.ari(coarse, Arrays.stream(planted.labels()).map(a -> a / 4).toArray()))
        .isGreaterThan(0.99);

    // The start lacks a tenth of the vertices, and has one that is gone.
    Dataset<Row> start =
        spark
            .assignments()
            .where("vertex % 10 != 1")
            .selectExpr("vertex", "100 + 2 * cluster as cluster")
            .union(LocalSpark.table("vertex int, cluster int", -7, 5));
    SparkClustering next = LocalSpark.inBlocks().setStart(start).run(arcs);

    Map<Object, Row> now = LocalSpark.byVertex(next.assignments());
    assertThat(
            IntStream.range(0, n).filter(u -> now.get(u).getInt(1) != 100 + 2 * groups[u]).count())
        .isLessThan(n / 100);
    Changes changes = next.summary().changes().orElseThrow();
    assertThat(changes.came()).isEqualTo(n / 10);
    assertThat(changes.went()).isOne();
    assertThat(changes.lostClusters()).containsExactly(5);
  }

  @Test
  void inTheBlocksStraysShareAClusterOrArePlacedAsOnOneMachine() {
    double[][] cycle = {{1, 40, 1}, {1, 1, 40}, {40, 1, 1}};
    Digraph main = BlockModel.blocks(new int[] {70, 70, 70}, cycle).sample(1).graph();
    Dataset<Row> arcs =
        arcs(main)
            .union(
                LocalSpark.session().range(500, 900).selectExpr("int(2 * id)", "int(2 * id + 1)"));

    SparkClustering free = LocalSpark.inBlocks().run(arcs);
    SparkClustering given = LocalSpark.inBlocks().setK(3).run(arcs);

    assertThat(free.summary().strays()).hasValue(3);
    assertThat(free.summary().size(3)).isEqualTo(800);
    assertThat(free.summary().pattern()).isEqualTo(Pattern.CYCLE);
    assertThat(given.summary().k()).isEqualTo(3);
    assertThat(
            given
                .assignments()
                .where("vertex >= 1000 and cluster >= 0 and confidence < 0.34")
                .count())
        .isEqualTo(800);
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
