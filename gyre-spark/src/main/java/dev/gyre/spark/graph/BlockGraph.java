package dev.gyre.spark.graph;

import dev.gyre.operator.Bulk;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.blocks.Routing;
import java.util.stream.IntStream;

/**
 * A graph cut into blocks of edges and as many blocks of vertices.
 *
 * @param edges each block's edges
 * @param routing between the vertices' owners and the blocks of edges
 * @param degrees each owned vertex's neighbours
 * @param bulk the sums of the degrees
 * @param schema what is used of the arcs' weights and types
 */
public record BlockGraph(
    Blocks<Edges> edges, Routing routing, Blocks<long[]> degrees, Bulk bulk, ArcSchema schema) {

  /** Keeps the edges, and counts them. */
  public static BlockGraph of(Blocks<Edges> edges, Routing routing) {
    edges.keep();
    Blocks<long[]> degrees = routing.gather(Cargo.counts(), edges.map(Edges::degrees)).keep();
    double[] sums = edges.zip(degrees, BlockGraph::sums).sum(own -> own);
    Bulk bulk = new Bulk((long) sums[0], (long) sums[1], sums[2], (long) sums[3]);
    return new BlockGraph(edges, routing, degrees, bulk, ArcSchema.PLAIN);
  }

  public BlockGraph with(ArcSchema used) {
    return new BlockGraph(edges, routing, degrees, bulk, used);
  }

  /** The graph of some of the edges, with the same vertices and schema. */
  public BlockGraph part(Blocks<Edges> some) {
    return of(some, routing).with(schema);
  }

  private static double[] sums(Edges edges, long[] degrees) {
    double[] sums = {0, 0, 0, (double) edges.mutualPairs()};
    for (double degree : degrees) {
      sums[0] += Math.min(1, degree);
      sums[1] += degree;
      sums[2] += degree * degree;
    }
    return sums;
  }

  /** The vertices of a block that have arcs. */
  public static IntStream linked(long[] degrees) {
    return IntStream.range(0, degrees.length).filter(u -> degrees[u] > 0);
  }

  /** Gives each block of edges the keys of its vertices. */
  public Blocks<long[]> nearKeys() {
    return routing.scatter(Cargo.counts(), routing.keys());
  }

  /** Gives each block of edges the degrees of its vertices. */
  public Blocks<long[]> nearDegrees() {
    return routing.scatter(Cargo.counts(), degrees);
  }

  public long edgeCount() {
    return bulk.ends() / 2;
  }

  public long arcCount() {
    return edgeCount() + bulk.mutualPairs();
  }

  public int blockCount() {
    return edges.count();
  }

  public Lineage lineage() {
    return edges.lineage();
  }

  /** Releases all but the routing, which the parts of a graph share. */
  public void drop() {
    edges.drop();
    degrees.drop();
  }
}
