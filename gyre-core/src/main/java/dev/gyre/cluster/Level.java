package dev.gyre.cluster;

import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A coarser grouping of clusters.
 *
 * @param summary its own sizes, flows and pattern, numbered along its own flow
 * @param groups the group of each cluster, by the cluster's place along the flow
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Level(Summary summary, int[] groups) {

  /**
   * Returns the groupings, coarsest first, less those that add nothing to their neighbours. A
   * grouping that is one cluster short leaves out the strays, which are then a group by themselves.
   */
  static List<Level> of(Flows flows, List<int[]> groupings, Evidence finest) {
    Evidence evidence =
        Evidence.of(finest.method(), finest.structured())
            .withWeights(finest.usesWeights())
            .withTypes(finest.usesTypes());
    List<Level> levels = new ArrayList<>();
    int coarser = 1;
    for (int[] grouping : groupings) {
      int strays = grouping.length < flows.k() ? Arrays.stream(grouping).max().orElse(0) + 1 : -1;
      int[] labels = Arrays.copyOf(grouping, flows.k());
      Arrays.fill(labels, grouping.length, labels.length, strays);
      Flows merged = flows.merge(labels);
      int[] order = FlowOrder.of(merged, strays);
      int count = order.length - (strays < 0 ? 0 : 1);
      if (count > coarser && order.length < flows.k()) {
        int[] places = FlowOrder.places(order, merged.k());
        int[] groups = Arrays.stream(labels).map(label -> places[label]).toArray();
        levels.add(
            new Level(
                new Summary(merged.select(order), strays >= 0, evidence, List.of(), null), groups));
        coarser = count;
      }
    }
    return List.copyOf(levels);
  }
}
