package dev.gyre.model;

import dev.gyre.covariates.Covariates;
import java.util.Arrays;

/**
 * The covariates of the arcs that {@link Links} counts, under the same keys. The arcs inside the
 * unit come under a key of their own, {@link #own}. It is working memory, and serves one thread.
 */
public final class CovariateLinks {
  final int width;
  final int typeCount;
  final int own;

  /** By key, the plain sums of {@link Covariates}. */
  final double[] sums;

  /** By key times the number of types plus the type, one past its index in the lists below. */
  private final SparseSums indices;

  private int[] keys = new int[16];
  private int[] types = new int[16];
  private double[] counts = new double[16];
  private int[] places = new int[16];
  private int count;

  CovariateLinks(NullModel noise, int k) {
    width = Covariates.width(noise.covariates());
    typeCount = noise.covariates().frequencies().length;
    own = 2 * k;
    sums = new double[(own + 1) * width];
    indices = new SparseSums((own + 1L) * typeCount, 1, Math.min(own * 16, 4096));
  }

  /** Forgets all, given the keys that were used. */
  void clear(int[] usedKeys, int used) {
    for (int i = 0; i <= used; i++) {
      int at = (i < used ? usedKeys[i] : own) * width;
      for (int j = 0; j < width; j++) {
        sums[at + j] = 0;
      }
    }
    for (int i = 0; i < count; i++) {
      places[i] = indices.find((long) keys[i] * typeCount + types[i]);
    }
    for (int i = 0; i < count; i++) {
      indices.release(places[i]);
    }
    count = 0;
  }

  void add(Units units, int[] labels, int u) {
    for (int e = units.start[u], last = units.start[u + 1]; e < last; e++) {
      add(units.covariates, e, 2 * labels[units.neighbour(e)] + units.side(e));
    }
    add(units.covariatesInside, u, own);
  }

  private void add(Covariates rows, int row, int key) {
    for (int i = 0; i < width; i++) {
      sums[key * width + i] += rows.sum(row, i);
    }
    for (int i = rows.firstType(row), last = rows.firstType(row + 1); i < last; i++) {
      int place = indices.claim((long) key * typeCount + rows.type(i));
      if (indices.get(place, 0) == 0) {
        indices.add(place, 0, append(key, rows.type(i)));
      }
      counts[(int) indices.get(place, 0) - 1] += (double) rows.count(i);
    }
  }

  private int append(int key, int type) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      types = Arrays.copyOf(types, 2 * count);
      counts = Arrays.copyOf(counts, 2 * count);
      places = new int[2 * count];
    }
    keys[count] = key;
    types[count] = type;
    counts[count] = 0;
    return ++count;
  }

  /** One of the plain sums of {@link Covariates} under a key. */
  public double sum(int key, int index) {
    return sums[key * width + index];
  }

  /** The same for all the arcs that would be inside a cluster if the unit were. */
  double sumWithin(int cluster, int index) {
    return sum(2 * cluster, index) + sum(2 * cluster + 1, index) + sum(own, index);
  }

  /** The arcs of a type under a key. */
  double arcs(int key, int type) {
    int index = (int) indices.get(indices.find((long) key * typeCount + type), 0);
    return index == 0 ? 0 : counts[index - 1];
  }

  /** The number of typed links: pairs of a key and a type that have arcs. */
  public int typedCount() {
    return count;
  }

  public int key(int typedLink) {
    return keys[typedLink];
  }

  /** Whether a typed link is of arcs inside the unit. */
  public boolean isOwn(int typedLink) {
    return keys[typedLink] == own;
  }

  public int type(int typedLink) {
    return types[typedLink];
  }

  public double arcs(int typedLink) {
    return counts[typedLink];
  }
}
