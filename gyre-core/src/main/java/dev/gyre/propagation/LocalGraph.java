package dev.gyre.propagation;

import dev.gyre.model.Observation;

/** A graph laid out for propagation on one machine. */
public final class LocalGraph {
  final EdgeBlock block;
  final int[] classOf;

  /** O(m). */
  public LocalGraph(Observation seen) {
    block =
        new EdgeBlock(
            seen.vertexCount(), seen.edges().ends(), EdgeKinds.of(seen.noise(), seen.edges()));
    classOf = seen.classOf();
  }
}
