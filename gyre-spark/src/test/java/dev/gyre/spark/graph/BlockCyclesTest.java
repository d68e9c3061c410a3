package dev.gyre.spark.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.spark.LocalSpark;
import dev.gyre.spark.blocks.Lineage;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class BlockCyclesTest {
  private static boolean isAcyclic(Dataset<Row> arcs) {
    try (Lineage lineage = new Lineage(arcs.sparkSession().sparkContext(), 25)) {
      return BlockCycles.isAcyclic(LocalSpark.read(arcs, 2, lineage).graph());
    }
  }

  @Test
  void aTreeIsAcyclicUntilALeafPointsToItsRoot() {
    Dataset<Row> tree =
        LocalSpark.session().range(2, 64).selectExpr("int(id div 2) as src", "int(id) as dst");

    assertThat(isAcyclic(tree)).isTrue();
    assertThat(isAcyclic(tree.union(LocalSpark.table("src int, dst int", 63, 1)))).isFalse();
  }
}
