package dev.gyre.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BlockGraphTest {

  private final SparkSession session = LocalSpark.session();
  private final Lineage lineage = new Lineage(session.sparkContext(), 10);

  @AfterEach
  void release() {
    lineage.close();
  }

  private BlockGraph read(Dataset<Row> arcs, int blocks) {
    return BlockGraph.read(new ArcTable(arcs, "src", "dst"), blocks, lineage);
  }

  @Test
  void aHubWithMostOfTheArcsIsSpreadOverAllBlocks() {
    Dataset<Row> arcs =
        session
            .range(1, 80_001)
            .selectExpr("if(id % 4 = 0, id + 1, 0) as src", "id as dst")
            .union(session.range(200_000).selectExpr("7L", "9L"));

    BlockGraph graph = read(arcs, 8);

    LongSummaryStatistics edges =
        graph.edges().collect(Edges::edgeCount).stream().mapToLong(e -> e).summaryStatistics();
    assertThat(edges.getSum()).isEqualTo(80_001);
    assertThat((double) edges.getMax()).isLessThan(1.1 * edges.getAverage());
    assertThat(graph.counts().repeatedArcs()).isEqualTo(199_999);
  }

  @Test
  void aBlockIsSentOnlyTheValuesOfItsOwnEnds() {
    BlockGraph graph =
        read(session.range(4000).selectExpr("2 * id as src", "2 * id + 1 as dst"), 8);

    Blocks<long[]> sent = graph.routing().scatter(Cargo.counts(), graph.degrees());

    assertThat(sent.sum(values -> new double[] {values.length})).containsExactly(8000);
  }

  @Test
  void theProductIsThatOfTheDefinitionAcrossTiles() {
    int n = 150_000;
    SplittableRandom random = new SplittableRandom(1);
    int[] ends = random.ints(4000, 0, n).toArray();
    // A mutual pair, a repeat and a loop.
    System.arraycopy(new int[] {5, n - 1, n - 1, 5, 70_000, 9, 70_000, 9, 4, 4}, 0, ends, 0, 10);
    float[] x = new float[2 * n];
    IntStream.range(0, x.length).forEach(i -> x[i] = random.nextFloat());

    float[] y = new Edges(n, ends).multiply(0.6f, 0.8f, x);

    Digraph graph = LocalSpark.graph(n, ends);
    float[] expected = new float[2 * n];
    for (int u = 0; u < n; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        int v = graph.neighbour(e);
        float re = graph.hasArcOut(e) && graph.hasArcIn(e) ? 1 : 0.6f;
        float im = (graph.hasArcOut(e) ? 0.8f : 0) - (graph.hasArcIn(e) ? 0.8f : 0);
        expected[2 * u] += re * x[2 * v] - im * x[2 * v + 1];
        expected[2 * u + 1] += re * x[2 * v + 1] + im * x[2 * v];
      }
    }
    assertThat(IntStream.range(0, 2 * n).filter(i -> !(Math.abs(y[i] - expected[i]) < 1e-5)))
        .isEmpty();
  }

  @Test
  void componentsOfLongPathsAreThoseOfOneMachine() {
    int n = 1500;
    int[] ends =
        IntStream.range(1, n)
            .filter(u -> u != 1000 && u != 1002)
            .flatMap(u -> IntStream.of(u - 1, u))
            .toArray();
    Digraph paths = LocalSpark.graph(n, ends);
    BlockGraph graph = read(LocalSpark.arcs(paths), 3);

    long[] labels = Keys.concatenate(Components.of(graph).labels().collect(own -> own));

    long[] keys = Keys.concatenate(graph.routing().owners().collect(owner -> owner.keys));
    int[] expected = paths.components();
    Map<Integer, Long> labelOf = new HashMap<>();
    for (int i = 0; i < n; i++) {
      int component = expected[(int) Keys.toId(keys[i])];
      labelOf.putIfAbsent(component, labels[i]);
      assertThat(labels[i]).isEqualTo(labelOf.get(component));
    }
    assertThat(labelOf.values()).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void twoNamesWithOneKeyStayTwoVertices() {
    List<String> twins = namesWithOneKey();
    assertThat(Keys.ofName(twins.get(0), 0)).isEqualTo(Keys.ofName(twins.get(1), 0));

    BlockGraph graph = read(LocalSpark.table("src string, dst string", twins.toArray()), 2);

    assertThat(graph.counts()).isEqualTo(new BlockGraph.Counts(2, 1, 0, 0));
    assertThat(graph.names().collect(names -> names.ofVertex).stream().flatMap(Arrays::stream))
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
