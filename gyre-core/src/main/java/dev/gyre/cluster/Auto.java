package dev.gyre.cluster;

import dev.gyre.auto.Answer;
import dev.gyre.auto.Goal;
import dev.gyre.auto.Labelling;
import dev.gyre.auto.Ledger;
import dev.gyre.auto.LocalBackend;
import dev.gyre.auto.Runs;
import dev.gyre.auto.Solution;
import dev.gyre.embedding.Assignment;
import dev.gyre.embedding.Twins;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Guides;
import dev.gyre.model.Observation;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import dev.gyre.search.Latecomers;
import dev.gyre.search.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The default method: it fits a directed, degree-corrected block model, for any pattern of flow,
 * and chooses K unless it is given.
 *
 * <p>A multilevel search on one exact score finds clear groups, however many; belief propagation
 * finds a few faint ones, and gives the probabilities. Memory grows with the arcs and the vertices;
 * propagation, for up to 64 clusters, adds 8K bytes for each edge.
 */
public final class Auto implements Clusterer {
  private static final int CHOOSE = 0;
  private static final int MOST_SWEEPS = 60;

  // Set only on a fresh copy, before anyone else sees it.
  private int k = CHOOSE;
  private int maxK = Integer.MAX_VALUE;
  private boolean degreeCorrection = true;
  private boolean weights = true;
  private boolean types = true;
  private int maxSweeps = MOST_SWEEPS;
  private int runs = Runs.UNTIL_AGREED;
  private @Nullable Start start;
  private List<Attribute> guides = List.of();

  /**
   * Chooses K with no bound, corrects for degree, uses weights and types, and runs until runs
   * agree.
   */
  public Auto() {}

  private Auto with(Consumer<Auto> change) {
    Auto copy = new Auto();
    copy.k = k;
    copy.maxK = maxK;
    copy.degreeCorrection = degreeCorrection;
    copy.weights = weights;
    copy.types = types;
    copy.maxSweeps = maxSweeps;
    copy.runs = runs;
    copy.start = start;
    copy.guides = guides;
    change.accept(copy);
    return copy;
  }

  /** Returns this method for exactly K clusters. */
  public Auto withK(int k) {
    Assignment.checkK(k);
    return with(copy -> copy.k = k);
  }

  /** Returns this method choosing K from 1 to {@code maxK}. */
  public Auto withMaxK(int maxK) {
    Assignment.checkK(maxK);
    return with(copy -> copy.k = CHOOSE).with(copy -> copy.maxK = maxK);
  }

  /**
   * Returns this method with θ on or off. Without it, degree alone can set clusters apart, as in a
   * core and its periphery; on a graph with hubs it then hides all else.
   */
  public Auto withDegreeCorrection(boolean degreeCorrection) {
    return with(copy -> copy.degreeCorrection = degreeCorrection);
  }

  /**
   * Returns this method with or without the arcs' weights and their signs, which it uses by
   * default. In a graph without weights, a repeated arc weighs its number of rows. Where weights
   * are used, an arc of weight 0 is left out of the fit and of the flows.
   */
  public Auto withWeights(boolean weights) {
    return with(copy -> copy.weights = weights);
  }

  /** Returns this method with or without the arcs' types, which it uses by default. */
  public Auto withTypes(boolean types) {
    return with(copy -> copy.types = types);
  }

  /** Returns this method with another limit on the sweeps of propagation from one start. */
  public Auto withMaxSweeps(int maxSweeps) {
    if (maxSweeps < 4) {
      throw new IllegalArgumentException("a fit needs at least 4 sweeps, not " + maxSweeps);
    }
    return with(copy -> copy.maxSweeps = maxSweeps);
  }

  /** Returns this method answering with the consensus of exactly so many independent runs. */
  public Auto withRuns(int runs) {
    if (runs < 1) {
      throw new IllegalArgumentException("the runs must be 1 or more, not " + runs);
    }
    return with(copy -> copy.runs = runs);
  }

  /**
   * Returns this method going on from earlier clusters, which keep their numbers. It then makes one
   * run, unless {@link #withRuns} asks for more.
   */
  public Auto withStart(Start start) {
    return with(copy -> copy.start = start);
  }

  /** Returns this method guided by attributes of the vertices, each as far as it proves to tell. */
  public Auto withGuide(List<Attribute> guides) {
    return with(copy -> copy.guides = List.copyOf(guides));
  }

