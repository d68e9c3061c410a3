package dev.gyre.spark;

import java.io.Serializable;
import java.util.Arrays;

/** The weak components of a {@link BlockGraph}, and sums over them. */
final class Components {

  /** Most graphs are done after this many rounds of passing labels to neighbours. */
  private static final int PLAIN_ROUNDS = 8;

  /** The distinct labels of a block's vertices, and each vertex's place among them. */
  private static final class Members implements Serializable {
    final long[] labels;
    final int[] places;

    Members(long[] ofVertex) {
      labels = Keys.distinct(ofVertex.clone());
      places = Keys.places(ofVertex, labels);
    }
  }

  private final Blocks<Members> members;
  private final Routing routing;

  /** Groups the vertices by label. */
  private Components(Blocks<long[]> labels) {
    members = labels.map(Members::new).keep();
    routing = new Routing(members.map(block -> block.labels));
  }

  /**
   * Spreads the least key of each component. After the first rounds, vertices that share a label
   * also change it together, so that even a long path takes O(log n) rounds.
   */
  static Components of(BlockGraph graph) {
    Routing vertices = graph.routing();
    Blocks<int[]> roots = graph.edges().map(Components::roots).keep();
    Blocks<long[]> labels = vertices.owners().map(owner -> owner.keys).keep();
    for (int round = 1; ; round++) {
      Blocks<long[]> near = roots.zip(vertices.scatter(Cargo.least(), labels), Components::least);
      Blocks<long[]> next = vertices.gather(Cargo.least(), near);
      if (round > PLAIN_ROUNDS) {
        Components groups = new Components(labels);
        next = groups.total(Cargo.least(), next);
        groups.drop();
      }
      Blocks<Boolean> same = labels.zip(next, Arrays::equals);
      labels = labels.replaceBy(next);
      if (!same.collect(block -> block).contains(false)) {
        Components components = new Components(labels);
        labels.drop();
        roots.drop();
        return components;
      }
    }
  }

  /** One vertex for each piece that a block's own edges hold together. */
  private static int[] roots(Edges edges) {
    int[] parent = new int[edges.vertexCount()];
    Arrays.setAll(parent, u -> u);
    edges.forEach((u, v, mutual) -> parent[root(parent, u)] = root(parent, v));
    Arrays.setAll(parent, u -> root(parent, u));
    return parent;
  }

  private static int root(int[] parent, int vertex) {
    int u = vertex;
    while (parent[u] != u) {
      parent[u] = parent[parent[u]];
      u = parent[u];
    }
    return u;
  }

  private static long[] least(int[] roots, long[] labels) {
    long[] least = Cargo.least().neutral(roots.length);
    Cargo.least().combine(labels, roots, least);
    return Cargo.least().pick(least, roots);
  }

  /** For each vertex, a key that stands for its component. */
  Blocks<long[]> labels() {
    return members.map(block -> Cargo.least().pick(block.labels, block.places));
  }

  /** Gives each vertex the combined value of its component. Two shuffles. */
  <A> Blocks<A> total(Cargo<A> cargo, Blocks<A> values) {
    Blocks<A> partial =
        members.zip(
            values,
            (block, own) -> {
              A sums = cargo.neutral(block.labels.length);
              cargo.combine(own, block.places, sums);
              return sums;
            });
    Blocks<A> totals = routing.scatter(cargo, routing.gather(cargo, partial));
    return members.zip(totals, (block, sums) -> cargo.pick(sums, block.places));
  }

  void drop() {
    members.drop();
    routing.drop();
  }
}
