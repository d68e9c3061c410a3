package dev.gyre.flow;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of clusters and the arcs between them, with their weights and types where those are
 * used. Only the flows that have arcs are held, so memory grows with those and not with K².
 */
public final class Flows {
  /** The unit of weights that are counts of repeated rows. */
  public static final String ROWS = "rows";

  /** The unit of weights that have no name. */
  public static final String WEIGHT = "weight";

  private final long[] sizes;
  private final FlowTable arcs;
  private final @Nullable WeightTables weights;
  private final @Nullable TypeTable types;

  /** The clusters that a cycle of the graph may pass through: all, unless more is known. */
  private final IntPredicate cyclic;

  /** Takes over the sizes. */
  public Flows(long[] sizes, long[][] arcs) {
    this(sizes, FlowTable.of(arcs, sizes.length), null, null, a -> true);
  }

  private Flows(
      long[] sizes,
      FlowTable arcs,
      @Nullable WeightTables weights,
      @Nullable TypeTable types,
      IntPredicate cyclic) {
    this.sizes = sizes;
    this.arcs = arcs;
    this.weights = weights;
    this.types = types;
    this.cyclic = cyclic;
  }

  /** Counts the vertices that have arcs, and their arcs, by label. */
  public static Flows count(Digraph graph, int[] labels) {
    return count(graph, labels, false, false);
  }

