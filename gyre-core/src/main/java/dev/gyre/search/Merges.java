package dev.gyre.search;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Merges clusters, the cheapest pairs first. A merge is a move on the graph of clusters. */
public final class Merges {
  private static final int SEATS = 4;

  /** Up to this many clusters, every pair is priced. */
  private static final int ALL_PAIRS = 32;

  /** A merge changes what others cost, so one round merges at most one cluster in this many. */
  private static final int ROUND = 3;

  /** A merge waits for the next round if the earlier ones have taken this share of its gain. */
  private static final double STALE = 0.3;

  /** After a round that merges less than this share of the clusters, the next would find little. */
  private static final double LAST = 0.05;

  /** Vertices settle again whenever K has fallen to this share. */
  private static final double STAGE = 0.5;

  private final int leastK;
  private final int mostK;
  private final Workshop workshop;

  /** Merges while that pays, down to {@code leastK}, and at any price down to {@code mostK}. */
  public Merges(int leastK, int mostK, Workshop workshop) {
    this.leastK = leastK;
    this.mostK = mostK;
    this.workshop = workshop;
  }

  /**
   * Merges in stages, with a sweep of the units after each. The new table of flows is added up from
   * the old one.
   */
  public Partition descend(Sweeps sweeps) {
    for (boolean more = true; more; ) {
      Partition partition = sweeps.partition();
      Grouping clusters = partition.grouping();
      int floor = floor(clusters.count());
      Merged merged = mergeAll(Contraction.of(partition.units(), clusters), floor);
      if (merged.groups.count() < clusters.count()) {
        int[] each = IntStream.range(0, merged.groups.count()).toArray();
        Partition table = workshop.partition(merged.units, each);
        sweeps.continueWith(
            new Partition(partition.units(), clusters.spread(merged.groups.labels()), table));
      }
      sweeps.settle(1);
      more = merged.groups.count() <= floor && floor < clusters.count();
    }
    return sweeps.partition();
  }

  private record Merged(Grouping groups, Units units) {}

  /** The K at which a stage that starts from {@code k} clusters ends. */
  public int floor(int k) {
    return Math.max(leastK, Math.min(k - 1, (int) (STAGE * k)));
  }

  /** Groups units, each a cluster at first, into no fewer than {@code floor}. */
  public Grouping merge(Units clusters, int floor) {
    return mergeAll(clusters, floor).groups;
  }

  private Merged mergeAll(Units clusters, int floor) {
    Grouping all = new Grouping(IntStream.range(0, clusters.count()).toArray());
    Units units = clusters;
    while (units.count() > floor) {
      Grouping pairs = round(units, floor);
      if (pairs.count() == units.count()) {
        break;
      }
      all = new Grouping(all.spread(pairs.labels()));
      boolean few = pairs.count() > (1 - LAST) * units.count() && pairs.count() <= mostK;
      units = Contraction.of(units, pairs);
      if (few) {
        break;
      }
    }
    return new Merged(all, units);
  }

  private Grouping round(Units units, int floor) {
    int k = units.count();
    int[] each = IntStream.range(0, k).toArray();
    Partition partition = workshop.partition(units, each);
    int[] partners = new int[k];
    double[] gains = new double[k];
    new Offers(partition, k <= ALL_PAIRS ? k : SEATS, workshop.parallel())
        .price(
            each,
            0,
            k,
            (a, count, clusters, offered) -> {
              gains[a] = Double.NEGATIVE_INFINITY;
              partners[a] = -1;
              for (int i = 0; i < count; i++) {
                partners[a] = offered[i] > gains[a] ? clusters[i] : partners[a];
                gains[a] = Math.max(gains[a], offered[i]);
              }
            });
    Links links = new Links(partition);
    addStrangers(partition, links, partners, gains);
    Integer[] order = Arrays.stream(each).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(a -> -gains[a]));
    int most = Math.min(k - floor, Math.max(1, k / ROUND));
    boolean[] taken = new boolean[k];
    for (int i = 0, made = 0; i < Math.min(k, 2 * most) && made < most; i++) {
      int a = order[i];
      if (gains[a] <= 0 && k - made <= mostK) {
        break;
      }
      int to = partition.cluster(partners[a]);
      if (!taken[a] && to != a) {
        links.gather(partition, a);
        double gain =
            made == 0
                ? gains[a]
                : partition.worth(links, to) - Offers.worthOfStaying(partition, links);
        if (gain >= gains[a] - STALE * Math.abs(gains[a])) {
          taken[to] = true;
          partition.move(links, to);
          made++;
        }
      }
    }
    return partition.grouping();
  }

  /** Offers a cluster with few links the next in size too: none leads to a separate part. */
  private static void addStrangers(
      Partition partition, Links links, int[] partners, double[] gains) {
    Integer[] bySize = IntStream.range(0, partners.length).boxed().toArray(Integer[]::new);
    Arrays.sort(bySize, Comparator.comparingDouble(partition::size));
    for (int i = 0; i < bySize.length; i++) {
      int a = bySize[i];
      if (partners[a] >= 0 && partition.units().start(a + 1) - partition.units().start(a) > SEATS) {
        continue;
      }
      int b = bySize[i + 1 < bySize.length ? i + 1 : i - 1];
      links.gather(partition, a);
      double gain = partition.worth(links, b) - Offers.worthOfStaying(partition, links);
      partners[a] = gain > gains[a] ? b : partners[a];
      gains[a] = Math.max(gains[a], gain);
    }
  }
}
