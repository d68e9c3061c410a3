package dev.gyre.cluster;

import dev.gyre.auto.Answer;
import dev.gyre.auto.Goal;
import dev.gyre.auto.Labelling;
import dev.gyre.auto.Ledger;
import dev.gyre.auto.LocalBackend;
import dev.gyre.auto.Restart;
import dev.gyre.auto.Runs;
import dev.gyre.auto.Solution;
import dev.gyre.embedding.Twins;
import dev.gyre.graph.Digraph;
import dev.gyre.levels.Levels;
import dev.gyre.model.Chances;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Guides;
import dev.gyre.model.Hubs;
import dev.gyre.model.Observation;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import dev.gyre.search.Latecomers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The block model as fitted on one machine, to a graph whose vertices all have arcs.
 *
 * @param chances a row for each vertex
 * @param evidence how the fit ended
 * @param levels coarsest first, each as the group of every label
 * @param runs what the runs said
 */
record BlockFit(Chances chances, Evidence evidence, List<int[]> levels, Posterior.Runs runs) {
  /**
   * What to fit, and how.
   *
   * @param start each vertex's earlier cluster or -1, if there are earlier clusters
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
  record Request(
      Observation.Options options,
      Goal goal,
      int runs,
      int maxSweeps,
      int @Nullable [] start,
      List<Guide> guides) {}

  /** An attribute's name, and each vertex's category or -1. */
  @SuppressWarnings("ArrayRecordComponent")
  record Guide(String name, int[] kinds) {}

  /**
   * Saturated hubs are set aside, since they would win clusters that say nothing. If K is given and
   * their arcs prove to follow the clusters, those arcs are evidence, and it fits again with them.
   * That fit stands unless the hubs take a cluster for themselves.
   */
  static BlockFit of(Digraph graph, Request request, Settings settings) {
    List<int[]> guides = request.guides.stream().map(Guide::kinds).toList();
    Observation seen = Observation.of(graph, request.options, guides);
    BlockFit fit = of(seen, request, settings);
    if (!request.goal.isGiven()
        || seen.isWhole()
        || !fit.evidence.structured()
        || !Hubs.followClusters(graph, fit.chances.labels())) {
      return fit;
    }
    BlockFit again = of(Observation.whole(graph, request.options, guides), request, settings);
    return Hubs.fillACluster(graph, again.chances.labels()) ? fit : again;
  }

  private static BlockFit of(Observation seen, Request request, Settings settings) {
    Goal goal = request.goal;
    Parallel parallel = new Parallel(settings.threads());
    int[] twins = twins(seen, request, parallel);
    LocalBackend backend = new LocalBackend(seen, new Grouping(twins), settings);
    Ledger ledger = new Ledger(settings.progress());
    Answer<Labelling> answer =
        answer(seen, new Runs<>(backend, ledger, request.maxSweeps), request);
    Solution<Labelling> best = answer.best();
    Chances chances = backend.chances(answer.labels(), goal);
    Supplier<Units> units = backend::units;
    if (!seen.isWhole()) {
      Observation whole = Observation.whole(seen.graph(), request.options);
      chances = Latecomers.place(seen, chances, whole, best.k() == 1 ? 1 : goal.mostK(), parallel);
      units = () -> Units.of(whole);
      twins = twins(whole, request, parallel);
    }
    chances = chances.takenFrom(twins);
    int[] labels = chances.labels();
    Grouping clusters = new Grouping(labels);
    Evidence evidence = Verdict.of(best, clusters.count(), goal, ledger, backend.sweeps());
    for (int g = 0; g < request.guides.size(); g++) {
      double trust = Guides.trust(best.tally(), best.priors(), g);
      evidence = evidence.withTrust(request.guides.get(g).name, trust);
    }
    int[] labelOf = clusters.pick(labels);
    evidence =
        evidence.withHubClusters(
            (int) Arrays.stream(labelOf).filter(a -> a >= answer.agreements().length).count());
    List<int[]> levels =
        evidence.structured() && clusters.count() >= Levels.LEAST_CLUSTERS
            ? Levels.of(Contraction.of(units.get(), clusters), parallel)
            : List.of();
    return new BlockFit(
        chances,
        evidence,
        levels.stream().map(level -> byLabel(level, labelOf)).toList(),
        agreement(answer, labelOf[labelOf.length - 1] + 1));
  }

  private static Answer<Labelling> answer(
      Observation seen, Runs<Labelling> method, Request request) {
    if (request.start == null) {
      return method.afresh(request.goal, request.runs);
    }
    // New vertices make one cluster.
    int[] earlier = seen.narrow(request.start);
    Grouping clusters = new Grouping(Arrays.stream(earlier).map(a -> a + 1).toArray());
    int newcomers = earlier[clusters.member(0)] < 0 ? 0 : -1;
    return method.from(
        new Restart<>(Labelling.of(clusters.labels()), clusters.count(), newcomers),
        request.goal,
        request.runs);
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
  private static int[] twins(Observation seen, Request request, Parallel parallel) {
    int[] each = IntStream.range(0, seen.vertexCount()).toArray();
    if (!request.guides.isEmpty()) {
      return each;
    }
    int[] number = seen.widen(each);
    int[] firsts = seen.narrow(Twins.firsts(seen.graph(), parallel));
    Arrays.setAll(firsts, u -> number[firsts[u]]);
    return seen.noise().covariates().isEmpty()
        ? firsts
        : Twins.refine(firsts, Twins.prints(seen.edges(), firsts.length));
  }
}
