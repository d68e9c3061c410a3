package dev.gyre.spark.engine;

import dev.gyre.auto.Answer;
import dev.gyre.auto.Goal;
import dev.gyre.auto.Ledger;
import dev.gyre.auto.Restart;
import dev.gyre.auto.Runs;
import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Summaries;
import dev.gyre.cluster.Summary;
import dev.gyre.cluster.Verdict;
import dev.gyre.consensus.Overlap.Cell;
import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.flow.StrayPlacement;
import dev.gyre.levels.Levels;
import dev.gyre.parallel.Parallel;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Cells;
import dev.gyre.spark.blocks.Groups;
import dev.gyre.spark.graph.BlockFlows;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.BlockTwins;
import dev.gyre.spark.numbering.Earlier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Core's {@link Runs} on a {@link SparkBackend}, and then their answer for every vertex. */
final class DistributedAuto implements Function<Goal, Found> {
  private final BlockGraph withStrays;
  private final BlockStrays strays;
  private final BlockGraph graph;
  private final AutoOptions options;
  private final @Nullable Earlier earlier;
  private final ModelGraph seen;
  private final SparkBackend backend;

  DistributedAuto(BlockGraph whole, AutoOptions options, @Nullable Earlier earlier) {
    withStrays = whole;
    strays = new BlockStrays(whole);
    graph = strays.others();
    this.options = options;
    this.earlier = earlier;
    seen = ModelGraph.of(BlockHubs.seen(graph), options.degreeCorrection());
    backend = new SparkBackend(seen, options.budget(), options.settings());
  }

  @Override
  public Found apply(Goal goal) {
    Ledger ledger = new Ledger(options.settings().progress());
    int sweepsBefore = backend.sweeps();
    Answer<BlockLabels> answer = answer(new Runs<>(backend, ledger, options.maxSweeps()), goal);
    options.settings().progress().report("counting flows", 0, -1);
    BlockLabels voted = backend.withChances(answer.labels(), goal);
    Blocks<int[]> labels = seen.widen(Cargo.labels(), voted.blocks()).keep();
    Blocks<float[]> doubts = seen.widen(Cargo.floats(1), voted.doubts()).keep();
    int bound = voted.bound();
    ModelGraph whole = seen;
    BlockUnits units = backend.units();
    if (seen.graph().edgeCount() < graph.edgeCount()) {
      whole = ModelGraph.of(graph, options.degreeCorrection());
      units = BlockUnits.of(whole);
      BlockLabels placed =
          BlockHubs.place(
              whole,
              units,
              new BlockLabels(labels, bound),
              answer.best().k() == 1 ? 1 : goal.mostK());
      labels.drop();
      labels = placed.blocks();
      bound = placed.bound();
    }
    Blocks<long[]> rows = labels.zip(doubts, DistributedAuto::pack);
    rows = sharedByTwins(whole, rows).keep();
    labels =
        labels.replaceBy(rows.map(own -> Arrays.stream(own).mapToInt(row -> (int) row).toArray()));
    Blocks<float[]> confidence = doubts.replaceBy(rows.map(DistributedAuto::confidence));
    rows.drop();

    Flows flows = BlockFlows.of(graph, labels, bound);
    int found = (int) Arrays.stream(flows.sizes()).filter(size -> size > 0).count();
    Evidence evidence =
        Verdict.of(answer.best(), found, goal, ledger, backend.sweeps() - sweepsBefore);
    evidence = graph.schema().recordIn(evidence);
    List<int[]> levels =
        evidence.structured() ? levels(units, whole.narrow(Cargo.labels(), labels)) : List.of();
    int strayLabel = -1;
    if (!strays.isEmpty()) {
      boolean together = goal.hasRoomForStrays(found);
      strayLabel = together ? bound++ : -1;
      labels =
          strays.labels(
              labels,
              together
                  ? new StrayPlacement(strayLabel, strayLabel)
                  : StrayPlacement.of(flows.arcs()));
      confidence = strays.confidence(confidence, together ? 1 : 1f / found);
      flows = BlockFlows.of(withStrays, labels, bound);
    }
    int[] order = FlowOrder.of(flows, strayLabel);
    Summary summary = Summaries.of(flows, order, evidence, levels, answer, strayLabel);
    return new Found(Found.places(labels, order, bound), confidence, summary);
  }

  private Answer<BlockLabels> answer(Runs<BlockLabels> method, Goal goal) {
    if (earlier == null) {
      return method.afresh(goal, options.runs());
    }
    // New vertices have the number -1, and so make one cluster.
    Blocks<int[]> numbers = seen.narrow(Cargo.labels(), earlier.numbers());
    int[] used = Cells.count(numbers, numbers).stream().mapToInt(Cell::ours).toArray();
    Blocks<int[]> dense =
        seen.narrow(Cargo.labels(), earlier.numbers())
            .map(
                own ->
                    Arrays.stream(own).map(number -> Arrays.binarySearch(used, number)).toArray());
    return method.from(
        new Restart<>(
            new BlockLabels(dense.keep(), used.length), used.length, used[0] < 0 ? 0 : -1),
        goal,
        options.runs());
  }

  /** A vertex's doubt and then its label in one number, which is the less the surer it is. */
  private static long[] pack(int[] labels, float[] doubts) {
    long[] rows = new long[labels.length];
    Arrays.setAll(
        rows,
        u -> (long) Float.floatToIntBits(doubts[u]) << 32 | Integer.toUnsignedLong(labels[u]));
    return rows;
  }

  private static float[] confidence(long[] rows) {
    float[] confidence = new float[rows.length];
    for (int u = 0; u < rows.length; u++) {
      confidence[u] = 1 - Float.intBitsToFloat((int) (rows[u] >> 32));
    }
    return confidence;
  }

  /** Nothing tells twins apart, so they share the answer of the surest. */
  private static Blocks<long[]> sharedByTwins(ModelGraph whole, Blocks<long[]> rows) {
    Blocks<long[]> shared = rows;
    for (Blocks<long[]> prints : BlockTwins.prints(whole.graph(), whole.covariates().edgeLists())) {
      Groups twins = new Groups(prints);
      shared = twins.total(Cargo.least(), shared);
      twins.drop();
    }
    return shared;
  }

  private List<int[]> levels(BlockUnits units, Blocks<int[]> labels) {
    Piece clusters = units.clusters(units.near(Cargo.labels(), labels), true);
    return Levels.of(
        clusters.shard.units(units.noise().get()), new Parallel(options.settings().threads()));
  }
}
