package dev.gyre.spark.graph;

import dev.gyre.covariates.EdgeList;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Places;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One block's edges, among its own numbering of their ends. Immutable. */
public final class Edges implements Serializable {

  /** Hears of an arc from u to v, or of both arcs between them. */
  public interface Visitor {
    void edge(int u, int v, boolean mutual);
  }

  private final int vertices;
  private final int[] ends;
  private final boolean[] mutual;
  private final ArcParts parts;

  /** Takes the ascending, distinct {@link #code codes} of arcs, and leaves out the loops. */
  private Edges(int vertices, long[] arcs, ArcParts byArc) {
    int[] all = new int[2 * arcs.length];
    boolean[] both = new boolean[arcs.length];
    int[] arcAt = new int[2 * arcs.length];
    int count = 0;
    for (int i = 0; i < arcs.length; i++) {
      int down = (int) arcs[i] & 1;
      all[2 * count + down] = (int) (arcs[i] >>> 32);
      all[2 * count + 1 - down] = (int) arcs[i] >>> 1;
      both[count] = i + 1 < arcs.length && arcs[i + 1] == (arcs[i] ^ 1);
      arcAt[2 * count] = i;
      arcAt[2 * count + 1] = both[count] ? ++i : -1;
      count += all[2 * count] == all[2 * count + 1] ? 0 : 1;
    }
    this.vertices = vertices;
    ends = Arrays.copyOf(all, 2 * count);
    mutual = Arrays.copyOf(both, count);
    parts = byArc.pick(Arrays.copyOf(arcAt, 2 * count));
  }

  /** Takes each row's source and then its target. Leaves out loops, and joins repeats. */
  public static Edges of(int vertices, int[] rowEnds) {
    return new Edges(vertices, Keys.distinct(codes(rowEnds)), ArcParts.NONE);
  }

  /**
   * The same for rows that carry something.
   *
   * @param types each row's type, or none
   * @param weights each row's weight, or none
   */
  public static Edges of(int vertices, int[] rowEnds, int[] types, double[] weights) {
    Places arcs = new Places(codes(rowEnds));
    return new Edges(vertices, arcs.keys, ArcParts.of(arcs.keys.length, arcs.of, types, weights));
  }

  private static long[] codes(int[] rowEnds) {
    long[] codes = new long[rowEnds.length / 2];
    Arrays.setAll(codes, row -> code(rowEnds[2 * row], rowEnds[2 * row + 1]));
    return codes;
  }

  /** An arc is its lower end, its higher end, and last a bit that is set if it points down. */
  private static long code(long u, long v) {
    return Math.min(u, v) << 32 | Math.max(u, v) << 1 | (u > v ? 1 : 0);
  }

  /** The edges of the arcs that leave the chosen ends, among the same vertices. */
  public Edges where(IntPredicate chosen) {
    return where(chosen, parts);
  }

  private Edges where(IntPredicate chosen, ArcParts byEnd) {
    int[] kept = arcs().filter(chosen).toArray();
    long[] codes = Arrays.stream(kept).mapToLong(end -> code(ends[end], ends[end ^ 1])).toArray();
    return new Edges(vertices, codes, byEnd.pick(kept));
  }

  /** Like {@link #where}, but without weights and types. */
  public Edges bareWhere(IntPredicate chosen) {
    return where(chosen, ArcParts.NONE);
  }

  /** The edges between vertices that are not marked. */
  public Edges without(IntPredicate marked) {
    return where(end -> !marked.test(ends[end]) && !marked.test(ends[end ^ 1]));
  }

  public int vertexCount() {
    return vertices;
  }

  public int edgeCount() {
    return mutual.length;
  }

  /** The vertex at an end. Edge e has the ends 2e and 2e + 1, and an arc leaves the first. */
  public int vertex(int end) {
    return ends[end];
  }

  /** Whether an arc leaves an end. */
  public boolean hasArc(int end) {
    return end % 2 == 0 || mutual[end / 2];
  }

  /** The ends that an arc leaves. */
  public IntStream arcs() {
    return IntStream.range(0, ends.length).filter(this::hasArc);
  }

  /** By end, the weights and types of the arc that leaves it. */
  public ArcParts parts() {
    return parts;
  }

  /** The edges as core lists them, without covariates. O(1). */
  public EdgeList list() {
    return new EdgeList(ends, mutual);
  }

  long mutualPairs() {
    return IntStream.range(0, mutual.length).filter(edge -> mutual[edge]).count();
  }

  /** Visits each edge once. */
  public void forEach(Visitor visitor) {
    for (int edge = 0; edge < mutual.length; edge++) {
      visitor.edge(ends[2 * edge], ends[2 * edge + 1], mutual[edge]);
    }
  }

  /** The edges at each vertex. */
  long[] degrees() {
    long[] degrees = new long[vertices];
    for (int u : ends) {
      degrees[u]++;
    }
    return degrees;
  }
}
