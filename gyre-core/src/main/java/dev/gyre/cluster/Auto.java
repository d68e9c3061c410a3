package dev.gyre.cluster;

import dev.gyre.auto.Goal;
import dev.gyre.auto.Runs;
import dev.gyre.embedding.Assignment;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
            ? oneCluster(used, Verdict.ofOneCluster(k == CHOOSE && placed > 1))
            : (k > placed ? withK(placed) : this).fit(used, settings);
    if (weights && graph.isWeighted() && graph.arcCount() > 0 && !used.weights()) {
      clustering = clustering.withWarning(Verdict.ALL_ZERO);
    }
    return (start == null ? clustering : clustering.following(start)).withGraph(graph);
  }

  private Clustering fit(UsedArcs used, Settings settings) {
    Digraph graph = used.graph();
    StrayVertices strays = new StrayVertices(graph, k);
    if (strays.others().length == 0) {
      return oneCluster(used, Verdict.ofStraysAlone());
    }
    CanonicalGraph main = new CanonicalGraph(used, strays.others());
    BlockFit fit = BlockFit.of(main.graph(), request(used, main), settings);
    int[] rows = main.numbers();
    Chances chances = fit.chances();
    int strayLabel = Clustering.NONE;
    if (!strays.isEmpty()) {
      int[] labels = chances.labels();
      int found = new Grouping(labels).count();
      if (goal().hasRoomForStrays(found)) {
        strayLabel = chances.bound();
        chances = strays.together(strayLabel, chances, rows);
      } else {
        chances = strays.placed(Flows.count(main.graph(), labels), chances, rows);
      }
    }
    return Posterior.of(
        graph,
        rows,
        chances,
        used.recordIn(fit.evidence()),
        new Posterior.Extras(fit.levels(), fit.runs(), strayLabel));
  }

  private Goal goal() {
    return k == CHOOSE ? new Goal(1, maxK) : new Goal(k, k);
  }

  private BlockFit.Request request(UsedArcs used, CanonicalGraph main) {
    Digraph graph = used.graph();
    return new BlockFit.Request(
        new Observation.Options(degreeCorrection, used.weights(), used.types()),
        goal(),
        runs,
        maxSweeps,
        start == null ? null : main.pick(start.labels(graph)),
        guides.stream()
            .map(guide -> new BlockFit.Guide(guide.name(), main.pickCategories(guide.kinds(graph))))
            .toList());
  }

  private static Clustering oneCluster(UsedArcs used, Evidence evidence) {
    float[] sure = new float[used.graph().vertexCount()];
    Arrays.fill(sure, 1);
    return Clustering.of(used.graph(), new int[sure.length], used.recordIn(evidence))
        .withConfidence(sure);
  }
}
