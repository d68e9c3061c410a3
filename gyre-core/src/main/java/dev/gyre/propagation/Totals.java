package dev.gyre.propagation;

import java.io.Serializable;

/** The sums that a sweep hands back to the model. Their size depends on K and not on the graph. */
public final class Totals implements Serializable {
  final int k;

  /** By type of edge, Σ ψ[u→v](a) ψ[v→u](b) / Z_uv at {@code a * k + b}. */
  final double[][] pairs;

  /** By degree class and cluster, Σ ψ_u(a) after the sweep. */
  final double[] members;

  /** Σ ln Z over the edges, taken before the vertices were updated. */
  double edgeLog;

  /** Σ ln Z over the vertices. */
  double vertexLog;

  /** Σ over vertices of the total variation between old and new belief. */
  double change;

  /** Empty totals for a sweep with these potentials. */
  public Totals(Potentials potentials) {
    k = potentials.k;
    pairs = new double[potentials.coupling.length][potentials.coupling[0].length];
    members = new double[potentials.bias.length];
  }

  /** Adds other totals to these, and returns these. */
  public Totals add(Totals other) {
    for (int type = 0; type < pairs.length; type++) {
      add(pairs[type], other.pairs[type]);
    }
    add(members, other.members);
    edgeLog += other.edgeLog;
    vertexLog += other.vertexLog;
    change += other.change;
    return this;
  }

  private static void add(double[] sum, double[] part) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += part[i];
    }
  }

  /** The expected arcs of each layer from cluster to cluster, K × K by rows. */
  double[][] arcs(ArcTypes types, Potentials used) {
    double[][] arcs = new double[types.layers()][k * k];
    for (int type = 0; type < pairs.length; type++) {
      double[] forward = arcs[types.forwardLayer(type)];
      for (int a = 0; a < k; a++) {
        for (int b = 0; b < k; b++) {
          double edges = pairs[type][a * k + b] * used.coupling[type][a * k + b];
          if (types.isMutual(type)) {
            forward[a * k + b] += ArcTypes.MUTUAL_SHARE * edges;
            arcs[types.backwardLayer(type)][b * k + a] += ArcTypes.MUTUAL_SHARE * edges;
          } else {
            forward[a * k + b] += edges;
          }
        }
      }
    }
    return arcs;
  }
}
