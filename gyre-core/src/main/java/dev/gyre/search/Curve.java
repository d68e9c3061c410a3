package dev.gyre.search;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.NullModel;
import dev.gyre.model.Partition;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Merges clusters on past the best score, and measures each grouping: what an arc's two groups tell
 * of each other and of its weight and type, against the entropy of a group. Both are in nats an
 * arc.
 */
final class Curve {
  /** A step of the curve from K clusters merges K² over this many: one at first, then more. */
  private static final int STEP = 3000;

  private static final int FEW = 6;
  private static final int RESTARTS = 12;

  private Curve() {}

  /** A grouping of the finest clusters, and its place on the curve. */
  record Point(Grouping groups, double entropy, double information) {
    double slopeTo(Point finer) {
      return (finer.information - information) / (finer.entropy - entropy);
    }
  }

  /**
   * Betters the curve's first points by grouping a level's few groups from random starts. A cycle
   * of families shows only once all are whole, so merging in pairs can pass it by.
   */
  static void regroup(List<Point> curve, Grouping level, Units clusters, Workshop workshop) {
    Units units = Contraction.of(clusters, level);
    for (int k = 2; k <= Math.min(units.count() / 2, FEW) && units.count() <= FEW * FEW; k++) {
      for (int start = 0; start < RESTARTS; start++) {
        int[] dealt = workshop.random().ints(units.count(), 0, k).toArray();
        Grouping groups =
            new Sweeps(workshop.partition(units, dealt), k, workshop)
                .settle(Levels.SWEEPS)
                .grouping();
        Point point =
            measure(new Grouping(level.spread(groups.labels())), Contraction.of(units, groups));
        if (groups.count() == k && point.information > curve.get(k - 1).information) {
          curve.set(k - 1, point);
        }
      }
    }
  }

  /** From one group to all the clusters. */
  static List<Point> trace(Units clusters, Workshop workshop) {
    List<Point> curve = new ArrayList<>();
    Grouping groups = new Grouping(IntStream.range(0, clusters.count()).toArray());
    for (Units units = clusters; units.count() > 1; ) {
      curve.add(0, measure(groups, units));
      long count = units.count();
      int k = (int) (count - Math.max(1, Math.min(count / 3, count * count / STEP)));
      Grouping pairs = new Merges(k, k, workshop).merge(units, k);
      groups = new Grouping(groups.spread(pairs.labels()));
      units = Contraction.of(units, pairs);
    }
    curve.add(0, new Point(groups, 0, 0));
    return curve;
  }

  static Point point(Grouping groups, Units clusters) {
    return measure(groups, Contraction.of(clusters, groups));
  }

  private static Point measure(Grouping groups, Units units) {
    double arcs = units.noise().arcs();
    double ends = 0;
    double cells = 0;
    double[] row = new double[units.count()];
    for (int a = 0; a < units.count(); a++) {
      ends += surprise(units.degree(a, 0) / arcs) + surprise(units.degree(a, 1) / arcs);
      double inside = units.degree(a, 0);
      for (int e = units.start(a); e < units.start(a + 1); e++) {
        row[units.neighbour(e)] += units.side(e) == 0 ? units.weight(e) / 2.0 : 0;
      }
      for (int e = units.start(a); e < units.start(a + 1); e++) {
        cells += surprise(row[units.neighbour(e)] / arcs);
        inside -= row[units.neighbour(e)];
        row[units.neighbour(e)] = 0;
      }
      cells += surprise(inside / arcs);
    }
    return new Point(groups, ends / 2, ends - cells + ofCovariates(units) / arcs);
  }

  /** The nats that the groups tell of all weights and types. */
  private static double ofCovariates(Units groups) {
    NullModel noise = groups.noise();
    if (noise.covariates().isEmpty()) {
      return 0;
    }
    Grouping each = new Grouping(IntStream.range(0, groups.count()).toArray());
    Partition table = new Partition(groups, each, Priors.initial(noise), noise.corrections());
    return Score.ofCovariates(table.tally(), table.priors());
  }

  private static double surprise(double share) {
    return share <= 0 ? 0 : -share * Math.log(share);
  }
}
