package dev.gyre.spark.engine;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.auto.Backend;
import dev.gyre.auto.Goal;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.cluster.Scores;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import dev.gyre.search.Likeness;
import dev.gyre.search.Pairing;
import dev.gyre.spark.LocalSpark;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Groups;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.BlockTwins;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkBackendTest {
  private static final int N = 400;

  /** Only the weights tell even vertices from odd ones. */
  private final Dataset<Row> arcs =
      LocalSpark.arcs(BlockModel.blocks(new int[] {N}, new double[][] {{20}}).sample(1).graph())
          .selectExpr("*", "if(src % 2 = dst % 2, 5, 1) as weight");

  private static SparkBackend backend(Dataset<Row> arcs, Lineage lineage) {
    BlockGraph graph = LocalSpark.read(arcs, 2, lineage).graph();
    return new SparkBackend(ModelGraph.of(graph, true), 2500, Settings.defaults());
  }

  private static int[] collect(BlockLabels labels) {
    return Cargo.labels().concatenate(labels.blocks().collect(own -> own));
  }

  private static int[] parities(SparkBackend backend) {
    return Arrays.stream(Keys.concatenate(backend.units().pieces().collect(piece -> piece.own)))
        .mapToInt(key -> (int) Keys.toId(key) % 2)
        .toArray();
  }

  /** Takes a step of each kind, and returns the doubts that they end with. */
  private float[] search(Dataset<Row> rows, Runnable trouble) {
    try (Lineage lineage = new Lineage(rows.sparkSession().sparkContext(), 25)) {
      SparkBackend backend = backend(rows, lineage);
      trouble.run();
      BlockLabels cut = backend.split(backend.together(), 1, Likeness.SAME_COVARIATES, 8);
      trouble.run();
      BlockLabels moved = backend.regroup(cut, Pairing.NEIGHBOURS, false, Goal.ANY_K);
      BlockLabels hard = backend.settle(moved, true, Goal.ANY_K).labels();
      Backend.Swept<BlockLabels> cold =
          backend.propagate(backend.cut(hard, cut, backend.overlap(hard, hard).pieces()), 2);
      Propagation first = new Propagation(backend.noise(), backend.noise().corrections(), cold, 2);
      first.sweep();
      int[] swap = {1, 0};
      Backend.Swept<BlockLabels> swept = backend.propagate(cold.labels(), swap, 2);
      Propagation run =
          Propagation.resume(
              backend.noise(), backend.noise().corrections(), swept, first.estimate().merged(swap));
      trouble.run();
      run.sweep();
      List<BlockLabels> voters = List.of(hard, swept.labels());
      BlockLabels voted =
          backend.vote(
              voters,
              voters.stream().map(own -> backend.overlap(hard, own).translation()).toList());

      assertThat(Scores.ari(collect(voted), parities(backend))).isEqualTo(1);
      assertThat(backend.doubt(voted, Goal.ANY_K)).isLessThan(0.01);
      return Cargo.floats(1).concatenate(voted.doubts().collect(own -> own));
    }
  }

  @Test
  void theStartsAndSplitsOfCovariatesSeeGroupsThatOnlyTypesShow() {
    Dataset<Row> typed = arcs.selectExpr("src", "dst", "src % 2 = dst % 2 as type");
    try (Lineage lineage = new Lineage(typed.sparkSession().sparkContext(), 25)) {
      SparkBackend backend = backend(typed, lineage);
      int[] parities = parities(backend);

      BlockLabels cut = backend.split(backend.together(), 1, Likeness.SAME_COVARIATES, 8);
      assertThat(Scores.ari(collect(cut), parities)).isGreaterThan(0.8);
      assertThat(Scores.ari(collect(backend.fromSubspace(2, true)), parities)).isGreaterThan(0.8);
      assertThat(backend.surveys()).hasSize(2);
    }
  }

  @Test
  void twinsAreThoseWhoseArcsAlsoCarryTheSame() {
    Dataset<Row> star =
        LocalSpark.table("src int, dst int, type string", 0, 1, "a", 0, 2, "a", 0, 3, "b");
    try (Lineage lineage = new Lineage(star.sparkSession().sparkContext(), 25)) {
      BlockGraph graph = LocalSpark.read(star, 3, lineage).graph();

      Blocks<long[]> prints =
          BlockTwins.prints(graph, new BlockCovariates(graph).edgeLists()).get(0);

      assertThat(new Groups(prints).count()).isEqualTo(3);
    }
  }

  @Test
  void weightsAloneShowTheGroupsAndLostBlocksChangeNoBit(@TempDir Path folder) {
    float[] calm = search(arcs, () -> {});
    arcs.sparkSession().sparkContext().setCheckpointDir(folder.toString());

    assertThat(search(arcs.repartition(5, col("dst")), LocalSpark::loseCache)).isEqualTo(calm);
  }
}
