package dev.gyre.spark.engine;

import dev.gyre.covariates.EdgeList;
import dev.gyre.model.NullModel;
import dev.gyre.model.Shard;
import dev.gyre.model.Units;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Routing;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.spark.graph.BlockGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph of units, each with all its entries in the block that owns its key. */
final class BlockUnits {
  private final Shared<NullModel> noise;
  private final Blocks<Piece> pieces;
  private final long count;
  private final long entries;
  private @Nullable Routing routing;

  private BlockUnits(Shared<NullModel> noise, Blocks<Piece> pieces) {
    this.noise = noise;
    this.pieces = pieces.keep();
    double[] sums = pieces.sum(piece -> new double[] {piece.own.length, piece.shard.entryCount()});
    count = (long) sums[0];
    entries = (long) sums[1];
  }

  /** Each vertex that has arcs as a unit of its own. */
  static BlockUnits of(ModelGraph model) {
    BlockGraph graph = model.graph();
    Shared<NullModel> noise = graph.lineage().share(model.noise());
    int blocks = graph.blockCount();
    Blocks<List<EdgeParcel>> sent =
        model
            .covariates()
            .edgeLists()
            .zip(graph.nearKeys(), (edges, keys) -> parcels(edges, keys, blocks));
    return new BlockUnits(
        noise,
        model
            .classOf()
            .zip(
                graph.routing().keys(),
                Blocks.exchange(sent),
                (classOf, keys, parcels) -> piece(noise.get(), classOf, keys, parcels)));
  }

  private static List<EdgeParcel> parcels(EdgeList edges, long[] keys, int blocks) {
    IntStream.Builder[] chosen = new IntStream.Builder[blocks];
    Arrays.setAll(chosen, block -> IntStream.builder());
    for (int edge = 0; edge < edges.count(); edge++) {
      int first = Keys.owner(keys[edges.vertex(2 * edge)], blocks);
      int second = Keys.owner(keys[edges.vertex(2 * edge + 1)], blocks);
      chosen[first].add(edge);
      if (second != first) {
        chosen[second].add(edge);
      }
    }
    return Arrays.stream(chosen)
        .map(some -> new EdgeParcel(edges, keys, some.build().toArray()))
        .toList();
  }

  private static Piece piece(
      NullModel noise, int[] classOf, long[] keys, List<EdgeParcel> parcels) {
    int[] seen = ModelGraph.seen(classOf);
    List<long[]> lists = new ArrayList<>(List.of(Cargo.least().pick(keys, seen)));
    parcels.forEach(parcel -> lists.add(parcel.ends));
    Piece.Near near = new Piece.Near(Keys.concatenate(lists), seen.length);
    int[] ends = Arrays.copyOfRange(near.of, seen.length, near.of.length);
    Units units =
        Units.of(noise, Cargo.labels().pick(classOf, seen), EdgeParcel.join(parcels, ends));
    return new Piece(near.own, near.others, new Shard(units));
  }

  Shared<NullModel> noise() {
    return noise;
  }

  Blocks<Piece> pieces() {
    return pieces;
  }

  long count() {
    return count;
  }

  /** Whether this takes no more room than a graph of so many arcs. */
  boolean fits(long arcs) {
    return count <= arcs && entries <= 2 * arcs;
  }

  /** Between each piece's others and their owners. */
  Routing routing() {
    if (routing == null) {
      routing = new Routing(pieces.map(piece -> piece.others), pieces.map(piece -> piece.own));
    }
    return routing;
  }

  /** Gives each piece the values of its near units. One shuffle. */
  <A> Blocks<A> near(Cargo<A> cargo, Blocks<A> own) {
    return own.zip(
        routing().scatter(cargo, own), (first, rest) -> cargo.concatenate(List.of(first, rest)));
  }

  /** Joins the units that have the same new key, which must be spread as keys are. */
  BlockUnits contract(Blocks<long[]> newKeys) {
    Shared<NullModel> model = noise;
    int blocks = pieces.count();
    Blocks<List<Piece>> slices =
        pieces.zip(
            near(Cargo.least(), newKeys),
            (piece, keys) -> piece.contract(model.get(), keys).slices(model.get(), blocks));
    return new BlockUnits(
        noise, Blocks.exchange(slices).map(parts -> Piece.merge(model.get(), parts)));
  }

  /** Brings the driver the graph of the groups, given the group of each near unit. */
  Piece collect(Blocks<long[]> groups, boolean large) {
    Shared<NullModel> model = noise;
    return pieces
        .zip(groups, (piece, keys) -> piece.contract(model.get(), keys))
        .reduce(large, parts -> Piece.merge(model.get(), parts));
  }

  /** Brings the driver the graph of the clusters, given the label of each near unit. */
  Piece clusters(Blocks<int[]> labels, boolean large) {
    return collect(labels.map(own -> Arrays.stream(own).asLongStream().toArray()), large);
  }

  /** Brings the driver all units, in the order of the blocks. */
  Units collect() {
    return collect(pieces.map(Piece::nearKeys), true).shard.units(noise.get());
  }

  /** Deals out values that are in the order of {@link #collect()}. */
  Blocks<int[]> deal(int[] values) {
    List<int[]> parts = new ArrayList<>();
    int from = 0;
    for (int size : pieces.collect(piece -> piece.own.length)) {
      parts.add(Arrays.copyOfRange(values, from, from + size));
      from += size;
    }
    return pieces.numbers().with(parts, (block, all) -> all.get(block));
  }

  void drop() {
    pieces.drop();
    if (routing != null) {
      routing.drop();
    }
  }
}
