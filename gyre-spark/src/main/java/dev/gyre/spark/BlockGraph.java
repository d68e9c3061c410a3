package dev.gyre.spark;

import dev.gyre.embedding.Bulk;
import dev.gyre.matrix.Alpha;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * A graph cut into blocks of edges and as many blocks of vertices, once and for all.
 *
 * @param edges each block's edges
 * @param routing between the vertices' owners and the blocks of edges
 * @param degrees each owned vertex's neighbours
 * @param names each owned vertex's name, unless ids are integers
 * @param bulk the sums of the degrees
 * @param counts what was read and dropped
 */
record BlockGraph(
    Lineage lineage,
    Blocks<Edges> edges,
    Routing routing,
    Blocks<long[]> degrees,
    @Nullable Blocks<Names> names,
    Bulk bulk,
    Counts counts) {

  /** As {@code gyre info} counts. */
  record Counts(long vertices, long arcs, long selfLoops, long repeatedArcs) {}

  /** Numbers the vertices and cuts the graph into so many blocks, or by its size if that is 0. */
  static BlockGraph read(ArcTable table, int blocks, Lineage lineage) {
    for (Naming naming = new Naming(); ; ) {
      BlockGraph graph = read(table, naming, blocks, lineage);
      List<String> clashes = graph.clashes();
      if (clashes.isEmpty()) {
        return graph;
      }
      graph.drop();
      naming = naming.rehash(clashes);
    }
  }

  /** A shuffle has a slice for each two blocks, and this keeps some 16,000 arcs behind each. */
  static int blocksFor(long rows) {
    return (int) Math.max(1, Math.ceil(Math.sqrt((double) rows) / 128));
  }

  private static BlockGraph read(ArcTable table, Naming naming, int wanted, Lineage lineage) {
    JavaRDD<ArcTable.Chunk> chunks = table.keys(naming).persist(StorageLevel.MEMORY_AND_DISK());
    try {
      long[] rows =
          chunks.treeAggregate(new long[3], BlockGraph::countRows, BlockGraph::addRows, 2);
      if (rows[2] > 0) {
        throw table.nullIds(rows[2]);
      }
      int blocks = wanted > 0 ? wanted : blocksFor(rows[0]);
      JavaRDD<long[]> arcs = chunks.map(chunk -> chunk.ends);
      Placement placement = new Placement(arcs, blocks);
      Blocks<Numbered> numbered =
          lineage
              .deliver(arcs.flatMapToPair(placement::parcels).rdd(), blocks, Numbered::new)
              .keep();
      Routing routing = new Routing(numbered.map(block -> block.keys));
      Blocks<Edges> edges = numbered.map(block -> block.edges).keep();
      Blocks<long[]> degrees = routing.gather(Cargo.counts(), edges.map(Edges::degrees)).keep();
      numbered.drop();
      double[] sums = degrees.sum(BlockGraph::sumDegrees);
      long mutual = (long) edges.sum(block -> new double[] {(double) block.mutualPairs()})[0];
      Bulk bulk = new Bulk((long) sums[1], (long) sums[2], sums[3], mutual);
      long distinct = bulk.ends() / 2 + mutual;
      Counts counts = new Counts((long) sums[0], distinct, rows[1], rows[0] - rows[1] - distinct);
      Blocks<Names> names =
          table.hasNames() ? Names.read(table, naming, routing, lineage).keep() : null;
      // From here on the user's table is never read again.
      lineage.cut();
      return new BlockGraph(lineage, edges, routing, degrees, names, bulk, counts);
    } finally {
      chunks.unpersist(false);
    }
  }

  /** Counts arcs, loops, and rows without an id. */
  private static long[] countRows(long[] counts, ArcTable.Chunk chunk) {
    long loops = 0;
    for (int i = 0; i < chunk.ends.length; i += 2) {
      loops += chunk.ends[i] == chunk.ends[i + 1] ? 1 : 0;
    }
    return addRows(counts, new long[] {chunk.ends.length / 2, loops, chunk.nulls});
  }

  private static long[] addRows(long[] a, long[] b) {
    return new long[] {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
  }

  private static double[] sumDegrees(long[] degrees) {
    double[] sums = {degrees.length, 0, 0, 0};
    for (double degree : degrees) {
      sums[1] += Math.min(1, degree);
      sums[2] += degree;
      sums[3] += degree * degree;
    }
    return sums;
  }

  private List<String> clashes() {
    List<String> clashes = new ArrayList<>();
    if (names != null) {
      if (names.collect(block -> block.complete).contains(false)) {
        throw new IllegalArgumentException(
            "the arcs changed between two reads: write them to a table first, and cluster that");
      }
      names.collect(block -> block.clashes).forEach(some -> clashes.addAll(Arrays.asList(some)));
    }
    return clashes;
  }

  private void drop() {
    edges.drop();
    routing.drop();
    degrees.drop();
    if (names != null) {
      names.drop();
    }
  }

  /** The vertices of a block that have arcs. */
  static IntStream linked(long[] degrees) {
    return IntStream.range(0, degrees.length).filter(u -> degrees[u] > 0);
  }

  int blockCount() {
    return edges.rdd().getNumPartitions();
  }

  /** Returns A_α x for the owners' x, with real and imaginary parts in turn. Two shuffles. */
  Blocks<float[]> multiply(Alpha alpha, Blocks<float[]> x) {
    float re = (float) alpha.re();
    float im = (float) alpha.im();
    Cargo<float[]> complex = Cargo.floats(2);
    return routing.gather(
        complex,
        edges.zip(routing.scatter(complex, x), (block, near) -> block.multiply(re, im, near)));
  }

  /** A block's edges, and the key of each of its vertices. */
  private static final class Numbered implements Serializable {
    final long[] keys;
    final Edges edges;

    Numbered(List<long[]> parcels) {
      long[] ends = Keys.concatenate(parcels);
      keys = Keys.distinct(ends.clone());
      edges = new Edges(keys.length, Keys.places(ends, keys));
    }
  }
}
