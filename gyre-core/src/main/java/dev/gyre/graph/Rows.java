package dev.gyre.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a list of arcs into the compressed rows of a {@link Digraph}. */
final class Rows {
  private Rows() {}

  static Digraph build(
      int n,
      int[] sources,
      int[] targets,
      double @Nullable [] arcWeights,
      int count,
      IntFunction<String> names) {
    int[] start = new int[n + 1];
    long loops = 0;
    for (int i = 0; i < count; i++) {
      if (sources[i] == targets[i]) {
        loops++;
      } else {
        start[sources[i] + 1]++;
        start[targets[i] + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    int[] entries = new int[start[n]];
    for (int i = 0; i < count; i++) {
      if (sources[i] != targets[i]) {
        entries[next[sources[i]]++] = targets[i] << 2 | Digraph.OUT_BIT;
        entries[next[targets[i]]++] = sources[i] << 2 | Digraph.IN_BIT;
      }
    }
    entries = mergeRepeats(start, entries);
    long arcs = Arrays.stream(entries).filter(entry -> (entry & Digraph.OUT_BIT) != 0).count();
    double[] weights = null;
    if (arcWeights != null) {
      weights = new double[entries.length];
      for (int i = 0; i < count; i++) {
        if (sources[i] != targets[i]) {
          weights[find(start, entries, sources[i], targets[i])] += arcWeights[i];
        }
      }
    }
    return new Digraph(start, entries, weights, names, arcs, loops, count - loops - arcs);
  }

  private static int[] mergeRepeats(int[] start, int[] entries) {
    int kept = 0;
    for (int u = 0; u + 1 < start.length; u++) {
      int from = start[u];
      Arrays.sort(entries, from, start[u + 1]);
      start[u] = kept;
      for (int i = from; i < start[u + 1]; i++) {
        if (kept > start[u] && entries[kept - 1] >>> 2 == entries[i] >>> 2) {
          entries[kept - 1] |= entries[i];
        } else {
          entries[kept++] = entries[i];
        }
      }
    }
    start[start.length - 1] = kept;
    return Arrays.copyOf(entries, kept);
  }

  static int find(int[] start, int[] entries, int u, int v) {
    // No entry has both bits clear, so the search always ends at the insertion point.
    int at = -Arrays.binarySearch(entries, start[u], start[u + 1], v << 2) - 1;
    return at < start[u + 1] && entries[at] >>> 2 == v ? at : -1;
  }
}
