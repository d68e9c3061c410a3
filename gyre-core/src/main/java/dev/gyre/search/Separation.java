package dev.gyre.search;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds whether clusters fall into K groups that exchange almost no arcs. If K is given, those are
 * what the user means, although the score would often rather cut a large one and join two small
 * ones: in a nearest-neighbour graph, every cut of a large group explains many arcs.
 */
public final class Separation {
  /** The share of its arcs that a group may have with others. Real communities have 5% or more. */
  private static final double MOST_CONDUCTANCE = 0.03;

  /** A group under this share of the mean size is a fringe, which most sparse graphs have. */
  private static final double LEAST_SIZE = 0.1;

  private Separation() {}

  private record Tie(int smaller, int larger, double strength) {}

  /** The group of each cluster, if joining those with the strongest ties leaves separate groups. */
  public static Optional<Grouping> of(Units clusters, int k) {
    Grouping groups = new Grouping(IntStream.range(0, clusters.count()).toArray());
    Units units = clusters;
    while (units.count() > k) {
      Grouping joined = round(units, (units.count() - k + 2) / 3);
      if (joined.count() == units.count()) {
        return Optional.empty();
      }
      groups = new Grouping(groups.spread(joined.labels()));
      units = Contraction.of(units, joined);
    }
    for (int g = 0; g < units.count(); g++) {
      if (!isSeparate(units, g)) {
        return Optional.empty();
      }
    }
    return Optional.of(groups);
  }

  /** Each unit joins at most one larger unit, so that an outlier cannot bridge two groups. */
  private static Grouping round(Units units, int most) {
    int[] into = IntStream.range(0, units.count()).toArray();
    boolean[] taken = new boolean[into.length];
    int made = 0;
    Tie[] ties = ties(units);
    for (Tie tie :
        ties) { // Weak ties wait, since the strong ones that were passed over may return in the
      // next round.
      if (tie.strength < ties[0].strength / 2) {
        break;
      }
      if (made < most && !taken[tie.smaller] && into[tie.larger] == tie.larger) {
        into[tie.smaller] = tie.larger;
        taken[tie.smaller] = true;
        taken[tie.larger] = true;
        made++;
      }
    }
    return new Grouping(into);
  }

  /** The flows, by their share of the smaller cluster's arcs, the strongest first. */
  private static Tie[] ties(Units clusters) {
    return IntStream.range(0, clusters.count())
        .boxed()
        .flatMap(
            a ->
                IntStream.range(clusters.start(a), clusters.start(a + 1))
                    .filter(e -> clusters.side(e) == 0)
                    .mapToObj(e -> tie(clusters, a, e)))
        .sorted(Comparator.comparingDouble(tie -> -tie.strength))
        .toArray(Tie[]::new);
  }

  private static Tie tie(Units clusters, int a, int entry) {
    int b = clusters.neighbour(entry);
    int smaller = ends(clusters, a) < ends(clusters, b) ? a : b;
    return new Tie(smaller, a + b - smaller, clusters.weight(entry) / ends(clusters, smaller));
  }

  private static boolean isSeparate(Units groups, int g) {
    long halves =
        IntStream.range(groups.start(g), groups.start(g + 1)).mapToLong(groups::weight).sum();
    return (double) halves / 2 <= MOST_CONDUCTANCE * ends(groups, g)
        && groups.size(g) >= LEAST_SIZE * groups.noise().vertices() / groups.count();
  }

  private static double ends(Units units, int u) {
    return units.degree(u, 0) + units.degree(u, 1);
  }
}
