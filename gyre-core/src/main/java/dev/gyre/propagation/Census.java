package dev.gyre.propagation;

/** What beliefs say of their clusters when taken as they stand, each independent of the next. */
public final class Census {
  final double[] members;
  private final int k;
  private final double[][] arcs;
  private final double[] exposure;

  /** Counts the starting beliefs of a sweeper. */
  public Census(NullModel noise, Sweeper sweeper, int k) {
    Potentials flat = Potentials.flat(noise, k);
    Totals totals = sweeper.count(flat);
    this.k = k;
    members = totals.members;
    arcs = totals.arcs(noise.types(), flat);
    exposure = noise.exposure(members, noise.reach(members, k), k);
  }

  /** The vertices in a cluster. */
  public double size(int cluster) {
    double size = 0;
    for (int i = cluster; i < members.length; i += k) {
      size += members[i];
    }
    return size;
  }

  /** For each layer, the arcs from cluster to cluster, K × K by rows. */
  public double[][] arcs() {
    return arcs;
  }

  /** The arcs of all layers that the null model expects from cluster to cluster. */
  public double[] exposure() {
    return exposure;
  }
}
