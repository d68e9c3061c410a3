package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few clusters that matter most to a vertex, each as its place and then an amount. */
record Ties(FlowPlaces places) {
  private static final int MOST = 4;

  /** The other clusters that it may belong with, and their chances in hundredths. */
  int[] rivals(int vertex) {
    Clustering clustering = places.clustering();
    return clustering.memberships(vertex).stream()
        .filter(one -> one.cluster() != clustering.cluster(vertex))
        .limit(MOST)
        .flatMapToInt(
            one ->
                IntStream.of(
                    clustering.summary().place(one.cluster()),
                    (int) Math.round(100 * one.probability())))
        .toArray();
  }

  /** The clusters that it sends most to, or receives most from, and those amounts. */
  List<Number> partners(int vertex, boolean out) {
    Digraph graph = places.graph();
    Map<Integer, Double> sums = new HashMap<>();
    for (int e = graph.rowStart(vertex); e < graph.rowStart(vertex + 1); e++) {
      int other = graph.neighbour(e);
      double amount =
          out
              ? places.amount(e)
              : graph.hasArcIn(e) ? places.amount(graph.entry(other, vertex)) : 0;
      if (amount > 0) {
        sums.merge(places.of(other), amount, Double::sum);
      }
    }
    return sums.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Double>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST)
        .flatMap(entry -> Stream.<Number>of(entry.getKey(), Words.compact(entry.getValue())))
        .toList();
  }

  /** What the three lists add to the page. */
  int bytes(int vertex) {
    return Stream.of(
            Arrays.stream(rivals(vertex)).boxed().toList(),
            partners(vertex, true),
            partners(vertex, false))
        .mapToInt(list -> 3 + list.stream().mapToInt(x -> x.toString().length() + 1).sum())
        .sum();
  }
}
