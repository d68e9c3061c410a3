package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.KrylovSchur;
import dev.gyre.linalg.Parallel;
import dev.gyre.linalg.Ritz;
import dev.gyre.linalg.Wanted;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Lines 2 to 6 of Algorithm 1: a row of length 1, or of zeros, for each vertex. */
public final class CnbtEmbedding {
  /**
   * What to embed with.
   *
   * @param k the number of clusters, at least 2
   * @param alphaRe the real part of α
   * @param alphaIm the imaginary part of α
   * @param inVectors whether rows come from in-vectors, or from out-vectors
   * @param bothEnds whether eigenvalues rank by the absolute value of their real part
   */
  public record Request(
      int k, double alphaRe, double alphaIm, boolean inVectors, boolean bothEnds) {}

  private final Digraph graph;
  private final Request request;
  private final Bulk bulk;
  private final Settings settings;
  private final Parallel parallel;
  private final List<String> warnings = new ArrayList<>();
  private final List<OutVector> vectors = new ArrayList<>();
  private @Nullable Support support;
  private List<Ritz> values = List.of();
  private int products;
  private boolean structured;
  private float[] rows = new float[0];
  private int dim;

  private CnbtEmbedding(Digraph graph, Request request, Bulk bulk, Settings settings) {
    this.graph = graph;
    this.request = request;
    this.bulk = bulk;
    this.settings = settings;
    this.parallel = new Parallel(settings.threads());
  }

  /** Embeds a graph that has arcs. */
  public static CnbtEmbedding of(Digraph graph, Request request, Bulk bulk, Settings settings) {
    CnbtEmbedding embedding = new CnbtEmbedding(graph, request, bulk, settings);
    embedding.embed();
    return embedding;
  }

  /** Returns the {@code count} leading eigenvalues alone, to the precision of an embedding. */
  public static KrylovSchur.Result eigenvalues(
      Digraph graph, double alphaRe, double alphaIm, int count, Settings settings) {
    Parallel parallel = new Parallel(settings.threads());
    HermitianAdjacency adjacency = HermitianAdjacency.of(graph, alphaRe, alphaIm, parallel);
    ReducedBasis basis = new ReducedBasis(graph, adjacency, u -> graph.degree(u) > 0, parallel);
    Wanted wanted = Judgement.wanted(2 * count, false, Bulk.of(graph), basis.dimension());
    return KrylovSchur.solve(basis, wanted, settings.seed(), settings.progress());
  }

  private void embed() {
    IntPredicate active = u -> graph.degree(u) > 0;
    // In a thin graph the ±1 that each tree gives the 2n matrix, but not B_α, could rank first.
    if (graph.edgeCount() < 1.5 * (double) bulk.linked()) {
      if (support().isForest()) {
        warnings.add(
            "The graph has no cycle, even with directions ignored, so every eigenvalue is 0 and"
                + " this method sees nothing. The method auto needs no cycles.");
        return;
      }
      active = support().cyclic();
    }
    HermitianAdjacency adjacency =
        HermitianAdjacency.of(graph, request.alphaRe, request.alphaIm, parallel);
    solve(adjacency, active);
    int intruder = smallHome();
    if (intruder > 0) {
      warnings.add(
          "A separate component of "
              + intruder
              + " vertices took over a leading eigenvector, so only the main component, of "
              + support().mainSize()
              + ", was used. Cluster the others on their own.");
      solve(adjacency, support().main());
    }
    Judgement judgement =
        Judgement.of(values, request.k, request.alphaRe, bulk, i -> vectors.get(i).coherence());
    structured = judgement.structured();
    warnings.addAll(judgement.warnings());
    formRows(judgement.kept());
    vectors.clear();
  }

  private Support support() {
    if (support == null) {
      support = new Support(graph);
    }
    return support;
  }

  private void solve(HermitianAdjacency adjacency, IntPredicate active) {
    ReducedBasis basis = new ReducedBasis(graph, adjacency, active, parallel);
    Wanted wanted = Judgement.wanted(request.k, request.bothEnds, bulk, basis.dimension());
    KrylovSchur.Result result =
        KrylovSchur.solve(basis, wanted, settings.seed(), settings.progress());
    values = result.values();
    products += result.products();
    vectors.clear();
    for (int i = 0; i < values.size(); i++) {
      vectors.add(new OutVector(basis.outVector(i), bulk.linked(), parallel));
    }
  }

  /** Returns the size of a small component that holds a vector, if most vertices are in another. */
  private int smallHome() {
    for (OutVector vector : vectors) {
      if (!vector.isSpread() && 2L * support().mainSize() > bulk.linked()) {
        int home = support().homeSize(vector);
        if (4 * home < support().mainSize()) {
          return home;
        }
      }
    }
    return 0;
  }

  private void formRows(List<Integer> kept) {
    dim = 2 * kept.size();
    if ((long) graph.vertexCount() * dim > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "K = " + request.k + " is too large for a graph of this size: choose a smaller K");
    }
    rows = new float[graph.vertexCount() * dim];
    for (int column = 0; column < kept.size(); column++) {
      OutVector vector = vectors.get(kept.get(column));
      if (support != null) {
        support.clean(vector);
      }
      if (request.inVectors) {
        vector.toInVector(graph);
      }
      Ritz value = values.get(kept.get(column));
      boolean realMatrix = request.alphaIm == 0 || graph.mutualPairs() == graph.edgeCount();
      vector.copyTo(rows, dim, 2 * column, realMatrix && Math.abs(value.im()) < 1e-3 * value.abs());
    }
    remarkOnZeroRows(bulk.linked() - Assignment.normaliseRows(rows, dim, parallel));
  }

  private void remarkOnZeroRows(long blank) {
    if (blank > 0.01 * (double) bulk.linked()) {
      warnings.add(
          "The eigenvectors are zero on "
              + blank
              + " of the "
              + bulk.linked()
              + " vertices with arcs ("
              + (request.inVectors ? "leaves and " : "")
              + "other components), so their shared cluster says nothing about them.");
    }
  }

  /** Returns the rows one after another, not copied. */
  public float[] rows() {
    return rows;
  }

  /** Returns the length of a row: two numbers for each eigenvector, so 0 for a forest. */
  public int dim() {
    return dim;
  }

  /** Returns every eigenvalue that was sought, used or not. */
  public List<Ritz> values() {
    return values;
  }

  public int products() {
    return products;
  }

  public boolean structured() {
    return structured;
  }

  public List<String> warnings() {
    return warnings;
  }
}
