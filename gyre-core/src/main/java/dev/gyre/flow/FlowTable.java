package dev.gyre.flow;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One quantity that flows between clusters, such as arcs or their weight, with measures of its
 * shape. Only the cells above 0 are held, so memory and each measure grow with those and not with
 * K².
 */
public final class FlowTable {
  // All three are multiplied by the scale, a power of two, so that no product of weights overflows.
  private final Partners[] rows;
  private final double[] ends;
  private final double total;
  private final double scale;

  FlowTable(Partners[] rows, double scale) {
    this.rows = rows;
    this.scale = scale;
    this.ends = new double[rows.length];
    for (int a = 0; a < ends.length; a++) {
      ends[a] = Arrays.stream(rows[a].out()).sum() + Arrays.stream(rows[a].in()).sum();
    }
    this.total = Arrays.stream(ends).sum() / 2;
  }

  static FlowTable of(long[][] arcs, int k) {
    if (arcs.length != k || Arrays.stream(arcs).anyMatch(row -> row.length != k)) {
      throw new IllegalArgumentException("the flow needs a row and a column for each cluster");
    }
    TableBuilder table = new TableBuilder(k);
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        table.add(a, b, (double) arcs[a][b]);
      }
    }
    return table.build();
  }

  /** Returns the table of groups of clusters. A cluster whose group is -1 is left out. */
  FlowTable merge(int[] groups) {
    TableBuilder merged = new TableBuilder(Groups.groupCount(groups));
    for (int a : Groups.byGroup(groups)) {
      Partners row = rows[a];
      for (int i = 0; i < row.clusters().length; i++) {
        if (groups[row.clusters()[i]] >= 0) {
          merged.add(groups[a], groups[row.clusters()[i]], row.out()[i] / scale);
        }
      }
    }
    return merged.build();
  }

  public int k() {
    return rows.length;
  }

  /** The flow from a to b. */
  public double get(int a, int b) {
    return rows[a].flowTo(Objects.checkIndex(b, k())) / scale;
  }

  /** The sum of all cells. */
  public double total() {
    return Math.min(Double.MAX_VALUE, total / scale);
  }

  /** The clusters that one has a flow to, ascending. */
  public int[] targets(int a) {
    Partners row = rows[a];
    return IntStream.range(0, row.out().length)
        .filter(i -> row.out()[i] > 0)
        .map(i -> row.clusters()[i])
        .toArray();
  }

  Partners partners(int cluster) {
    return rows[cluster];
  }

  /** The mean flow of so many arcs, on the scale of the {@link #partners}. */
  double meanOver(double arcs) {
    return arcs == 0 ? 1 : total / arcs;
  }

  /** Fills in, for each b, the flow from a to b less that back, on the same scale. */
  void netFrom(int a, double[] net) {
    Arrays.fill(net, 0);
    for (int i = 0; i < rows[a].clusters().length; i++) {
      net[rows[a].clusters()[i]] = rows[a].net(i);
    }
  }

  /** The flow from a to b if ends were paired, and pointed, at random. */
  public double expected(int a, int b) {
    return Math.min(Double.MAX_VALUE, chance(a, b) / scale);
  }

  private double chance(int a, int b) {
    return total == 0 ? 0 : ends[a] * ends[b] / (4 * total);
  }

  /** The net share of the flow between clusters. */
  public double imbalance() {
    return ratio(netTotal(), between());
  }

  /** The share of the flow that stays inside a cluster. */
  public double insideShare() {
    return ratio(inside(), inside() + between());
  }

  /** The {@link #insideShare} that is {@link #expected}. */
  public double expectedInsideShare() {
    return ratio(expectedInside(), total);
  }

  /** The share of the flow between clusters that goes to a later one. */
  public double forwardShare() {
    return ratio(sum((a, b, out, in) -> a < b ? out : 0), between());
  }

  /** The share of the flow between clusters that goes to the next one of the ring. */
  public double ringShare() {
    return ratio(sum((a, b, out, in) -> b == (a + 1) % k() ? out : 0), between());
  }

  /** The share of the net flow that runs from a later cluster to an earlier one. */
  public double upstreamShare() {
    return ratio(sum((a, b, out, in) -> a > b ? Math.max(0, out - in) : 0), netTotal());
  }

  /** Whether most net flow steps from each cluster to the next, and no step of the ring is weak. */
  public boolean isRing() {
    int k = k();
    double ring = 0;
    double weakest = 1;
    for (int a = 0; a < k; a++) {
      int b = (a + 1) % k;
      double net = rows[a].flowTo(b) - rows[b].flowTo(a);
      ring += net;
      weakest = Math.min(weakest, ratio(net, 2 * chance(a, b)));
    }
    return k >= 3 && weakest >= 0.2 && ring >= 0.7 * netTotal();
  }

  /** Newman's coefficient: 1 if all arcs stay inside, 0 by chance, below 0 if they leave. */
  public double assortativity() {
    return ratio(inside() - expectedInside(), total - expectedInside());
  }

  /** The nats per arc that it saves to know how many stay inside; 0 if no more than by chance. */
  public double cohesionInformation() {
    double inside = inside();
    double chance = expectedInside();
    return inside <= chance
        ? 0
        : (information(inside, chance) + information(total - inside, total - chance)) / total;
  }

  private double inside() {
    return sum((a, b, out, in) -> a == b ? out : 0);
  }

  private double between() {
    return sum((a, b, out, in) -> a == b ? 0 : out);
  }

  private double expectedInside() {
    double chance = 0;
    for (int a = 0; a < k(); a++) {
      chance += chance(a, a);
    }
    return chance;
  }

  /** The nats per arc that the clusters tell of where it goes. */
  public double information() {
    return affinityInformation() + directionInformation();
  }

  /** The nats per arc that its direction tells, given the clusters of its ends. */
  public double directionInformation() {
    return ratio(sum((a, b, out, in) -> information(out, (out + in) / 2)), total);
  }

  /** The nats per arc that one end's cluster tells of the other's, direction aside. */
  public double affinityInformation() {
    return ratio(sum((a, b, out, in) -> information((out + in) / 2, chance(a, b))), total);
  }

  /** For a good split of the clusters into two sides: 1 if all arcs cross, 0 if half do. */
  public double crossingExcess() {
    int[] side = new int[k()];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int a = 0; a < side.length; a++) {
        double pull = 0;
        for (int i = 0; i < rows[a].clusters().length; i++) {
          int b = rows[a].clusters()[i];
          pull += b == a ? 0 : side[b] * (rows[a].out()[i] + rows[a].in()[i]);
        }
        if (side[a] == 0 || side[a] * pull > Partners.ROUNDING * ends[a]) {
          side[a] = pull > 0 ? -1 : 1;
          moved = true;
        }
      }
    }
    return ratio(sum((a, b, out, in) -> -side[a] * side[b] * out), total);
  }

  private double netTotal() {
    return sum((a, b, out, in) -> Math.max(0, Partners.net(out, in)));
  }

  /** Of the flow from a to b and back; it is taken as 0 where there is none. */
  private interface Term {
    double at(int a, int b, double out, double in);
  }

  private double sum(Term term) {
    double sum = 0;
    for (int a = 0; a < k(); a++) {
      Partners row = rows[a];
      for (int i = 0; i < row.clusters().length; i++) {
        sum += term.at(a, row.clusters()[i], row.out()[i], row.in()[i]);
      }
    }
    return sum;
  }

  static double information(double seen, double expected) {
    return seen <= 0 || expected <= 0 ? 0 : seen * Math.log(seen / expected);
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