  /** Also adds up the weights, or in a graph without any its rows, and counts the types. */
  public static Flows count(Digraph graph, int[] labels, boolean weighted, boolean typed) {
    int[] clusters = ofLinked(graph, labels);
    long[] sizes = new long[Groups.groupCount(clusters)];
    int[] vertices = Groups.byGroup(clusters);
    Arrays.stream(vertices).forEach(u -> sizes[clusters[u]]++);
    Builder flows =
        new Builder(sizes, weighted ? unit(graph) : null, typed ? graph.types() : List.of());
    boolean inParts = typed || (weighted && graph.isSigned());
    for (int u : vertices) {
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        if (graph.hasArcOut(e)) {
          int to = clusters[graph.neighbour(e)];
          flows.addArcs(clusters[u], to, 1);
          if (inParts) {
            flows.addParts(clusters[u], to, graph.parts(e));
          } else if (weighted) {
            flows.addWeight(clusters[u], to, weight(graph, e));
          }
        }
      }
    }
    return flows.build().withCyclesIn(Cycles.clusters(graph, clusters)::get);
  }

  /**
   * Returns these flows for a graph whose cycles pass through no other clusters than these. A test
   * that is always false stands for an acyclic graph.
   */
  public Flows withCyclesIn(IntPredicate clusters) {
    return new Flows(sizes, arcs, weights, types, clusters);
  }

  /** The absolute weight of an entry's arc out, or in a graph without weights its rows. */
  public static double weight(Digraph graph, int entry) {
    return graph.isWeighted() ? graph.weight(entry) : graph.rows(entry);
  }

  private static String unit(Digraph graph) {
    return !graph.isWeighted() ? ROWS : graph.weightName().isBlank() ? WEIGHT : graph.weightName();
  }

  /** The labels, with -1 for each vertex that has no arc. */
  private static int[] ofLinked(Digraph graph, int[] labels) {
    if (labels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          labels.length + " labels for " + graph.vertexCount() + " vertices: give each one label");
    }
    int[] clusters = new int[labels.length];
    for (int u = 0; u < labels.length; u++) {
      if (graph.degree(u) > 0 && labels[u] < 0) {
        throw new IllegalArgumentException("vertex " + u + " has arcs, so it needs a label ≥ 0");
      }
      clusters[u] = graph.degree(u) > 0 ? labels[u] : -1;
    }
    return clusters;
  }

  /** Returns the flows of the listed clusters, in the list's order. */
  public Flows select(int[] order) {
    return merge(FlowOrder.places(order, k()));
  }

  /** Returns the flows between groups of clusters. A cluster whose group is -1 is left out. */
  public Flows merge(int[] groups) {
    long[] merged = new long[Groups.groupCount(groups)];
    BitSet cyclicGroups = new BitSet();
    for (int a : Groups.byGroup(groups)) {
      merged[groups[a]] += sizes[a];
      if (cyclic.test(a)) {
        cyclicGroups.set(groups[a]);
      }
    }
    return new Flows(
        merged,
        arcs.merge(groups),
        weights == null ? null : weights.merge(groups),
        types == null ? null : types.merge(groups),
        cyclicGroups::get);
  }

  /**
   * Whether the clusters, in this order, are a cycle. A ring of net flow is not enough: the layers
   * of a tree make one too, when every third layer is in the same cluster.
   */
  public boolean isCycle() {
    return IntStream.range(0, k()).allMatch(cyclic) && amounts().isRing();
  }

  /** Whether the listed clusters are {@link #isCycle a cycle} in the list's order. */
  boolean isCycle(int[] order) {
    return Arrays.stream(order).allMatch(cyclic)
        && amounts().merge(FlowOrder.places(order, k())).isRing();
  }

  public int k() {
    return sizes.length;
  }

  public long[] sizes() {
    return sizes;
  }

  /** The counts of arcs. */
  public FlowTable arcs() {
    return arcs;
  }

  public Optional<WeightTables> weights() {
    return Optional.ofNullable(weights);
  }

  public Optional<TypeTable> types() {
    return Optional.ofNullable(types);
  }

  /** What decides the order and the pattern: the weights' magnitudes if any, or else the arcs. */
  public FlowTable amounts() {
    return weights == null ? arcs : weights.magnitude();
  }

  /** The nats per arc that the clusters of its ends tell of its type. */
  public double typeInformation() {
    return types == null ? 0 : types.information();
  }

  /** The same for its sign. */
  public double signInformation() {
    return weights == null ? 0 : weights.signInformation();
  }

  /**
   * Builds flows from sums over arcs, such as those of each cell. Sums for one cell add up. Each
   * method must be given its sources in ascending order.
   */
  public static final class Builder {
    private final long[] sizes;
    private final @Nullable String unit;
    private final TableBuilder arcs;
    private final TableBuilder positive;
    private final TableBuilder negative;
    private final TypeTable.@Nullable Builder types;

    /**
     * Takes over the sizes.
     *
     * @param unit what the weights measure, or null if none are used
     * @param types the names of the types, or an empty list if none are used
     */
    public Builder(long[] sizes, @Nullable String unit, List<String> types) {
      this.sizes = sizes;
      this.unit = unit;
      this.types = types.isEmpty() ? null : new TypeTable.Builder(List.copyOf(types));
      arcs = new TableBuilder(sizes.length);
      positive = new TableBuilder(sizes.length);
      negative = new TableBuilder(sizes.length);
    }

    public void addArcs(int from, int to, long count) {
      arcs.add(from, to, (double) count);
    }

    /** Adds a sum of positive weights, or a sum of negative ones. */
    public void addWeight(int from, int to, double weight) {
      (weight < 0 ? negative : positive).add(from, to, Math.abs(weight));
    }

    /** Says how many of the added arcs have a type, and how much of the added weight. */
    public void addType(int from, int to, int type, long count, double weight) {
      if (types != null) {
        types.add(from, to, type, count, weight);
      }
    }

    private void addParts(int from, int to, List<ArcPart> parts) {
      int previous = -1;
      for (ArcPart part : parts) {
        addWeight(from, to, part.weight());
        // An arc may have a type with both signs, and counts once.
        addType(from, to, part.type(), part.type() == previous ? 0 : 1, part.weight());
        previous = part.type();
      }
    }

    /** Returns the flows. The builder is then spent. */
    public Flows build() {
      return new Flows(
          sizes,
          arcs.build(),
          unit == null ? null : WeightTables.of(unit, positive.build(), negative.build()),
          types == null ? null : types.build(sizes.length),
          a -> true);
    }
  }
}
