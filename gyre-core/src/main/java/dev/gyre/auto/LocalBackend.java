package dev.gyre.auto;

import dev.gyre.consensus.Overlap;
import dev.gyre.consensus.Pieces;
import dev.gyre.consensus.Translation;
import dev.gyre.consensus.Vote;
import dev.gyre.model.Chances;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Observation;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.model.Tally;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.Potentials;
import dev.gyre.propagation.Totals;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import dev.gyre.search.Conditionals;
import dev.gyre.search.Likeness;
import dev.gyre.search.Merges;
import dev.gyre.search.Multilevel;
import dev.gyre.search.Pairing;
import dev.gyre.search.Separation;
import dev.gyre.search.Splits;
import dev.gyre.search.Sweeps;
import dev.gyre.search.Workshop;
import dev.gyre.starts.LocalSurvey;
import dev.gyre.starts.Signal;
import dev.gyre.starts.SphericalMeans;
import dev.gyre.starts.Subspace;
import dev.gyre.starts.Survey;
import dev.gyre.starts.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The {@link Backend} on one machine. It serves one run at a time. */
public final class LocalBackend implements Backend<Labelling> {

  private final Observation seen;
  private final Settings settings;
  private final Workshop workshop;
  private final Lazy<Units> units;

  /** The sets of vertices that nothing tells apart, and each set as one unit of the search. */
  private final Grouping alike;

  private final Lazy<Units> distinct;
  private final List<LocalSurvey> surveys;
  private final Lazy<LocalGraph> graph;

  /** The subspaces of the arcs and of the covariates, which all runs share. */
  private final List<Lazy<List<float[]>>> panels;

  private Work ofForks = new Work(0, 0, 0);

  /** The search keeps the vertices of each group of {@code alike} together. */
  public LocalBackend(Observation seen, Grouping alike, Settings settings) {
    this.seen = seen;
    this.settings = settings;
    this.alike = alike;
    units = new Lazy<>(() -> Units.of(seen));
    distinct =
        new Lazy<>(
            () -> alike.count() == seen.vertexCount() ? units() : Contraction.of(units(), alike));
    surveys =
        LocalSurvey.parts(seen).stream()
            .map(part -> LocalSurvey.of(seen, part, settings.withProgress(Progress.NONE)))
            .toList();
    graph = new Lazy<>(() -> new LocalGraph(seen));
    workshop = workshop(settings, new Parallel(settings.threads()));
    panels = List.of(new Lazy<>(() -> panels(false)), new Lazy<>(() -> panels(true)));
  }

  private LocalBackend(LocalBackend origin, Settings own) {
    seen = origin.seen;
    settings = own;
    alike = origin.alike;
    units = origin.units;
    distinct = origin.distinct;
    surveys = origin.surveys.stream().map(survey -> survey.fork(own)).toList();
    graph = origin.graph;
    panels = origin.panels;
    workshop = workshop(own, origin.workshop.parallel());
  }

  private Workshop workshop(Settings own, Parallel parallel) {
    return new Workshop(seen.noise(), seen.noise().corrections(), own.seed(), parallel);
  }

