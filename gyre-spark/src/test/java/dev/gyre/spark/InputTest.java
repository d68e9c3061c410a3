package dev.gyre.spark;

import static dev.gyre.spark.LocalSpark.byVertex;
import static dev.gyre.spark.LocalSpark.gyre;
import static dev.gyre.spark.LocalSpark.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.CnbtSpectral;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {

  @Test
  void loopsRepeatsSinksAndEmptyPartitionsAreHandledAsOnOneMachine() {
    String[] ends = "a b  b c  c a  a b  a b  a a  alone alone  c 007  c 7  7 c  b é😀".split(" +");
    DigraphBuilder builder = Digraph.builder();
    for (int i = 0; i < ends.length; i += 2) {
      builder.addArc(ends[i], ends[i + 1]);
    }
    Digraph graph = builder.build();
    Clustering local = new Auto().withK(1).withWeights(false).cluster(graph);
    Dataset<Row> arcs = table("src string, dst string", (Object[]) ends).repartition(14);

    SparkClustering spark = gyre("auto", 1).setNumPartitions(9).run(arcs);

    Map<Object, Row> rows = byVertex(spark.assignments());
    assertThat(rows).hasSize(graph.vertexCount());
    for (int u = 0; u < graph.vertexCount(); u++) {
      Row row = rows.get(graph.name(u));
      assertThat(row.getInt(1)).isEqualTo(local.cluster(u));
      assertThat(row.isNullAt(2)).isEqualTo(local.confidence(u).isEmpty());
    }
    assertThat(spark.summary().fields()).isEqualTo(local.summary().fields());
    assertThat(spark.fields().get("input"))
        .isEqualTo(
            Map.of(
                "vertices", 7L,
                "arcs", graph.arcCount(),
                "selfLoops", graph.selfLoops(),
                "repeatedArcs", graph.repeatedArcs(),
                "mutualPairs", graph.mutualPairs(),
                "isolated", 1L));
  }

  @Test
  void aTinyGraphIsClusteredThoughSomeBlocksAreEmpty() {
    int[] ends = {0, 1, 1, 2, 2, 0, 3, 3};
    Dataset<Row> arcs = table("src int, dst int", 0, 1, 1, 2, 2, 0, 3, 3);
    Digraph graph = LocalSpark.graph(4, ends);

    SparkClustering spark = gyre("cnbt", 3).setNumPartitions(5).run(arcs);

    assertThat(LocalSpark.clusters(spark, graph)).containsExactlyInAnyOrder(0, 1, 2, -1);
    assertThat(spark.fields().get("flow"))
        .isEqualTo(new CnbtSpectral(3).cluster(graph).summary().fields().get("flow"));
  }

  @Test
  void aForestGetsTheWarningOfOneMachine() {
    Digraph forest = LocalSpark.graph(6, 0, 1, 1, 2, 1, 3, 4, 5);

    assertThat(gyre("cnbt", 3).run(LocalSpark.arcs(forest)).summary().fields())
        .isEqualTo(new CnbtSpectral(3).cluster(forest).summary().fields());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cnbt"})
  void anEmptyInputHasNoClusters(String method) {
    Dataset<Row> none =
        table(method.equals("auto") ? "src long, dst long" : "src string, dst string");

    SparkClustering spark = new GyreClustering().setMethod(method).setK(3).run(none);

    assertThat(spark.assignments().columns()).containsExactly("vertex", "cluster", "confidence");
    assertThat(spark.assignments().collectAsList()).isEmpty();
    assertThat(spark.summary().k()).isZero();
    assertThat(spark.summary().structured()).isFalse();
  }

  @Test
  void integerIdsComeBackExactlyInTheWiderType() {
    Dataset<Row> arcs =
        table("`pay.er` int, `Pay``ee` long", -1, Long.MIN_VALUE, 0, Long.MAX_VALUE);

    Dataset<Row> result =
        gyre("cnbt", 1).setSrcCol("pay.er").setDstCol("pay`ee").assignClusters(arcs);

    assertThat(byVertex(result)).containsOnlyKeys(-1L, 0L, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Test
  void nullIdsAreRefusedAndCounted() {
    Dataset<Row> arcs = table("src string, dst string", "a", "b", null, "b", "a", null);

    assertRefused(gyre("cnbt", 2), arcs, "2 rows have no id", "\"src\"", "drop");
  }

  @Test
  void bytesThatAreNoTextAndWeightsThatAreNoNumbersAreRefused() {
    Dataset<Row> bytes =
        table("src binary, dst string", new byte[] {65, -23}, "b")
            .selectExpr("string(src) as src", "dst");
    Dataset<Row> arcs =
        table(
            "src int, dst int, w string",
            1,
            2,
            "NaN",
            1,
            3,
            "-Infinity",
            1,
            4,
            "x",
            1,
            5,
            null,
            1,
            6,
            "0");

    assertRefused(gyre("auto", 1), bytes, "1 row has bytes that are not UTF-8");
    assertRefused(gyre("auto", 1).setWeightCol("w"), arcs, "4 rows have no finite weight", "\"w\"");
  }

  @Test
  void idsAreComparedUnderTheirCollation() {
    Dataset<Row> arcs =
        table("src string, dst string", "Ann", "bob", "ann", "Cy", "BOB", "bob")
            .selectExpr("collate(src, 'UTF8_LCASE') as src", "collate(dst, 'UTF8_LCASE') as dst");
    Dataset<Row> start = table("vertex string, cluster int", "ANN", 7);

    SparkClustering spark = gyre("auto", 1).setStart(start).run(arcs);

    Dataset<Row> rows = spark.assignments();
    assertThat(byVertex(rows)).containsOnlyKeys("Ann", "BOB", "Cy");
    assertThat(spark.summary().order()).containsExactly(7);
    assertThat(arcs.join(rows, arcs.col("src").equalTo(rows.col("vertex"))).count()).isEqualTo(3);
    assertRefused(gyre("auto", 1), arcs.selectExpr("src", "'x' as dst"), "one string type");
  }

  @Test
  void aStartThatDoesNotFitTheGraphIsRefused() {
    Dataset<Row> arcs = table("src int, dst int", 1, 2);
    String columns = "vertex string, cluster string";

    assertRefused(gyre("auto", 1).setStart(table(columns, "v1", "a")), arcs, "\"v1\"", "\"1\"");
    assertRefused(
        gyre("auto", 1).setStart(table(columns, "1", "a", "1", "b")), arcs, "two clusters");
  }

  @Test
  void idsThatChangeBetweenReadsAreRefused() {
    UDF0<String> random = () -> UUID.randomUUID().toString();
    Dataset<Row> arcs =
        LocalSpark.session()
            .range(5)
            .select(
                functions.udf(random, DataTypes.StringType).asNondeterministic().apply().as("src"),
                functions.lit("x").as("dst"));

    assertRefused(gyre("cnbt", 2), arcs, "changed between two reads");
  }

  @Test
  void columnsThatCannotHoldArcsAreRefused() {
    assertRefused(gyre("auto", 2), table("a int, dst int"), "no column \"src\"", "[a, dst]");
    assertRefused(gyre("auto", 2), table("src double, dst double"), "is double", "cast");
    assertRefused(gyre("auto", 2), table("src string, dst int"), "is string", "is int");
    assertRefused(gyre("auto", 2).setDstCol("src"), table("src int"), "name two columns");
  }

  @Test
  void aKThatIsMissingOrTooLargeIsRefused() {
    Dataset<Row> arcs = table("src int, dst int", 0, 1, 2, 2);

    assertRefused(new GyreClustering().setMethod("cnbt"), arcs, "only auto chooses K");
    assertRefused(gyre("cnbt", 2).setCandidates(2, 3), arcs, "only auto chooses K");
    assertRefused(gyre("auto", 3), arcs, "K is 3, but only 2 vertices have arcs");
  }

  private static void assertRefused(GyreClustering gyre, Dataset<Row> arcs, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gyre.run(arcs))
        .withMessageContainingAll(words);
    assertThat(arcs.sparkSession().sparkContext().getPersistentRDDs().size()).isZero();
  }
}
