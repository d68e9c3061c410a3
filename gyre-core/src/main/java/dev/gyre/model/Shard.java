package dev.gyre.model;

import dev.gyre.covariates.Covariates;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** {@link Units} as bare arrays, which can be cut, sent between machines and joined. Immutable. */
public final class Shard implements Serializable {

  private final int[] start;
  private final int[] entries;
  private final int[] weights;
  private final long[] inside;
  private final double[] margins;
  private final int[] kindStart;
  private final int[] kind;
  private final int[] kindCount;
  private final Covariates covariates;
  private final Covariates covariatesInside;

  public Shard(Units units) {
    this(units, units.entries);
  }

  /** The units with another neighbour for each entry. */
  public static Shard renumbered(Units units, int[] neighbours) {
    int[] entries = new int[neighbours.length];
    for (int e = 0; e < entries.length; e++) {
      entries[e] = 2 * neighbours[e] + units.side(e);
    }
    return new Shard(units, entries);
  }

  private Shard(Units units, int[] entries) {
    covariates = units.covariates;
    covariatesInside = units.covariatesInside;
    start = units.start;
    this.entries = entries;
    weights = units.weights;
    inside = units.inside;
    margins = units.margins;
    kindStart = units.kinds.start();
    kind = units.kinds.kind();
    kindCount = units.kinds.count();
  }

  /** Some of another's units, with the neighbours that they had. */
  public Shard(Shard all, int from, int to) {
    covariates = all.covariates.slice(all.start[from], all.start[to]);
    covariatesInside = all.covariatesInside.slice(from, to);
    start = Arrays.stream(all.start, from, to + 1).map(e -> e - all.start[from]).toArray();
    entries = Arrays.copyOfRange(all.entries, all.start[from], all.start[to]);
    weights = Arrays.copyOfRange(all.weights, all.start[from], all.start[to]);
    inside = Arrays.copyOfRange(all.inside, from, to);
    margins = Arrays.copyOfRange(all.margins, from * Margins.WIDTH, to * Margins.WIDTH);
    int first = all.kindStart[from];
    kindStart = Arrays.stream(all.kindStart, from, to + 1).map(i -> i - first).toArray();
    kind = Arrays.copyOfRange(all.kind, first, all.kindStart[to]);
    kindCount = Arrays.copyOfRange(all.kindCount, first, all.kindStart[to]);
  }

  /** The units of one shard or more in turn, with the neighbours that they had. */
  public Shard(List<Shard> parts) {
    covariates = Covariates.concatenate(parts.stream().map(part -> part.covariates).toList());
    covariatesInside =
        Covariates.concatenate(parts.stream().map(part -> part.covariatesInside).toList());
    start = starts(parts, part -> part.start);
    entries = join(parts, part -> part.entries, int[]::new);
    weights = join(parts, part -> part.weights, int[]::new);
    inside = join(parts, part -> part.inside, long[]::new);
    margins = join(parts, part -> part.margins, double[]::new);
    kindStart = starts(parts, part -> part.kindStart);
    kind = join(parts, part -> part.used(part.kind), int[]::new);
    kindCount = join(parts, part -> part.used(part.kindCount), int[]::new);
  }

  private int[] used(int[] ofKinds) {
    return Arrays.copyOf(ofKinds, kindStart[kindStart.length - 1]);
  }

  private static int[] starts(List<Shard> parts, Function<Shard, int[]> field) {
    int[] all = new int[parts.stream().mapToInt(part -> part.start.length - 1).sum() + 1];
    int unit = 0;
    for (Shard part : parts) {
      int[] own = field.apply(part);
      for (int i = 1, before = all[unit]; i < own.length; i++) {
        all[++unit] = Math.addExact(before, own[i]);
      }
    }
    return all;
  }

  private static <A> A join(
      List<Shard> parts, Function<Shard, A> field, Function<Integer, A> allot) {
    List<A> arrays = parts.stream().map(field).toList();
    A all = allot.apply(arrays.stream().mapToInt(Array::getLength).sum());
    int size = 0;
    for (A array : arrays) {
      System.arraycopy(array, 0, all, size, Array.getLength(array));
      size += Array.getLength(array);
    }
    return all;
  }

  public int entryCount() {
    return entries.length;
  }

  /** The units, under the null that they were made with. O(1). */
  public Units units(NullModel noise) {
    Units.Kinds kinds = new Units.Kinds(kindStart, kind, kindCount);
    return new Units(
        noise, start, entries, weights, inside, margins, kinds, covariates, covariatesInside);
  }
}
