package dev.gyre.io.format;

import java.util.Arrays;

/** Edges that must wait for the end of their file, which may only then say how to read them. */
final class Links {
  /** The edge follows the graph's default. */
  static final byte DEFAULT = 0;

  static final byte DIRECTED = 1;
  static final byte UNDIRECTED = 2;

  private int[] ends = new int[32];
  private double[] weights = new double[16];
  private byte[] kinds = new byte[16];
  private int size;

  /** Takes the edges in order. */
  interface Visitor {
    void edge(int source, int target, double weight, boolean undirected);
  }

  void add(int source, int target, double weight, byte kind) {
    if (size == kinds.length) {
      int grown = size + size / 2;
      ends = Arrays.copyOf(ends, 2 * grown);
      weights = Arrays.copyOf(weights, grown);
      kinds = Arrays.copyOf(kinds, grown);
    }
    ends[2 * size] = source;
    ends[2 * size + 1] = target;
    weights[size] = weight;
    kinds[size++] = kind;
  }

  int size() {
    return size;
  }

  void forEach(boolean undirectedByDefault, Visitor visitor) {
    for (int i = 0; i < size; i++) {
      boolean undirected = kinds[i] == DEFAULT ? undirectedByDefault : kinds[i] == UNDIRECTED;
      visitor.edge(ends[2 * i], ends[2 * i + 1], weights[i], undirected);
    }
  }
}
