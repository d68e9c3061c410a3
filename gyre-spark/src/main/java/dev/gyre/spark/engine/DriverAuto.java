package dev.gyre.spark.engine;

import dev.gyre.auto.Goal;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Start;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.spark.graph.ArcParts;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import dev.gyre.spark.numbering.Earlier;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Brings a graph that fits the budget to the driver, where core's {@link Auto} clusters it. */
final class DriverAuto implements Function<Goal, Found> {
  private final BlockGraph graph;
  private final AutoOptions options;
  private final @Nullable Earlier earlier;

  /** One block's edges, and the key of each of its vertices. */
  private static final class Block implements Serializable {
    final Edges edges;
    final long[] keys;

    Block(Edges edges, long[] keys) {
      this.edges = edges;
      this.keys = keys;
    }
  }

  DriverAuto(BlockGraph graph, AutoOptions options, @Nullable Earlier earlier) {
    this.graph = graph;
    this.options = options;
    this.earlier = earlier;
  }

  @Override
  public Found apply(Goal goal) {
    Auto auto =
        new Auto()
            .withDegreeCorrection(options.degreeCorrection())
            .withWeights(graph.schema().hasWeights())
            .withMaxSweeps(options.maxSweeps());
    auto = goal.isGiven() ? auto.withK(goal.mostK()) : auto.withMaxK(goal.mostK());
    auto = options.runs() > 0 ? auto.withRuns(options.runs()) : auto;
    if (earlier != null) {
      auto = auto.withStart(Start.of(ofLinked(Cargo.labels(), earlier.numbers()), new int[0]));
    }
    long[] keys = ofLinked(Cargo.least(), graph.routing().keys());
    Clustering found = auto.cluster(collect(keys), options.settings());
    int[] places = Arrays.stream(found.clusters()).map(found.summary()::place).toArray();
    float[] confidence = new float[places.length];
    for (int u = 0; u < places.length; u++) {
      confidence[u] = (float) found.confidence(u).orElseThrow();
    }
    return new Found(
        deal(Cargo.labels(), keys, places),
        deal(Cargo.floats(1), keys, confidence),
        found.summary());
  }

  /** The values of the vertices that have arcs, in the order of their keys. */
  private <A> A ofLinked(Cargo<A> cargo, Blocks<A> values) {
    return cargo.concatenate(
        values
            .zip(
                graph.degrees(),
                (all, degrees) -> cargo.pick(all, BlockGraph.linked(degrees).toArray()))
            .collect(own -> own));
  }

  private Digraph collect(long[] keys) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, keys.length).forEach(u -> builder.addVertex(Integer.toString(u)));
    graph.schema().types().forEach(builder::type);
    Optional.ofNullable(graph.schema().unit()).ifPresent(builder::nameWeights);
    for (Block block : graph.edges().zip(graph.nearKeys(), Block::new).collect(own -> own)) {
      int[] vertices = Keys.places(block.keys, keys);
      block.edges.arcs().forEach(end -> addArc(block.edges, end, vertices, builder));
    }
    return builder.build();
  }

  private void addArc(Edges edges, int end, int[] vertices, DigraphBuilder builder) {
    int source = vertices[edges.vertex(end)];
    int target = vertices[edges.vertex(end ^ 1)];
    if (graph.schema().isPlain()) {
      builder.addArc(source, target);
      return;
    }
    ArcParts parts = edges.parts();
    for (int part = parts.first(end); part < parts.first(end + 1); part++) {
      if (graph.schema().hasTypes()) {
        builder.addTypedArc(source, target, parts.type(part), parts.weight(part));
      } else {
        builder.addSignedArc(source, target, parts.weight(part));
      }
    }
  }

  private <A> Blocks<A> deal(Cargo<A> cargo, long[] keys, A values) {
    Shared<A> shared = graph.lineage().lend(values);
    return graph
        .routing()
        .keys()
        .with(
            keys,
            (own, all) -> {
              int[] linked =
                  IntStream.range(0, own.length)
                      .filter(u -> Arrays.binarySearch(all, own[u]) >= 0)
                      .toArray();
              int[] places = Keys.places(Cargo.least().pick(own, linked), all);
              A dealt = cargo.neutral(own.length);
              cargo.combine(cargo.pick(shared.get(), places), linked, dealt);
              return dealt;
            })
        .keep();
  }
}