  @Override
  public Clustering cluster(Digraph graph, Settings settings) {
    UsedArcs used = UsedArcs.of(graph, weights, types);
    Digraph fitted = used.graph();
    if (k != CHOOSE) {
      Assignment.checkK(graph, k);
    }
    int placed = fitted.vertexCount() - fitted.isolatedCount();
    Clustering clustering =
        Math.min(placed, k == CHOOSE ? maxK : k) < 2
            ? oneCluster(used, k == CHOOSE && placed > 1)
            : (k > placed ? withK(placed) : this).fit(used, settings);
    if (weights && graph.isWeighted() && graph.arcCount() > 0 && !used.weights()) {
      clustering = clustering.withWarning(Verdict.ALL_ZERO);
    }
    return (start == null ? clustering : clustering.following(start)).withGraph(graph);
  }

  private Clustering fit(UsedArcs used, Settings settings) {
    Digraph graph = used.graph();
    List<int[]> kinds = guides.stream().map(guide -> guide.kinds(graph)).toList();
    Observation.Options options =
        new Observation.Options(degreeCorrection, used.weights(), used.types());
    Observation seen = Observation.of(graph, options, kinds);
    int[] twins = twins(seen, settings);
    LocalBackend backend = new LocalBackend(seen, new Grouping(twins), settings);
    Ledger ledger = new Ledger(settings.progress());
    Goal goal = k == CHOOSE ? new Goal(1, maxK) : new Goal(k, k);
    Answer<Labelling> answer = answer(seen, new Runs<>(backend, ledger, maxSweeps), goal);
    Solution<Labelling> best = answer.best();
    Chances chances = backend.chances(answer.labels(), goal);
    Parallel parallel = new Parallel(settings.threads());
    Supplier<Units> units = backend::units;
    if (!seen.isWhole()) {
      Observation whole = Observation.whole(graph, options);
      chances = Latecomers.place(seen, chances, whole, best.k() == 1 ? 1 : goal.mostK(), parallel);
      seen = whole;
      units = () -> Units.of(whole);
      twins = twins(whole, settings);
    }
    chances = chances.takenFrom(twins);
    int[] labels = chances.labels();
    Grouping clusters = new Grouping(labels);
    Evidence evidence =
        used.recordIn(Verdict.of(best, clusters.count(), goal, ledger, backend.sweeps()));
    for (int g = 0; g < guides.size(); g++) {
      evidence =
          evidence.withTrust(guides.get(g).name(), Guides.trust(best.tally(), best.priors(), g));
    }
    int[] labelOf = clusters.pick(labels);
    List<int[]> levels =
        evidence.structured() && clusters.count() >= Levels.LEAST_CLUSTERS
            ? Levels.of(Contraction.of(units.get(), clusters), parallel)
            : List.of();
    return Posterior.of(
        seen,
        chances,
        evidence,
        levels.stream().map(level -> byLabel(level, labelOf)).toList(),
        agreement(answer, labelOf[labelOf.length - 1] + 1));
  }

  private Answer<Labelling> answer(Observation seen, Runs<Labelling> method, Goal goal) {
    if (start == null) {
      return method.afresh(goal, runs);
    }
    int earlier = start.count();
    int[] labels = seen.narrow(start.labels(seen.graph()));
    Grouping clusters = new Grouping(Arrays.stream(labels).map(a -> a < 0 ? earlier : a).toArray());
    return method.from(Labelling.of(clusters.labels()), clusters.count(), goal, runs);
  }

  static int[] byLabel(int[] byCluster, int[] labelOf) {
    int[] groups = new int[labelOf[labelOf.length - 1] + 1];
    for (int a = 0; a < labelOf.length; a++) {
      groups[labelOf[a]] = byCluster[a];
    }
    return groups;
  }

  /** The clusters of latecomers follow the others, and no run could differ on them. */
  static Posterior.Runs agreement(Answer<?> answer, int labels) {
    double[] shares = new double[labels];
    Arrays.setAll(shares, a -> a < answer.agreements().length ? answer.agreements()[a] : 1);
    return new Posterior.Runs(answer.runs(), answer.agreement(), shares);
  }

  /** For each observed vertex, the first that nothing tells from it. They share one answer. */
  private int[] twins(Observation seen, Settings settings) {
    int[] each = IntStream.range(0, seen.vertexCount()).toArray();
    if (!guides.isEmpty()) {
      return each;
    }
    int[] number = seen.widen(each);
    int[] firsts = seen.narrow(Twins.firsts(seen.graph(), new Parallel(settings.threads())));
    Arrays.setAll(firsts, u -> number[firsts[u]]);
    return seen.noise().covariates().isEmpty()
        ? firsts
        : Twins.refine(firsts, Twins.prints(seen.edges(), firsts.length));
  }

  private static Clustering oneCluster(UsedArcs used, boolean bound) {
    float[] sure = new float[used.graph().vertexCount()];
    Arrays.fill(sure, 1);
    return Clustering.of(
            used.graph(), new int[sure.length], used.recordIn(Verdict.ofOneCluster(bound)))
        .withConfidence(sure);
  }
}
