package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flows, patterns and findings of known groups, where the arcs have weights, signs or types. */
class WeightedResultsTest {
  private static final Evidence ALL = Evidence.of("test", true).withWeights(true).withTypes(true);
  private static final int SIZE = 10;

  private record Row(int source, int target, int type, double amount) {}

  private static DigraphBuilder vertices(int n) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.vertex("v" + u));
    return builder;
  }

  /** Every pair has an arc, with a weight that depends on the groups of its ends. */
  private static Clustering full(int k, String unit, ToDoubleBiFunction<Integer, Integer> weight) {
    DigraphBuilder table = vertices(k * SIZE).nameWeights(unit);
    for (int u = 0; u < k * SIZE; u++) {
      for (int v = 0; v < k * SIZE; v++) {
        table.addSignedArc(u, v, weight.applyAsDouble(u % k, v % k));
      }
    }
    return byRemainder(table.build(), k);
  }

  private static Clustering typed(BiFunction<Integer, Integer, String> type) {
    DigraphBuilder table = vertices(2 * SIZE);
    for (int u = 0; u < 2 * SIZE; u++) {
      for (int v = 0; v < 2 * SIZE; v++) {
        table.addTypedArc(u, v, table.type(type.apply(u, v)));
      }
    }
    return byRemainder(table.build(), 2);
  }

  private static Clustering byRemainder(Digraph graph, int k) {
    return Clustering.of(
        graph, IntStream.range(0, graph.vertexCount()).map(u -> u % k).toArray(), ALL);
  }

  @Test
  void atEveryLevelEachFlowHasTheSumsOfItsRows() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows =
        IntStream.range(0, 900)
            .mapToObj(
                i ->
                    new Row(
                        random.nextInt(24),
                        random.nextInt(24),
                        random.nextInt(3),
                        random.nextInt(40) - 9.5))
            .toList();
    DigraphBuilder builder = vertices(24);
    rows.forEach(
        row ->
            builder.addTypedArc(row.source, row.target, builder.type("t" + row.type), row.amount));
    Clustering clusters = byRemainder(builder.build(), 6);
    int[] halves = {0, 1, 0, 1, 1, 1};
    Level level = Level.of(clusters.summary().byPlace(), List.of(halves), ALL).get(0);

    assertSums(clusters.summary(), clusters.clusters(), rows);
    assertSums(
        level.summary(),
        IntStream.of(clusters.clusters()).map(c -> level.groups()[c]).toArray(),
        rows);
  }

  private static void assertSums(Summary summary, int[] cluster, List<Row> rows) {
    assertThat(summary.flows()).hasSize(summary.k() * summary.k());
    for (ClusterFlow flow : summary.flows()) {
      double[] bySign = new double[2];
      Set<List<Integer>> pairs = new HashSet<>();
      Set<List<Integer>> triples = new HashSet<>();
      Map<String, Long> types = new HashMap<>();
      Map<String, Double> typeWeights = new HashMap<>();
      for (Row row : rows) {
        if (row.source != row.target
            && cluster[row.source] == flow.from()
            && cluster[row.target] == flow.to()) {
          bySign[row.amount < 0 ? 1 : 0] += row.amount;
          pairs.add(List.of(row.source, row.target));
          boolean first = triples.add(List.of(row.source, row.target, row.type));
          types.merge("t" + row.type, first ? 1L : 0L, Long::sum);
          typeWeights.merge("t" + row.type, row.amount, Double::sum);
        }
      }
      assertThat(flow.arcs()).isEqualTo(pairs.size());
      assertThat(flow.weight()).isEqualTo(bySign[0] + bySign[1]);
      assertThat(new double[] {flow.positiveWeight(), flow.negativeWeight()})
          .containsExactly(bySign);
      assertThat(flow.types()).isEqualTo(types);
      assertThat(flow.typeWeights()).isEqualTo(typeWeights);
    }
    assertThat(
            summary.flows().stream()
                .mapToDouble(flow -> flow.weight() - flow.expectedWeight())
                .sum())
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void weightsThatStayInsideMakeCommunitiesWhileTheOldKeysCountArcs() {
    Summary summary = full(2, "dollars", (a, b) -> a.equals(b) ? 10 : 1).summary();

    // 2 · 90 arcs of 10 dollars inside, and 2 · 100 of 1 dollar across.
    assertThat(summary.finding())
        .startsWith(
            "The graph has 2 groups that are communities: they keep 90% of the dollars inside, against 50% by chance.");
    assertThat(summary.fields())
        .contains(
            entry("flow", List.of(List.of(90L, 100L), List.of(100L, 90L))),
            entry("weightUnit", "dollars"),
            entry("weightImbalance", 0.0));
    assertThat((List<?>) summary.sparseFields().get("flows"))
        .first()
        .isEqualTo(
            Map.of(
                "from",
                0,
                "to",
                0,
                "arcs",
                90L,
                "expected",
                95.0,
                "weight",
                900.0,
                "expectedWeight",
                500.0));
    assertThat(summary.sparseFields()).doesNotContainKeys("flow", "expectedFlow");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e300})
  void clustersAreNumberedAlongTheWeightsWhateverTheirScale(double scale) {
    Clustering ring = full(3, "", (a, b) -> scale * (a == (b + 1) % 3 ? 9 : 1));
    Clustering line = full(3, "", (a, b) -> scale * (a > b ? 9 : 1));

    assertThat(ring.clusters()).startsWith(0, 2, 1);
    assertThat(ring.summary().finding())
        .contains("in a cycle", "of the weight", "90% of the rest to the next");
    assertThat(ring.summary().imbalance()).isZero();
    assertThat(ring.summary().weightImbalance().orElseThrow()).isCloseTo(0.8, within(1e-9));
    assertThat(line.clusters()).startsWith(2, 1, 0);
    assertThat(line.summary().finding()).contains("in a hierarchy", "90% of the rest down");
  }

  @Test
  void groupsThatDifferOnlyBySignAreToldSoWithWhereTheNegativeArcsLie() {
    assertThat(full(2, "trust", (a, b) -> a.equals(b) ? 1 : -1).summary().finding())
        .contains(
            "differ mainly in the signs of their arcs",
            "Arcs between groups carry 100% of the negative weight and 0% of the positive",
            "to group 1, 100% is negative, against 53% overall")
        .doesNotContain("mixed");
  }

  @Test
  void groupsThatDifferOnlyByTypeAreToldSoAndTheTypeStaysText() {
    String odd = "x\u001b\u202e";
    // 100 of the 380 arcs have the odd type.
    assertThat(typed((u, v) -> u % 2 < v % 2 ? odd : "plain").summary().finding())
        .contains(
            "differ mainly in the types of their arcs",
            "from group 0 to group 1, 100% are 'x\ufffd\ufffd', against 26% of all arcs")
        .doesNotContain("mixed");
  }

  @Test
  void aMixedPatternNamesTheFlowThatMostExceedsChance() {
    // Groups 0 and 1 exchange 300 each way, and 2 keeps 270. All else is 100 between, 90 inside.
    Summary summary = full(3, "", (a, b) -> a + b == 1 || a + b == 4 ? 3 : 1).summary();

    // By chance 0 would send 1 only 980² / (4 · 1450) = 166, and 2 would keep 152.
    assertThat(summary.finding()).contains("mixed", "from group 0 to group 1 is 1.8 times");
  }

  @Test
  void typesThatFallAtRandomAreNoFinding() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(typed((u, v) -> "t" + random.nextInt(30)).summary().finding())
        .doesNotContain("type", "'t");
  }

  @Test
  void theLeadingLevelIsTheFirstWhoseWeightsShowAPattern() {
    // By arcs no level tells anything. By weight, only the four pairs of clusters do.
    Flows flows =
        Flows.count(
            full(8, "", (a, b) -> a / 2 == b / 2 ? 30 : 1).graph(),
            IntStream.range(0, 8 * SIZE).map(u -> u % 8).toArray(),
            true,
            false);
    List<int[]> groupings =
        List.of(new int[] {0, 1, 0, 1, 0, 1, 0, 1}, new int[] {0, 0, 1, 1, 2, 2, 3, 3});

    Summary summary = new Summary(flows, false, ALL, Level.of(flows, groupings, ALL), null);

    assertThat(summary.finding()).startsWith("The graph has 4 groups that are communities");
  }
}
