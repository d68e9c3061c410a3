package dev.gyre.search;

import dev.gyre.model.CovariateTable;
import dev.gyre.model.FlowRow;
import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each cluster and side, the few clusters that an arc with it speaks for most. A unit's links
 * vote through these lists for the clusters that are worth an exact price, at a cost that does not
 * grow with K. The lists are those of the partition when they were made.
 */
final class Shortlists {
  static final int LENGTH = 12;

  /** The nats, and those for each arc, by which a home must lead the vote to go unchallenged. */
  static final double LEAD = 7;

  private static final double LEAD_PER_ARC = 0.3;
  private static final int SMALL_PART = 16;
  private static final int CLUSTERS_PER_TASK = 256;

  private final Partition partition;

  /**
   * By the key of a link. The values are the nats that half an arc adds to each listed cluster,
   * compared with one that is not listed.
   */
  private final RankedLists lists;

  private final @Nullable CovariateShortlists covariates;
  private final float[] logSizes;

  Shortlists(Partition partition, Parallel parallel) {
    this.partition = partition;
    int k = partition.k();
    lists = new RankedLists(2 * k, LENGTH);
    logSizes = new float[k];
    CovariateTable table = partition.covariates();
    covariates =
        table == null
            ? null
            : new CovariateShortlists(
                partition.units().noise().covariates(), table, partition.priors().covariates(), k);
    parallel.forRanges(
        k,
        CLUSTERS_PER_TASK,
        (from, to) -> {
          for (int b = from; b < to; b++) {
            list(b);
          }
        });
  }

  private void list(int b) {
    logSizes[b] = (float) Math.log(partition.size(b) + 1e-9);
    FlowRow row = partition.row(b);
    for (int slot = 0; slot < row.slots(); slot++) {
      if (row.halves(slot) > 0) {
        // What leaves b enters a, so the list serves the links of the opposite side.
        offer(FlowRow.opposite(row.key(slot), b), row.key(slot) >> 1, row.halves(slot));
      }
    }
    for (int key = 2 * b; key < 2 * b + 2; key++) {
      if (partition.inside(b) > 0) {
        offer(key, b, partition.inside(b));
      }
      weigh(key);
    }
    if (covariates != null) {
      covariates.list(b);
    }
  }

  /** Keeps the cells that are largest for their cluster's arcs, as χ² would rank them. */
  private void offer(int key, int a, long halves) {
    float cell = (float) halves / 2;
    lists.offer(key, a, (float) (cell * cell / partition.degree(a, key & 1)), cell);
  }

  /** Turns a list's cells into votes. */
  private void weigh(int key) {
    int side = key & 1;
    double prior = partition.priors().across();
    double arcs = partition.units().noise().arcs();
    int unlisted = partition.k() - (lists.end(key) - lists.start(key));
    double restCells = partition.degree(key >> 1, 1 - side) + prior * Math.max(1, unlisted);
    double restEnds = arcs;
    for (int at = lists.start(key); at < lists.end(key); at++) {
      restCells -= lists.value(at);
      restEnds -= partition.degree(lists.cluster(at), side);
    }
    double rest = Math.max(prior, restCells) / Math.max(restEnds, arcs / partition.k());
    for (int at = lists.start(key); at < lists.end(key); at++) {
      double rate = (lists.value(at) + prior) / partition.degree(lists.cluster(at), side);
      lists.setValue(at, (float) (Math.log(rate / rest) / 2));
    }
  }

  /** One thread's working memory for counting votes. */
  final class Ballot {
    private final Votes votes = new Votes(partition.k());
    private final float[] leading;

    /** The clusters that {@link #elect} chose, the likeliest first. */
    final int[] elected;

    Ballot(int seats) {
      leading = new float[seats];
      elected = new int[seats + 1];
    }

    /**
     * Chooses the clusters, other than its own, that a unit's links favour, and the one that it has
     * most arcs with. Returns how many they are.
     */
    int elect(Links links) {
      count(links);
      float size = (float) partition.units().size(links.unit());
      float bar = bar(links, size);
      Arrays.fill(leading, bar);
      int seated = 0;
      for (int i = 0; i < votes.count(); i++) {
        int a = votes.named(i);
        float total = votes.total(a) + (size == 1 ? logSizes[a] : 0);

        int at = leading.length - 1;
        if (total > leading[at] && a != links.home() && partition.size(a) > 0) {
          seated = Math.min(leading.length, seated + 1);
          for (; at > 0 && leading[at - 1] < total; at--) {
            leading[at] = leading[at - 1];
            elected[at] = elected[at - 1];
          }
          leading[at] = total;
          elected[at] = a;
        }
      }
      return seated == 0 && bar > Float.NEGATIVE_INFINITY ? 0 : withHeaviest(links, seated);
    }

    /** Chooses every other cluster that is not empty, where there are seats for all. */
    int electAll(Links links) {
      int count = 0;
      for (int a = 0; a < partition.k(); a++) {
        if (a != links.home() && partition.size(a) > 0) {
          elected[count++] = a;
        }
      }
      return count;
    }

    /** The votes below which a cluster is too far behind the unit's own to be worth a price. */
    private float bar(Links links, float size) {
      int home = links.home();
      Units units = partition.units();
      double ends = units.degree(links.unit(), 0) + units.degree(links.unit(), 1);
      // The lists count a unit's own arcs, and so flatter a home that it is much of.
      if (ends * SMALL_PART > partition.degree(home, 0) + partition.degree(home, 1)) {
        return Float.NEGATIVE_INFINITY;
      }
      return votes.total(home)
          + (size == 1 ? logSizes[home] : 0)
          - (float) (LEAD + LEAD_PER_ARC * ends);
    }

    private void count(Links links) {
      votes.clear(links.count() * LENGTH);
      for (int i = 0; i < links.count(); i++) {
        votes.add(lists, links.key(i), (float) links.halves(i));
      }
      if (covariates != null) {
        covariates.vote(links, votes);
      }
    }

    private int withHeaviest(Links links, int seated) {
      int heaviest = -1;
      long most = 0;
      for (int i = 0; i < links.count(); i++) {
        if (links.halves(i) > most && links.cluster(i) != links.home()) {
          most = links.halves(i);
          heaviest = links.cluster(i);
        }
      }
      for (int i = 0; i < seated; i++) {
        if (elected[i] == heaviest) {
          return seated;
        }
      }
      elected[seated] = heaviest;
      return heaviest < 0 ? seated : seated + 1;
    }
  }
}
