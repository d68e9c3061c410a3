package dev.gyre.spark.engine;

import dev.gyre.auto.Backend;
import dev.gyre.auto.Goal;
import dev.gyre.auto.Solution;
import dev.gyre.consensus.Overlap;
import dev.gyre.consensus.Pieces;
import dev.gyre.consensus.Translation;
import dev.gyre.consensus.Vote;
import dev.gyre.covariates.DistinctiveArcs;
import dev.gyre.model.Chances;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Partition;
import dev.gyre.parallel.Parallel;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.Potentials;
import dev.gyre.propagation.Totals;
import dev.gyre.run.Settings;
import dev.gyre.search.Likeness;
import dev.gyre.search.Pairing;
import dev.gyre.search.Separation;
import dev.gyre.search.Splits;
import dev.gyre.search.Workshop;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Cells;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.spark.graph.BlockFlows;
import dev.gyre.spark.spectral.BlockSurvey;
import dev.gyre.starts.Signal;
import dev.gyre.starts.Survey;
import dev.gyre.starts.View;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Backend} for a graph in blocks. */
final class SparkBackend implements Backend<BlockLabels> {
  private final ModelGraph model;
  private final Settings settings;
  private final long budget;
  private final Workshop workshop;
  private final BlockUnits units;
  private final List<Survey<BlockLabels>> surveys = new ArrayList<>();
  private @Nullable Blocks<EdgeBlock> edges;
  private @Nullable BlockSweeper sweeper;

  /** The policy never says that it is done with labels, so they are dropped once it has let go. */
  private final List<Lease> leases = new ArrayList<>();

  private record Lease(WeakReference<BlockLabels> labels, List<Blocks<?>> blocks) {}

  /** The driver holds no graph of more than {@code budget} arcs. */
  SparkBackend(ModelGraph model, long budget, Settings settings) {
    this.model = model;
    this.settings = settings;
    this.budget = budget;
    workshop =
        new Workshop(
            noise(), noise().corrections(), settings.seed(), new Parallel(settings.threads()));
    units = BlockUnits.of(model);
  }

  private BlockLabels lease(BlockLabels labels) {
    for (Iterator<Lease> all = leases.iterator(); all.hasNext(); ) {
      Lease lease = all.next();
      if (lease.labels.refersTo(null)) {
        lease.blocks.forEach(Blocks::drop);
        all.remove();
      }
    }
    List<Blocks<?>> blocks = new ArrayList<>(List.of(labels.blocks()));
    Optional.ofNullable(labels.chances()).ifPresent(blocks::add);
    leases.add(new Lease(new WeakReference<>(labels), blocks));
    return labels;
  }

  BlockUnits units() {
    return units;
  }

  @Override
  public NullModel noise() {
    return model.noise();
  }

  @Override
  public List<Survey<BlockLabels>> surveys() {
    if (surveys.isEmpty()) {
      surveys.add(survey(null));
      for (boolean byType : DistinctiveArcs.covariates(noise().covariates())) {
        surveys.add(survey(model.covariates().distinctive(byType)));
      }
    }
    return surveys;
  }

  private Survey<BlockLabels> survey(@Nullable DistinctiveArcs chosen) {
    BlockSurvey survey = new BlockSurvey(BlockHubs.surveyed(model, chosen), settings);
    return new Survey<>() {
      @Override
      public int outliers(View view, int k) {
        return survey.outliers(view, k);
      }

      @Override
      public BlockLabels labels(List<View> views, int k) {
        Blocks<int[]> all = survey.labels(views, k);
        return lease(
            new BlockLabels(all.replaceBy(dealt(model.narrow(Cargo.labels(), all), k)), k));
      }
    };
  }

  /** A vertex that has no arc in the part that was surveyed is dealt to any cluster. */
  private static Blocks<int[]> dealt(Blocks<int[]> labels, int k) {
    return labels.map(
        own -> IntStream.range(0, own.length).map(u -> own[u] < 0 ? u % k : own[u]).toArray());
  }

  @Override
  public BlockLabels together() {
    return lease(new BlockLabels(units.pieces().map(piece -> new int[piece.own.length]).keep(), 1));
  }

  /** A start's table of flows may be full, so it gets two cells for each arc of the budget. */
  private int affordable(int k) {
    return (int) Math.max(2, Math.min(k, Math.sqrt(2 * (double) budget)));
  }

  @Override
  public BlockLabels fromNeighbours(int k) {
    return lease(new BlockMultilevel(1, aim(Goal.ANY_K), budget).gather(units, affordable(k)));
  }

  @Override
  public BlockLabels fromSubspace(int k, boolean ofCovariates) {
    List<Signal> signals =
        ofCovariates
            ? Signal.ofCovariates(noise().covariates(), workshop.random())
            : Signal.ofArcs();
    int bound = affordable(k);
    return lease(new BlockLabels(BlockSubspace.labels(units, signals, bound, workshop), bound));
  }

  @Override
  public BlockLabels cut(BlockLabels ours, BlockLabels theirs, Pieces pieces) {
    Shared<Pieces> shared = ours.blocks().lineage().lend(pieces);
    Blocks<int[]> cut =
        ours.blocks().zip(theirs.blocks(), (own, other) -> shared.get().cut(own, other));
    return lease(new BlockLabels(cut.keep(), pieces.bound()));
  }

