package dev.gyre.search;

import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Hubs;
import dev.gyre.model.Links;
import dev.gyre.model.Observation;
import dev.gyre.model.Partition;
import dev.gyre.model.Saturation;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Places the vertices that a search did not see: the saturated hubs, and those that hang on them
 * alone. Each joins the cluster that suits it best, unless it is worth more alone than saturation
 * can explain. The others stay where they are.
 */
public final class Latecomers {
  private Latecomers() {}

  /**
   * Widens the chances of what was seen to the whole graph, with at most {@code mostK} clusters.
   */
  public static Chances place(
      Observation seen, Chances found, Observation whole, int mostK, Parallel parallel) {
    int[] rowOf = whole.narrow(seen.widen(IntStream.range(0, seen.vertexCount()).toArray()));
    int k = found.bound();
    int[] labels = apart(whole, rowOf, found, k);
    Grouping groups = new Grouping(labels);
    int[] labelOf = groups.pick(labels);
    int old = (int) Arrays.stream(labelOf).filter(label -> label < k).count();
    Partition partition = place(Contraction.of(Units.of(whole), groups), old, mostK, parallel);
    Chances.Builder chances = new Chances.Builder(rowOf.length);
    for (int u = 0; u < rowOf.length; u++) {
      if (rowOf[u] >= 0) {
        chances.addRow(found, rowOf[u]);
      } else {
        chances.add(labelOf[partition.cluster(groups.labels()[u])], 1).endRow();
      }
    }
    return chances.build();
  }

  /** Places the units that follow the first {@code old}, which are the clusters. */
  public static Partition place(Units units, int old, int mostK, Parallel parallel) {
    Workshop workshop = new Workshop(units.noise(), units.noise().corrections(), 0, parallel);
    Partition partition = workshop.partition(units, IntStream.range(0, units.count()).toArray());
    Links links = new Links(partition);
    for (int unit = old, spare = mostK - old; unit < units.count(); unit++) {
      spare -= join(partition, links.gather(partition, unit), spare > 0) ? 0 : 1;
    }
    return partition;
  }

  /** Labels from K on: one for each hub, and then one for those that hang on a hub in one way. */
  private static int[] apart(Observation whole, int[] rowOf, Chances found, int k) {
    Digraph graph = whole.graph();
    int[] labels = new int[rowOf.length];
    Map<Long, Integer> ways = new HashMap<>();
    for (int u = 0; u < labels.length; u++) {
      int vertex = whole.vertex(u);
      int first = graph.rowStart(vertex);
      if (rowOf[u] >= 0) {
        labels[u] = found.cluster(found.start(rowOf[u]));
      } else if (Hubs.isSaturated(graph.degree(vertex), labels.length, graph.edgeCount())) {
        labels[u] = k + u;
      } else {
        long way =
            4L * graph.neighbour(first)
                + (graph.hasArcOut(first) ? 2 : 0)
                + (graph.hasArcIn(first) ? 1 : 0);
        labels[u] = k + labels.length + ways.computeIfAbsent(way, w -> ways.size());
      }
    }
    return labels;
  }

  /** Moves a unit to the best of the clusters before it, and returns whether it did. */
  private static boolean join(Partition partition, Links links, boolean mayStay) {
    int unit = links.unit();
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int a = 0; a < unit; a++) {
      double worth = partition.size(a) > 0 ? partition.worth(links, a) : most;
      best = worth > most ? a : best;
      most = Math.max(most, worth);
    }
    double allowance = Saturation.NATS * (partition.degree(unit, 0) + partition.degree(unit, 1));
    if (mayStay && Offers.worthOfStaying(partition, links) - allowance > most) {
      return false;
    }
    partition.move(links, best);
    return true;
  }
}
