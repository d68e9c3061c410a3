package dev.gyre.propagation;

import java.io.Serializable;

/**
 * The order in which a block keeps its edges. Vertices are cut into bands that fit the cache, and a
 * tile holds the edges of one type from one band to another. So both passes of a sweep read the
 * messages in long runs, and jump about only within a band. Each type's edges are cut into pages.
 */
final class Tiling implements Serializable {
  /** The edges of a full page. */
  static final int PAGE = 1024;

  private static final int MOST_BANDS = 256;
  private static final int BANDS_FOR_THREADS = 32;
  private static final int CACHED_VERTICES = 1 << 16;

  private final int vertices;
  private final int bandBits;
  private final int bands;
  private final int[] tileStart;

  /** The first page of each type, and then the number of pages. */
  private final int[] typePage;

  /** Work on some consecutive edges of a page. */
  @FunctionalInterface
  interface Run {
    /** The edges lie at {@code from} to {@code to} in the page; {@code side} 0 is the first end. */
    void visit(int page, int from, int to, int side);
  }

  /** Plans the order of edges given by the vertex at each end and the type of each edge. */
  Tiling(int vertices, int[] vertexAt, byte[] types) {
    this.vertices = vertices;
    double forThreads = Math.min(BANDS_FOR_THREADS, Math.sqrt((double) types.length / PAGE));
    double forCache = Math.min(MOST_BANDS, (double) vertices / CACHED_VERTICES);
    int width = (int) Math.ceil(vertices / Math.max(1, Math.max(forThreads, forCache)));
    bandBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, width - 1));
    bands = ((Math.max(1, vertices) - 1) >> bandBits) + 1;
    int typeCount = 0;
    for (byte type : types) {
      typeCount = Math.max(typeCount, type + 1);
    }
    tileStart = new int[typeCount * bands * bands + 1];
    for (int edge = 0; edge < types.length; edge++) {
      tileStart[tileOf(types[edge], vertexAt[2 * edge], vertexAt[2 * edge + 1]) + 1]++;
    }
    for (int tile = 1; tile < tileStart.length; tile++) {
      tileStart[tile] += tileStart[tile - 1];
    }
    typePage = new int[typeCount + 1];
    for (int type = 0; type < typeCount; type++) {
      typePage[type + 1] = typePage[type] + (start(type + 1) - start(type) + PAGE - 1) / PAGE;
    }
  }

  /** Writes the same edges in the planned order. */
  void sort(int[] vertexAt, byte[] types, int[] sortedVertexAt, byte[] sortedTypes) {
    int[] next = tileStart.clone();
    for (int edge = 0; edge < types.length; edge++) {
      int to = next[tileOf(types[edge], vertexAt[2 * edge], vertexAt[2 * edge + 1])]++;
      sortedVertexAt[2 * to] = vertexAt[2 * edge];
      sortedVertexAt[2 * to + 1] = vertexAt[2 * edge + 1];
      sortedTypes[to] = types[edge];
    }
  }

  private int tileOf(int type, int first, int second) {
    return tile(type, first >> bandBits, second >> bandBits);
  }

  private int tile(int type, int firstBand, int secondBand) {
    return (type * bands + secondBand) * bands + firstBand;
  }

  private int start(int type) {
    return tileStart[tile(type, 0, 0)];
  }

  int edgeCount(int type) {
    return type + 1 < typePage.length ? start(type + 1) - start(type) : 0;
  }

  int bands() {
    return bands;
  }

  /** The first vertex of a band; the next band's first follows its last. */
  int firstVertex(int band) {
    return (int) Math.min(vertices, (long) band << bandBits);
  }

  int pages() {
    return typePage[typePage.length - 1];
  }

  /** The first edge of a page; the next page's first follows its last. */
  int firstEdge(int page) {
    int type = 0;
    while (type + 1 < typePage.length && typePage[type + 1] <= page) {
      type++;
    }
    return start(type) + (page - typePage[type]) * PAGE;
  }

  /** Visits every end that lies at a vertex of a band. */
  void forEnds(int band, Run run) {
    for (int type = 0; type + 1 < typePage.length; type++) {
      forTiles(type, tile(type, 0, band), bands, 1, run);
      for (int other = 0; other < bands; other++) {
        forTiles(type, tile(type, band, other), 1, 0, run);
      }
    }
  }

  private void forTiles(int type, int tile, int count, int side, Run run) {
    int last = tileStart[tile + count];
    for (int edge = tileStart[tile]; edge < last; ) {
      int from = (edge - start(type)) % PAGE;
      int length = Math.min(PAGE - from, last - edge);
      run.visit(typePage[type] + (edge - start(type)) / PAGE, from, from + length, side);
      edge += length;
    }
  }
}
