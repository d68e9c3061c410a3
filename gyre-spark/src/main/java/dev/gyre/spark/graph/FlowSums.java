package dev.gyre.spark.graph;

import dev.gyre.covariates.TypeNumbers;
import dev.gyre.flow.Flows;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Places;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The arcs and weights of some edges, summed by pair of clusters, type and sign. Immutable. */
final class FlowSums implements Serializable {
  /** The slot of a pair of clusters that counts its arcs. Each code of a part has the next ones. */
  private static final int ARCS = 0;

  private final int k;
  private final int slots;

  /** Ascending: (source · K + target) · slots + slot. */
  private final long[] keys;

  private final long[] arcs;
  private final double[] weights;

  private FlowSums(int k, int slots, long[] listed, long[] counts, double[] amounts) {
    this.k = k;
    this.slots = slots;
    Places places = new Places(listed);
    keys = places.keys;
    arcs = new long[keys.length];
    weights = new double[keys.length];
    Cargo.counts().combine(counts, places.of, arcs);
    Cargo.doubles(1).combine(amounts, places.of, weights);
  }

  /** Takes labels below K for the edges' vertices, and the number of types. */
  static FlowSums of(Edges edges, int[] labels, int k, int types) {
    int slots = 1 + TypeNumbers.codeCount(types);
    ArcParts parts = edges.parts();
    int size = Math.toIntExact(edges.edgeCount() + edges.mutualPairs() + parts.count());
    long[] keys = new long[size];
    long[] counts = new long[size];
    double[] amounts = new double[size];
    for (int end = 0, at = 0; end < 2 * edges.edgeCount(); end++) {
      if (edges.hasArc(end)) {
        long cell = (long) labels[edges.vertex(end)] * k + labels[edges.vertex(end ^ 1)];
        long first = Math.multiplyExact(cell, slots);
        keys[at] = first + ARCS;
        counts[at++] = 1;
        for (int part = parts.first(end); part < parts.first(end + 1); part++) {
          keys[at] = first + 1 + parts.code(part);
          // An arc may have a type with both signs, and counts once.
          counts[at] = part > parts.first(end) && parts.type(part) == parts.type(part - 1) ? 0 : 1;
          amounts[at++] = parts.weight(part);
        }
      }
    }
    return new FlowSums(k, slots, keys, counts, amounts);
  }

  static FlowSums add(List<FlowSums> all) {
    return new FlowSums(
        all.get(0).k,
        all.get(0).slots,
        Keys.concatenate(all.stream().map(sums -> sums.keys).toList()),
        Keys.concatenate(all.stream().map(sums -> sums.arcs).toList()),
        all.stream().flatMapToDouble(sums -> Arrays.stream(sums.weights)).toArray());
  }

  Flows toFlows(long[] sizes, ArcSchema schema) {
    Flows.Builder flows = new Flows.Builder(sizes, schema.unit(), schema.types());
    for (int i = 0; i < keys.length; i++) {
      int from = (int) (keys[i] / slots / k);
      int to = (int) (keys[i] / slots % k);
      int slot = (int) (keys[i] % slots);
      if (slot == ARCS) {
        flows.addArcs(from, to, arcs[i]);
      } else {
        double weight = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, weights[i]));
        flows.addWeight(from, to, weight);
        flows.addType(from, to, TypeNumbers.type(slot - 1), arcs[i], weight);
      }
    }
    return flows.build();
  }
}
