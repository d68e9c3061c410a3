package dev.gyre.cluster;

import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cluster of each vertex of a graph, with the evidence for it. Immutable.
 *
 * <p>Clusters are numbered from 0 along the flow: a cycle reads 0 → 1 → 2 → 0 and a hierarchy runs
 * from source to sink. No cluster is empty. After a {@link Start} they keep their earlier numbers
 * instead, which may have gaps: {@link Summary#order} lists them.
 */
public final class Clustering {
  /** The cluster of a vertex with no arc to or from another, or only with arcs of weight 0. */
  public static final int NONE = -1;

  private final Digraph graph;
  private final int[] clusters;
  private final @Nullable Odds odds;
  private final @Nullable Embedding embedding;
  private final Summary summary;
  private final List<Attribute> attributes;

  private Clustering(
      Digraph graph,
      int[] clusters,
      @Nullable Odds odds,
      @Nullable Embedding embedding,
      Summary summary,
      List<Attribute> attributes) {
    this.graph = graph;
    this.clusters = clusters;
    this.odds = odds;
    this.embedding = embedding;
    this.summary = summary;
    this.attributes = attributes;
  }

  /**
   * Returns the result of a {@link Clusterer}: it renumbers the labels along the flow, drops those
   * that are unused, and gives vertices without arcs {@link #NONE}. O(m + K²) time.
   *
   * @param labels a number from 0 for each vertex that has an arc
   * @param evidence also says whether the flows are to use the graph's weights and types
   */
  public static Clustering of(Digraph graph, int[] labels, Evidence evidence) {
    UsedArcs used = UsedArcs.of(graph, evidence.usesWeights(), evidence.usesTypes());
    Flows flows = Flows.count(used.graph(), labels, used.weights(), used.types());
    int[] order = FlowOrder.of(flows);
    Summary summary = new Summary(flows.select(order), used.recordIn(evidence));
    return of(used.graph(), labels, FlowOrder.places(order, flows.k()), summary).withGraph(graph);
  }

  static Clustering of(Digraph graph, int[] labels, int[] places, Summary summary) {
    int[] clusters = new int[labels.length];
    Arrays.setAll(clusters, u -> graph.degree(u) == 0 ? NONE : places[labels[u]]);
    return new Clustering(graph, clusters, null, null, summary, List.of());
  }

  /** Gives each vertex this probability of its own cluster, and no rival. */
  Clustering withConfidence(float[] posterior) {
    Chances.Builder chances = new Chances.Builder(clusters.length);
    int[] places = places();
    for (int u = 0; u < places.length; u++) {
      chances.add(places[u], posterior[u]).endRow();
    }
    int[] rows = IntStream.range(0, clusters.length).toArray();
    return withOdds(new Odds(chances.build(), rows, summary.order()));
  }

  Clustering withOdds(Odds chances) {
    return new Clustering(graph, clusters, chances, embedding, summary, attributes);
  }

  Clustering withEmbedding(Embedding points) {
    return new Clustering(graph, clusters, odds, points, summary, attributes);
  }

  Clustering withWarning(String warning) {
    Summary warned = summary.judged(summary.evidence().withWarning(warning));
    return new Clustering(graph, clusters, odds, embedding, warned, attributes);
  }

  /** Puts back the caller's graph, which has the same vertices and may have further arcs. */
  Clustering withGraph(Digraph whole) {
    return new Clustering(whole, clusters, odds, embedding, summary, attributes);
  }

  /** Gives the clusters the numbers of the earlier ones that they go on from. */
  Clustering following(Start start) {
    Summary next = start.follow(summary, graph, places());
    return mapped(c -> next.numbering().number(summary.place(c)), next);
  }

  private Clustering mapped(IntUnaryOperator to, Summary of) {
    int[] mapped = Arrays.stream(clusters).map(c -> c == NONE ? NONE : to.applyAsInt(c)).toArray();
    return new Clustering(
        graph, mapped, odds == null ? null : odds.mapped(to), embedding, of, attributes);
  }

  private int[] places() {
    return Arrays.stream(clusters).map(c -> c == NONE ? NONE : summary.place(c)).toArray();
  }

  /**
   * Returns the same clusters with the values that {@link Summary#marks mark each out}, at every
   * level. O(n log n) for each attribute and level.
   *
   * @throws IllegalArgumentException if an attribute is of another graph
   */
  public Clustering describedBy(List<Attribute> known) {
    List<Level> levels = new ArrayList<>();
    for (Level level : summary.groupings()) {
      levels.add(new Level(at(level).describedBy(known).summary, level.groups()));
    }
    Summary described = summary.described(Marks.of(this, places(), known), List.copyOf(levels));
    return new Clustering(graph, clusters, odds, embedding, described, List.copyOf(known));
  }

  /** Returns the attributes that the clusters are {@link #describedBy described by}. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** Returns the graph that was clustered. */
  public Digraph graph() {
    return graph;
  }

  /** Returns K, the number of clusters; 0 for a graph without arcs. */
  public int k() {
    return summary.k();
  }

  /** Returns the cluster of a vertex, or {@link #NONE}. */
  public int cluster(int vertex) {
    return clusters[vertex];
  }

  /** Returns a copy of every vertex's cluster. */
  public int[] clusters() {
    return clusters.clone();
  }

  /**
   * Returns how well connected each vertex is: the absolute weight of its arcs, in and out, where
   * {@link Evidence#usesWeights weights were used}, and otherwise its number of neighbours. O(n +
   * m).
   */
  public double[] strengths() {
    double[] strengths = new double[clusters.length];
    if (!summary.evidence().usesWeights()) {
      Arrays.setAll(strengths, graph::degree);
      return strengths;
    }
    for (int u = 0; u < strengths.length; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        double weight = Flows.weight(graph, e);
        strengths[u] += weight;
        strengths[graph.neighbour(e)] += weight;
      }
    }
    return strengths;
  }

  /** Returns the chance that a vertex belongs with its cluster, if it and the method have one. */
  public OptionalDouble confidence(int vertex) {
    return odds == null || clusters[vertex] == NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(odds.chance(vertex, clusters[vertex]));
  }

  /**
   * Returns a vertex's own cluster and every other with a chance of 0.01 or more, the likeliest
   * first; nothing where it has no {@link #confidence}.
   */
  public List<Membership> memberships(int vertex) {
    return odds == null || clusters[vertex] == NONE
        ? List.of()
        : odds.memberships(vertex, clusters[vertex]);
  }

  /**
   * Returns the coarser groupings that stand out, coarsest first. Each is nested in the one before,
   * and this clustering in the last. O(n) for each.
   */
  public List<Clustering> levels() {
    return summary.groupings().stream().map(this::at).toList();
  }

  /** Returns the coarsest level with a plain pattern, or this clustering if no level has one. */
  public Clustering leadingLevel() {
    int index = summary.leadingLevel();
    return index < summary.groupings().size() ? at(summary.groupings().get(index)) : this;
  }

  private Clustering at(Level level) {
    return mapped(c -> level.groups()[summary.place(c)], level.summary());
  }

  /** Returns the vertices' places in the plane, if the method has any. */
  public Optional<Embedding> embedding() {
    return Optional.ofNullable(embedding);
  }

  /** Returns the sizes, flows, pattern and evidence. */
  public Summary summary() {
    return summary;
  }
}
