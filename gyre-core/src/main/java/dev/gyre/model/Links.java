package dev.gyre.model;

/**
 * One unit's half arcs to and from each cluster, under the keys of a {@link FlowRow}. It is working
 * memory, filled anew for each unit, and serves one thread.
 */
public final class Links {
  final long[] halvesByKey;
  final int[] keys;
  private final CovariateLinks covariates;
  final double[] margins = new double[Margins.WIDTH];
  int count;
  int unit;
  int home;

  public Links(Partition partition) {
    halvesByKey = new long[2 * partition.k()];
    keys = new int[halvesByKey.length + 1];
    covariates = new CovariateLinks(partition.units().noise, partition.k());
  }

  /** Counts the links of a unit under the partition's present labels. */
  public Links gather(Partition partition, int unit) {
    clear();
    this.unit = unit;
    home = partition.cluster(unit);
    add(partition.units(), partition.labels, unit);
    return this;
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      halvesByKey[keys[i]] = 0;
    }
    if (covariates.width > 0) {
      covariates.clear(keys, count);
    }
    count = 0;
  }

  void add(Units units, int[] labels, int u) {
    int found = count;
    for (int e = units.start[u], last = units.start[u + 1]; e < last; e++) {
      int entry = units.entries[e];
      int key = 2 * labels[entry >>> 1] + (entry & 1);
      long before = halvesByKey[key];
      keys[found] = key;

      // Keeps the key only if it is new, without a branch to mispredict.
      found += (int) ((before - 1) >>> 63);
      halvesByKey[key] = before + units.weights[e];
    }
    count = found;
    if (covariates.width > 0) {
      covariates.add(units, labels, u);
    }
  }

  public CovariateLinks covariates() {
    return covariates;
  }

  public int unit() {
    return unit;
  }

  /** The cluster that the unit is in. */
  public int home() {
    return home;
  }

  /** The number of keys that the unit has links under. */
  public int count() {
    return count;
  }

  public int key(int link) {
    return keys[link];
  }

  public int cluster(int link) {
    return keys[link] >> 1;
  }

  public long halves(int link) {
    return halvesByKey[keys[link]];
  }
}
