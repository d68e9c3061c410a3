package dev.gyre.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.run.Settings;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigraphTest {
  @ParameterizedTest
  @CsvSource({"1, 3, 1", "5, 40, 1", "60, 3000, 1", "9000, 40000, 1", "9000, 40000, 3"})
  void rowsHoldWhatAMapOfTheArcsHolds(int n, int count, int threads) {
    Random random = new Random(n);
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.vertex("v" + u));
    Map<List<Integer>, Double> expected = new HashMap<>();
    int loops = 0;
    for (int i = 0; i < count; i++) {
      int u = random.nextInt(n);
      int v = Math.floorMod(u + random.nextInt(61) - 30, n);
      // The first arcs have no weight, so that weighing starts after a block is full.
      double weight = i < count / 2 ? 1 : random.nextInt(9);
      if (i < count / 2) {
        builder.addArc(u, v);
      } else {
        builder.addArc(u, v, weight);
      }
      loops += u == v ? 1 : 0;
      if (u != v) {
        expected.merge(List.of(u, v), weight, Double::sum);
      }
    }
    Digraph graph = builder.build(Settings.defaults().withThreads(threads));

    Map<List<Integer>, Double> found = new HashMap<>();
    boolean consistent = true;
    for (int u = 0; u < n; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        int v = graph.neighbour(e);
        consistent &= e == graph.rowStart(u) || graph.neighbour(e - 1) < v;
        consistent &=
            graph.entry(u, v) == e && graph.hasArcIn(e) == expected.containsKey(List.of(v, u));
        if (graph.hasArcOut(e)) {
          found.put(List.of(u, v), graph.weight(e));
        }
      }
    }
    assertThat(consistent).isTrue();
    assertThat(found).isEqualTo(expected);
    assertThat(graph.arcCount()).isEqualTo(expected.size());
    assertThat(graph.selfLoops()).isEqualTo(loops);
    assertThat(graph.repeatedArcs()).isEqualTo(count - loops - expected.size());
    assertThat(2 * graph.mutualPairs())
        .isEqualTo(
            expected.keySet().stream()
                .filter(arc -> expected.containsKey(List.of(arc.get(1), arc.get(0))))
                .count());
  }

  @Test
  void namesAreNumberedByFirstAppearanceWhetherTextOrSmallOrLargeNumbers() {
    Random random = new Random(1);
    List<String> ends = new ArrayList<>(List.of("7", "007", "", "0", "00", "-7", "é", "2000000"));
    // So many vertices that the array of numbers grows over names that were hashed at first.
    IntStream.range(0, 280_000).forEach(i -> ends.add(Integer.toString(random.nextInt(2_100_000))));
    IntStream.range(0, 2000).forEach(i -> ends.add("a long name " + random.nextInt(500)));
    ends.addAll(List.of("2000000", "999999999", "9999999999", "007"));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int[] bounds = new int[2 * ends.size()];
    for (int i = 0; i < ends.size(); i++) {
      bounds[2 * i] = text.size();
      text.writeBytes(ends.get(i).getBytes(UTF_8));
      bounds[2 * i + 1] = text.size();
    }
    DigraphBuilder builder =
        Digraph.builder().addArcs(text.toByteArray(), bounds, null, ends.size() / 2);
    Digraph graph = builder.build();

    Set<String> expected = new LinkedHashSet<>(ends);
    assertThat(names(graph)).isEqualTo(List.copyOf(expected));
    assertThat(graph.direction(graph.entry(builder.vertex("9999999999"), 1)))
        .isEqualTo(Direction.OUT);
    assertThat(builder.vertex("2000000")).isEqualTo(7);
  }

  @Test
  void addingArcsInBulkEqualsAddingThemOneByOne() {
    Random random = new Random(2);
    int count = 3000;
    // Few names give loops and repeats; the negative and the huge ones are kept as text.
    int[] names = random.ints(2 * count, -3, 40).map(i -> i == 7 ? 2_000_000_000 : i).toArray();
    double[] weights = random.ints(count, 0, 9).asDoubleStream().toArray();
    DigraphBuilder plain = Digraph.builder();
    DigraphBuilder weighted = Digraph.builder();
    for (int i = 0; i < count; i++) {
      plain.addArc("" + names[2 * i], "" + names[2 * i + 1]);
      weighted.addArc("" + names[2 * i], "" + names[2 * i + 1], weights[i]);
    }
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[4 * count];
    for (int i = 0; i < names.length; i++) {
      bounds[2 * i] = text.length();
      bounds[2 * i + 1] = text.append(names[i]).length();
    }
    byte[] utf8 = text.toString().getBytes(UTF_8);

    assertThat(describe(Digraph.builder().addArcs(names, count))).isEqualTo(describe(plain));
    assertThat(describe(Digraph.builder().addArcs(utf8, bounds, null, count)))
        .isEqualTo(describe(plain));
    assertThat(describe(Digraph.builder().addArcs(utf8, bounds, weights, count)))
        .isEqualTo(describe(weighted));
    weights[count - 1] = -1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Digraph.builder().addArcs(utf8, bounds, weights, count));
  }

  private static List<Object> describe(DigraphBuilder builder) {
    Digraph graph = builder.build();
    List<Object> facts = new ArrayList<>(List.of(graph.selfLoops(), graph.repeatedArcs()));
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        facts.add(List.of(graph.name(u), graph.neighbour(e), graph.direction(e), graph.weight(e)));
      }
    }
    return facts;
  }

  @Test
  void withoutWeightsAnArcWeighsOneAndItsAbsentReverseNothing() {
    Digraph graph = Digraph.of(3, new int[] {0, 1, 2}, new int[] {2, 2, 1});
    assertThat(IntStream.range(0, 4).mapToDouble(graph::weight)).containsExactly(1d, 1d, 0d, 1d);
  }

  @Test
  void equalNamesStayDifferentVerticesAndRenamingKeepsTheKey() {
    DigraphBuilder builder = Digraph.builder();
    assertThat(List.of(builder.addVertex("a"), builder.addVertex("a"))).containsExactly(0, 1);
    builder.rename(builder.vertex("n3"), "a");
    Digraph before = builder.addArc("n3", "a").build();
    builder.rename(0, "12");

    assertThat(names(before)).containsExactly("a", "a", "a");
    assertThat(before.direction(before.entry(2, 0))).isEqualTo(Direction.OUT);
    assertThat(names(builder.build())).containsExactly("12", "a", "a");
  }

  @Test
  void aNameIsCopiedOnlyWhereItFits() {
    Digraph graph = Digraph.builder().addArc("120", "né").build();
    byte[] bytes = "......".getBytes(UTF_8);
    assertThat(graph.copyName(0, bytes, 4)).isEqualTo(3);
    assertThat(graph.copyName(1, bytes, 4)).isEqualTo(3);
    assertThat(new String(bytes, UTF_8)).isEqualTo("......");
    graph.copyName(0, bytes, 0);
    graph.copyName(1, bytes, 3);
    assertThat(new String(bytes, UTF_8)).isEqualTo("120né");
  }

  @Test
  void componentsIgnoreDirectionAndCountIsolatedVertices() {
    Digraph graph = Digraph.of(8, new int[] {6, 1, 4, 7, 2, 6}, new int[] {0, 5, 6, 4, 2, 4});
    assertThat(graph.components()).containsExactly(0, 1, 2, 3, 0, 1, 0, 0);
    assertThat(graph.componentCount()).isEqualTo(4);
    assertThat(graph.isolatedCount()).isEqualTo(2);
    assertThat(graph.outDegree(4)).isEqualTo(1);
    assertThat(graph.inDegree(4)).isEqualTo(2);
    assertThat(Digraph.builder().build().componentCount()).isZero();
  }

  @Test
  void aLongLogAmongFewVerticesKeepsItsCountsAndWeights() {
    DigraphBuilder builder = Digraph.builder().addArc("a", "a").addArc("c", "b");
    for (int i = 0; i < 1_200_000; i++) {
      builder.addArc(0, 1, 2);
    }
    Digraph graph = builder.reverse().build();
    assertThat(graph.weight(graph.entry(1, 0))).isEqualTo(2_400_000);
    assertThat(graph.weight(graph.entry(2, 1))).isEqualTo(1);
    assertThat(graph.repeatedArcs()).isEqualTo(1_199_999);
    assertThat(graph.selfLoops()).isEqualTo(1);
    assertThat(builder.dropWeights().build().isWeighted()).isFalse();
  }

  @Test
  void badArgumentsAreRefused() {
    DigraphBuilder builder = Digraph.builder().addArc("a", "b");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc(0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc(0, 1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addArc("a", "c", Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.vertex("\ud800"));
    assertThatIllegalArgumentException().isThrownBy(() -> Digraph.of(-1, new int[0], new int[0]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Digraph.of(2, new int[] {0}, new int[] {2}));
    assertThat(builder.vertexCount()).isEqualTo(2);
  }

  private static List<String> names(Digraph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }
}
