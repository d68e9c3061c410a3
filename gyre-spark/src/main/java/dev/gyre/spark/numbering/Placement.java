package dev.gyre.spark.numbering;

import dev.gyre.spark.blocks.Keys;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Decides which block holds each edge. An edge goes to the owner of one of its ends, where that end
 * is shared with its other edges; but never to a hub's owner, so a hub's edges lie in all blocks.
 */
final class Placement implements Serializable {

  /** The edges in the sample, for each block. */
  private static final int SAMPLE = 256;

  /** A vertex with an eighth of a block's edges is a hub. */
  private static final int HUB = SAMPLE / 8;

  private static final int RECENT = 1 << 14;

  private final int blocks;
  private final long[] hubs;

  /** Finds the hubs among the edges with the least hashes, a sample that no order of rows moves. */
  Placement(JavaRDD<long[]> arcs, int blocks) {
    this.blocks = blocks;
    int size = SAMPLE * blocks;
    long[] sample =
        arcs.treeAggregate(
            new long[0], (a, b) -> sample(a, b, size), (a, b) -> sample(a, b, size), 3);
    Arrays.sort(sample);
    LongStream.Builder frequent = LongStream.builder();
    for (int i = HUB - 1; i < sample.length; i++) {
      if (sample[i] == sample[i - HUB + 1]) {
        frequent.add(sample[i]);
      }
    }
    hubs = Keys.distinct(frequent.build().toArray());
  }

  private static long[] sample(long[] some, long[] more, int size) {
    TreeMap<Long, long[]> least = new TreeMap<>();
    long bound = Long.MAX_VALUE;
    for (long[] ends : List.of(some, more)) {
      for (int i = 0; i < ends.length; i += 2) {
        long hash = Keys.ofPair(ends[i], ends[i + 1]);
        if (hash < bound && ends[i] != ends[i + 1]) {
          least.put(hash, new long[] {ends[i], ends[i + 1]});
          if (least.size() > size) {
            bound = least.pollLastEntry().getKey();
          }
        }
      }
    }
    return Keys.concatenate(List.copyOf(least.values()));
  }

  /** The block of the edge between two vertices, whichever way it points. */
  int blockOf(long u, long v) {
    long hash = Keys.ofPair(u, v);
    boolean lower = (hash & 1) == 0;
    long first = lower ? Math.min(u, v) : Math.max(u, v);
    long second = lower ? Math.max(u, v) : Math.min(u, v);
    return Keys.owner(!isHub(first) ? first : !isHub(second) ? second : hash, blocks);
  }

  private boolean isHub(long key) {
    return Arrays.binarySearch(hubs, key) >= 0;
  }

  /**
   * Sorts arcs into a parcel for each block.
   *
   * @param counted whether each arc is to weigh its number of rows
   */
  Iterator<Tuple2<Integer, Chunk>> parcels(Chunk chunk, boolean counted) {
    long[] ends = chunk.ends;
    IntStream.Builder[] parcels = new IntStream.Builder[blocks];
    Arrays.setAll(parcels, block -> IntStream.builder());
    // An arc that is repeated very often would flood its block, so recent ones are only counted.
    // Weights cannot be added up here, since the order of the rows would change their sum's bits.
    int[] recent = new int[RECENT];
    Arrays.fill(recent, -1);
    double[] rows = new double[ends.length / 2];
    for (int row = 0; row < rows.length; row++) {
      long type = chunk.types.length > 0 ? chunk.types[row] : 0;
      int slot = (int) (ends[2 * row] + 3 * ends[2 * row + 1] + type) & (RECENT - 1);
      if (chunk.weights.length > 0 || recent[slot] < 0 || !chunk.areAlike(row, recent[slot])) {
        recent[slot] = row;
        parcels[blockOf(ends[2 * row], ends[2 * row + 1])].add(row);
      }
      rows[recent[slot]]++;
    }
    Chunk sent = counted ? chunk.withWeights(rows) : chunk;
    List<Tuple2<Integer, Chunk>> addressed = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      addressed.add(new Tuple2<>(block, sent.pick(parcels[block].build().toArray())));
    }
    return addressed.iterator();
  }
}
