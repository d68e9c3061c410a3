package dev.gyre.spark.graph;

import dev.gyre.covariates.TypeNumbers;
import dev.gyre.model.Grouping;
import dev.gyre.spark.blocks.Places;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The weights and types of a list of arcs. As in {@link dev.gyre.graph.ArcPart}, a part sums the
 * rows of one arc that have the same type and sign. An arc's parts are in the order of their {@link
 * TypeNumbers#code codes}. Immutable.
 */
public final class ArcParts implements Serializable {
  /** For any number of arcs that have neither weights nor types. */
  public static final ArcParts NONE = new ArcParts(new int[0], new int[0], new double[0]);

  private final int[] start;
  private final int[] codes;
  private final double[] magnitudes;

  private ArcParts(int[] start, int[] codes, double[] magnitudes) {
    this.start = start;
    this.codes = codes;
    this.magnitudes = magnitudes;
  }

  /**
   * Adds up rows.
   *
   * @param arcOf the arc of each row, below {@code arcs}
   * @param types each row's type, or none
   * @param weights each row's weight, or none
   */
  static ArcParts of(int arcs, int[] arcOf, int[] types, double[] weights) {
    long[] keys = new long[arcOf.length];
    for (int row = 0; row < keys.length; row++) {
      boolean negative = weights.length > 0 && weights[row] < 0;
      keys[row] =
          (long) arcOf[row] << 32 | TypeNumbers.code(types.length > 0 ? types[row] : 0, negative);
    }
    Places parts = new Places(keys);
    int[] start = new int[arcs + 1];
    Arrays.stream(parts.keys).forEach(key -> start[(int) (key >> 32) + 1]++);
    for (int arc = 0; arc < arcs; arc++) {
      start[arc + 1] += start[arc];
    }
    int[] codes = Arrays.stream(parts.keys).mapToInt(key -> (int) key).toArray();
    return new ArcParts(start, codes, weights.length > 0 ? sums(parts.of, weights) : weights);
  }

  /** Rows are added from the lightest up, so that their order changes no bit. */
  private static double[] sums(int[] partOf, double[] weights) {
    Grouping parts = new Grouping(partOf);
    double[] sorted = new double[weights.length];
    Arrays.setAll(sorted, place -> Math.abs(weights[parts.member(place)]));
    double[] sums = new double[parts.count()];
    for (int part = 0; part < sums.length; part++) {
      Arrays.sort(sorted, parts.start(part), parts.start(part + 1));
      sums[part] = sum(sorted, parts.start(part), parts.start(part + 1));
    }
    return sums;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return Math.min(Double.MAX_VALUE, sum);
  }

  /** The listed arcs, with no parts where the list has -1. */
  ArcParts pick(int[] arcs) {
    if (start.length == 0) {
      return this;
    }
    int[] next = new int[arcs.length + 1];
    IntStream.Builder chosen = IntStream.builder();
    for (int i = 0; i < arcs.length; i++) {
      next[i + 1] = next[i];
      for (int part = start[Math.max(0, arcs[i])]; part < start[arcs[i] + 1]; part++) {
        chosen.add(part);
        next[i + 1]++;
      }
    }
    int[] parts = chosen.build().toArray();
    double[] own = new double[magnitudes.length == 0 ? 0 : parts.length];
    Arrays.setAll(own, i -> magnitudes[parts[i]]);
    return new ArcParts(next, Arrays.stream(parts).map(part -> codes[part]).toArray(), own);
  }

  /** The parts of all arcs. */
  public int count() {
    return codes.length;
  }

  /** An arc's first part; the next arc's first follows its last. */
  public int first(int arc) {
    return start.length == 0 ? 0 : start[arc];
  }

  public int code(int part) {
    return codes[part];
  }

  public int type(int part) {
    return TypeNumbers.type(codes[part]);
  }

  /** The weight of a part, with its sign; 1 where there are no weights. */
  public double weight(int part) {
    double magnitude = magnitudes.length == 0 ? 1 : magnitudes[part];
    return TypeNumbers.isNegative(codes[part]) ? -magnitude : magnitude;
  }

  /** The absolute weights of an arc's rows, added up. The arcs must have weights. */
  public double magnitude(int arc) {
    return sum(magnitudes, start[arc], start[arc + 1]);
  }
}