  @Override
  public BlockLabels split(BlockLabels labels, int count, Likeness likeness, int steps) {
    long[] sizes = BlockFlows.sizes(labels.blocks(), labels.bound());
    int[] used = IntStream.range(0, sizes.length).filter(a -> sizes[a] > 0).toArray();
    int[] chosen = Splits.choose(Cargo.counts().pick(sizes, used), count, workshop.random());
    int[] sideOf = IntStream.range(0, sizes.length).toArray();
    for (int i = 0; i < chosen.length; i++) {
      sideOf[used[chosen[i]]] = sizes.length + i;
    }
    Blocks<int[]> cut =
        BlockSplits.cut(
            units, labels.blocks(), sideOf, likeness, steps, workshop.random().nextLong());
    return lease(new BlockLabels(cut, sizes.length + chosen.length));
  }

  @Override
  public BlockLabels regroup(BlockLabels labels, Pairing pairing, boolean deal, Goal goal) {
    return lease(
        new BlockMultilevel(goal.leastK(), aim(goal), budget)
            .regroup(units, labels, pairing, deal));
  }

  @Override
  public Solution<BlockLabels> settle(BlockLabels labels, boolean sample, Goal goal) {
    BlockPartition partition = partition(labels, goal);
    if (sample) {
      partition.sweep(1);
      partition.sweep(0);
    }
    partition.merge(goal.mostK());
    Partition table = partition.fitted();
    BlockLabels settled = lease(new BlockLabels(partition.finish(), table.k()));
    return new Solution<>(settled, table.score(), table.tally(), table.priors(), null);
  }

  @Override
  public Optional<BlockLabels> separate(BlockLabels labels, int k) {
    BlockPartition partition = partition(labels, Goal.ANY_K);
    Optional<Grouping> groups = Separation.of(partition.table().units(), k);
    Blocks<int[]> clusters = partition.finish();
    if (groups.isEmpty()) {
      clusters.drop();
      return Optional.empty();
    }
    return Optional.of(
        lease(
            new BlockLabels(
                clusters.replaceBy(BlockPartition.relabel(clusters, groups.get().labels())), k)));
  }

  private BlockPartition partition(BlockLabels labels, Goal goal) {
    return new BlockPartition(
        units, labels.blocks(), labels.bound(), goal.leastK(), aim(goal), budget);
  }

  private Workshop aim(Goal goal) {
    return workshop.aim(goal.corrections(noise()), goal.inertia());
  }

  @Override
  public Swept<BlockLabels> propagate(BlockLabels labels, int k) {
    return propagate(labels.blocks().map(own -> BlockSweeper.lean(own, k)), k);
  }

  @Override
  public Swept<BlockLabels> propagate(BlockLabels labels, int[] labelOf, int k) {
    int[] into = labelOf.clone();
    return propagate(
        Objects.requireNonNull(labels.chances()).map(own -> BlockSweeper.merged(own, into, k)), k);
  }

  /** Takes K floats for each unit. */
  private Swept<BlockLabels> propagate(Blocks<float[]> beliefs, int k) {
    edges = edges == null ? model.edgeBlocks().keep() : edges;
    if (sweeper != null) {
      sweeper.drop();
    }
    BlockSweeper run = new BlockSweeper(model, edges, model.widen(Cargo.floats(k), beliefs), k);
    sweeper = run;
    return new Swept<>() {
      @Override
      public Totals count(Potentials flat) {
        return run.count(flat);
      }

      @Override
      public void prime(Potentials potentials) {
        run.prime(potentials);
      }

      @Override
      public Totals sweep(Potentials potentials) {
        return run.sweep(potentials);
      }

      @Override
      public BlockLabels labels() {
        return lease(BlockLabels.of(run.chances(), k));
      }
    };
  }

  @Override
  public int sweeps() {
    return workshop.sweeps();
  }

  @Override
  public BlockLabels withChances(BlockLabels labels, Goal goal) {
    return labels.chances() != null
        ? labels
        : lease(BlockLabels.of(partition(labels, goal).finishWithChances(), labels.bound()));
  }

  @Override
  public double doubt(BlockLabels labels, Goal goal) {
    Blocks<Chances> chances = Objects.requireNonNull(withChances(labels, goal).chances());
    return chances
            .sum(
                own -> new double[] {own.vertexCount() == 0 ? 0 : own.doubt() * own.vertexCount()})[
            0]
        / (double) units.count();
  }

  @Override
  public Overlap overlap(BlockLabels ours, BlockLabels theirs) {
    return new Overlap(Cells.count(ours.blocks(), theirs.blocks()));
  }

  @Override
  public BlockLabels vote(List<BlockLabels> runs, List<Translation> translations) {
    Blocks<Chances> mean =
        Blocks.together(runs.stream().map(BlockLabels::chancesOrSure).toList())
            .with(translations, Vote::of);
    int bound =
        translations.stream().flatMapToInt(each -> Arrays.stream(each.labels())).max().orElse(0)
            + 1;
    return lease(BlockLabels.of(mean, bound));
  }
}
