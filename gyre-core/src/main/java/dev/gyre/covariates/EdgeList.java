package dev.gyre.covariates;

import java.io.Serializable;

/**
 * Edges with the covariates of their arcs. Edge e has the ends 2e and 2e + 1. An arc leaves the
 * first end, and in a mutual pair another leaves the second. An arc is known by the end that it
 * leaves. Nothing changes the arrays.
 *
 * @param ends the vertex at each end
 * @param mutual whether each edge has both arcs
 * @param residuals by end, the {@link GravityModel#residual}; empty without weights
 * @param typeStart by end, where its arc's types start, and then their number; empty without types
 * @param types the distinct types of each arc, numbered by {@link TypeNumbers}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record EdgeList(
    int[] ends, boolean[] mutual, float[] residuals, int[] typeStart, int[] types)
    implements Serializable {

  /** Edges without covariates. */
  public EdgeList(int[] ends, boolean[] mutual) {
    this(ends, mutual, new float[0], new int[0], new int[0]);
  }

  public EdgeList withResiduals(float[] byEnd) {
    return new EdgeList(ends, mutual, byEnd, typeStart, types);
  }

  public EdgeList withTypes(int[] start, int[] numbers) {
    return new EdgeList(ends, mutual, residuals, start, numbers);
  }

  public int count() {
    return mutual.length;
  }

  public int vertex(int end) {
    return ends[end];
  }

  /** Whether an arc leaves an end. */
  public boolean hasArc(int end) {
    return (end & 1) == 0 || mutual[end >> 1];
  }

  /** The residual of an arc, or 0 without weights. */
  public float residual(int end) {
    return residuals.length == 0 ? 0 : residuals[end];
  }

  /** The place in {@link #types} of an arc's first type; the next end's first follows its last. */
  public int firstType(int end) {
    return typeStart.length == 0 ? 0 : typeStart[end];
  }

  /** The rarest type of an arc, or 0 without types. */
  public int rarestType(int end) {
    int rarest = 0;
    for (int i = firstType(end); i < firstType(end + 1); i++) {
      rarest = Math.max(rarest, types[i]);
    }
    return rarest;
  }
}
