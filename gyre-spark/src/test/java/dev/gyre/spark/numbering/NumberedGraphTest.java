package dev.gyre.spark.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.spark.LocalSpark;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NumberedGraphTest {

  private final SparkSession session = LocalSpark.session();
  private final Lineage lineage = new Lineage(session.sparkContext(), 10);

  @AfterEach
  void release() {
    lineage.close();
  }

  private NumberedGraph read(Dataset<Row> arcs, int blocks) {
    return LocalSpark.read(arcs, blocks, lineage);
  }

  @Test
  void aHubWithMostOfTheArcsIsSpreadOverAllBlocks() {
    Dataset<Row> arcs =
        session
            .range(1, 80_001)
            .selectExpr("if(id % 4 = 0, id + 1, 0) as src", "id as dst")
            .union(session.range(200_000).selectExpr("7L", "9L"));

    NumberedGraph read = read(arcs, 8);

    LongSummaryStatistics edges =
        read.graph().edges().collect(Edges::edgeCount).stream()
            .mapToLong(e -> e)
            .summaryStatistics();
    assertThat(edges.getSum()).isEqualTo(80_001);
    assertThat((double) edges.getMax()).isLessThan(1.1 * edges.getAverage());
    assertThat(read.counts().repeatedArcs()).isEqualTo(199_999);
  }

  @Test
  void aBlockIsSentOnlyTheValuesOfItsOwnEnds() {
    BlockGraph graph =
        read(session.range(4000).selectExpr("2 * id as src", "2 * id + 1 as dst"), 8).graph();

    Blocks<long[]> sent = graph.routing().scatter(Cargo.counts(), graph.degrees());

    assertThat(sent.sum(values -> new double[] {values.length})).containsExactly(8000);
  }

  @Test
  void twoNamesWithOneKeyStayTwoVertices() {
    List<String> twins = namesWithOneKey();
    assertThat(Keys.ofName(twins.get(0), 0)).isEqualTo(Keys.ofName(twins.get(1), 0));

    NumberedGraph read = read(LocalSpark.table("src string, dst string", twins.toArray()), 2);

    assertThat(read.counts()).isEqualTo(new NumberedGraph.Counts(2, 1, 0, 0, 0, 0));
    assertThat(read.ids().collect(ids -> (String[]) ids).stream().flatMap(Arrays::stream))
        .containsExactlyInAnyOrderElementsOf(twins);
  }

  /** The last four characters of the second name undo what its first four did to the hash. */
  private static List<String> namesWithOneKey() {
    long start = Keys.ofId(8);
    long first = 0x0061006100610061L;
    for (long head = first + 1; ; head++) {
      long tail = Keys.ofId(start ^ first) ^ first ^ Keys.ofId(start ^ head);
      String name = text(head) + text(tail);
      if (name.chars().noneMatch(c -> Character.isSurrogate((char) c))) {
        return List.of("aaaaaaaa", name);
      }
    }
  }

  private static String text(long word) {
    return new String(
        new char[] {(char) (word >> 48), (char) (word >> 32), (char) (word >> 16), (char) word});
  }
}
