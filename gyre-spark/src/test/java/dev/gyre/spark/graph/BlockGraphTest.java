package dev.gyre.spark.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.spark.LocalSpark;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BlockGraphTest {
  private final Lineage lineage = new Lineage(LocalSpark.session().sparkContext(), 10);

  @AfterEach
  void release() {
    lineage.close();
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

    float[] y = new TiledEdges(Edges.of(n, ends)).multiply(0.6f, 0.8f, x);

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
    BlockGraph graph = LocalSpark.read(LocalSpark.arcs(paths), 3, lineage).graph();

    long[] labels = Keys.concatenate(Components.of(graph).keys().collect(own -> own));

    long[] keys = Keys.concatenate(graph.routing().keys().collect(own -> own));
    int[] expected = paths.components();
    Map<Integer, Long> labelOf = new HashMap<>();
    for (int i = 0; i < n; i++) {
      int component = expected[(int) Keys.toId(keys[i])];
      labelOf.putIfAbsent(component, labels[i]);
      assertThat(labels[i]).isEqualTo(labelOf.get(component));
    }
    assertThat(labelOf.values()).hasSize(3).doesNotHaveDuplicates();
  }
}
