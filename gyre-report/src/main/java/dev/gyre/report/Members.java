package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Embedding;
import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that the page lists and plots. A graph too large to list whole gives the largest
 * clusters' notable vertices, a uniform sample, and the best connected of each cluster and of all.
 */
final class Members {
  private static final int NOTABLE = 5;
  private static final int PLOTTED = 4_000;
  private static final int LEADERS = 2_000;
  private static final long BYTES_OF_NUMBERS = 30;

  private final Clustering clustering;
  private final FlowPlaces places;
  private final Digraph graph;
  private final Attributes attributes;
  private final Ties ties;
  private final @Nullable Truth truth;
  private final DegreeOrder order;
  private final float @Nullable [] margins;
  private final boolean haveConfidence;
  private final Map<Integer, Notable> notable = new TreeMap<>();
  private final int[] listed;
  private final int[] plotted;

  private record Notable(List<Integer> typical, List<Integer> doubtful) {}

  Members(
      FlowPlaces places,
      DegreeOrder order,
      float @Nullable [] margins,
      Attributes attributes,
      @Nullable Truth truth,
      long seed,
      long bytes) {
    this.clustering = places.clustering();
    this.places = places;
    this.attributes = attributes;
    this.ties = new Ties(places);
    this.graph = clustering.graph();
    this.truth = truth;
    this.order = order;
    this.margins = margins;
    this.haveConfidence = clustering.k() > 1 && clustering.confidence(order.all()[0]).isPresent();
    BitSet chosen = new BitSet();
    for (int c : places.largest(places.groups(), LevelDiagrams.MOST_DRAWN)) {
      Notable few = notableOf(order.of(c));
      notable.put(c, few);
      List.of(few.typical(), few.doubtful()).forEach(list -> list.forEach(chosen::set));
    }
    int[] shuffled = shuffled(graph.vertexCount(), seed);
    int[] uniform = Arrays.stream(shuffled).filter(places::isGrouped).limit(PLOTTED).toArray();
    long room = bytes - chosen.stream().mapToLong(this::bytes).sum();
    room = fill(chosen, uniform, room);
    room = fill(chosen, Arrays.stream(order.all()).limit(LEADERS).toArray(), room);
    room = fill(chosen, places.all().map(c -> order.of(c)[0]).toArray(), room);
    fill(chosen, shuffled, room);
    this.listed = chosen.stream().toArray();
    this.plotted = Arrays.stream(uniform).takeWhile(chosen::get).toArray();
  }

  boolean haveConfidence() {
    return haveConfidence;
  }

  /** The vertices of the table's rows, ascending. */
  int[] listed() {
    return listed;
  }

  /** A uniform sample of the vertices that have arcs and are no strays, in random order. */
  int[] plotted() {
    return plotted;
  }

  /** The table by columns, in the graph's order of vertices. */
  Map<String, Object> table() {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("name", rows().mapToObj(u -> Words.shorten(places.name(u))).toList());
    if (places.hasOtherNames()) {
      table.put("id", rows().mapToObj(u -> Words.shorten(graph.name(u))).toList());
    }
    table.put("cluster", rows().map(places::of).toArray());
    table.put("arcsOut", rows().map(graph::outDegree).toArray());
    table.put("arcsIn", rows().map(graph::inDegree).toArray());
    if (haveConfidence) {
      table.put("confidence", rows().mapToDouble(this::confidence).toArray());
      table.put("rivals", rows().mapToObj(ties::rivals).toList());
    }
    if (clustering.k() > 1) {
      table.put("sends", rows().mapToObj(u -> ties.partners(u, true)).toList());
      table.put("receives", rows().mapToObj(u -> ties.partners(u, false)).toList());
    }
    if (clustering.k() > 1 && margins != null) {
      table.put("margin", rows().mapToDouble(u -> Words.round(standing(u), 1)).toArray());
    }
    if (truth != null) {
      table.put("known", rows().mapToObj(truth::nameOf).toList());
    }
    return table;
  }

  /** Each featured cluster's notable vertices, as rows of the table. */
  Map<Integer, Map<String, Object>> notable() {
    Map<Integer, Map<String, Object>> all = new TreeMap<>();
    for (Map.Entry<Integer, Notable> cluster : notable.entrySet()) {
      Notable few = cluster.getValue();
      Map<String, Object> rows = new LinkedHashMap<>();
      rows.put("typical", few.typical().stream().map(this::row).toList());
      rows.put("doubtful", few.doubtful().stream().map(this::row).toList());
      all.put(cluster.getKey(), rows);
    }
    return all;
  }

  /** A uniform sample of the embedding, in random order so that no cluster paints over another. */
  Map<String, Object> points(Embedding embedding) {
    Map<String, Object> points = new LinkedHashMap<>();
    points.put("description", embedding.description());
    points.put("row", Arrays.stream(plotted).map(this::row).toArray());
    points.put("x", Arrays.stream(plotted).mapToObj(u -> (float) embedding.x(u)).toList());
    points.put("y", Arrays.stream(plotted).mapToObj(u -> (float) embedding.y(u)).toList());
    return points;
  }

  /** Splits a small cluster between the two lists, so that no vertex is in both. */
  private Notable notableOf(int[] byDegree) {
    if (clustering.k() < 2) {
      return new Notable(List.of(), List.of());
    }
    Comparator<Integer> leastSureFirst =
        Comparator.<Integer>comparingDouble(u -> haveConfidence ? confidence(u) : 0)
            .thenComparingDouble(this::standing)
            .thenComparingInt(u -> -u);
    return new Notable(
        first(byDegree, Math.min(NOTABLE, (byDegree.length + 1) / 2), leastSureFirst.reversed()),
        first(byDegree, Math.min(NOTABLE, byDegree.length / 2), leastSureFirst));
  }

  private static List<Integer> first(int[] vertices, int count, Comparator<Integer> order) {
    PriorityQueue<Integer> kept = new PriorityQueue<>(order.reversed());
    for (int u : vertices) {
      if (kept.size() < count) {
        kept.add(u);
      } else if (count > 0 && order.compare(u, kept.element()) < 0) {
        kept.remove();
        kept.add(u);
      }
    }
    return kept.stream().sorted(order).toList();
  }

  /** Adds candidates in order while there is room, and returns the room that is left. */
  private long fill(BitSet chosen, int[] candidates, long room) {
    long left = room;
    for (int i = 0; i < candidates.length && left > 0; i++) {
      if (!chosen.get(candidates[i])) {
        chosen.set(candidates[i]);
        left -= bytes(candidates[i]);
      }
    }
    return left;
  }

  /** What a row adds to the page at most. */
  private long bytes(int vertex) {
    String id = places.hasOtherNames() ? "''," + Words.shorten(graph.name(vertex)) : "";
    String text =
        id + Words.shorten(places.name(vertex)) + (truth == null ? "" : truth.nameOf(vertex));
    return BYTES_OF_NUMBERS + Words.bytes(text) + ties.bytes(vertex) + attributes.bytes(vertex);
  }

  private static int[] shuffled(int n, long seed) {
    Random random = new Random(seed);
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  /** What ranks vertices of equal confidence. */
  private double standing(int vertex) {
    return margins == null ? order.strength(vertex) : margins[vertex];
  }

  private double confidence(int vertex) {
    return Words.round(clustering.confidence(vertex).orElse(Double.NaN), 3);
  }

  private IntStream rows() {
    return Arrays.stream(listed);
  }

  int row(int vertex) {
    return Arrays.binarySearch(listed, vertex);
  }
}
