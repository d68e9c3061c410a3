package dev.gyre.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Orders clusters along the flow: round the ring if there is one, else from source to sink. */
public final class FlowOrder {
  private static final int MAX_PASSES = 20;

  /** Sums of weights depend a little on the order of a file's rows, which must not break a tie. */
  private static final double TIE = 1e-9;

  private FlowOrder() {}

  /** Returns the clusters that are not empty, first to last. Ties go to the larger. O(K²). */
  public static int[] of(Flows flows) {
    return of(flows, -1);
  }

  /** The same with the cluster of strays at the end, unless that is -1. */
  public static int[] of(Flows flows, int strays) {
    int[] order = without(flows, strays);
    return strays < 0
        ? order
        : IntStream.concat(Arrays.stream(order), IntStream.of(strays)).toArray();
  }

  private static int[] without(Flows flows, int strays) {
    int[] bySize =
        IntStream.range(0, flows.k())
            .filter(a -> flows.sizes()[a] > 0 && a != strays)
            .boxed()
            .sorted(Comparator.comparingLong(a -> -flows.sizes()[a]))
            .mapToInt(a -> a)
            .toArray();
    FlowTable amounts = flows.amounts();
    int[] ring = followNetFlow(amounts, bySize.clone());
    if (flows.isCycle(ring)) {
      return ring;
    }
    int[] line = peelSources(amounts, amounts.meanOver(flows.arcs().total()), bySize);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!reduceUpstreamFlow(amounts, line)) {
        break;
      }
    }
    return line;
  }

  /** Returns the place in an order of each of K clusters, or -1 for one that it leaves out. */
  public static int[] places(int[] order, int k) {
    int[] places = new int[k];
    Arrays.fill(places, -1);
    for (int i = 0; i < order.length; i++) {
      places[order[i]] = i;
    }
    return places;
  }

  private static int[] followNetFlow(FlowTable flows, int[] order) {
    double[] net = new double[flows.k()];
    for (int i = 1; i < order.length; i++) {
      flows.netFrom(order[i - 1], net);
      int best = i;
      for (int j = i + 1; j < order.length; j++) {
        if (net[order[j]] > net[order[best]] + TIE * Math.abs(net[order[best]])) {
          best = j;
        }
      }
      move(order, best, i);
    }
    return order;
  }

  /** Takes next, each time, the cluster that is most purely a source among those left. */
  private static int[] peelSources(FlowTable flows, double oneArc, int[] order) {
    double[] net = new double[flows.k()];
    double[] gross = new double[flows.k()];
    for (int a : order) {
      countFlowsWith(flows.partners(a), 1, net, gross);
    }
    for (int i = 0; i < order.length; i++) {
      int best = i;
      for (int j = i + 1; j < order.length; j++) {
        if (net[order[j]] / (gross[order[j]] + oneArc)
            > net[order[best]] / (gross[order[best]] + oneArc) + TIE) {
          best = j;
        }
      }
      move(order, best, i);
      countFlowsWith(flows.partners(order[i]), -1, net, gross);
    }
    return order;
  }

  /** Adds one cluster's flows to the sums of its partners, or with a sign of −1 takes them out. */
  private static void countFlowsWith(Partners row, int sign, double[] net, double[] gross) {
    for (int i = 0; i < row.clusters().length; i++) {
      net[row.clusters()[i]] -= sign * row.net(i);
      gross[row.clusters()[i]] += sign * Math.abs(row.net(i));
    }
  }

  /** Moves each cluster to its best place; returns whether any moved. */
  private static boolean reduceUpstreamFlow(FlowTable flows, int[] order) {
    boolean moved = false;
    int[] places = places(order, flows.k());
    for (int i = 0; i < order.length; i++) {
      int best = bestPlace(flows.partners(order[i]), i, places);
      move(order, i, best);
      for (int j = Math.min(i, best); j <= Math.max(i, best); j++) {
        places[order[j]] = j;
      }
      moved |= best != i;
    }
    return moved;
  }

  /** Only passing a partner changes the upstream flow, so only their places are tried. */
  private static int bestPlace(Partners row, int own, int[] places) {
    long[] byPlace = new long[row.clusters().length];
    Arrays.setAll(byPlace, i -> (long) places[row.clusters()[i]] << Integer.SIZE | i);
    Arrays.sort(byPlace);
    int best = own;
    double bestGain = 0;
    for (int step = -1; step <= 1; step += 2) {
      double gain = 0;
      double passed = 0;
      for (int i = 0; i < byPlace.length; i++) {
        long partner = byPlace[step > 0 ? i : byPlace.length - 1 - i];
        int place = (int) (partner >> Integer.SIZE);
        if (place >= 0 && step * (place - own) > 0) {
          gain -= step * row.net((int) partner);
          passed += Math.abs(row.net((int) partner));
          if (gain > bestGain + TIE * passed) {
            bestGain = gain;
            best = place;
          }
        }
      }
    }
    return best;
  }

  private static void move(int[] order, int from, int to) {
    int moving = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = moving;
  }
}
