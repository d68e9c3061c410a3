package dev.gyre.graph;

import dev.gyre.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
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
  private final @Nullable Parts parts;

  /** Collects the values of a list of arcs, whose rows are {@code start} and {@code entries}. */
  ArcValues(Arcs arcs, int[] start, int[] entries, RepeatCounts repeats) {
    int size = start[start.length - 1];
    weights = arcs.weighted() ? new double[size] : null;
    this.repeats = repeats;
    types = arcs.typeNames();
    weightName = arcs.weighted() ? arcs.weightName() : "";
    selfLoopWeight = arcs.selfLoopWeight();
    signed = arcs.signed();
    int[] entryOf = signed || !types.isEmpty() ? new int[arcs.size()] : null;
    if (weights != null || arcs.dropped() > 0 || entryOf != null) {
      add(arcs, start, entries, entryOf);
    }
    parts = entryOf == null ? null : new Parts(arcs, entryOf, size);
  }

  private void add(Arcs arcs, int[] start, int[] entries, int @Nullable [] entryOf) {
    int arc = 0;
    for (int block = 0; block < arcs.blocks(); block++) {
      Parallel.checkInterrupt();
      int[] ends = arcs.ends(block);
      for (int i = 0; i < arcs.size(block); i++, arc++) {
        int entry = RowSort.find(start, entries, ends[2 * i], ends[2 * i + 1]);
        if (weights != null) {
          weights[entry] = sum(weights[entry], Math.abs(arcs.weight(arc)));
        }
        if (arcs.rows(arc) > 1) {
          repeats.add(entry, arcs.rows(arc) - 1);
        }
        if (entryOf != null) {
          entryOf[arc] = entry;
        }
      }
    }
  }

  /** Returns the parts of an arc that exists. */
  List<ArcPart> parts(int entry) {
    if (parts != null) {
      return parts.of(entry);
    }
    int count = 1 + repeats.get(entry);
    return List.of(new ArcPart(0, weights == null ? count : weights[entry], count));
  }

  /** Adds two weights of one sign, and stays finite. */
  static double sum(double a, double b) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, a + b));
  }

  private static int sum(int a, int b) {
    return (int) Math.min(Integer.MAX_VALUE, (long) a + b);
  }

  /** Each arc's rows by type, with the positive before the negative, in compressed rows. */
  private static final class Parts {
    private final int[] start;
    private final int[] type;
    private final int[] rows;
    private final double @Nullable [] weight;

    Parts(Arcs arcs, int[] entryOf, int entries) {
      start = new int[entries + 1];
      for (int entry : entryOf) {
        start[entry]++;
      }
      for (int entry = 0; entry < entries; entry++) {
        start[entry + 1] += start[entry];
      }
      // A key is the type, the sign and the arc's place in the list, so that it sorts in that
      // order.
      long[] keys = new long[entryOf.length];
      for (int arc = entryOf.length - 1; arc >= 0; arc--) {
        long kind = 2L * arcs.type(arc) + (arcs.weight(arc) < 0 ? 1 : 0);
        keys[--start[entryOf[arc]]] = kind << 31 | arc;
      }
      int count = 0;
      for (int entry = 0; entry < entries; entry++) {
        Arrays.sort(keys, start[entry], start[entry + 1]);
        for (int i = start[entry]; i < start[entry + 1]; i++) {
          count += opensPart(keys, i, start[entry]) ? 1 : 0;
        }
      }
      type = new int[count];
      rows = new int[count];
      weight = arcs.weighted() ? new double[count] : null;
      int part = -1;
      for (int entry = 0; entry < entries; entry++) {
        int first = start[entry];
        start[entry] = part + 1;
        for (int i = first; i < start[entry + 1]; i++) {
          int arc = (int) keys[i] & Integer.MAX_VALUE;
          part += opensPart(keys, i, first) ? 1 : 0;
          type[part] = arcs.type(arc);
          rows[part] = sum(rows[part], arcs.rows(arc));
          if (weight != null) {
            weight[part] = sum(weight[part], arcs.weight(arc));
          }
        }
      }
      start[entries] = count;
    }

    private static boolean opensPart(long[] keys, int i, int first) {
      return i == first || keys[i] >>> 31 != keys[i - 1] >>> 31;
    }

    List<ArcPart> of(int entry) {
      List<ArcPart> list = new ArrayList<>(start[entry + 1] - start[entry]);
      for (int p = start[entry]; p < start[entry + 1]; p++) {
        list.add(new ArcPart(type[p], weight == null ? rows[p] : weight[p], rows[p]));
      }
      return list;
    }
  }
}
