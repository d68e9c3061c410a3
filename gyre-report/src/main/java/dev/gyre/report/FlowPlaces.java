package dev.gyre.report;

import dev.gyre.cluster.ClusterFlow;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A clustering as the page knows it: each cluster by its place along the flow, from 0 to K − 1. A
 * cluster's number may be another, and is only shown.
 */
final class FlowPlaces {
  private final Clustering clustering;
  private final Summary summary;
  private final int[] numbers;
  private final int[] places;
  private final List<String> names;
  private final double[] reach;
  private final double total;
  private final double groupedTotal;
  private final long arcs;

  FlowPlaces(Clustering clustering) {
    this(clustering, List.of());
  }

  /** Takes a name to show for each vertex, or an empty list for those of the graph. */
  FlowPlaces(Clustering clustering, List<String> names) {
    this.clustering = clustering;
    this.names = names;
    summary = clustering.summary();
    numbers = summary.order();
    places = Arrays.stream(clustering.clusters()).map(c -> c < 0 ? c : summary.place(c)).toArray();
    double[] ends = new double[numbers.length];
    long counted = 0;
    for (ClusterFlow flow : summary.flows()) {
      ends[summary.place(flow.from())] += magnitude(flow);
      ends[summary.place(flow.to())] += magnitude(flow);
      counted += flow.arcs();
    }
    arcs = counted;
    total = Arrays.stream(ends).sum() / 2;
    Arrays.fill(ends, groupCount(), ends.length, 0);
    groupedTotal = Arrays.stream(ends).sum() / 2;
    reach = Arrays.stream(ends).map(end -> end / (2 * Math.sqrt(groupedTotal))).toArray();
  }

  private static double magnitude(ClusterFlow flow) {
    return flow.positiveWeight() - flow.negativeWeight();
  }

  /** The same for a coarser level. */
  FlowPlaces at(Clustering level) {
    return new FlowPlaces(level, names);
  }

  boolean hasOtherNames() {
    return !names.isEmpty();
  }

  String name(int vertex) {
    return names.isEmpty() ? graph().name(vertex) : names.get(vertex);
  }

  /** Whether the clusters depend on more than which pairs have an arc. */
  boolean usesWeightsOrTypes() {
    return summary.evidence().usesWeights() || summary.evidence().usesTypes();
  }

  /** The arcs that are in the flows. */
  long arcs() {
    return arcs;
  }

  /** The same without the strays. */
  long groupedArcs() {
    return arcs - summary.strays().stream().mapToLong(c -> summary.flow(c, c)).sum();
  }

  /** The sum of all flows. */
  double total() {
    return total;
  }

  /** The same without the strays. */
  double groupedTotal() {
    return groupedTotal;
  }

  /** What an entry's arc out adds to its flow; 0 if there is none, or it was left out. */
  double amount(int entry) {
    Digraph graph = graph();
    if (!summary.evidence().usesWeights()) {
      return graph.hasArcOut(entry) ? 1 : 0;
    }
    return graph.isWeighted() ? graph.weight(entry) : graph.rows(entry);
  }

  Clustering clustering() {
    return clustering;
  }

  Digraph graph() {
    return clustering.graph();
  }

  int k() {
    return numbers.length;
  }

  /** K without the strays, which have the last place. */
  int groupCount() {
    return k() - (summary.strays().isPresent() ? 1 : 0);
  }

  /** The place of a vertex's cluster, or {@link Clustering#NONE}. */
  int of(int vertex) {
    return places[vertex];
  }

  /** Whether a vertex has a cluster, and is no stray. */
  boolean isGrouped(int vertex) {
    return places[vertex] >= 0 && places[vertex] < groupCount();
  }

  int number(int place) {
    return numbers[place];
  }

  int size(int place) {
    return (int) summary.size(numbers[place]);
  }

  /** The absolute weight from one place to another where weights were used, or else the arcs. */
  double flow(int from, int to) {
    return magnitude(summary.between(numbers[from], numbers[to]));
  }

  int[] targets(int place) {
    return Arrays.stream(summary.targets(numbers[place])).map(summary::place).toArray();
  }

  /**
   * The expected flow from a to b is reach(a) · reach(b): K numbers in place of K². The strays have
   * none.
   */
  double reach(int place) {
    return reach[place];
  }

  IntStream all() {
    return IntStream.range(0, k());
  }

  /** The places of all but the strays. */
  IntStream groups() {
    return IntStream.range(0, groupCount());
  }

  /** The largest few of some clusters, in their order along the flow. */
  int[] largest(IntStream some, int most) {
    return some.boxed()
        .sorted(Comparator.comparingInt(c -> -size(c)))
        .limit(most)
        .mapToInt(c -> c)
        .sorted()
        .toArray();
  }
}
