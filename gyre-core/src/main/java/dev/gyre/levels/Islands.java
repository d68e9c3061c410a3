package dev.gyre.levels;

import dev.gyre.model.Grouping;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sets of clusters between which no flow stands out, such as separate cycles. No description finds
 * them: naming each cluster's successor takes as long for three cycles as for one.
 */
final class Islands {
  private Islands() {}

  /**
   * The islands, if two or more hold several clusters. A flow stands out if it saves more nats than
   * naming its cell costs. Twice that price must give the same islands, or else they are pieces of
   * a ring whose links happen to be near the bar.
   */
  static Optional<Grouping> of(Layer flows) {
    double price = 2 * Math.log(flows.clusters);
    Grouping islands = components(flows, price);
    boolean clear =
        components(flows, 2 * price).count() == islands.count()
            && 2 * islands.count() <= flows.clusters
            && IntStream.range(0, islands.count()).filter(i -> islands.size(i) > 1).count() > 1;
    return clear ? Optional.of(islands) : Optional.empty();
  }

  private static Grouping components(Layer flows, double price) {
    int[] root = IntStream.range(0, flows.clusters).toArray();
    double all = Arrays.stream(flows.sent).sum();
    for (int cell = 0; cell < flows.cells; cell++) {
      int a = flows.source[cell];
      int b = flows.target[cell];
      double amount = flows.amount[cell];
      // The cell inside a cluster is left out, so the others share its part.
      double others = Math.min(all - flows.received[a], all - flows.sent[b]);
      double expected = flows.sent[a] * flows.received[b] / others;
      if (amount > expected && amount * Math.log(amount / expected) - amount + expected > price) {
        root[find(root, a)] = find(root, b);
      }
    }
    return new Grouping(Arrays.stream(root.clone()).map(a -> find(root, a)).toArray());
  }

  private static int find(int[] root, int from) {
    int a = from;
    while (root[a] != a) {
      root[a] = root[root[a]];
      a = root[a];
    }
    return a;
  }
}
