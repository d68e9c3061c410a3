package dev.gyre.graph;

import dev.gyre.parallel.Parallel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights, counts and types of a graph's arcs, by entry. An array is null where the graph has
 * no use for it. Sums follow the order of the input, so they never depend on the threads.
 */
final class ArcValues {
  final double @Nullable [] weights;
  final RepeatCounts repeats;
  final List<String> types;
  final String weightName;
  final double selfLoopWeight;
  final boolean signed;
  private final @Nullable ArcKinds kinds;

  /**
   * Collects the values of a list of arcs, whose rows are {@code start} and {@code entries}.
   *
   * @param sorted the kinds if they came through the sort, which leaves nothing to collect
   */
  ArcValues(
      Arcs arcs, int[] start, int[] entries, RepeatCounts repeats, @Nullable ArcKinds sorted) {
    int size = start[start.length - 1];
    weights = arcs.weighted() ? new double[size] : null;
    this.repeats = repeats;
    types = arcs.typeNames();
    weightName = arcs.weighted() ? arcs.weightName() : "";
    selfLoopWeight = arcs.selfLoopWeight();
    signed = arcs.signed();
    kinds = sorted != null ? sorted : signed || !types.isEmpty() ? new ArcKinds(size) : null;
    if (sorted == null && (weights != null || arcs.dropped() > 0 || kinds != null)) {
      add(arcs, start, entries);
    }
    if (kinds != null) {
      kinds.divideMixed(arcs, start, entries);
    }
  }

  private void add(Arcs arcs, int[] start, int[] entries) {
    EntrySearch search = new EntrySearch(start, entries);
    int arc = 0;
    for (int block = 0; block < arcs.blocks(); block++) {
      Parallel.checkInterrupt();
      for (int from = 0; from < arcs.size(block); from += EntrySearch.BATCH) {
        int count = Math.min(EntrySearch.BATCH, arcs.size(block) - from);
        int[] found = search.find(arcs.ends(block), from, count);
        if (weights != null) {
          addWeights(weights, arcs, arc, found, count);
        }
        if (kinds != null) {
          kinds.add(arcs, arc, found, count);
        }
        for (int i = 0; i < count && arcs.dropped() > 0; i++) {
          if (arcs.rows(arc + i) > 1) {
            repeats.add(found[i], arcs.rows(arc + i) - 1);
          }
        }
        arc += count;
      }
    }
  }

  private static void addWeights(double[] weights, Arcs arcs, int first, int[] found, int count) {
    for (int i = 0; i < count; i++) {
      weights[found[i]] = sum(weights[found[i]], Math.abs(arcs.weight(first + i)));
    }
  }

  /** Returns the parts of an arc that exists. */
  List<ArcPart> parts(int entry) {
    int rows = 1 + repeats.get(entry);
    double weight = weights == null ? rows : weights[entry];
    return kinds == null ? List.of(new ArcPart(0, weight, rows)) : kinds.parts(entry, weight, rows);
  }

  /** Adds two weights of one sign, and stays finite. */
  static double sum(double a, double b) {
    double sum = a + b;
    return Math.abs(sum) <= Double.MAX_VALUE ? sum : Math.copySign(Double.MAX_VALUE, sum);
  }
}
