package dev.gyre.walks;

import dev.gyre.graph.Digraph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Lists walks one by one, as the oracle of the counts. */
final class BruteForce {
  private BruteForce() {}

  /** Returns the walks without backtracking from u whose first step is not to {@code before}. */
  static List<MixedWalk> walks(Digraph graph, int before, int u, int length) {
    List<MixedWalk> found = new ArrayList<>();
    extend(graph, before, new int[] {u}, length, found);
    return found;
  }

  static List<MixedWalk> cycles(Digraph graph, int length) {
    List<MixedWalk> found = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      found.addAll(walks(graph, -1, u, length));
    }
    found.removeIf(walk -> !walk.isClosed() || walk.repeat(2).hasBacktracking());
    return found;
  }

  static List<MixedWalk> primitiveClasses(Digraph graph, int length) {
    List<MixedWalk> classes = new ArrayList<>();
    for (MixedWalk cycle : cycles(graph, length)) {
      if (cycle.isPrimitive() && classes.stream().noneMatch(cycle::isEquivalentTo)) {
        classes.add(cycle);
      }
    }
    return classes;
  }

  static List<BigInteger> byRotation(List<MixedWalk> walks, int maxRotation) {
    List<BigInteger> counts = new ArrayList<>(Collections.nCopies(maxRotation, BigInteger.ZERO));
    for (MixedWalk walk : walks) {
      int r = walk.rotation(maxRotation);
      counts.set(r, counts.get(r).add(BigInteger.ONE));
    }
    return counts;
  }

  static SortedMap<Integer, List<BigInteger>> tally(
      List<MixedWalk> walks, int maxRotation, ToIntFunction<List<Integer>> column) {
    SortedMap<Integer, List<MixedWalk>> groups = new TreeMap<>();
    for (MixedWalk walk : walks) {
      groups.computeIfAbsent(column.applyAsInt(walk.vertices()), c -> new ArrayList<>()).add(walk);
    }
    SortedMap<Integer, List<BigInteger>> row = new TreeMap<>();
    groups.forEach((c, group) -> row.put(c, byRotation(group, maxRotation)));
    return row;
  }

  static List<BigInteger> counts(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  private static void extend(
      Digraph graph, int before, int[] path, int length, List<MixedWalk> found) {
    int end = path[path.length - 1];
    if (path.length > length) {
      found.add(MixedWalk.of(graph, path));
      return;
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (v != before && graph.entry(end, v) >= 0) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = v;
        extend(graph, end, longer, length, found);
      }
    }
  }
}
