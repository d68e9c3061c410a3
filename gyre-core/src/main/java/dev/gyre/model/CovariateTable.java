package dev.gyre.model;

import dev.gyre.covariates.Covariates;

/**
 * The covariates in each cell of a {@link Partition}'s table of flows. As in a {@link FlowRow}, a
 * cluster holds both its row and its column, under the key 2b for the arcs to cluster b and 2b + 1
 * for those from it. The arcs inside cluster a are held once, under 2a.
 */
public final class CovariateTable {
  private final int width;
  private final int typeCount;
  private final SparseSums[] sums;
  private final SparseSums[] types;

  CovariateTable(NullModel noise, int k) {
    width = Covariates.width(noise.covariates());
    typeCount = noise.covariates().frequencies().length;
    sums = new SparseSums[k];
    types = new SparseSums[k];
  }

  /** Sets a cluster's cells from the links of all its units together. */
  void fill(int a, Links links) {
    CovariateLinks all = links.covariates();
    sums[a] = new SparseSums(2L * sums.length, width, links.count + 1);
    types[a] = new SparseSums(2L * sums.length * typeCount, 1, all.typedCount());
    // An arc between two of its units is listed at both ends, and is taken from the first.
    for (int i = 0; i < links.count; i++) {
      if (links.keys[i] != 2 * a + 1) {
        addSums(a, links.keys[i], all, links.keys[i], 1);
      }
    }
    addSums(a, 2 * a, all, all.own, 1);
    for (int i = 0; i < all.typedCount(); i++) {
      if (all.key(i) != 2 * a + 1) {
        addType(a, all.isOwn(i) ? 2 * a : all.key(i), all.type(i), all.arcs(i));
      }
    }
  }

  /** Adds a unit's arcs to a cluster, or with the sign -1 takes them out. */
  void place(Links links, int a, int sign) {
    CovariateLinks unit = links.covariates();
    for (int i = 0; i < links.count; i++) {
      int key = links.keys[i];
      if (key >> 1 == a) {
        addSums(a, 2 * a, unit, key, sign);
      } else {
        addSums(a, key, unit, key, sign);
        addSums(key >> 1, FlowRow.opposite(key, a), unit, key, sign);
      }
    }
    addSums(a, 2 * a, unit, unit.own, sign);
    for (int i = 0; i < unit.typedCount(); i++) {
      int key = unit.key(i);
      if (key >> 1 == a || unit.isOwn(i)) {
        addType(a, 2 * a, unit.type(i), sign * unit.arcs(i));
      } else {
        addType(a, key, unit.type(i), sign * unit.arcs(i));
        addType(key >> 1, FlowRow.opposite(key, a), unit.type(i), sign * unit.arcs(i));
      }
    }
  }

  private void addSums(int a, int key, CovariateLinks from, int fromKey, int sign) {
    int place = sums[a].claim(key);
    for (int i = 0; i < width; i++) {
      sums[a].add(place, i, sign * from.sum(fromKey, i));
    }
  }

  private void addType(int a, int key, int type, double arcs) {
    types[a].add(types[a].claim((long) key * typeCount + type), 0, arcs);
  }

  /** Adds every cell to a tally. */
  void count(CovariateTally tally) {
    for (int a = 0; a < sums.length; a++) {
      SparseSums row = sums[a];
      for (int place = 0; place < row.end(); place += row.stride()) {
        if ((row.key(place) & 1) == 0) {
          if (tally.weights != null) {
            tally.weights.add(
                row.key(place) == 2L * a,
                row.get(place, Covariates.ARCS),
                row.get(place, Covariates.RESIDUALS));
          }
          if (tally.types != null) {
            tally.types.addCell(row.get(place, width - 1));
          }
        }
      }
      for (int place = 0; tally.types != null && place < types[a].end(); place += 2) {
        long key = types[a].key(place);
        if (key >= 0 && (key / typeCount & 1) == 0) {
          tally.types.addType((int) (key % typeCount), types[a].get(place, 0));
        }
      }
    }
  }

  /** A cluster's plain sums of {@link Covariates}, by key. */
  public SparseSums sums(int cluster) {
    return sums[cluster];
  }

  /** A cluster's arcs, by key times the number of types plus the type. */
  public SparseSums types(int cluster) {
    return types[cluster];
  }
}
