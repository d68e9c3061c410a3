package dev.gyre.search;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.search.Curve.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the coarser groupings that stand out. A level is a corner of the {@link Curve} (Strouse and
 * Schwab 2019), past which finer groups tell less for their price.
 *
 * <p>Many real graphs have groups within groups at every scale, down to where the evidence gives
 * out, and so no corner. They get an overview: the most telling grouping that fits a screen.
 */
public final class Levels {
  /** A level has two groups or more, and at most half as many as there are clusters. */
  public static final int LEAST_CLUSTERS = 4;

  private static final int MOST = 3;

  /** At a corner, the curve is this many times as steep before as after. */
  private static final double CORNER = 1.1;

  /** On a curve that is nearly straight, a step this many times as steep as the next is one too. */
  private static final double JUMP = 2;

  private static final double NEARLY_STRAIGHT = 0.9;

  /** An overview has from 3 to this many groups. */
  private static final int OVERVIEW = 12;

  /** A cluster is marginal if it adds less than this share of what the mean one does. */
  private static final double MARGINAL = 0.03;

  static final int SWEEPS = 30;

  private Levels() {}

  /** The curve between two points, the coarser first, and its point that lies highest over them. */
  private record Span(int from, int corner, int to, double height) {}

  /** Nested groupings of the units, the coarsest first, without the units themselves. */
  public static List<int[]> of(Units clusters, Parallel parallel) {
    Workshop workshop = new Workshop(clusters.noise(), clusters.noise().corrections(), 0, parallel);
    List<Point> curve = Curve.trace(clusters, workshop);
    for (int corner : corners(curve, false)) {
      Curve.regroup(curve, curve.get(corner).groups(), clusters, workshop);
    }
    List<int[]> levels = new ArrayList<>();
    Grouping finer = curve.get(curve.size() - 1).groups();
    for (int corner : corners(curve, isContinuum(clusters, curve, workshop))) {
      Grouping rough = curve.get(corner).groups();
      Units units = Contraction.of(clusters, finer);
      Sweeps sweeps =
          new Sweeps(
              workshop.partition(units, finer.pick(rough.labels())), rough.count(), workshop);
      finer = new Grouping(finer.spread(sweeps.settle(SWEEPS).labels()));
      levels.add(0, finer.labels());
    }
    return withIslands(levels, clusters, curve);
  }

  /**
   * Separate cycles are a level too. Merging in pairs misses it, since two steps of one cycle are
   * less alike than steps of two. A level that cuts across it gives way, unless that is a clear
   * corner.
   */
  private static List<int[]> withIslands(List<int[]> levels, Units clusters, List<Point> curve) {
    Grouping islands = Islands.of(clusters);
    Point point = Curve.point(islands, clusters);
    // One large island with a few specks beside it tells nothing.
    if (2 * islands.count() > clusters.count()
        || point.entropy() < Math.log(islands.count() + 1) / 2) {
      return levels;
    }
    List<int[]> kept = new ArrayList<>();
    for (int[] level : levels) {
      boolean finer = nests(level, islands.labels());
      boolean coarser = nests(islands.labels(), level);
      Point rival = Curve.point(new Grouping(level), clusters);
      if (finer != coarser) {
        kept.add(level);
      } else if (curve.get(0).slopeTo(rival)
          > CORNER * rival.slopeTo(curve.get(curve.size() - 1))) {
        return levels;
      }
    }
    kept.add(islands.labels());
    kept.sort(Comparator.comparingInt(level -> new Grouping(level).count()));
    return kept;
  }

  private static boolean nests(int[] fine, int[] coarse) {
    Grouping groups = new Grouping(fine);
    return Arrays.equals(groups.spread(groups.pick(coarse)), coarse);
  }

  /** Whether the first merges cost next to nothing, so that K is no natural number of groups. */
  private static boolean isContinuum(Units clusters, List<Point> curve, Workshop workshop) {
    if (clusters.count() <= 2 * OVERVIEW) {
      return false;
    }
    Grouping merged = curve.get(curve.size() - 2).groups();
    double score = workshop.fitted(clusters, curve.get(curve.size() - 1).groups()).score();
    double fall = score - workshop.fitted(clusters, merged).score();
    return fall / (clusters.count() - merged.count()) < MARGINAL * score / clusters.count();
  }

  /** The places of the highest corners, the finest first. Place i has i + 1 groups at first. */
  private static List<Integer> corners(List<Point> curve, boolean continuum) {
    List<Integer> corners = new ArrayList<>();
    List<Span> spans = new ArrayList<>(List.of(span(curve, 0, curve.size() - 1)));
    while (corners.size() < MOST && spans.get(0).height > 0) {
      Span cut = spans.remove(0);
      corners.add(cut.corner);
      spans.add(span(curve, cut.from, cut.corner));
      spans.add(span(curve, cut.corner, cut.to));
      spans.sort(Comparator.comparingDouble(span -> -span.height));
    }
    if (continuum && corners.stream().allMatch(corner -> corner >= 2 * OVERVIEW)) {
      corners.add(
          IntStream.range(2, OVERVIEW)
              .boxed()
              .max(Comparator.comparingDouble(i -> curve.get(0).slopeTo(curve.get(i))))
              .orElseThrow());
    }
    corners.sort(Comparator.reverseOrder());
    return corners;
  }

  private static Span span(List<Point> curve, int from, int to) {
    Point coarse = curve.get(from);
    Point fine = curve.get(to);
    Span best = new Span(from, from, to, 0);
    for (int i = from + 1; i < to; i++) {
      Point point = curve.get(i);
      double bend = coarse.slopeTo(point) / Math.max(1e-12, point.slopeTo(fine));
      boolean jumps = curve.get(i - 1).slopeTo(point) > JUMP * point.slopeTo(curve.get(i + 1));
      double lift = coarse.slopeTo(point) - coarse.slopeTo(fine);
      double height = Math.max(lift, 1e-6) * (point.entropy() - coarse.entropy());
      boolean apart =
          2 * coarse.groups().count() <= point.groups().count()
              && 2 * point.groups().count() <= fine.groups().count();
      if (apart && height > best.height && bend > (jumps ? NEARLY_STRAIGHT : CORNER)) {
        best = new Span(from, i, to, height);
      }
    }
    return best;
  }
}
