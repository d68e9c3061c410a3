package dev.gyre.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A growing list of arcs without self-loops, in blocks so that growth copies nothing. A block holds
 * source and target in turn; every block but the last is full.
 */
final class Arcs {
  /** Each arc makes two entries, which must fit one array. */
  private static final int MAX_ARCS = 1_000_000_000;

  private static final int BLOCK = 1 << 14;

  private final List<int[]> ends = new ArrayList<>();
  private final List<double[]> weights = new ArrayList<>();
  private int[] lastEnds = new int[0];
  private double[] lastWeights = new double[0];
  private int inLast;
  private boolean weighted;
  private long selfLoops;
  private long dropped;

  /** Returns the arcs of a graph, with its counts of what was dropped. */
  static Arcs of(Digraph graph) {
    Arcs arcs = new Arcs();
    arcs.selfLoops = graph.selfLoops();
    arcs.dropped = graph.repeatedArcs();
    if (graph.isWeighted()) {
      arcs.weigh();
    }
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          arcs.add(u, graph.neighbour(e), graph.weight(e));
        }
      }
    }
    return arcs;
  }

  void add(int source, int target) {
    add(source, target, 1);
  }

  /** Adds an arc. Its weight counts only after {@link #weigh}. */
  void add(int source, int target, double weight) {
    if (source == target) {
      selfLoops++;
      return;
    }
    if (2 * inLast == lastEnds.length) {
      grow();
    }
    if (weighted) {
      lastWeights[inLast] = weight;
    }
    lastEnds[2 * inLast] = source;
    lastEnds[2 * inLast++ + 1] = target;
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

  /** Starts to keep weights; the arcs so far weigh 1. */
  void weigh() {
    if (!weighted) {
      weighted = true;
      for (int[] block : ends) {
        lastWeights = new double[block.length / 2];
        Arrays.fill(lastWeights, 1);
        weights.add(lastWeights);
      }
    }
  }

  void dropWeights() {
    weighted = false;
    weights.clear();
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

  double[] weights(int block) {
    return weights.get(block);
  }

  boolean weighted() {
    return weighted;
  }

  long selfLoops() {
    return selfLoops;
  }

  /** Returns the repeats that were dropped before this list was made. */
  long dropped() {
    return dropped;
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
