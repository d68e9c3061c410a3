package dev.gyre.propagation;

import java.io.Serializable;

/**
 * The order in which a block keeps its edges. Vertices are cut into bands that fit the cache, and a
 * tile holds the edges of one kind from one band to another. So both passes of a sweep read the
 * messages in long runs, and jump about only within a band. Each kind's edges are cut into pages.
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

  /** The first page of each kind, and then the number of pages. */
  private final int[] kindPage;

  /** Work on some consecutive edges of a page. */
  @FunctionalInterface
  interface Run {
    /** The edges lie at {@code from} to {@code to} in the page; {@code side} 0 is the first end. */
    void visit(int page, int from, int to, int side);
  }

  /** Plans the order of edges given by the vertex at each end and the kind of each edge. */
  Tiling(int vertices, int[] vertexAt, byte[] kinds) {
    this.vertices = vertices;
    double forThreads = Math.min(BANDS_FOR_THREADS, Math.sqrt((double) kinds.length / PAGE));
    double forCache = Math.min(MOST_BANDS, (double) vertices / CACHED_VERTICES);
    int width = (int) Math.ceil(vertices / Math.max(1, Math.max(forThreads, forCache)));
    bandBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, width - 1));
    bands = ((Math.max(1, vertices) - 1) >> bandBits) + 1;
    int kindCount = 0;
    for (byte kind : kinds) {
      kindCount = Math.max(kindCount, kind + 1);
    }
    tileStart = new int[kindCount * bands * bands + 1];
    for (int edge = 0; edge < kinds.length; edge++) {
      tileStart[tileOf(kinds[edge], vertexAt[2 * edge], vertexAt[2 * edge + 1]) + 1]++;
    }
    for (int tile = 1; tile < tileStart.length; tile++) {
      tileStart[tile] += tileStart[tile - 1];
    }
    kindPage = new int[kindCount + 1];
    for (int kind = 0; kind < kindCount; kind++) {
      kindPage[kind + 1] = kindPage[kind] + (start(kind + 1) - start(kind) + PAGE - 1) / PAGE;
    }
  }

  /** Writes the same edges in the planned order. */
  void sort(int[] vertexAt, byte[] kinds, int[] sortedVertexAt, byte[] sortedKinds) {
    int[] next = tileStart.clone();
    for (int edge = 0; edge < kinds.length; edge++) {
      int to = next[tileOf(kinds[edge], vertexAt[2 * edge], vertexAt[2 * edge + 1])]++;
      sortedVertexAt[2 * to] = vertexAt[2 * edge];
      sortedVertexAt[2 * to + 1] = vertexAt[2 * edge + 1];
      sortedKinds[to] = kinds[edge];
    }
  }

  private int tileOf(int kind, int first, int second) {
    return tile(kind, first >> bandBits, second >> bandBits);
  }

  private int tile(int kind, int firstBand, int secondBand) {
    return (kind * bands + secondBand) * bands + firstBand;
  }

  private int start(int kind) {
    return tileStart[tile(kind, 0, 0)];
  }

  int edgeCount(int kind) {
    return kind + 1 < kindPage.length ? start(kind + 1) - start(kind) : 0;
  }

  int bands() {
    return bands;
  }

  /** The first vertex of a band; the next band's first follows its last. */
  int firstVertex(int band) {
    return (int) Math.min(vertices, (long) band << bandBits);
  }

  int pages() {
    return kindPage[kindPage.length - 1];
  }

  /** The first edge of a page; the next page's first follows its last. */
  int firstEdge(int page) {
    int kind = 0;
    while (kind + 1 < kindPage.length && kindPage[kind + 1] <= page) {
      kind++;
    }
    return start(kind) + (page - kindPage[kind]) * PAGE;
  }

  /** Visits every end that lies at a vertex of a band. */
  void forEnds(int band, Run run) {
    for (int kind = 0; kind + 1 < kindPage.length; kind++) {
      forTiles(kind, tile(kind, 0, band), bands, 1, run);
      for (int other = 0; other < bands; other++) {
        forTiles(kind, tile(kind, band, other), 1, 0, run);
      }
    }
  }

  private void forTiles(int kind, int tile, int count, int side, Run run) {
    int last = tileStart[tile + count];
    for (int edge = tileStart[tile]; edge < last; ) {
      int from = (edge - start(kind)) % PAGE;
      int length = Math.min(PAGE - from, last - edge);
      run.visit(kindPage[kind] + (edge - start(kind)) / PAGE, from, from + length, side);
      edge += length;
    }
  }
}
