package dev.gyre.levels;

import dev.gyre.model.Grouping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Searches for short descriptions of a table, with a rung for each number of groups it tries. */
final class Ladder {
  // Limits on effort: the rungs added between those that halve the groups, and the random starts.
  private static final int PROBES = 10;
  private static final int RESTARTS = 6;

  /** Up to this many groups a rung is cheap, and the score may have several peaks. */
  private static final int FEW_GROUPS = 24;

  private final NavigableMap<Integer, Description> rungs = new TreeMap<>();

  private Ladder() {}

  /** The best description found for each number of groups tried, from one on. */
  static List<Description> climb(Description plain, Proposals proposals) {
    int k = plain.groups.labels().length;
    Ladder ladder = new Ladder();
    ladder.offer(plain);
    Description last = plain;
    for (Grouping groups : halvings(k, proposals)) {
      Description coarser = last;
      last = ladder.offer(last.regrouped(groups));
      // Past a peak, finer rungs only cost time.
      if (groups.count() > FEW_GROUPS && coarser.score() > Math.max(plain.score(), last.score())) {
        break;
      }
    }
    for (int probe = 0; probe < PROBES; probe++) {
      int count = ladder.besideBest();
      count = count == 0 ? ladder.promising() : count;
      if (count == 0) {
        break;
      }
      Description finer = ladder.rungs.ceilingEntry(count).getValue();
      ladder.offer(finer.regrouped(proposals.merged(finer.groups, count)));
    }
    for (int start = 0; start < RESTARTS && k <= FEW_GROUPS; start++) {
      ladder.offer(ladder.best().regrouped(proposals.dealt(Math.min(k / 2, 2 + start % 2))));
    }
    // A grouping must not win just because its fit has found the outliers.
    ladder.offer(ladder.best().regrouped(plain.groups));
    return new ArrayList<>(ladder.rungs.values());
  }

  /** Groupings that each have half the groups of the next, from two on. */
  private static List<Grouping> halvings(int k, Proposals proposals) {
    List<Grouping> all = new ArrayList<>();
    Grouping groups = new Grouping(IntStream.range(0, k).toArray());
    for (int count = k / 2; count > 1; count = (count + 1) / 2) {
      groups = proposals.merged(groups, count);
      all.add(0, groups);
    }
    return all;
  }

  private Description offer(Description rung) {
    rungs.merge(
        rung.groups.count(), rung, (old, other) -> other.score() > old.score() ? other : old);
    return rung;
  }

  private Description best() {
    return rungs.values().stream()
        .max(Comparator.comparingDouble(Description::score))
        .orElseThrow();
  }

  /** The middle of the wider gap beside the best rung, or 0 if there is none. */
  private int besideBest() {
    int at = best().groups.count();
    int below = at - Objects.requireNonNullElse(rungs.lowerKey(at), at);
    int above = Objects.requireNonNullElse(rungs.higherKey(at), at) - at;
    return Math.max(below, above) < 2 ? 0 : above > below ? at + above / 2 : at - below / 2;
  }

  /**
   * The middle of the gap that could hold the best score, or 0 if none could beat the best so far.
   * At most, a grouping explains what the finer rung does, for little more than the coarser one's
   * price.
   */
  private int promising() {
    int middle = 0;
    double most = best().score();
    List<Description> all = new ArrayList<>(rungs.values());
    for (int i = 1; i < all.size(); i++) {
      Description coarse = all.get(i - 1);
      Description fine = all.get(i);
      int gap = fine.groups.count() - coarse.groups.count();
      double hope = fine.likelihood - coarse.price() - (fine.price() - coarse.price()) / gap;
      if (gap > 1 && coarse.groups.count() < FEW_GROUPS && hope > most) {
        middle = coarse.groups.count() + gap / 2;
        most = hope;
      }
    }
    return middle;
  }
}
