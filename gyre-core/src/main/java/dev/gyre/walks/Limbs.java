package dev.gyre.walks;

import dev.gyre.graph.Digraph;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * How a graph's walk counts are cut into longs, least significant first. Each limb leaves enough
 * bits free that a whole row can be summed before any carry is taken.
 */
record Limbs(int maxDegree) {
  static Limbs of(Digraph graph) {
    return new Limbs(IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0));
  }

  int bits() {
    return 29 + Integer.numberOfLeadingZeros(maxDegree);
  }

  /** Returns about the most limbs that a count of walks of this length can need. */
  double perCount(int length) {
    return 1 + length * Math.log(Math.max(1, maxDegree - 1)) / Math.log(2) / bits();
  }

  /** Returns what a visit to one row entry costs, in additions, over a run up to this length. */
  double perVisit(int modulus, int length) {
    return 8 + modulus * (1 + perCount(length)) / 2;
  }

  BigInteger join(long[] limbs, int from, int count) {
    if (count == 1) {
      return BigInteger.valueOf(limbs[from]);
    }
    int low = count / 2;
    return join(limbs, from + low, count - low).shiftLeft(low * bits()).add(join(limbs, from, low));
  }
}
