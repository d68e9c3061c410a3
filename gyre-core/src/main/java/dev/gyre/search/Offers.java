package dev.gyre.search;

import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.parallel.Parallel;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Prices the likeliest moves of many units side by side, while the partition stands still. */
final class Offers {
  /** The entries that are worth handing to another thread. */
  private static final int TASK_ENTRIES = 4096;

  private final Partition partition;
  private final Shortlists shortlists;
  private final int seats;
  private final Parallel parallel;
  private final Queue<Desk> idle = new ConcurrentLinkedQueue<>();

  /** Hears one unit's offers, on any thread. */
  @FunctionalInterface
  interface Listener {
    /** The unit at {@code place} would gain {@code gains[i]} in {@code clusters[i]}. */
    void hear(int place, int count, int[] clusters, double[] gains);
  }

  /** One thread's working memory. */
  private final class Desk {
    private final Links links = new Links(partition);
    private final Shortlists.Ballot ballot = shortlists.new Ballot(seats);
    private final double[] gains = new double[seats + 1];

    void price(int place, int unit, Listener listener) {
      links.gather(partition, unit);
      int count = partition.k() <= seats + 1 ? ballot.electAll(links) : ballot.elect(links);
      double stay = count == 0 ? 0 : worthOfStaying(partition, links);
      for (int i = 0; i < count; i++) {
        gains[i] = partition.worth(links, ballot.elected[i]) - stay;
      }
      listener.hear(place, count, ballot.elected, gains);
    }
  }

  /** Prices {@code seats} clusters for each unit, and the one that it has most arcs with. */
  Offers(Partition partition, int seats, Parallel parallel) {
    this.partition = partition;
    this.shortlists = new Shortlists(partition, parallel);
    this.seats = seats;
    this.parallel = parallel;
  }

  /** A unit that is alone in its cluster also pays for keeping that open. */
  static double worthOfStaying(Partition partition, Links links) {
    return partition.worth(links, links.home())
        - (isAlone(partition, links.unit()) ? partition.closing() : 0);
  }

  static boolean isAlone(Partition partition, int unit) {
    return partition.size(partition.cluster(unit)) == partition.units().size(unit);
  }

  /** Prices {@code units[from]} up to {@code units[to]}. */
  void price(int[] units, int from, int to, Listener listener) {
    int count = partition.units().count();
    int perTask =
        (int) (1 + (long) TASK_ENTRIES * count / (partition.units().start(count) + 4L * count));
    parallel.forRanges(
        to - from,
        perTask,
        (first, last) -> {
          Desk desk = Objects.requireNonNullElseGet(idle.poll(), Desk::new);
          for (int place = from + first; place < from + last; place++) {
            desk.price(place, units[place], listener);
          }
          idle.add(desk);
        });
  }
}
