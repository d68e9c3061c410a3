package dev.gyre.cluster;

import dev.gyre.flow.Flows;
import dev.gyre.flow.StrayPlacement;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Strays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The vertices of one graph's {@link Strays}, and the others that have arcs. */
final class StrayVertices {
  private final Digraph graph;
  private final int[] strays;
  private final int[] others;

  /** Sets nothing aside if fewer than {@code least} vertices would be left. O(m + n). */
  StrayVertices(Digraph graph, int least) {
    this.graph = graph;
    int[] component = graph.components();
    int[] linked = IntStream.range(0, component.length).filter(u -> graph.degree(u) > 0).toArray();
    int[] sizes = new int[Arrays.stream(component).max().orElse(0) + 1];
    long[] ends = new long[sizes.length];
    for (int u : linked) {
      sizes[component[u]]++;
      ends[component[u]] += graph.degree(u);
    }
    int main = 0;
    for (int c = 1; c < sizes.length; c++) {
      main = sizes[c] > sizes[main] || (sizes[c] == sizes[main] && ends[c] > ends[main]) ? c : main;
    }
    Strays rule = new Strays(linked.length, sizes[main], ends[main] / 2);
    boolean[] stray = new boolean[sizes.length];
    for (int c = 0; c < sizes.length; c++) {
      stray[c] = rule.includes(sizes[c], ends[c] / 2);
    }
    int[] rest = Arrays.stream(linked).filter(u -> !stray[component[u]]).toArray();
    others = rest.length < least ? linked : rest;
    strays =
        Arrays.stream(linked).filter(u -> rest.length >= least && stray[component[u]]).toArray();
  }

  boolean isEmpty() {
    return strays.length == 0;
  }

  int[] others() {
    return others;
  }

  /** Appends one row for all strays, in which they are sure of a label, and points them to it. */
  Chances together(int label, Chances ofOthers, int[] rows) {
    Arrays.stream(strays).forEach(u -> rows[u] = others.length);
    Chances.Builder all = copy(ofOthers, 1);
    all.add(label, 1).endRow();
    return all.build();
  }

  /** The same for strays that must join the others' clusters, where each is as likely as any. */
  Chances placed(Flows flows, Chances ofOthers, int[] rows) {
    StrayPlacement placement = StrayPlacement.of(flows.arcs());
    for (int u : strays) {
      int cluster = placement.cluster(graph.outDegree(u), graph.inDegree(u));
      rows[u] = others.length + (cluster == placement.from() ? 0 : 1);
    }
    int[] used = IntStream.range(0, flows.k()).filter(a -> flows.sizes()[a] > 0).toArray();
    Chances.Builder all = copy(ofOthers, 2);
    for (int own : new int[] {placement.from(), placement.to()}) {
      all.add(own, 1f / used.length);
      Arrays.stream(used).filter(a -> a != own).forEach(a -> all.add(a, 1f / used.length));
      all.endRow();
    }
    return all.build();
  }

  private static Chances.Builder copy(Chances chances, int furtherRows) {
    Chances.Builder copy = new Chances.Builder(chances.vertexCount() + furtherRows);
    IntStream.range(0, chances.vertexCount()).forEach(u -> copy.addRow(chances, u));
    return copy;
  }
}
