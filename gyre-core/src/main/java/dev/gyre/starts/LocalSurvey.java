package dev.gyre.starts;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.covariates.DistinctiveArcs;
import dev.gyre.covariates.EdgeList;
import dev.gyre.embedding.Assignment;
import dev.gyre.embedding.Coordinates;
import dev.gyre.graph.Digraph;
import dev.gyre.linalg.HermitianEigenpairs;
import dev.gyre.matrix.Alpha;
import dev.gyre.model.Hubs;
import dev.gyre.model.Observation;
import dev.gyre.operator.BetheHessian;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Survey} on one machine. */
public final class LocalSurvey implements Survey<int[]> {
  /** In a million vertices, an eigenvalue 30% outside the bulk shows after this many products. */
  private static final int PATIENCE = 26;

  private final Observation seen;
  private final Digraph graph;
  private final Settings settings;
  private final Parallel parallel;
  private final SplittableRandom random;
  private final Map<View, HermitianEigenpairs> solved = new HashMap<>();
  private @Nullable BetheHessian hessian;
  private boolean deep;
  private int products;

  private LocalSurvey(Observation seen, Digraph graph, Settings settings) {
    this.seen = seen;
    this.graph = graph;
    this.settings = settings;
    parallel = new Parallel(settings.threads());
    random = new SplittableRandom(settings.seed());
  }

  /**
   * The parts of a graph to survey: all of it but its giant hubs, and then its {@link
   * DistinctiveArcs} by weight and by type.
   */
  public static List<Digraph> parts(Observation seen) {
    List<Digraph> parts = new ArrayList<>();
    boolean giants = IntStream.range(0, seen.vertexCount()).anyMatch(u -> isGiant(seen, u));
    parts.add(giants || !seen.isWhole() ? part(seen, end -> true) : seen.graph());
    CovariateNull noise = seen.noise().covariates();
    for (boolean byType : DistinctiveArcs.covariates(noise)) {
      double[] histogram = DistinctiveArcs.histogram(noise, seen.edges(), byType);
      DistinctiveArcs chosen = DistinctiveArcs.of(noise, seen.vertexCount(), byType, histogram);
      parts.add(part(seen, end -> chosen.has(seen.edges(), end)));
    }
    parts.replaceAll(part -> part.edgeCount() == 0 ? seen.graph() : part);
    return parts;
  }

  /** The survey of one of the {@link #parts}. */
  public static LocalSurvey of(Observation seen, Digraph part, Settings settings) {
    return new LocalSurvey(seen, part, settings);
  }

  /** A survey for another run, which starts with what this one has solved. */
  public LocalSurvey fork(Settings own) {
    LocalSurvey fork = new LocalSurvey(seen, graph, own);
    fork.solved.putAll(solved);
    fork.deep = deep;
    return fork;
  }

  private static boolean isGiant(Observation seen, int u) {
    Digraph graph = seen.graph();
    return Hubs.isGiant(graph.degree(seen.vertex(u)), seen.vertexCount(), graph.edgeCount());
  }

  private static Digraph part(Observation seen, IntPredicate chosen) {
    EdgeList edges = seen.edges();
    boolean[] giant = new boolean[seen.vertexCount()];
    for (int u = 0; u < giant.length; u++) {
      giant[u] = isGiant(seen, u);
    }
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int end = 0; end < edges.ends().length; end++) {
      int u = edges.vertex(end);
      int v = edges.vertex(end ^ 1);
      if (edges.hasArc(end) && chosen.test(end) && !giant[u] && !giant[v]) {
        sources.add(seen.vertex(u));
        targets.add(seen.vertex(v));
      }
    }
    return Digraph.of(
        seen.graph().vertexCount(), sources.build().toArray(), targets.build().toArray());
  }

  /** The products that this survey has spent, without those of the one it was forked from. */
  public int products() {
    return products;
  }

  @Override
  public void deepen() {
    if (!deep) {
      deep = true;
      solved.clear();
    }
  }

  @Override
  public int outliers(View view, int k) {
    return Math.min(view.vectors(k), outliers(solve(view, k)));
  }

  @Override
  public int[] labels(List<View> views, int k) {
    List<float[]> columns = new ArrayList<>();
    for (View view : views) {
      float[][] vectors = solve(view, k).vectors();
      int count = view.used(k, outliers(view, k), views.size() == 1);
      columns.addAll(Arrays.asList(vectors).subList(0, Math.min(count, vectors.length)));
    }
    Coordinates rows =
        Coordinates.sideBySide(graph.vertexCount(), true, columns.toArray(float[][]::new))
            .normaliseRows(parallel);
    int[] labels =
        Assignment.labels(graph, rows.rowMajor(), rows.dim(), k, random.nextLong(), parallel);
    // A vertex that has no arc in this part is dealt to any cluster.
    Arrays.setAll(labels, u -> labels[u] < 0 ? u % k : labels[u]);
    return seen.narrow(labels);
  }

  private HermitianEigenpairs solve(View view, int k) {
    int count = Math.min(view.vectors(k), graph.vertexCount());
    HermitianEigenpairs pairs = solved.get(view);
    if (pairs == null
        || (pairs.values().length < count && outliers(pairs) == pairs.values().length)) {
      Alpha alpha = Alpha.ofTurns(view.turns());
      hessian = hessian == null ? new BetheHessian(graph, settings) : hessian;
      pairs =
          hessian.lowest(
              alpha,
              view.sign() * BetheHessian.radius(graph),
              count,
              View.budget(count),
              deep ? Integer.MAX_VALUE : PATIENCE);
      solved.put(view, pairs);
      products += pairs.products();
    }
    return pairs;
  }

  private static int outliers(HermitianEigenpairs pairs) {
    return (int) Arrays.stream(pairs.values()).filter(value -> value < 0).count();
  }
}
