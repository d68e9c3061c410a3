package dev.gyre.model;

import dev.gyre.covariates.Covariates;
import java.util.Arrays;
import java.util.List;

/** Joins groups of units into larger units. */
public final class Contraction {
  private Contraction() {}

  /** The units that the groups make. O(entries). */
  public static Units of(Units fine, Grouping groups) {
    return of(fine, groups, groups.labels(), groups.count());
  }

  /**
   * Contracts a part of a graph.
   *
   * @param groupOf the group of each unit and then of each neighbour held elsewhere
   * @param bound above all of those
   */
  public static Units of(Units fine, Grouping groups, int[] groupOf, int bound) {
    int n = groups.count();

    int[] start = new int[n + 1];
    // A flow that is too large for an int takes several entries.
    long spills = (long) fine.noise.arcs() >> 28;
    int room = (int) Math.min(fine.entries.length, (long) n * bound * 2 + spills);
    int[] entries = new int[room];
    int[] weights = new int[room];
    long[] inside = new long[n];
    double[] margins = new double[n * Margins.WIDTH];
    // One past the entry that a neighbour and side last got; one of an earlier row is stale.
    int[] entryOf = new int[bound * 2];
    // For the covariates, each fine entry's new one; or ~group for the arcs that end up inside.
    int[] targets = new int[fine.covariates.width() == 0 ? 0 : fine.entries.length];
    int end = 0;
    for (int group = 0; group < n; group++) {
      for (int place = groups.start(group); place < groups.start(group + 1); place++) {
        int u = groups.member(place);
        Margins.add(margins, group, 1, fine.margins, u);
        inside[group] += fine.inside[u];
        for (int e = fine.start[u], last = fine.start[u + 1]; e < last; e++) {
          int other = groupOf[fine.neighbour(e)];
          int key = 2 * other + fine.side(e);
          if (other == group) {
            inside[group] += (long) fine.weights[e] * fine.side(e);
          } else if (entryOf[key] > start[group]
              && weights[entryOf[key] - 1] + fine.weights[e] > 0) {
            weights[entryOf[key] - 1] += fine.weights[e];
          } else {
            entries[end] = key;
            weights[end] = fine.weights[e];
            entryOf[key] = ++end;
          }
          if (targets.length > 0) {
            targets[e] = other == group ? ~group : entryOf[key] - 1;
          }
        }
      }
      start[group + 1] = end;
    }
    Covariates covariates = covariates(fine, groups, targets, end);
    return new Units(
        fine.noise,
        start,
        Arrays.copyOf(entries, end),
        Arrays.copyOf(weights, end),
        inside,
        margins,
        kinds(fine, groups),
        covariates.slice(0, end),
        covariates.slice(end, end + n));
  }

  /** A row for each of the new entries, and then one for the arcs inside each group. */
  private static Covariates covariates(Units fine, Grouping groups, int[] ofEntries, int entries) {
    if (fine.covariates.width() == 0) {
      return Covariates.NONE;
    }
    int[] targets = Arrays.copyOf(ofEntries, ofEntries.length + fine.count());
    for (int e = 0; e < ofEntries.length; e++) {
      // An arc inside has two entries, and is taken from one.
      targets[e] = targets[e] >= 0 ? targets[e] : fine.side(e) == 1 ? entries + ~targets[e] : -1;
    }
    for (int u = 0; u < fine.count(); u++) {
      targets[ofEntries.length + u] = entries + groups.labels()[u];
    }
    return Covariates.merge(
        List.of(fine.covariates, fine.covariatesInside),
        targets,
        entries + groups.count(),
        fine.noise.covariates().frequencies().length);
  }

  private static Units.Kinds kinds(Units fine, Grouping groups) {
    Units.Kinds parts = fine.kinds;
    int all = fine.noise.traits().kinds();
    int[] start = new int[groups.count() + 1];
    int[] kind = new int[(int) Math.min(parts.kind().length, (long) groups.count() * all)];
    int[] count = new int[kind.length];
    int[] entryOf = new int[all];
    int end = 0;
    for (int group = 0; group < groups.count(); group++) {
      for (int place = groups.start(group); place < groups.start(group + 1); place++) {
        int u = groups.member(place);
        for (int i = parts.start()[u]; i < parts.start()[u + 1]; i++) {
          if (entryOf[parts.kind()[i]] <= start[group]) {
            kind[end] = parts.kind()[i];
            entryOf[parts.kind()[i]] = ++end;
          }
          count[entryOf[parts.kind()[i]] - 1] += parts.count()[i];
        }
      }
      start[group + 1] = end;
    }
    return new Units.Kinds(start, kind, count);
  }
}
