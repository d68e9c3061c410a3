package dev.gyre.propagation;

import dev.gyre.model.ClassFlows;
import dev.gyre.model.NullModel;
import java.io.Serializable;
import java.util.List;

/** The sums that a sweep hands back to the model. Their size depends on K and not on the graph. */
public final class Totals implements Serializable {
  final int k;

  /** By kind of edge, Σ ψ[u→v](a) ψ[v→u](b) / Z_uv at {@code a * k + b}. */
  final double[][] pairs;

  /** By vertex class and cluster, Σ ψ_u(a) after the sweep. */
  final double[] members;

  /** Σ ln Z over the edges, taken before the vertices were updated. */
  double edgeLog;

  /** Σ ln Z over the vertices. */
  double vertexLog;

  /** Σ over vertices of the total variation between old and new belief. */
  double change;

  private Totals(int k, double[][] pairs, double[] members) {
    this.k = k;
    this.pairs = pairs;
    this.members = members;
  }

  /** Empty totals for a pass over edges. */
  public static Totals ofEdges(Potentials model) {
    return new Totals(model.k, new double[model.coupling.length][model.k * model.k], new double[0]);
  }

  /** Empty totals for a pass over vertices. */
  public static Totals ofVertices(Potentials model) {
    return new Totals(model.k, new double[0][], new double[model.bias.length]);
  }

  /** Adds up the totals of both passes, in order. Each list holds one at least. */
  public static Totals sum(List<Totals> edges, List<Totals> vertices) {
    Totals first = edges.get(0);
    Totals sum =
        new Totals(
            first.k,
            new double[first.pairs.length][first.k * first.k],
            new double[vertices.get(0).members.length]);
    for (Totals part : edges) {
      for (int kind = 0; kind < sum.pairs.length; kind++) {
        add(sum.pairs[kind], part.pairs[kind]);
      }
      sum.edgeLog += part.edgeLog;
    }
    for (Totals part : vertices) {
      add(sum.members, part.members);
      sum.vertexLog += part.vertexLog;
      sum.change += part.change;
    }
    return sum;
  }

  private static void add(double[] sum, double[] part) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += part[i];
    }
  }

  /** The expected arcs from cluster to cluster. */
  ClassFlows flows(EdgeKinds kinds, Potentials used) {
    double[] arcs = new double[k * k];
    double[][] byClass = new double[kinds.classes()][k * k];
    for (int kind = 0; kind < pairs.length; kind++) {
      double[] forward = byClass[kinds.forward(kind)];
      double[] backward = byClass[kinds.backward(kind)];
      for (int a = 0; a < k; a++) {
        for (int b = 0; b < k; b++) {
          double edges = pairs[kind][a * k + b] * used.coupling[kind][a * k + b];
          forward[a * k + b] += edges;
          if (kinds.isMutual(kind)) {
            backward[b * k + a] += edges;
            arcs[a * k + b] += NullModel.MUTUAL_SHARE * edges;
            arcs[b * k + a] += NullModel.MUTUAL_SHARE * edges;
          } else {
            arcs[a * k + b] += edges;
          }
        }
      }
    }
    return new ClassFlows(arcs, byClass);
  }
}
