package dev.gyre.cluster;

import dev.gyre.graph.Digraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts vertices by name: by length and then by bytes, which puts whole numbers in their own order.
 * Namesakes keep their order. It is a radix sort on four bytes at a time, and makes no strings.
 */
final class NameOrder {
  private final Digraph graph;
  private byte[] name = new byte[64];

  /** Vertices whose names agree before a byte. The length counts as the byte before the first. */
  private record Range(int from, int to, int offset) {}

  private NameOrder(Digraph graph) {
    this.graph = graph;
  }

  static int[] sorted(Digraph graph, int[] vertices) {
    NameOrder order = new NameOrder(graph);
    long[] keys = Arrays.stream(vertices).asLongStream().toArray();
    Deque<Range> pending = new ArrayDeque<>();
    pending.push(new Range(0, keys.length, -1));
    while (!pending.isEmpty()) {
      order.sort(keys, pending.pop(), pending);
    }
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private void sort(long[] keys, Range range, Deque<Range> pending) {
    int longest = 0;
    for (int i = range.from; i < range.to; i++) {
      int vertex = (int) keys[i];
      int length = read(vertex);
      longest = Math.max(longest, length);
      keys[i] = (long) digit(length, range.offset) << Integer.SIZE | vertex;
    }
    Arrays.sort(keys, range.from, range.to);
    int next = range.offset + Integer.BYTES;
    for (int from = range.from, to = from + 1; to <= range.to && next < longest; to++) {
      if (to == range.to || keys[to] >> Integer.SIZE != keys[from] >> Integer.SIZE) {
        if (to - from > 1) {
          pending.push(new Range(from, to, next));
        }
        from = to;
      }
    }
  }

  private int read(int vertex) {
    int length = graph.copyName(vertex, name, 0);
    if (length > name.length) {
      name = new byte[2 * length];
      graph.copyName(vertex, name, 0);
    }
    return length;
  }

  private int digit(int length, int offset) {
    int digit = 0;
    for (int at = offset; at < offset + Integer.BYTES; at++) {
      int next = at < 0 ? Math.min(length, Byte.MAX_VALUE) : at < length ? name[at] & 0xFF : 0;
      digit = digit << Byte.SIZE | next;
    }
    return digit;
  }
}
