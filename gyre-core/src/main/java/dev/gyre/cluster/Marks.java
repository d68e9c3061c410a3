package dev.gyre.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the values of one attribute that mark each cluster out, by the G-test. */
final class Marks {
  private static final int MOST = 3;

  /** A rarer value says little of a cluster, however far it is from chance. */
  private static final double LEAST_SHARE = 0.15;

  /** Nats beyond the log of the number of tests: a random column seldom marks any cluster. */
  private static final double MARGIN = 2;

  private record Found(Mark mark, double nats) {}

  private final Attribute attribute;
  private final int[] before;
  private final double needed;

  // Each known vertex as its cluster's place and its code, ascending.
  private final long[] pairs;

  private Marks(Attribute attribute, int[] codes, int[] places, int k) {
    this.attribute = attribute;
    pairs =
        IntStream.range(0, codes.length)
            .filter(u -> codes[u] >= 0 && places[u] >= 0)
            .mapToLong(u -> (long) places[u] << 32 | codes[u])
            .sorted()
            .toArray();
    int values = attribute.values().size();
    before = new int[values + 1];
    Arrays.stream(pairs).forEach(pair -> before[(int) pair + 1]++);
    Arrays.parallelPrefix(before, Integer::sum);
    double tests = attribute.isNumeric() ? values * (values + 1) / 2.0 : values;
    needed = needed(k * tests);
  }

  /** The {@link #nats} that the best of so many tests seldom reaches by chance. */
  static double needed(double tests) {
    return Math.log(tests) + MARGIN;
  }

  /** For each cluster along the flow, its few most telling marks, the best first. */
  static List<List<Mark>> of(Clustering clustering, int[] places, List<Attribute> attributes) {
    List<List<Found>> found = new ArrayList<>();
    IntStream.range(0, clustering.k()).forEach(place -> found.add(new ArrayList<>()));
    for (Attribute attribute : attributes) {
      new Marks(attribute, attribute.kinds(clustering.graph()), places, clustering.k())
          .addTo(found);
    }
    return found.stream().map(all -> best(all, MOST).stream().map(Found::mark).toList()).toList();
  }

  private static List<Found> best(List<Found> all, int most) {
    return all.stream().sorted(Comparator.comparingDouble(one -> -one.nats)).limit(most).toList();
  }

  private void addTo(List<List<Found>> found) {
    int from = 0;
    for (int to = 1; to <= pairs.length; to++) {
      if (to == pairs.length || pairs[to] >> 32 != pairs[from] >> 32) {
        found.get((int) (pairs[from] >> 32)).addAll(ofCluster(from, to));
        from = to;
      }
    }
  }

  /** Tries each text by itself, and each run of neighbouring numbers. */
  private List<Found> ofCluster(int from, int to) {
    int[] starts =
        IntStream.rangeClosed(from, to)
            .filter(i -> i == from || i == to || pairs[i] != pairs[i - 1])
            .toArray();
    List<Found> found = new ArrayList<>();
    int known = to - from;
    for (int i = 0; i < starts.length - 1; i++) {
      for (int j = i; j <= (attribute.isNumeric() ? starts.length - 2 : i); j++) {
        int first = (int) pairs[starts[i]];
        int last = (int) pairs[starts[j]];
        int inside = starts[j + 1] - starts[i];
        int all = before[last + 1] - before[first];
        double share = (double) inside / known;
        double overall = (double) all / pairs.length;
        double nats =
            share < LEAST_SHARE || share <= overall ? 0 : nats(inside, known, all, pairs.length);
        if (nats > needed) {
          String value = attribute.span(first, last);
          found.add(new Found(new Mark(attribute.name(), value, inside, share, overall), nats));
        }
      }
    }
    return best(found, attribute.isNumeric() ? 1 : MOST);
  }

  /**
   * What it tells of having a value to know whether an item is in a set, where {@code inside} of
   * the set's {@code known} items have the value, and {@code all} of the {@code total}.
   */
  static double nats(double inside, double known, double all, double total) {
    return entropy(all, total) - entropy(inside, known) - entropy(all - inside, total - known);
  }

  private static double entropy(double some, double all) {
    return some <= 0 || some >= all
        ? 0
        : some * Math.log(all / some) + (all - some) * Math.log(all / (all - some));
  }
}
