package dev.gyre.spark;

import static dev.gyre.spark.LocalSpark.byVertex;
import static dev.gyre.spark.LocalSpark.gyre;
import static dev.gyre.spark.LocalSpark.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Scores;
import dev.gyre.cluster.Summaries;
import dev.gyre.cluster.Summary;
import dev.gyre.cluster.Verdict;
import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.graph.BlockFlows;
import dev.gyre.spark.graph.BlockGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightsAndTypesTest {

  /** Only what the rows carry tells even vertices from odd ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if(src % 2 = dst % 2, 5, 1) as amount                   | amount |      | amount
          if(src % 2 = dst % 2, 1, -1) as amount                  | amount |      | amount
          src % 2 = dst % 2 as kind                               |        | kind |
          explode(sequence(1, if(src % 2 = dst % 2, 5, 1))) as at |        |      | rows
          """)
  void weightsSignsTypesOrRepeatsAloneShowTheGroups(
      String column, String weights, String types, String unit) {
    int n = 200;
    Digraph noise = BlockModel.blocks(new int[] {n}, new double[][] {{20}}).sample(1).graph();
    GyreEstimator stage =
        new GyreEstimator()
            .setWeightCol(weights == null ? "" : weights)
            .setTypeCol(types == null ? "" : types)
            .setCountRepeats(true)
            .setRuns(1)
            .setNumPartitions(2);

    GyreModel model = stage.fit(LocalSpark.arcs(noise).selectExpr("*", column));

    Map<Object, Row> rows = byVertex(model.assignments());
    int[] found = IntStream.range(0, n).map(u -> rows.get(u).getInt(1)).toArray();
    assertThat(Scores.ari(found, IntStream.range(0, n).map(u -> u % 2).toArray())).isEqualTo(1);
    Summary summary = model.summary().orElseThrow();
    assertThat(summary.weightUnit().orElse(null)).isEqualTo(unit);
    assertThat(summary.evidence().usesTypes()).isEqualTo(types != null);
  }

  @Test
  void flowsInTheBlocksGiveTheSummaryOfOneMachine() {
    int n = 30;
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder builder = Digraph.builder().nameWeights("weight");
    IntStream.range(0, n).forEach(u -> builder.addVertex("" + u));
    List.of("", "a", "b").forEach(builder::type);
    List<Object> cells = new ArrayList<>();
    // Dense enough for loops, repeats, pairs that weigh 0, and several types and signs in a pair.
    for (int row = 0; row < n * n; row++) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      int type = random.nextInt(2 + u % 2);
      double weight = random.nextInt(-1, 3) * (v % 3 == (u + 1) % 3 ? 20 : 1);
      builder.addTypedArc(u, v, type, weight);
      cells.addAll(Arrays.asList(u, v, weight, type == 0 ? null : type == 1 ? "a" : "b"));
    }
    Dataset<Row> arcs = table("src int, dst int, weight double, type string", cells.toArray());
    int[] thirds = IntStream.range(0, n).map(u -> u % 3).toArray();
    Summary local =
        Clustering.of(
                builder.build(),
                thirds,
                Verdict.ofOneCluster(false).withWeights(true).withTypes(true))
            .summary();

    try (Lineage lineage = new Lineage(arcs.sparkSession().sparkContext(), 10)) {
      BlockGraph graph = LocalSpark.read(arcs.repartition(4), 3, lineage).graph();
      Blocks<int[]> labels =
          graph
              .routing()
              .keys()
              .map(keys -> Arrays.stream(keys).mapToInt(key -> (int) Keys.toId(key) % 3).toArray());
      Flows flows = BlockFlows.of(graph, labels.keep(), 3);

      assertThat(Summaries.of(flows, FlowOrder.of(flows), local.evidence()).fields())
          .containsKey("weightImbalance")
          .isEqualTo(local.fields());
    }
  }

  @Test
  void pairsThatWeighZeroAreLeftOutAndCounted() {
    Dataset<Row> arcs =
        table("src int, dst int, w int", 1, 2, 3, 1, 2, -3, 2, 1, 0, 2, 3, 0, 1, 1, -7);

    SparkClustering spark = gyre("auto", 3).setWeightCol("w").run(arcs);

    assertThat(byVertex(spark.assignments()).get(3).getInt(1)).isEqualTo(-1);
    assertThat(spark.summary().flows()).singleElement().matches(f -> f.negativeWeight() == -3);
    assertThat(spark.sparseFields())
        .doesNotContainKeys("flow", "expectedFlow")
        .extractingByKey("input", MAP)
        .containsEntry("arcs", 3L)
        .containsEntry("mutualPairs", 1L)
        .containsEntry("isolated", 0L)
        .containsEntry("zeroWeightArcs", 2L)
        .containsEntry("selfLoopWeight", 7.0);
  }

  @Test
  void weightsThatAreAllZeroAreNotUsed() {
    Clustering local = new Auto().withK(1).cluster(Digraph.builder().addArc("1", "2", 0).build());

    SparkClustering spark =
        gyre("auto", 1).setWeightCol("w").run(table("src int, dst int, w int", 1, 2, 0));

    assertThat(spark.summary().evidence().warnings()).contains(Verdict.ALL_ZERO);
    assertThat(spark.summary().fields()).isEqualTo(local.summary().fields());
  }

  @Test
  void typesAreComparedUnderTheirCollation() {
    Dataset<Row> arcs =
        table("src int, dst int, t string", 1, 2, "owns", 1, 2, "Owns", 2, 3, "OWNS", 2, 3, "pays")
            .selectExpr("src", "dst", "collate(t, 'UTF8_LCASE') as t");

    Summary summary = gyre("auto", 1).setTypeCol("t").setCountRepeats(true).run(arcs).summary();

    assertThat(summary.flows().get(0).types()).isEqualTo(Map.of("OWNS", 2L, "pays", 1L));
    assertThat(summary.flows().get(0).weight()).isEqualTo(4);
  }

  @Test
  void columnsThatCannotHoldTypesAreRefused() {
    Dataset<Row> arcs =
        LocalSpark.session()
            .range(20_001)
            .selectExpr("1 as src", "2 as dst", "id", "array(id) as list");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> gyre("auto", 1).setTypeCol("id").run(arcs))
        .withMessageContaining("\"id\" has more than 20000 different values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gyre("auto", 1).setTypeCol("list").run(arcs))
        .withMessageContaining("give each row one type");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gyre("cnbt", 2).setTypeCol("id").run(arcs))
        .withMessageContaining("only auto takes types");
  }
}
