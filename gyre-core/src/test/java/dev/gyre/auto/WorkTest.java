package dev.gyre.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.model.Samples;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Guards the default method's speed without a clock. The limits on the counted work are budgets,
 * about a quarter above what it takes, and the ARI is against the planted groups. A change that
 * needs a higher budget must earn it in the benchmarks.
 */
class WorkTest {
  private record Planted(Digraph graph, int[] labels) {}

  private static Planted generate(String shape) {
    return switch (shape) {
      case "faint cycle" -> of(BlockModel.sparse(15_000, 3, 5, 4, 2).sample(1));
      case "faint cycle with hubs" -> of(BlockModel.hubs(15_000, 3, 0.5, 4, 3).sample(1));
      case "clear communities" -> inGroups(40, Samples.clear(40, 120, 0));
      case "many roles" ->
          inGroups(
              60,
              Samples.planted(
                  60, 80, 10, 1, (a, dice) -> dice < 81 ? (a + 1 + 7 * (dice % 3)) % 60 : -1));
      case "small communities" ->
          inGroups(600, Samples.planted(600, 16, 5, 1, (a, dice) -> dice < 85 ? a : -1));
      case "weighted table" -> inGroups(25, weightedTable());
      default -> throw new IllegalArgumentException(shape);
    };
  }

  private static Planted of(PlantedGraph planted) {
    return new Planted(planted.graph(), planted.labels());
  }

  private static Planted inGroups(int k, Digraph graph) {
    return new Planted(graph, Samples.labels(graph.vertexCount(), k));
  }

  private static Digraph weightedTable() {
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder builder = Samples.vertices(500);
    for (int arc = 0; arc < 55_000; arc++) {
      int u = random.nextInt(500);
      int v = random.nextInt(500);
      builder.addArc(u, v, Math.exp(random.nextGaussian() / 2) * (u % 25 == v % 25 ? 8 : 1));
    }
    return builder.build();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // shape, least ARI, sweeps of moves, of propagation, rebuilds, products
    "faint cycle, 0.74, 2, 66, 3, 185",
    "faint cycle with hubs, 0.63, 2, 60, 3, 185",
    "clear communities, 0.99, 26, 0, 44, 54",
    "many roles, 0.98, 35, 30, 56, 54",
    "small communities, 0.99, 48, 0, 65, 54",
    "weighted table, 0.99, 80, 0, 95, 165"
  })
  void qualityHoldsAndWorkDoesNotGrow(
      String shape, double ari, int moves, int propagation, int rebuilds, int products) {
    Planted planted = generate(shape);
    Observation seen =
        Observation.of(
            planted.graph, new Observation.Options(true, planted.graph.isWeighted(), false));
    Grouping each = new Grouping(IntStream.range(0, seen.vertexCount()).toArray());
    LocalBackend backend = new LocalBackend(seen, each, Settings.defaults());
    Ledger ledger = new Ledger(Progress.NONE);

    Answer<Labelling> answer =
        new Runs<>(backend, ledger, 60).afresh(Goal.ANY_K, Runs.UNTIL_AGREED);

    assertThat(Scores.ari(seen.narrow(planted.labels), answer.labels().clusters()))
        .isGreaterThan(ari);
    assertThat(backend.work().sweeps()).as("sweeps of moves").isLessThanOrEqualTo(moves);
    assertThat(ledger.sweeps()).as("sweeps of propagation").isLessThanOrEqualTo(propagation);
    assertThat(backend.work().rebuilds()).as("rebuilds").isLessThanOrEqualTo(rebuilds);
    assertThat(backend.work().products()).as("products").isLessThanOrEqualTo(products);
  }
}
