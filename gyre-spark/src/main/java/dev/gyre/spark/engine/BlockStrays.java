package dev.gyre.spark.engine;

import dev.gyre.flow.StrayPlacement;
import dev.gyre.model.Strays;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Groups;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Components;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sets {@link Strays} aside in the blocks, and gives them their clusters afterwards. */
final class BlockStrays {
  private final BlockGraph whole;
  private final BlockGraph others;

  /** Sets nothing aside if the graph consists of strays. */
  BlockStrays(BlockGraph graph) {
    whole = graph;
    Groups components = Components.of(graph);
    Blocks<long[]> ones = graph.degrees().map(own -> Arrays.stream(own).map(d -> 1).toArray());
    Blocks<long[]> sizes = components.combine(Cargo.counts(), ones).keep();
    Blocks<long[]> ends = components.combine(Cargo.counts(), graph.degrees()).keep();
    long[] main =
        sizes.zip(ends, BlockStrays::largest).collect(own -> own).stream()
            .max(Arrays::compare)
            .orElseThrow();
    Strays rule = new Strays(graph.bulk().linked(), main[0], main[1] / 2);
    Blocks<long[]> strayEnds = sizes.zip(ends, (size, all) -> strayEnds(rule, size, all)).keep();
    long aside = (long) strayEnds.sum(own -> new double[] {(double) Arrays.stream(own).sum()})[0];
    if (aside == 0 || aside == graph.bulk().ends()) {
      others = graph;
    } else {
      Blocks<long[]> near =
          graph.routing().scatter(Cargo.counts(), components.spread(Cargo.counts(), strayEnds));
      others = graph.part(graph.edges().zip(near, (all, of) -> all.without(u -> of[u] > 0)));
    }
    strayEnds.drop();
    sizes.drop();
    ends.drop();
    components.drop();
  }

  private static long[] largest(long[] sizes, long[] ends) {
    return IntStream.range(0, sizes.length)
        .mapToObj(c -> new long[] {sizes[c], ends[c]})
        .max(Arrays::compare)
        .orElse(new long[2]);
  }

  private static long[] strayEnds(Strays rule, long[] sizes, long[] ends) {
    return IntStream.range(0, sizes.length)
        .mapToLong(c -> rule.includes(sizes[c], ends[c] / 2) ? ends[c] : 0)
        .toArray();
  }

  /** The graph without the strays' arcs. */
  BlockGraph others() {
    return others;
  }

  boolean isEmpty() {
    return others.edgeCount() == whole.edgeCount();
  }

  /** Gives the strays their labels, and drops the labels that the others have. */
  Blocks<int[]> labels(Blocks<int[]> ofOthers, StrayPlacement placement) {
    return ofOthers.replaceBy(
        ofOthers.zip(
            whole.degrees(),
            ModelGraph.halvesOut(whole),
            (labels, degrees, out) ->
                IntStream.range(0, labels.length)
                    .map(
                        u ->
                            labels[u] < 0 && degrees[u] > 0
                                ? placement.cluster(out[u], 2 * degrees[u] - out[u])
                                : labels[u])
                    .toArray()));
  }

  /** The same for their confidence. */
  Blocks<float[]> confidence(Blocks<float[]> ofOthers, float ofStrays) {
    return ofOthers.replaceBy(
        ofOthers.zip(
            others.degrees(),
            (own, degrees) -> {
              float[] all = own.clone();
              for (int u = 0; u < all.length; u++) {
                all[u] = degrees[u] == 0 ? ofStrays : all[u];
              }
              return all;
            }));
  }
}
