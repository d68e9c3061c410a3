package dev.gyre.spark;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.flow.Flows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, before its clusters are numbered along the flow.
 *
 * @param labels kept; below K, or {@link Clustering#NONE} for a vertex without arcs
 * @param confidence kept; each vertex's probability of its label, if the method has one
 */
record Labelling(
    int k, Blocks<int[]> labels, @Nullable Blocks<float[]> confidence, Evidence evidence) {

  /** Kept labels that put every vertex with arcs into cluster 0. */
  static Blocks<int[]> allAlike(BlockGraph graph) {
    return graph
        .degrees()
        .map(own -> Arrays.stream(own).mapToInt(d -> d == 0 ? Clustering.NONE : 0).toArray())
        .keep();
  }

  /** The vertices that have each label. */
  static long[] sizes(Blocks<int[]> labels, int k) {
    double[] sizes =
        labels.sum(
            own -> {
              double[] counts = new double[k];
              Arrays.stream(own).filter(a -> a >= 0).forEach(a -> counts[a]++);
              return counts;
            });
    return Arrays.stream(sizes).mapToLong(Math::round).toArray();
  }

  /** How many labels are in use. */
  static int used(Blocks<int[]> labels, int k) {
    return (int) Arrays.stream(sizes(labels, k)).filter(size -> size > 0).count();
  }

  Flows flows(BlockGraph graph) {
    int count = k;
    Blocks<long[]> wide = labels.map(own -> Arrays.stream(own).asLongStream().toArray());
    double[] cells =
        graph
            .edges()
            .zip(graph.routing().scatter(Cargo.counts(), wide), (e, near) -> arcs(e, near, count))
            .sum(part -> part);
    long[][] arcs = new long[k][k];
    for (int cell = 0; cell < cells.length; cell++) {
      arcs[cell / k][cell % k] = Math.round(cells[cell]);
    }
    return new Flows(sizes(labels, k), arcs);
  }

  private static double[] arcs(Edges edges, long[] labels, int k) {
    double[] cells = new double[k * k];
    edges.forEach(
        (u, v, mutual) -> {
          cells[(int) (labels[u] * k + labels[v])]++;
          cells[(int) (labels[v] * k + labels[u])] += mutual ? 1 : 0;
        });
    return cells;
  }
}
