package dev.gyre.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A growing list of arcs without self-loops, in blocks so that growth copies nothing. A block holds
 * source and target in turn; every block but the last is full. Weights, types and counts have
 * blocks of their own, from the first arc that needs them.
 */
final class Arcs {
  /** The type of an arc that was given none. */
  static final int UNTYPED = -1;

  /** Each arc makes two entries, which must fit one array. */
  private static final int MAX_ARCS = 1_000_000_000;

  private static final int SHIFT = 14;
  private static final int BLOCK = 1 << SHIFT;

  private final List<int[]> ends = new ArrayList<>();
  private final List<double[]> weights = new ArrayList<>();
  // These two hold their value less its default, so that a new block needs no filling.
  private final List<int[]> types = new ArrayList<>();
  private final List<int[]> rows = new ArrayList<>();
  private final Map<String, Integer> typeNumbers = new LinkedHashMap<>();
  private int[] lastEnds = new int[0];
  private double[] lastWeights = new double[0];
  private int inLast;
  private boolean weighted;
  private boolean signed;
  private long typed;
  private String weightName = "";
  private long selfLoops;
  private double selfLoopWeight;
  private long dropped;

  /**
   * Replaces the arcs by those of the graph that they make, with a count in place of repeats unless
   * those are only copies.
   */
  void compact(Digraph graph, boolean copies) {
    boolean hadTypes = typed > 0;
    List.of(ends, weights, types, rows).forEach(List::clear);
    lastEnds = new int[0];
    lastWeights = new double[0];
    inLast = 0;
    typed = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        for (ArcPart part : graph.parts(e)) {
          double weight = copies ? part.weight() / part.rows() : part.weight();
          add(u, graph.neighbour(e), weight, hadTypes ? part.type() : UNTYPED);
          setLast(rows, copies ? 0 : part.rows() - 1);
        }
      }
    }
    dropped = graph.repeatedArcs() + graph.arcCount() - size();
  }

  void add(int source, int target) {
    add(source, target, 1, UNTYPED);
  }

  /** Adds an arc. Its weight counts only after {@link #weigh}. */
  void add(int source, int target, double weight, int type) {
    if (source == target) {
      selfLoops++;
      selfLoopWeight = ArcValues.sum(selfLoopWeight, Math.abs(weight));
      return;
    }
    if (2 * inLast == lastEnds.length) {
      grow();
    }
    if (weighted) {
      lastWeights[inLast] = weight;
      signed |= weight < 0;
    }
    lastEnds[2 * inLast] = source;
    lastEnds[2 * inLast++ + 1] = target;
    if (type != UNTYPED) {
      typed++;
      setLast(types, type - UNTYPED);
    }
  }

  /** Adds arcs whose sources and targets stand in turn. */
  void addAll(int[] pairs, int count) {
    if (!weighted && 2 * (inLast + count) <= lastEnds.length && !hasSelfLoop(pairs, count)) {
      System.arraycopy(pairs, 0, lastEnds, 2 * inLast, 2 * count);
      inLast += count;
    } else {
      for (int i = 0; i < count; i++) {
        add(pairs[2 * i], pairs[2 * i + 1]);
      }
    }
  }

  private static boolean hasSelfLoop(int[] pairs, int count) {
    for (int i = 0; i < count; i++) {
      if (pairs[2 * i] == pairs[2 * i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Starts to keep weights; each row so far weighs 1. */
  void weigh() {
    if (!weighted) {
      weighted = true;
      for (int[] block : ends) {
        int first = weights.size() << SHIFT;
        lastWeights = new double[block.length / 2];
        Arrays.setAll(lastWeights, i -> rows(first + i));
        weights.add(lastWeights);
      }
    }
  }

  void dropWeights() {
    weighted = false;
    signed = false;
    selfLoopWeight = (double) selfLoops;
    weights.clear();
  }

  void dropTypes() {
    typed = 0;
    types.clear();
    typeNumbers.clear();
  }

  void reverse() {
    for (int[] block : ends) {
      for (int i = 0; i < block.length; i += 2) {
        int source = block[i];
        block[i] = block[i + 1];
        block[i + 1] = source;
      }
    }
  }

  /** Returns the number of a type, which is added if it is new. */
  int typeNumber(String name) {
    return typeNumbers.computeIfAbsent(name, unused -> typeNumbers.size());
  }

  int typeCount() {
    return typeNumbers.size();
  }

  /** Returns the types' names. Arcs without one, beside arcs with one, have the empty name. */
  List<String> typeNames() {
    if (typed > 0 && typed < size()) {
      typeNumber("");
    }
    return typed == 0 ? List.of() : List.copyOf(typeNumbers.keySet());
  }

  int size() {
    return ends.isEmpty() ? 0 : (ends.size() - 1) * BLOCK + inLast;
  }

  int blocks() {
    return ends.size();
  }

  int size(int block) {
    return block == ends.size() - 1 ? inLast : BLOCK;
  }

  int[] ends(int block) {
    return ends.get(block);
  }

  double weight(int arc) {
    return weighted ? weights.get(arc >> SHIFT)[arc & (BLOCK - 1)] : 1;
  }

  /** Returns an arc's index in {@link #typeNames}, or 0 if there are none. */
  int type(int arc) {
    int type = get(types, arc) + UNTYPED;
    return type != UNTYPED ? type : typed == 0 ? 0 : typeNumber("");
  }

  int rows(int arc) {
    return get(rows, arc) + 1;
  }

  boolean weighted() {
    return weighted;
  }

  boolean signed() {
    return signed;
  }

  String weightName() {
    return weightName;
  }

  void nameWeights(String name) {
    weightName = name;
  }

  long selfLoops() {
    return selfLoops;
  }

  double selfLoopWeight() {
    return selfLoopWeight;
  }

  /** Returns the repeats that {@link #compact} has dropped. */
  long dropped() {
    return dropped;
  }

  private static int get(List<int[]> column, int arc) {
    return arc >> SHIFT < column.size() ? column.get(arc >> SHIFT)[arc & (BLOCK - 1)] : 0;
  }

  private void setLast(List<int[]> column, int value) {
    while (column.size() < ends.size()) {
      column.add(new int[BLOCK]);
    }
    column.get(ends.size() - 1)[inLast - 1] = value;
  }

  /** The first block doubles up to its full size, so that small graphs stay small. */
  private void grow() {
    if (size() >= MAX_ARCS) {
      throw new IllegalArgumentException("a graph can have a billion arcs at most");
    }
    if (ends.size() <= 1 && inLast < BLOCK) {
      lastEnds = Arrays.copyOf(lastEnds, Math.max(32, 2 * lastEnds.length));
      ends.clear();
      weights.clear();
    } else {
      lastEnds = new int[2 * BLOCK];
      inLast = 0;
    }
    ends.add(lastEnds);
    if (weighted) {
      lastWeights = Arrays.copyOf(lastWeights, lastEnds.length / 2);
      weights.add(lastWeights);
    }
  }
}