  /** Shares the threads out among the runs. Each has its own seed, so their order is no matter. */
  @Override
  public <R> List<R> sideBySide(int count, BiFunction<Backend<Labelling>, Integer, R> run) {
    List<LocalBackend> forks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Settings own =
          settings
              .withSeed(workshop.random().nextLong())
              .withThreads((settings.threads() + count - 1) / count)
              .withProgress(Progress.NONE);
      forks.add(new LocalBackend(this, own));
    }
    List<R> results = workshop.parallel().map(count, i -> run.apply(forks.get(i), i));
    ofForks = forks.stream().map(LocalBackend::work).reduce(ofForks, Work::plus);
    return results;
  }

  /** Each observed vertex as a unit. */
  public Units units() {
    return units.get();
  }

  @Override
  public NullModel noise() {
    return seen.noise();
  }

  @Override
  public List<Survey<Labelling>> surveys() {
    return surveys.stream().map(LocalBackend::labelling).toList();
  }

  private static Survey<Labelling> labelling(LocalSurvey survey) {
    return new Survey<>() {
      @Override
      public void deepen() {
        survey.deepen();
      }

      @Override
      public int outliers(View view, int k) {
        return survey.outliers(view, k);
      }

      @Override
      public Labelling labels(List<View> views, int k) {
        return Labelling.of(survey.labels(views, k));
      }
    };
  }

  @Override
  public Labelling together() {
    return Labelling.of(new int[seen.vertexCount()]);
  }

  @Override
  public Labelling fromNeighbours(int k) {
    return spread(new Multilevel(1, aim(Goal.ANY_K)).gather(distinct.get(), k).labels());
  }

  @Override
  public Labelling fromSubspace(int k, boolean ofCovariates) {
    return spread(
        SphericalMeans.labels(
            panels.get(ofCovariates ? 1 : 0).get(), k, workshop.random(), workshop.parallel()));
  }

  private List<float[]> panels(boolean ofCovariates) {
    SplittableRandom random = new SplittableRandom(settings.seed());
    List<Signal> signals =
        ofCovariates ? Signal.ofCovariates(noise().covariates(), random) : Signal.ofArcs();
    return new Subspace(distinct.get(), workshop.parallel()).panels(signals, random);
  }

  @Override
  public Labelling cut(Labelling ours, Labelling theirs, Pieces pieces) {
    return Labelling.of(pieces.cut(ours.clusters(), theirs.clusters()));
  }

  @Override
  public Labelling split(Labelling labels, int count, Likeness likeness, int steps) {
    Grouping clusters = new Grouping(pick(labels));
    long[] sizes = IntStream.range(0, clusters.count()).mapToLong(clusters::size).toArray();
    int[] chosen = Splits.choose(sizes, count, workshop.random());
    int[] cut = new Splits(distinct.get(), clusters, likeness).cut(chosen, steps, workshop);
    return spread(new Grouping(cut).labels());
  }

  @Override
  public Labelling regroup(Labelling labels, Pairing pairing, boolean deal, Goal goal) {
    return spread(
        new Multilevel(goal.leastK(), aim(goal))
            .regroup(distinct.get(), new Grouping(pick(labels)), pairing, deal ? 1 : 0)
            .labels());
  }

  @Override
  public Solution<Labelling> settle(Labelling labels, boolean sample, Goal goal) {
    Sweeps sweeps =
        new Sweeps(aim(goal).partition(distinct.get(), pick(labels)), goal.leastK(), workshop);
    if (sample) {
      sweeps.shake(1).settle(1);
    }
    new Merges(goal.leastK(), goal.mostK(), workshop).descend(sweeps);

    Tally tally = sweeps.partition().tally();
    Priors priors = workshop.fit(tally);
    int[] clusters = alike.spread(sweeps.partition().grouping().labels());
    return new Solution<>(
        Labelling.of(clusters, sweeps.doubt()), Score.of(tally, priors), tally, priors, null);
  }

  @Override
  public Optional<Labelling> separate(Labelling labels, int k) {
    Grouping clusters = new Grouping(pick(labels));
    return Separation.of(Contraction.of(distinct.get(), clusters), k)
        .map(groups -> spread(clusters.spread(groups.labels())));
  }

  @Override
  public Swept<Labelling> propagate(Labelling labels, int k) {
    return propagate(Beliefs.leaningTo(labels.clusters(), k));
  }

  @Override
  public Swept<Labelling> propagate(Labelling labels, int[] labelOf, int k) {
    return propagate(Objects.requireNonNull(labels.beliefs()).merged(labelOf));
  }

  private Swept<Labelling> propagate(Beliefs beliefs) {
    LocalSweeper sweeper = new LocalSweeper(graph.get(), beliefs, workshop.parallel());
    return new Swept<>() {
      @Override
      public Totals count(Potentials flat) {
        return sweeper.count(flat);
      }

      @Override
      public void prime(Potentials potentials) {
        sweeper.prime(potentials);
      }

      @Override
      public Totals sweep(Potentials potentials) {
        return sweeper.sweep(potentials);
      }

      @Override
      public Labelling labels() {
        return Labelling.of(beliefs);
      }
    };
  }

  @Override
  public int sweeps() {
    return work().sweeps();
  }

  Work work() {
    int products = surveys.stream().mapToInt(LocalSurvey::products).sum();
    return ofForks.plus(new Work(workshop.sweeps(), workshop.rebuilds(), products));
  }

  @Override
  public Labelling withChances(Labelling labels, Goal goal) {
    return Labelling.of(chances(labels, goal));
  }

  /** The chances that {@link #withChances} gives. */
  public Chances chances(Labelling labels, Goal goal) {
    Beliefs beliefs = labels.beliefs();
    Chances known = beliefs == null ? labels.chances() : beliefs.chances();
    return known != null
        ? known
        : Conditionals.of(aim(goal).partition(units(), labels.clusters()), workshop.parallel());
  }

  @Override
  public double doubt(Labelling labels, Goal goal) {
    return labels.doubt().orElseGet(() -> chances(labels, goal).doubt());
  }

  @Override
  public Overlap overlap(Labelling ours, Labelling theirs) {
    return Overlap.of(ours.clusters(), theirs.clusters());
  }

  @Override
  public Labelling vote(List<Labelling> runs, List<Translation> translations) {
    return Labelling.of(
        Vote.of(runs.stream().map(Labelling::chancesOrSure).toList(), translations));
  }

  private int[] pick(Labelling labels) {
    return alike.pick(labels.clusters());
  }

  private Labelling spread(int[] byUnit) {
    return Labelling.of(alike.spread(byUnit));
  }

  private Workshop aim(Goal goal) {
    return workshop.aim(goal.corrections(seen.noise()), goal.inertia());
  }
}
