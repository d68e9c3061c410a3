package dev.gyre.model;

import dev.gyre.covariates.EdgeList;
import dev.gyre.covariates.GraphCovariates;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What the model sees of a graph on one machine: the vertices that have arcs, numbered without
 * gaps, and a list of edges with their covariates. Callers must not change its arrays.
 */
public final class Observation {
  private final Digraph graph;
  private final int[] vertices;
  private final EdgeList edges;
  private final int[] classOf;
  private final NullModel noise;

  /**
   * What the model is to take into account.
   *
   * @param weights the weights and their signs, or else the counts of repeated rows
   */
  public record Options(boolean degreeCorrected, boolean weights, boolean types) {
    /** Degree correction, and only whether each pair has an arc. */
    public static final Options PLAIN = new Options(true, false, false);
  }

  private Observation(Digraph graph, boolean[] aside, Options options, List<int[]> guides) {
    this.graph = graph;
    EdgeList bare = list(graph, aside);
    int[] kept = renumber(bare.ends(), graph.vertexCount());
    vertices = kept;
    GraphCovariates covariates =
        GraphCovariates.of(
            graph,
            bare,
            kept.length,
            end -> graph.entry(kept[bare.vertex(end)], kept[bare.vertex(end ^ 1)]),
            options.weights,
            options.types);
    edges = covariates.edges();
    classOf = new int[vertices.length];
    VertexClasses classes = classify();
    for (int[] guide : guides) {
      classes = classes.cutBy(Guides.kinds(narrow(guide)), classOf);
    }
    noise =
        new NullModel(
            classes, edges.count(), mutualPairs(), covariates.noise(), options.degreeCorrected);
  }

  /** Sees every arc. O(m). The graph must have one. */
  public static Observation whole(Digraph graph, Options options) {
    return whole(graph, options, List.of());
  }

  /** The same with {@link Guides}, each a value from 0 for every vertex, or -1 for a gap. */
  public static Observation whole(Digraph graph, Options options, List<int[]> guides) {
    return new Observation(graph, new boolean[graph.vertexCount()], options, guides);
  }

  /** Sees all but the {@link Hubs#saturated saturated hubs}, and what hangs on them alone. */
  public static Observation of(Digraph graph, Options options) {
    return of(graph, options, List.of());
  }

  /** The same with guides. */
  public static Observation of(Digraph graph, Options options, List<int[]> guides) {
    return new Observation(graph, Hubs.saturated(graph), options, guides);
  }

  private static EdgeList list(Digraph graph, boolean[] aside) {
    int[] ends = new int[2 * graph.edgeCount()];
    boolean[] mutual = new boolean[graph.edgeCount()];
    int count = 0;
    for (int u = 0; u < aside.length; u++) {
      for (int e = graph.rowStart(u), last = graph.rowStart(u + 1); e < last && !aside[u]; e++) {
        int v = graph.neighbour(e);
        if (graph.hasArcOut(e) && (!graph.hasArcIn(e) || u < v) && !aside[v]) {
          ends[2 * count] = u;
          ends[2 * count + 1] = v;
          mutual[count++] = graph.hasArcIn(e);
        }
      }
    }
    return count == mutual.length
        ? new EdgeList(ends, mutual)
        : new EdgeList(Arrays.copyOf(ends, 2 * count), Arrays.copyOf(mutual, count));
  }

  /** Closes the gaps among the ends in place, and returns the old number of each new one. */
  private static int[] renumber(int[] ends, int bound) {
    int[] number = new int[bound];
    for (int u : ends) {
      number[u] = 1;
    }
    int[] kept = IntStream.range(0, bound).filter(u -> number[u] > 0).toArray();
    for (int i = 0; i < kept.length; i++) {
      number[kept[i]] = i;
    }
    for (int end = 0; end < ends.length && kept.length < bound; end++) {
      ends[end] = number[ends[end]];
    }
    return kept;
  }

  private VertexClasses classify() {
    int[] halves = new int[2 * vertices.length];
    int[] ends = edges.ends();
    for (int edge = 0; edge < edges.count(); edge++) {
      int back = edges.mutual()[edge] ? 1 : 0;
      halves[2 * ends[2 * edge]] += 2 - back;
      halves[2 * ends[2 * edge] + 1] += back;
      halves[2 * ends[2 * edge + 1]] += back;
      halves[2 * ends[2 * edge + 1] + 1] += 2 - back;
    }
    // Boxed keys hash by their two halves alike, so the multiple spreads them.
    Map<Long, long[]> counts = new HashMap<>();
    for (int u = 0; u < classOf.length; u++) {
      long key = VertexClasses.key(halves[2 * u], halves[2 * u + 1]);
      counts.computeIfAbsent(key * 0x9E3779B97F4A7C15L, k -> new long[] {key, 0})[1]++;
    }
    SortedMap<Long, Long> histogram = new TreeMap<>();
    counts.values().forEach(bar -> histogram.put(bar[0], bar[1]));
    VertexClasses classes = new VertexClasses(histogram);
    Arrays.setAll(classOf, u -> classes.of(VertexClasses.key(halves[2 * u], halves[2 * u + 1])));
    return classes;
  }

  private double mutualPairs() {
    return (double) IntStream.range(0, edges.count()).filter(edge -> edges.mutual()[edge]).count();
  }

  public Digraph graph() {
    return graph;
  }

  public NullModel noise() {
    return noise;
  }

  /** Whether no arc was set aside. */
  public boolean isWhole() {
    return edges.count() == graph.edgeCount();
  }

  public int vertexCount() {
    return vertices.length;
  }

  public EdgeList edges() {
    return edges;
  }

  /** Each vertex's place in {@link VertexClasses}. */
  public int[] classOf() {
    return classOf;
  }

  /** Picks the entries of the observed vertices from those of all the graph's. */
  public int[] narrow(int[] all) {
    return Arrays.stream(vertices).map(u -> all[u]).toArray();
  }

  /** Spreads the entries of the observed vertices over all the graph's; the others get -1. */
  public int[] widen(int[] observed) {
    int[] all = new int[graph.vertexCount()];
    Arrays.fill(all, -1);
    for (int u = 0; u < vertices.length; u++) {
      all[vertices[u]] = observed[u];
    }
    return all;
  }

  /** The graph's number of an observed vertex. */
  public int vertex(int observed) {
    return vertices[observed];
  }
}
