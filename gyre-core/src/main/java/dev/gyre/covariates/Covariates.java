package dev.gyre.covariates;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Rows that each sum the covariates of a set of arcs. A row has a few plain sums, and a count for
 * each type that it holds. All are exact, so the order in which arcs are added does not matter.
 * Immutable.
 */
public final class Covariates implements Serializable {
  /** The sum that counts the arcs, in a graph with weights. Each arc of a mutual pair is one. */
  public static final int ARCS = 0;

  /** The sum of their residuals. */
  public static final int RESIDUALS = 1;

  /** No sums and no types, for any number of rows. */
  public static final Covariates NONE = new Covariates(0, new double[0], new int[0], new long[0]);

  private static final int COUNT_BITS = 36;

  private final int width;
  private final double[] sums;

  /** Empty in a graph without types. */
  private final int[] typeStart;

  /** type << COUNT_BITS | count. */
  private final long[] types;

  private Covariates(int width, double[] sums, int[] typeStart, long[] types) {
    this.width = width;
    this.sums = sums;
    this.typeStart = typeStart;
    this.types = types;
  }

  /** The number of plain sums. With types, the last is the total of their counts. */
  public static int width(CovariateNull noise) {
    return (noise.hasWeights() ? 2 : 0) + (noise.hasTypes() ? 1 : 0);
  }

  /** Rows of one arc each, or of none where {@code endOf} gives -1. */
  public static Covariates of(
      CovariateNull noise, EdgeList edges, int rows, IntUnaryOperator endOf) {
    if (noise.isEmpty()) {
      return NONE;
    }
    int width = width(noise);
    double[] sums = new double[Math.multiplyExact(rows, width)];
    int[] start = new int[noise.hasTypes() ? rows + 1 : 0];
    int all = 0;
    for (int row = 0; row < rows && noise.hasTypes(); row++) {
      int end = endOf.applyAsInt(row);
      all += end < 0 ? 0 : edges.firstType(end + 1) - edges.firstType(end);
    }
    long[] types = new long[all];
    for (int row = 0, count = 0; row < rows; row++) {
      int end = endOf.applyAsInt(row);
      if (end >= 0 && noise.hasWeights()) {
        sums[row * width + ARCS] = 1;
        sums[row * width + RESIDUALS] = edges.residual(end);
      }
      if (noise.hasTypes()) {
        for (int i = edges.firstType(Math.max(0, end)); i < edges.firstType(end + 1); i++) {
          types[count++] = (long) edges.types()[i] << COUNT_BITS | 1;
          sums[(row + 1) * width - 1]++;
        }
        start[row + 1] = count;
      }
    }
    return new Covariates(width, sums, start, types);
  }

  /**
   * Takes the rows of some parts in turn, and adds each to its target among so many new rows, or
   * leaves it out if that is -1.
   */
  public static Covariates merge(List<Covariates> parts, int[] targets, int rows, int typeCount) {
    int width = parts.get(0).width;
    double[] merged = new double[rows * width];
    int row = 0;
    for (Covariates part : parts) {
      for (int at = 0; at < part.sums.length; at += width, row++) {
        for (int i = 0; i < width && targets[row] >= 0; i++) {
          merged[targets[row] * width + i] += part.sums[at + i];
        }
      }
    }
    if (typeCount == 0) {
      return new Covariates(width, merged, NONE.typeStart, NONE.types);
    }
    int[] start = new int[rows + 1];
    long[] sorted = sortTypes(parts, targets, start);
    // One past the place that a type last got; one of an earlier row is stale.
    int[] placeOf = new int[typeCount];
    int count = 0;
    for (row = 0; row < rows; row++) {
      int from = start[row];
      start[row] = count;
      for (int i = from; i < start[row + 1]; i++) {
        int type = (int) (sorted[i] >>> COUNT_BITS);
        if (placeOf[type] > start[row]) {
          sorted[placeOf[type] - 1] += sorted[i] - ((long) type << COUNT_BITS);
        } else {
          sorted[count] = sorted[i];
          placeOf[type] = ++count;
        }
      }
    }
    start[rows] = count;
    return new Covariates(width, merged, start, Arrays.copyOf(sorted, count));
  }

  /** A counting sort of the types by their rows' targets, which fills {@code start}. */
  private static long[] sortTypes(List<Covariates> parts, int[] targets, int[] start) {
    int row = 0;
    for (Covariates part : parts) {
      for (int own = 0; own + 1 < part.typeStart.length; own++, row++) {
        if (targets[row] >= 0) {
          start[targets[row]] += part.typeStart[own + 1] - part.typeStart[own];
        }
      }
    }
    for (int target = 1; target < start.length; target++) {
      start[target] += start[target - 1];
    }
    long[] sorted = new long[start[start.length - 1]];
    row = 0;
    for (Covariates part : parts) {
      for (int own = 0; own + 1 < part.typeStart.length; own++, row++) {
        for (int i = part.typeStart[own]; i < part.typeStart[own + 1] && targets[row] >= 0; i++) {
          sorted[--start[targets[row]]] = part.types[i];
        }
      }
    }
    return sorted;
  }

  /** The rows from {@code from} up to {@code to}. */
  public Covariates slice(int from, int to) {
    double[] some = Arrays.copyOfRange(sums, from * width, to * width);
    if (typeStart.length == 0) {
      return new Covariates(width, some, typeStart, types);
    }
    int[] start = Arrays.stream(typeStart, from, to + 1).map(i -> i - typeStart[from]).toArray();
    return new Covariates(
        width, some, start, Arrays.copyOfRange(types, typeStart[from], typeStart[to]));
  }

  /** The rows of one part or more, in turn. */
  public static Covariates concatenate(List<Covariates> parts) {
    Covariates first = parts.get(0);
    double[] sums = new double[parts.stream().mapToInt(part -> part.sums.length).sum()];
    boolean typed = first.typeStart.length > 0;
    int[] start = new int[typed ? sums.length / first.width + 1 : 0];
    long[] types = new long[parts.stream().mapToInt(part -> part.types.length).sum()];
    int at = 0;
    int row = 0;
    for (Covariates part : parts) {
      System.arraycopy(part.sums, 0, sums, at, part.sums.length);
      at += part.sums.length;
      if (typed) {
        int before = start[row];
        System.arraycopy(part.types, 0, types, before, part.types.length);
        for (int i = 1; i < part.typeStart.length; i++) {
          start[++row] = before + part.typeStart[i];
        }
      }
    }
    return new Covariates(first.width, sums, start, types);
  }

  /** The number of plain sums in a row, which is 0 in a graph without covariates. */
  public int width() {
    return width;
  }

  public double sum(int row, int index) {
    return sums[row * width + index];
  }

  /** The place of a row's first type; the next row's first follows its last. */
  public int firstType(int row) {
    return typeStart.length == 0 ? 0 : typeStart[row];
  }

  public int type(int place) {
    return (int) (types[place] >>> COUNT_BITS);
  }

  /** The arcs that have the type at a place. */
  public long count(int place) {
    return types[place] & ((1L << COUNT_BITS) - 1);
  }
}
