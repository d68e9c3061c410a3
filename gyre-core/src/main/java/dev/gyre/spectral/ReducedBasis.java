package dev.gyre.spectral;

import dev.gyre.graph.Digraph;
import dev.gyre.linalg.Basis;
import dev.gyre.linalg.ComplexMatrix;
import dev.gyre.linalg.FloatVector;
import dev.gyre.linalg.Parallel;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The 2n × 2n matrix of a graph in memory, with a basis of {@link ReducedVector}s. */
final class ReducedBasis implements Basis {
  private static final int VERTICES = 16 * FloatVector.PIECE;
  private static final int PIECES = 16;

  private final int n;
  private final HermitianAdjacency adjacency;
  private final IntPredicate active;
  private final int activeCount;
  private final Parallel parallel;
  private final float[] roots;
  private final float[] packed;
  private final float[] product;
  private FloatVector[] slots = new FloatVector[0];

  /** Only the {@code active} vertices take part, and no arc may join them to the others. */
  ReducedBasis(
      Digraph graph, HermitianAdjacency adjacency, IntPredicate active, Parallel parallel) {
    this.n = graph.vertexCount();
    this.adjacency = adjacency;
    this.active = active;
    this.parallel = parallel;
    this.roots = new float[n];
    this.packed = new float[2 * n];
    this.product = new float[2 * n];
    Parallel.SummingRange fill =
        (from, to, count) -> {
          for (int u = from; u < to; u++) {
            roots[u] = ReducedVector.root(graph.degree(u));
            count[0] += active.test(u) ? 1 : 0;
          }
        };
    this.activeCount = (int) parallel.sum(n, VERTICES, 1, fill)[0];
  }

  /** Returns a slot's x, or its y, with real and imaginary parts in turn. */
  float[] half(int slot, boolean second) {
    float[] half = new float[2 * n];
    pack(slot, second, half);
    return half;
  }

  private void pack(int slot, boolean second, float[] target) {
    FloatVector vector = slots[slot];
    parallel.forRanges(
        n, VERTICES, (from, to) -> ReducedVector.pack(vector, second, from, to, target));
  }

  private FloatVector writable(int slot) {
    while (slots.length <= slot) {
      slots = Arrays.copyOf(slots, slots.length + 1);
      slots[slots.length - 1] = ReducedVector.of(n);
    }
    return slots[slot];
  }

  @Override
  public long dimension() {
    return 2L * activeCount;
  }

  @Override
  public double epsilon() {
    return Math.ulp(1f);
  }

  @Override
  public void randomise(int slot, long seed) {
    FloatVector vector = writable(slot);
    parallel.forRanges(
        n,
        VERTICES,
        (from, to) -> {
          for (int u = from; u < to; u++) {
            ReducedVector.randomise(vector, u, seed + u, active.test(u));
          }
        });
  }

  @Override
  public void multiply(int from, int to, double scale) {
    FloatVector vector = slots[from];
    FloatVector image = writable(to);
    pack(from, false, packed);
    adjacency.multiply(
        packed,
        product,
        (a, b) -> ReducedVector.finish(vector, product, roots, (float) scale, a, b, image));
  }

  @Override
  public double[] project(int slot, int count) {
    return parallel.sum(
        slots[slot].pieces(),
        PIECES,
        2 * count + 1,
        (from, to, sums) -> slots[slot].project(slots, count, from, to, sums));
  }

  @Override
  public void subtract(int slot, int count, double[] coefficients, double scale) {
    parallel.forRanges(
        slots[slot].pieces(),
        PIECES,
        (from, to) -> slots[slot].subtract(slots, count, coefficients, scale, from, to));
  }

  @Override
  public void rotate(ComplexMatrix q) {
    parallel.forRanges(
        slots[0].pieces(), PIECES, (from, to) -> FloatVector.rotate(slots, q, from, to));
  }
}
