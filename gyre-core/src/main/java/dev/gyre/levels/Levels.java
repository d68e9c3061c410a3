package dev.gyre.levels;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds coarser levels from the bottom up. Each is the grouping that gives the table below it the
 * shortest {@link Description}, and the last is the one whose table no grouping shortens. {@link
 * Islands} and the {@link #overview} are the two exceptions.
 */
public final class Levels {
  /** A level has two groups or more, and at most half as many as the one below. */
  public static final int LEAST_CLUSTERS = 4;

  /** The groups that the finding and the report's figure can show. */
  private static final int SCREEN = 12;

  private Levels() {}

  /** Levels, the coarsest first, and the nats that they save together. */
  private record Nesting(List<int[]> levels, double saved) {
    static final Nesting NONE = new Nesting(List.of(), 0);
  }

  /** Nested groupings of the units, the coarsest first, without the units themselves. */
  public static List<int[]> of(Units clusters, Parallel parallel) {
    return above(clusters, false, parallel).levels;
  }

  private static Nesting above(Units clusters, boolean isLevel, Parallel parallel) {
    Layer flows = Layer.of(clusters);
    if (clusters.count() < LEAST_CLUSTERS || flows.cells == 0) {
      return Nesting.NONE;
    }
    List<Layer> layers =
        clusters.noise().covariates().hasTypes() ? Layer.byType(clusters) : List.of(flows);
    List<Description> rungs =
        Ladder.climb(Description.plain(layers), new Proposals(clusters, parallel));
    double plain = rungs.get(0).score();
    List<Description> ranked = ranked(rungs, clusters.count());
    Description best = ranked.get(0);
    // Islands that are coarser than the best grouping have their turn in the next table.
    Optional<Grouping> exception =
        Islands.of(flows)
            .filter(islands -> nests(islands, best.groups))
            .or(() -> overview(rungs, best.groups, isLevel));
    Nesting nesting =
        through(exception.orElse(best.groups), best.score() - plain, clusters, parallel);
    // A rung's price ignores the levels above it, which can reverse a close call. Small ones are
    // cheap to follow up.
    Description next = ranked.get(Math.min(1, ranked.size() - 1));
    if (exception.isEmpty()
        && next.score() > plain
        && !best.isUneven()
        && Math.max(best.groups.count(), next.groups.count()) <= SCREEN) {
      Nesting rival = through(next.groups, next.score() - plain, clusters, parallel);
      // The fits are rough, so a tie goes to fewer groups: each must save what naming a cluster
      // costs.
      double extra = (next.groups.count() - best.groups.count()) * Math.log(clusters.count());
      return rival.saved - extra > nesting.saved ? rival : nesting;
    }
    return nesting;
  }

  /**
   * The rungs that pay, the best first, and then the plain one. Where even the best leaves the
   * table uneven, spare groups fit that misfit, so each must also save what naming a cell costs.
   */
  private static List<Description> ranked(List<Description> rungs, int clusters) {
    Description plain = rungs.get(0);
    Description best = Collections.max(rungs, Comparator.comparingDouble(Description::score));
    double toll = best.isUneven() ? 2 * Math.log(clusters) : 0;
    return Stream.concat(
            rungs.stream()
                .filter(rung -> rung.score() > plain.score())
                .sorted(
                    Comparator.comparingDouble(rung -> toll * rung.groups.count() - rung.score())),
            Stream.of(plain))
        .toList();
  }

  /** A level that saves so many nats, with those above it. */
  private static Nesting through(Grouping level, double saved, Units clusters, Parallel parallel) {
    if (level.count() == 1) {
      return Nesting.NONE;
    }
    Nesting coarser = above(Contraction.of(clusters, level), true, parallel);
    List<int[]> levels = new ArrayList<>();
    coarser.levels.forEach(labels -> levels.add(level.spread(labels)));
    levels.add(level.labels());
    return new Nesting(levels, saved + coarser.saved);
  }

  /**
   * The upper tables of real graphs vary gradually, and few groupings pay for their rates. So where
   * the best one leaves more than a screenful in each group, a finer one may stand in if it has the
   * best {@link Description#lenientScore}. A large level with an uneven table always gets one.
   */
  private static Optional<Grouping> overview(
      List<Description> rungs, Grouping best, boolean isLevel) {
    return rungs.stream()
        .skip(isLevel && rungs.get(0).isUneven() ? 1 : 0)
        .filter(rung -> rung.groups.count() <= SCREEN)
        .max(Comparator.comparingDouble(Description::lenientScore))
        .map(rung -> rung.groups)
        .filter(groups -> best.labels().length > SCREEN * best.count())
        .filter(groups -> groups.count() >= 2 * best.count());
  }

  private static boolean nests(Grouping fine, Grouping coarse) {
    return Arrays.equals(fine.spread(fine.pick(coarse.labels())), coarse.labels());
  }
}
