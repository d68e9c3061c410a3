package dev.gyre.graph;

import dev.gyre.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The types and signs of a graph's arcs, by entry. A kind is twice the type, plus 1 if the weight
 * is negative. Most arcs have rows of one kind, and only the mixed ones are divided into parts.
 */
final class ArcKinds {
  private static final int MIXED = -1;

  // An entry's kind plus 1; or for a mixed arc, the complement of its number among those.
  final int[] codes;
  private int mixed;
  // The parts of the mixed arcs, in compressed rows and in the order of their kinds.
  private int[] start = new int[0];
  private int[] types = new int[0];
  private int[] rows = new int[0];
  private double[] weights = new double[0];

  ArcKinds(int entries) {
    codes = new int[entries];
  }

  /** Takes the entries of some arcs of the list, from arc {@code first} on. */
  void add(Arcs arcs, int first, int[] entries, int count) {
    for (int i = 0; i < count; i++) {
      add(entries[i], kind(arcs, first + i) + 1);
    }
  }

  /** Takes a row's kind plus 1, or 0 for no row. */
  void add(int entry, int code) {
    int before = codes[entry];
    codes[entry] = before != 0 && code != 0 && before != code ? MIXED : before | code;
  }

  /** Sums the rows of each mixed arc by kind, once all arcs have been added. */
  void divideMixed(Arcs arcs, int[] rowStart, int[] entries) {
    BitSet sources = numberMixed(rowStart);
    if (mixed == 0) {
      return;
    }
    long[] keys = sortMixed(arcs, findMixed(arcs, sources, rowStart, entries));
    int count = 0;
    for (int arc = 0; arc < mixed; arc++) {
      for (int i = start[arc]; i < start[arc + 1]; i++) {
        count += opensPart(keys, i, start[arc]) ? 1 : 0;
      }
    }
    types = new int[count];
    rows = new int[count];
    weights = new double[arcs.weighted() ? count : 0];
    int part = -1;
    for (int arc = 0; arc < mixed; arc++) {
      int first = start[arc];
      start[arc] = part + 1;
      for (int i = first; i < start[arc + 1]; i++) {
        int place = (int) keys[i] & Integer.MAX_VALUE;
        part += opensPart(keys, i, first) ? 1 : 0;
        types[part] = arcs.type(place);
        rows[part] = (int) Math.min(Integer.MAX_VALUE, (long) rows[part] + arcs.rows(place));
        if (arcs.weighted()) {
          weights[part] = ArcValues.sum(weights[part], arcs.weight(place));
        }
      }
    }
    start[mixed] = count;
  }

  /** Returns the parts of an arc, given the magnitude of its weight and its number of rows. */
  List<ArcPart> parts(int entry, double weight, int count) {
    int code = codes[entry];
    if (code > 0) {
      return List.of(new ArcPart((code - 1) / 2, code % 2 == 0 ? -weight : weight, count));
    }
    List<ArcPart> parts = new ArrayList<>(start[~code + 1] - start[~code]);
    for (int p = start[~code]; p < start[~code + 1]; p++) {
      parts.add(new ArcPart(types[p], weights.length == 0 ? rows[p] : weights[p], rows[p]));
    }
    return parts;
  }

  /** Fills {@code start}, and returns each mixed arc's rows as their kind and place, in order. */
  private long[] sortMixed(Arcs arcs, long[] found) {
    start = new int[mixed + 1];
    for (long row : found) {
      start[(int) (row >>> 32)]++;
    }
    for (int arc = 0; arc < mixed; arc++) {
      start[arc + 1] += start[arc];
    }
    long[] keys = new long[found.length];
    for (long row : found) {
      keys[--start[(int) (row >>> 32)]] = (long) kind(arcs, (int) row) << 31 | (int) row;
    }
    for (int arc = 0; arc < mixed; arc++) {
      Arrays.sort(keys, start[arc], start[arc + 1]);
    }
    return keys;
  }

  /** Numbers the mixed arcs, and returns their sources. */
  private BitSet numberMixed(int[] rowStart) {
    BitSet sources = new BitSet();
    int source = 0;
    for (int e = 0; e < rowStart[rowStart.length - 1]; e++) {
      if (codes[e] == MIXED) {
        codes[e] = ~mixed++;
        while (rowStart[source + 1] <= e) {
          source++;
        }
        sources.set(source);
      }
    }
    return sources;
  }

  /** Returns the rows of mixed arcs, each as its arc's number and its own place in the list. */
  private long[] findMixed(Arcs arcs, BitSet sources, int[] rowStart, int[] entries) {
    LongStream.Builder found = LongStream.builder();
    int place = 0;
    for (int block = 0; block < arcs.blocks(); block++) {
      Parallel.checkInterrupt();
      int[] ends = arcs.ends(block);
      for (int i = 0, size = arcs.size(block); i < size; i++, place++) {
        int source = ends[2 * i];
        int code =
            sources.get(source)
                ? codes[RowSort.find(rowStart, entries, source, ends[2 * i + 1])]
                : 0;
        if (code < 0) {
          found.add((long) ~code << 32 | place);
        }
      }
    }
    return found.build().toArray();
  }

  private static int kind(Arcs arcs, int place) {
    return 2 * arcs.type(place) + (arcs.weight(place) < 0 ? 1 : 0);
  }

  private static boolean opensPart(long[] keys, int i, int first) {
    return i == first || keys[i] >>> 31 != keys[i - 1] >>> 31;
  }
}
