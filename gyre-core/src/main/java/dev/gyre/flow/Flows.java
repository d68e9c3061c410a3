package dev.gyre.flow;

import dev.gyre.graph.Digraph;
import java.util.Arrays;

/** The sizes of clusters and the arcs between them, with measures of their shape. */
public final class Flows {
  private final long[] sizes;
  private final long[][] arcs;
  private final double[] ends;
  private final double total;

  /** Takes over both arrays. */
  public Flows(long[] sizes, long[][] arcs) {
    if (arcs.length != sizes.length || Arrays.stream(arcs).anyMatch(r -> r.length != arcs.length)) {
      throw new IllegalArgumentException("the flow needs a row and a column for each cluster");
    }
    this.sizes = sizes;
    this.arcs = arcs;
    this.ends = new double[sizes.length];
    for (int a = 0; a < ends.length; a++) {
      for (int b = 0; b < ends.length; b++) {
        ends[a] += (double) (arcs[a][b] + arcs[b][a]);
      }
    }
    this.total = Arrays.stream(ends).sum() / 2;
  }

  /** Counts the vertices that have arcs, and their arcs, by label. */
  public static Flows count(Digraph graph, int[] labels) {
    if (labels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          labels.length + " labels for " + graph.vertexCount() + " vertices: give each one label");
    }
    int k = 0;
    for (int u = 0; u < labels.length; u++) {
      if (graph.degree(u) > 0) {
        if (labels[u] < 0) {
          throw new IllegalArgumentException("vertex " + u + " has arcs, so it needs a label ≥ 0");
        }
        k = Math.max(k, labels[u] + 1);
      }
    }
    long[] sizes = new long[k];
    long[][] arcs = new long[k][k];
    for (int u = 0; u < labels.length; u++) {
      if (graph.degree(u) > 0) {
        sizes[labels[u]]++;
        long[] row = arcs[labels[u]];
        for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
          row[labels[graph.neighbour(e)]] += graph.hasArcOut(e) ? 1 : 0;
        }
      }
    }
    return new Flows(sizes, arcs);
  }

  /** Returns the flows of the listed clusters, in the list's order. */
  public Flows select(int[] order) {
    long[][] chosen = new long[order.length][order.length];
    for (int a = 0; a < order.length; a++) {
      for (int b = 0; b < order.length; b++) {
        chosen[a][b] = arcs[order[a]][order[b]];
      }
    }
    return new Flows(Arrays.stream(order).mapToLong(a -> sizes[a]).toArray(), chosen);
  }

  public int k() {
    return sizes.length;
  }

  public long[] sizes() {
    return sizes;
  }

  public long[][] arcs() {
    return arcs;
  }

  /** The arcs from a to b less those from b to a. */
  public long net(int a, int b) {
    return arcs[a][b] - arcs[b][a];
  }

  /** The arcs from a to b if ends were paired, and pointed, at random. */
  public double expected(int a, int b) {
    return total == 0 ? 0 : ends[a] * ends[b] / (4 * total);
  }

  public double imbalance() {
    return ratio(netTotal(), sum((a, b) -> a == b ? 0 : arcs[a][b]));
  }

  /** The share of the net flow that runs from a later cluster to an earlier one. */
  public double upstreamShare() {
    return ratio(sum((a, b) -> a > b ? Math.max(0, net(a, b)) : 0), netTotal());
  }

  /** Whether most net flow steps from each cluster to the next, and no step of the ring is weak. */
  public boolean isRing() {
    int k = k();
    double ring = 0;
    double weakest = 1;
    for (int a = 0; a < k; a++) {
      int b = (a + 1) % k;
      ring += (double) net(a, b);
      weakest = Math.min(weakest, ratio((double) net(a, b), 2 * expected(a, b)));
    }
    return k >= 3 && weakest >= 0.2 && ring >= 0.7 * netTotal();
  }

  /** Newman's coefficient: 1 if all arcs stay inside, 0 by chance, below 0 if they leave. */
  public double assortativity() {
    double chance = sum((a, b) -> a == b ? expected(a, b) : 0);
    return ratio(sum((a, b) -> a == b ? arcs[a][b] : 0) - chance, total - chance);
  }

  /** The nats per arc that its direction tells, given the clusters of its ends. */
  public double directionInformation() {
    return ratio(sum((a, b) -> information((double) arcs[a][b], undirected(a, b))), total);
  }

  /** The nats per arc that one end's cluster tells of the other's, direction aside. */
  public double affinityInformation() {
    return ratio(sum((a, b) -> information(undirected(a, b), expected(a, b))), total);
  }

  /** For a good split of the clusters into two sides: 1 if all arcs cross, 0 if half do. */
  public double crossingExcess() {
    int[] side = new int[k()];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int a = 0; a < side.length; a++) {
        double pull = 0;
        for (int b = 0; b < side.length; b++) {
          pull += b == a ? 0 : side[b] * undirected(a, b);
        }
        if (side[a] == 0 || side[a] * pull > 0) {
          side[a] = pull > 0 ? -1 : 1;
          moved = true;
        }
      }
    }
    return ratio(sum((a, b) -> -side[a] * side[b] * (double) arcs[a][b]), total);
  }

  private double undirected(int a, int b) {
    return (arcs[a][b] + arcs[b][a]) / 2.0;
  }

  private double netTotal() {
    return sum((a, b) -> Math.max(0, net(a, b)));
  }

  private interface Term {
    double at(int a, int b);
  }

  private double sum(Term term) {
    double sum = 0;
    for (int a = 0; a < k(); a++) {
      for (int b = 0; b < k(); b++) {
        sum += term.at(a, b);
      }
    }
    return sum;
  }

  static double information(double seen, double expected) {
    return seen == 0 ? 0 : seen * Math.log(seen / expected);
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
