package dev.gyre.spark.engine;

import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Ranking;
import dev.gyre.cluster.Scores;
import dev.gyre.cluster.Verdict;
import dev.gyre.embedding.CnbtEmbedding;
import dev.gyre.embedding.CnbtSteps;
import dev.gyre.kmeans.KMeans;
import dev.gyre.matrix.Alpha;
import dev.gyre.model.Chances;
import dev.gyre.model.NullModel;
import dev.gyre.model.Partition;
import dev.gyre.model.Score;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Propagation;
import dev.gyre.propagation.Trial;
import dev.gyre.run.Settings;
import dev.gyre.search.Workshop;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.graph.BlockFlows;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.spectral.BlockVectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's Algorithm 1 in the blocks: the methods {@code cnbt} and {@code cnbt-in}. */
public final class BlockCnbt {

  private BlockCnbt() {}

  public static Found cluster(
      BlockGraph graph, int k, String name, Ranking ranking, Settings settings) {
    if (graph.bulk().linked() == 0 || k == 1) {
      return Found.of(graph, Found.allAlike(graph), 1, Evidence.of(name, false));
    }
    CnbtEmbedding.Request request =
        new CnbtEmbedding.Request(
            k, Alpha.root(k), name.equals("cnbt-in"), ranking == Ranking.ABS_REAL);
    BlockVectors vectors = new BlockVectors(graph, request);
    CnbtSteps steps = CnbtSteps.run(vectors, request, graph.bulk(), settings);
    Blocks<int[]> labels =
        vectors
            .rows()
            .map(rows -> rows.pooled().cluster(k, settings))
            .orElseGet(() -> Found.allAlike(graph));
    Evidence evidence =
        Verdict.ofCnbt(
            steps,
            BlockFlows.used(labels, k),
            () -> false,
            () -> secondTest(graph, labels, k, settings));
    settings.progress().report("counting flows", 0, -1);
    return Found.of(graph, labels, k, evidence);
  }

  /** Puts the clusters to a {@link Trial}, or scores them if they are too many for one. */
  private static Fit secondTest(BlockGraph graph, Blocks<int[]> labels, int k, Settings settings) {
    settings.progress().report("testing against noise", 0, -1);
    ModelGraph model = ModelGraph.of(BlockHubs.seen(graph), true);
    NullModel noise = model.noise();
    if (k > Beliefs.MOST_K) {
      BlockUnits units = BlockUnits.of(model);
      Piece clusters =
          units.clusters(units.near(Cargo.labels(), model.narrow(Cargo.labels(), labels)), true);
      Partition table =
          new Workshop(noise, noise.corrections(), 0, Blocks.ONE_THREAD)
              .partition(
                  clusters.shard.units(noise), IntStream.range(0, clusters.own.length).toArray());
      double penalty = Score.penalty(table.tally(), table.priors());
      return new Fit(table.score() + penalty, penalty, 0, true, List.of(), false);
    }
    if (Trial.isHopeless(noise, k, Math.log(k))) {
      return new Fit(0, Trial.roughPenalty(noise, k), 0, true, List.of(), false);
    }
    BlockSweeper sweeper =
        new BlockSweeper(
            model, model.edgeBlocks().keep(), labels.map(own -> BlockSweeper.lean(own, k)), k);
    Propagation run = Trial.run(noise, sweeper, k);
    double ari =
        Scores.ari(
            sample(model.narrow(Cargo.labels(), labels)),
            sample(sweeper.chances().map(Chances::labels)));
    sweeper.drop();
    boolean atRest = run.change() <= Propagation.AT_REST;
    return new Fit(Trial.gain(run, ari), run.penalty(), run.sweeps(), atRest, List.of(), false);
  }

  /** The labels of a bounded number of units, the same ones each time. */
  private static int[] sample(Blocks<int[]> labels) {
    int share = Math.max(1, KMeans.SAMPLE / labels.count());
    return Cargo.labels()
        .concatenate(labels.collect(own -> Arrays.copyOf(own, Math.min(own.length, share))));
  }
}
