package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowOrderTest {
  private record Row(String source, String target, String type, int weight) {}

  /** Faint groups, a hub, repeated rows and strays, so that chance has much to decide. */
  private static List<Row> rows(Random random) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      int u = i % 9 == 0 ? 0 : random.nextInt(180);
      int v =
          u > 0 && random.nextInt(10) < 7
              ? random.nextInt(30) * 6 + (u + 1) % 6
              : random.nextInt(180);
      String type = "t" + (random.nextBoolean() ? u % 3 : random.nextInt(3));
      rows.add(new Row("vertex " + u, "vertex " + v, type, random.nextInt(-1, 9)));
    }
    IntStream.range(0, 20).forEach(i -> rows.add(new Row("a" + i, "b" + i, "t0", 1)));
    return rows;
  }

  private static Map<String, String> result(List<Row> rows, int variant) {
    DigraphBuilder builder = Digraph.builder();
    for (Row row : rows) {
      int u = builder.vertex(row.source);
      int v = builder.vertex(row.target);
      if (variant % 2 == 0) {
        builder.addArc(u, v);
      } else {
        builder.addTypedArc(u, v, builder.type(row.type), row.weight);
      }
    }
    Digraph graph = builder.build();
    Clustering found = variant < 4 ? Gyre.cluster(graph) : Gyre.cluster(graph, 4);
    assertThat(found.k()).isGreaterThan(2);
    Map<String, String> byName = new TreeMap<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      byName.put(graph.name(u), found.cluster(u) + " " + found.confidence(u));
    }
    return byName;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void shuffledRowsGiveTheSameClustersAndConfidence(int variant) {
    Random random = new Random(variant);
    List<Row> rows = rows(random);
    Map<String, String> first = result(rows, variant);

    Collections.shuffle(rows, random);

    assertThat(result(rows, variant)).isEqualTo(first);
  }

  @Test
  void namesAreOrderedAlikeWhateverTheirLengthsAndLetters() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      names.add("é".repeat(random.nextInt(3) * 50) + "x".repeat(random.nextInt(3)) + i);
    }
    List<String> first = sorted(names);
    Collections.shuffle(names, random);

    assertThat(sorted(names)).isEqualTo(first).containsExactlyInAnyOrderElementsOf(names);
    assertThat(
            first.stream()
                .filter(
                    name ->
                        name.getBytes(StandardCharsets.UTF_8).length == name.length()
                            && !name.startsWith("x")))
        .isSortedAccordingTo(Comparator.comparingInt(Integer::parseInt));
  }

  private static List<String> sorted(List<String> names) {
    DigraphBuilder builder = Digraph.builder();
    names.forEach(builder::addVertex);
    int[] all = IntStream.range(0, names.size()).toArray();
    return IntStream.of(NameOrder.sorted(builder.build(), all)).mapToObj(names::get).toList();
  }
}
