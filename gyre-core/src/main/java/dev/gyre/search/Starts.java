package dev.gyre.search;

import dev.gyre.embedding.Assignment;
import dev.gyre.embedding.BetheHessian;
import dev.gyre.embedding.Coordinates;
import dev.gyre.embedding.Embeddings;
import dev.gyre.graph.Digraph;
import dev.gyre.linalg.HermitianEigenpairs;
import dev.gyre.linalg.Lanczos;
import dev.gyre.linalg.Parallel;
import dev.gyre.matrix.Alpha;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The spectral clusterings from which propagation starts. No single one serves every pattern of
 * flow. Each is computed when it is asked for, and only roughly, since propagation does the rest.
 */
final class Starts {
  private static final int SMALL = 500_000;

  private final Digraph graph;
  private final Settings settings;
  private final Parallel parallel;
  private final BetheHessian hessian;
  private final double radius;
  private final Map<View, HermitianEigenpairs> solved = new HashMap<>();

  Starts(Digraph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    parallel = new Parallel(settings.threads());
    hessian = new BetheHessian(graph, settings);
    radius = BetheHessian.radius(graph);
  }

  /** Labellings with K clusters at most, the paper's cycle first. */
  List<Supplier<int[]>> labellings(int k) {
    List<View> views = View.all(k);
    List<Supplier<int[]>> starts = new ArrayList<>();
    for (View view : views) {
      starts.add(() -> labels(k, List.of(view)));
    }
    starts.add(() -> labels(k, views));
    for (View view : View.SURVEY) {
      if (k > 2 && !views.contains(view)) {
        starts.add(() -> labels(k, List.of(view)));
      }
    }
    starts.add(
        () ->
            labels(
                k,
                new Embeddings(graph, View.budget(k), settings)
                    .diSim(Math.min(k, View.MOST_VECTORS))));
    return starts;
  }

  /** One labelling from the vectors of every view that stand outside the bulk, with K to match. */
  int[] overview(int k) {
    return labels(k, View.SURVEY);
  }

  /**
   * A generous guess at K, from 2 up: the columns outside the bulk, of which views share some.
   *
   * @param probe the K whose vectors are computed
   */
  int likelyK(int probe) {
    int columns = 0;
    for (View view : View.SURVEY) {
      columns += outliers(solve(view, probe)) * (view.turns() == 0 ? 1 : 2);
    }
    return Math.max(2, Math.min(columns, 2 * probe));
  }

  private int[] labels(int k, List<View> views) {
    List<float[]> columns = new ArrayList<>();
    for (View view : views) {
      HermitianEigenpairs pairs = solve(view, k);
      int count = view.used(k, outliers(pairs), views.size() == 1);
      columns.addAll(
          Arrays.asList(pairs.vectors()).subList(0, Math.min(count, pairs.vectors().length)));
    }
    float[][] blocks = columns.toArray(float[][]::new);
    return labels(
        k, Coordinates.sideBySide(graph.vertexCount(), true, blocks).normaliseRows(parallel));
  }

  private int[] labels(int k, Coordinates rows) {
    return Assignment.labels(graph, rows.rowMajor(), rows.dim(), k, settings.seed(), parallel);
  }

  private HermitianEigenpairs solve(View view, int k) {
    int count = Math.min(view.vectors(k), graph.vertexCount());
    HermitianEigenpairs pairs = solved.get(view);
    if (pairs == null
        || (pairs.values().length < count && outliers(pairs) == pairs.values().length)) {
      Alpha alpha = Alpha.ofTurns(view.turns());
      pairs = hessian.lowest(alpha, view.sign() * radius, count, budget(count));
      solved.put(view, pairs);
    }
    return pairs;
  }

  /** A faint signal lies at the edge of the bulk, and on a small graph more steps are cheap. */
  private Lanczos.Budget budget(int count) {
    Lanczos.Budget rough = View.budget(count);
    return graph.edgeCount() < SMALL
        ? new Lanczos.Budget(rough.tolerance() / 3, 2 * rough.maxProducts())
        : rough;
  }

  private static int outliers(HermitianEigenpairs pairs) {
    return (int) Arrays.stream(pairs.values()).filter(value -> value < 0).count();
  }
}
