package dev.gyre.cluster;

import dev.gyre.consensus.Overlap;
import dev.gyre.consensus.Overlap.Cell;
import dev.gyre.consensus.Succession;
import dev.gyre.graph.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The earlier clusters of a graph's vertices, for a new clustering to go on from. Immutable. */
public final class Start {
  /** The highest number that an earlier cluster may have, which leaves room for new ones. */
  public static final int MAX_NUMBER = 999_999_999;

  private final int[] labels;
  private final int[] numbers;
  private final int[] lost;

  private Start(int[] clusters, int[] lost) {
    numbers = distinct(Arrays.stream(clusters));
    labels =
        Arrays.stream(clusters).map(c -> c < 0 ? -1 : Arrays.binarySearch(numbers, c)).toArray();
    this.lost = Arrays.stream(lost).filter(c -> c >= 0).toArray();
    if (IntStream.concat(Arrays.stream(numbers), Arrays.stream(lost))
        .anyMatch(c -> c > MAX_NUMBER)) {
      throw new IllegalArgumentException("a cluster's number must be at most " + MAX_NUMBER);
    }
  }

  private static int[] distinct(IntStream clusters) {
    return clusters.filter(c -> c >= 0).distinct().sorted().toArray();
  }

  /**
   * Returns a start from the numbers of earlier clusters.
   *
   * @param clusters the earlier cluster of each vertex of the new graph, or {@link Clustering#NONE}
   * @param lost the earlier cluster of each vertex that the new graph lacks
   */
  public static Start of(int[] clusters, int[] lost) {
    return new Start(clusters, lost);
  }

  /**
   * Returns a start from an earlier result. Vertices are matched by name, and namesakes in order.
   *
   * @throws IllegalArgumentException if the two graphs share no vertex
   */
  public static Start of(Clustering earlier, Digraph graph) {
    Digraph before = earlier.graph();
    Map<String, Queue<Integer>> byName = new HashMap<>();
    for (int u = 0; u < before.vertexCount(); u++) {
      byName.computeIfAbsent(before.name(u), name -> new ArrayDeque<>(1)).add(u);
    }
    int[] lost = earlier.clusters();
    int[] clusters = new int[graph.vertexCount()];
    boolean shared = false;
    for (int u = 0; u < clusters.length; u++) {
      Queue<Integer> namesakes = byName.get(graph.name(u));
      Integer was = namesakes == null ? null : namesakes.poll();
      clusters[u] = was == null ? Clustering.NONE : lost[was];
      if (was != null) {
        lost[was] = Clustering.NONE;
        shared = true;
      }
    }
    if (!shared && lost.length > 0 && clusters.length > 0) {
      throw new IllegalArgumentException(
          "the graphs share no vertex: the earlier has names such as '"
              + before.name(0)
              + "', and the new one such as '"
              + graph.name(0)
              + "'");
    }
    return new Start(clusters, lost);
  }

  /** Each vertex's earlier cluster, counted from 0; -1 if it had none or now has no arc. */
  int[] labels(Digraph graph) {
    if (labels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the start has " + labels.length + " vertices, and the graph " + graph.vertexCount());
    }
    return IntStream.range(0, labels.length)
        .map(u -> graph.degree(u) == 0 ? -1 : labels[u])
        .toArray();
  }

  /** The summary under inherited numbers, given each vertex's place along the flow, or -1. */
  Summary follow(Summary summary, Digraph graph, int[] places) {
    int[] earlier = Arrays.stream(labels(graph)).map(a -> a + 1).toArray();
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : Overlap.of(earlier, Arrays.stream(places).map(b -> b + 1).toArray()).cells()) {
      int number = cell.ours() == 0 ? -1 : numbers[cell.ours() - 1];
      cells.add(new Cell(number, cell.theirs() - 1, cell.vertices()));
    }
    IntStream idle =
        IntStream.range(0, labels.length)
            .filter(u -> labels[u] >= 0 && earlier[u] == 0)
            .map(u -> numbers[labels[u]]);
    IntStream.concat(idle, Arrays.stream(lost)).forEach(gone -> cells.add(new Cell(gone, -1, 1)));
    return follow(summary, cells);
  }

  /**
   * Each cluster inherits a number, or else takes the next that was never used.
   *
   * @param counted the vertices by their earlier number and their place today, each -1 for none
   */
  static Summary follow(Summary summary, List<Cell> counted) {
    int[] numbers = distinct(counted.stream().mapToInt(Cell::ours));
    List<Cell> cells =
        counted.stream()
            .map(
                c ->
                    new Cell(
                        Math.max(-1, Arrays.binarySearch(numbers, c.ours())),
                        c.theirs(),
                        c.vertices()))
            .toList();
    Succession succession = new Succession(cells);
    int next = numbers.length == 0 ? 0 : numbers[numbers.length - 1] + 1;
    int[] inherited = new int[summary.k()];
    for (int b = 0; b < inherited.length; b++) {
      inherited[b] = succession.forerunner(b) < 0 ? next++ : numbers[succession.forerunner(b)];
    }
    int[] present = distinct(Arrays.stream(inherited));
    Predicate<Cell> stayed = c -> c.ours() >= 0 && c.theirs() >= 0;
    Predicate<Cell> kept = c -> succession.forerunner(c.theirs()) == c.ours();
    Changes changes =
        new Changes(
            vertices(cells, stayed.and(kept)),
            vertices(cells, stayed.and(kept.negate())),
            vertices(cells, c -> c.ours() < 0 && c.theirs() >= 0),
            vertices(cells, c -> c.ours() >= 0 && c.theirs() < 0),
            without(present, numbers),
            without(numbers, present),
            renumbered(succession.splits(), a -> numbers[a], b -> inherited[b]),
            renumbered(succession.merges(), b -> inherited[b], a -> numbers[a]));
    return summary.renumbered(new Numbering(inherited), changes);
  }

  private static int vertices(List<Cell> cells, Predicate<Cell> chosen) {
    return (int)
        Math.min(Integer.MAX_VALUE, cells.stream().filter(chosen).mapToLong(Cell::vertices).sum());
  }

  private static List<Integer> without(int[] some, int[] sorted) {
    return Arrays.stream(some).filter(c -> Arrays.binarySearch(sorted, c) < 0).boxed().toList();
  }

  private static Map<Integer, List<Integer>> renumbered(
      Map<Integer, List<Integer>> parts, IntUnaryOperator ofWhole, IntUnaryOperator ofPart) {
    Map<Integer, List<Integer>> renumbered = new TreeMap<>();
    parts.forEach(
        (whole, list) ->
            renumbered.put(
                ofWhole.applyAsInt(whole), list.stream().map(ofPart::applyAsInt).toList()));
    return Collections.unmodifiableMap(renumbered);
  }
}
