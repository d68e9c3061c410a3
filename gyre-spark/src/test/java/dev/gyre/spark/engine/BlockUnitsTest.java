package dev.gyre.spark.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.NullModel;
import dev.gyre.model.Observation;
import dev.gyre.model.Partition;
import dev.gyre.model.Score;
import dev.gyre.model.Shard;
import dev.gyre.model.Tally;
import dev.gyre.model.Units;
import dev.gyre.search.Pairing;
import dev.gyre.search.Workshop;
import dev.gyre.spark.LocalSpark;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Groups;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.graph.BlockGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The score of a labelling in the blocks is that which one machine counts from the whole graph. */
class BlockUnitsTest {
  private static final int N = 300;
  private static final int K = 7;

  private final Lineage lineage = new Lineage(LocalSpark.session().sparkContext(), 10);

  @AfterEach
  void release() {
    lineage.close();
  }

  private Observation seen;
  private BlockUnits units;

  /**
   * A random graph with repeats, mutual pairs, signed weights and hundreds of types. Weights grow
   * with the sender, and signs and types go with the place on the ring, so that every term counts.
   */
  private void sample(int blocks, boolean carried) {
    SplittableRandom random = new SplittableRandom(1);
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, N).forEach(u -> builder.addVertex("" + u));
    List<Object> cells = new ArrayList<>();
    for (int arc = 0; arc < 10 * N; arc++) {
      int u = arc % N;
      int v = (u + N + random.nextInt(-20, 20)) % N;
      double size = random.nextInt(1, 100) * (1 + u % 5) * (u * K / N == v * K / N ? 4 : 1);
      double weight = random.nextInt(2 * N) < u ? -size : size;
      String type = "t" + (v + random.nextInt(20));
      builder.addTypedArc(u, v, builder.type(type), weight);
      cells.addAll(List.of(u, v, weight, type));
    }
    seen = Observation.whole(builder.build(), new Observation.Options(true, carried, carried));
    Dataset<Row> arcs =
        LocalSpark.table("src int, dst int, weight double, type string", cells.toArray());
    BlockGraph graph =
        LocalSpark.read(carried ? arcs : arcs.select("src", "dst"), blocks, lineage).graph();
    units = BlockUnits.of(ModelGraph.of(graph, true));
  }

  private Workshop workshop() {
    return new Workshop(seen.noise(), seen.noise().corrections(), 1, Blocks.ONE_THREAD);
  }

  private Blocks<int[]> arcsOfTheRing() {
    return units
        .pieces()
        .map(
            piece ->
                Arrays.stream(piece.own).mapToInt(key -> (int) Keys.toId(key) * K / N).toArray())
        .keep();
  }

  private BlockPartition partition(BlockUnits of, Blocks<int[]> labels) {
    return new BlockPartition(of, labels, K, 1, workshop(), 0);
  }

  private void assertExact(Partition table, Blocks<int[]> labels) {
    long[] keys = Keys.concatenate(units.pieces().collect(piece -> piece.own));
    int[] inOrder = Cargo.labels().concatenate(labels.collect(own -> own));
    int[] byVertex = new int[N];
    IntStream.range(0, N).forEach(i -> byVertex[(int) Keys.toId(keys[i])] = inOrder[i]);
    Tally whole = workshop().partition(Units.of(seen), byVertex).tally();
    assertThat(table.score()).isCloseTo(Score.of(whole, table.priors()), within(1e-6));
  }

  @Test
  void theTableOfFlowsIsExactBeforeAndAfterMovesThatRaiseTheScore() {
    sample(17, true);
    Blocks<int[]> labels = arcsOfTheRing();
    BlockPartition partition = partition(units, labels);
    double before = partition.table().score();
    CovariateNull covariates = units.noise().get().covariates();
    assertThat(covariates.hasWeights()).isTrue();
    assertThat(covariates.frequencies())
        .hasSizeGreaterThan(500)
        .isEqualTo(seen.noise().covariates().frequencies());
    assertThat(covariates.leak())
        .isPositive()
        .isCloseTo(seen.noise().covariates().leak(), within(1e-9));
    assertExact(partition.table(), labels);

    assertThat(partition.sweep(0)).isPositive();

    assertThat(partition.table().score()).isGreaterThan(before);
    assertExact(partition.table(), partition.finish());
  }

  /** Weights make fewer units share their strongest tie, but contraction must not stall. */
  @ParameterizedTest
  @CsvSource({"NEIGHBOURS, true, 200", "SIBLINGS, false, 200", "SIBLINGS, true, 270"})
  void contractingPairsKeepsTheScore(Pairing pairing, boolean carried, long mostUnits) {
    sample(3, carried);
    Blocks<int[]> labels = arcsOfTheRing();
    Blocks<long[]> pairs = BlockPairing.of(pairing, units, labels, 1);
    Groups groups = new Groups(pairs);

    BlockUnits coarse = units.contract(pairs);

    assertThat(coarse.count()).isBetween(N / 10L, mostUnits);
    assertExact(partition(coarse, groups.combine(Cargo.labels(), labels)).table(), labels);
  }

  @Test
  void aFlowOfTenBillionArcsIsCountedExactly() {
    Observation one = Observation.whole(LocalSpark.graph(2, 0, 1), Observation.Options.PLAIN);
    NullModel noise = new NullModel(one.noise().classes(), 0x1p34, 0, CovariateNull.NONE, true);
    Piece piece = new Piece(new long[] {0, 1}, new long[0], new Shard(Units.of(one)));
    for (int doubling = 0; doubling < 34; doubling++) {
      piece = Piece.merge(noise, List.of(piece, piece));
    }
    Workshop workshop = new Workshop(noise, noise.corrections(), 1, Blocks.ONE_THREAD);

    Partition apart = workshop.partition(piece.shard.units(noise), new int[] {0, 1});
    Partition together =
        workshop.partition(piece.contract(noise, new long[2]).shard.units(noise), new int[1]);

    assertThat(IntStream.range(0, apart.row(0).slots()).mapToLong(apart.row(0)::halves).sum())
        .isEqualTo(1L << 35);
    assertThat(together.inside(0)).isEqualTo(1L << 35);
  }
}
