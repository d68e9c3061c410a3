package dev.gyre.spark.numbering;

import dev.gyre.columns.ColumnRoles;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.blocks.Places;
import dev.gyre.spark.blocks.Routing;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import dev.gyre.spark.table.ArcTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** A user's arcs as a {@link BlockGraph}, with what is needed to give the ids back. */
public final class NumberedGraph {
  /** As {@code gyre info} counts, and so with the arcs that weigh 0. */
  public record Counts(
      long vertices,
      long arcs,
      long selfLoops,
      long repeatedArcs,
      long mutualPairs,
      long isolated) {}

  /** Fewer blocks send fewer copies of a value, and a task holds this many edges with ease. */
  private static final double BLOCK_EDGES = 2.5e6;

  private static final int ROWS = ArcTable.Fault.values().length;
  private static final int LOOPS = ROWS + 1;

  private final BlockGraph graph;
  private final @Nullable Blocks<Names> names;
  private final Naming naming;
  private final Counts counts;
  private final double selfLoopWeight;

  /** Numbers the vertices and cuts the graph into so many blocks, or by its size if that is 0. */
  public static NumberedGraph read(ArcTable table, int blocks, Lineage lineage) {
    for (Naming naming = new Naming(); ; ) {
      JavaRDD<Chunk> chunks =
          new ArcRows(table).keys(naming).persist(StorageLevel.MEMORY_AND_DISK());
      try {
        NumberedGraph read = new NumberedGraph(table, chunks, naming, blocks, lineage);
        List<String> clashes = read.clashes();
        if (clashes.isEmpty()) {
          return read;
        }
        read.drop();
        naming = naming.rehash(clashes);
      } finally {
        chunks.unpersist(false);
      }
    }
  }

  /** An even number; but a shuffle has a slice for each two blocks, so at most √rows / 128. */
  static int blocksFor(long rows) {
    double bySize = 2 * Math.ceil((double) rows / BLOCK_EDGES / 2);
    return (int) Math.max(1, Math.min(bySize, Math.ceil(Math.sqrt((double) rows) / 128)));
  }

  private NumberedGraph(
      ArcTable table, JavaRDD<Chunk> chunks, Naming naming, int wanted, Lineage lineage) {
    this.naming = naming;
    long[] rows =
        chunks.treeAggregate(new long[LOOPS + 1], NumberedGraph::count, NumberedGraph::add, 2);
    for (ArcTable.Fault fault : ArcTable.Fault.values()) {
      table.refuse(fault, rows[fault.code]);
    }
    int blocks = wanted > 0 ? wanted : blocksFor(rows[ROWS]);
    Placement placement = new Placement(chunks.map(chunk -> chunk.ends), blocks);
    String[] types = table.hasTypes() ? typeNames(chunks, table) : new String[0];
    Shared<String[]> shared = lineage.share(types);
    boolean counted = table.countsRows();
    boolean carrying = counted || table.hasWeights() || table.hasTypes();
    Blocks<Numbered> numbered =
        lineage
            .deliver(
                chunks
                    .flatMapToPair(
                        chunk -> placement.parcels(chunk.renumbered(shared.get()), counted))
                    .rdd(),
                blocks,
                (List<Chunk> parcels) -> new Numbered(parcels, carrying))
            .keep();
    Routing routing = new Routing(numbered.map(block -> block.keys));
    BlockGraph read = BlockGraph.of(numbered.map(block -> block.edges), routing);
    double[] sums =
        numbered
            .zip(read.degrees(), (block, own) -> new double[] {own.length, block.loopWeight})
            .sum(own -> own);
    numbered.drop();
    long vertices = (long) sums[0];
    selfLoopWeight = Math.min(Double.MAX_VALUE, sums[1]);
    long arcs = read.arcCount();
    counts =
        new Counts(
            vertices,
            arcs,
            rows[LOOPS],
            rows[ROWS] - rows[LOOPS] - arcs,
            read.bulk().mutualPairs(),
            vertices - read.bulk().linked());
    graph = UsedGraph.of(read, table, List.of(types));
    names =
        table.hasNames() ? Names.read(new ArcRows(table), naming, routing, lineage).keep() : null;
    // From here on the user's table is never read again.
    lineage.cut();
  }

  /** In alphabetical order, so that their numbers do not depend on the order of the rows. */
  private static String[] typeNames(JavaRDD<Chunk> chunks, ArcTable table) {
    String[] names =
        chunks.treeAggregate(
            new String[0], (some, chunk) -> union(some, chunk.typeNames), NumberedGraph::union, 2);
    table.checkTypeCount(names.length);
    return names;
  }

  /** Stops at one name too many, so that a column of ids cannot flood the driver. */
  private static String[] union(String[] some, String[] more) {
    return Stream.concat(Arrays.stream(some), Arrays.stream(more))
        .sorted()
        .distinct()
        .limit(ColumnRoles.MOST_TYPES + 1)
        .toArray(String[]::new);
  }

  private static long[] count(long[] counts, Chunk chunk) {
    long[] own = Arrays.copyOf(chunk.faults, counts.length);
    own[ROWS] = chunk.ends.length / 2;
    for (int i = 0; i < chunk.ends.length; i += 2) {
      own[LOOPS] += chunk.ends[i] == chunk.ends[i + 1] ? 1 : 0;
    }
    return add(counts, own);
  }

  private static long[] add(long[] a, long[] b) {
    return IntStream.range(0, a.length).mapToLong(i -> a[i] + b[i]).toArray();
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
    graph.drop();
    graph.routing().drop();
    if (names != null) {
      names.drop();
    }
  }

  /** The graph to fit, which has no arcs of weight 0 where weights are used. */
  public BlockGraph graph() {
    return graph;
  }

  Naming naming() {
    return naming;
  }

  public Counts counts() {
    return counts;
  }

  /** The absolute weights of the self-loops, added up; or their number, if rows are counted. */
  public double selfLoopWeight() {
    return selfLoopWeight;
  }

  /** Each owned vertex's id: a {@code String[]} of names, or a {@code long[]}. */
  public Blocks<Object> ids() {
    return names != null
        ? names.map(block -> block.ofVertex)
        : graph.routing().keys().map(keys -> Arrays.stream(keys).map(Keys::toId).toArray());
  }

  /** A block's edges, and the key of each of its vertices. */
  private static final class Numbered implements Serializable {
    final long[] keys;
    final Edges edges;
    final double loopWeight;

    Numbered(List<Chunk> parcels, boolean carrying) {
      Places ends = new Places(Keys.concatenate(parcels.stream().map(p -> p.ends).toList()));
      double[] weights = parcels.stream().flatMapToDouble(p -> Arrays.stream(p.weights)).toArray();
      keys = ends.keys;
      int[] types = Cargo.labels().concatenate(parcels.stream().map(p -> p.types).toList());
      edges =
          carrying
              ? Edges.of(keys.length, ends.of, types, weights)
              : Edges.of(keys.length, ends.of);
      // Sorted, so that the order of the rows changes no bit.
      loopWeight =
          IntStream.range(0, weights.length)
              .filter(row -> ends.of[2 * row] == ends.of[2 * row + 1])
              .mapToDouble(row -> Math.abs(weights[row]))
              .sorted()
              .sum();
    }
  }
}
