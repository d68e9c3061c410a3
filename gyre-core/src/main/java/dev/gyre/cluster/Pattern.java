package dev.gyre.cluster;

import dev.gyre.flow.FlowTable;
import dev.gyre.flow.Flows;
import java.util.Locale;

/** The shape of the flow between clusters: of its weight where weights are used, or of its arcs. */
public enum Pattern {
  /** One cluster, or clusters that are no better than noise. */
  NONE,
  /** The net flow runs round a ring: 0 → 1 → … → 0. Never said of an acyclic graph. */
  CYCLE,
  /** The net flow runs one way, from cluster 0 down to the last. */
  HIERARCHY,
  /** Arcs mostly stay inside their cluster. */
  COMMUNITIES,
  /** The clusters fall into two sides, and arcs mostly cross between them in both directions. */
  TWO_SIDED,
  /** None of the others alone describes the flow. */
  MIXED;

  /** Names the shape of flows that are already in flow order. */
  static Pattern of(Flows ordered) {
    FlowTable flows = ordered.amounts();
    // Among many clusters a few arcs inside are far above chance, and yet not the main pattern.
    boolean cohesive =
        flows.assortativity() >= 0.15
            && (flows.insideShare() >= 0.5
                || flows.cohesionInformation() >= 0.5 * flows.affinityInformation());
    if (cohesive && flows.directionInformation() < 0.2 * flows.affinityInformation()) {
      return COMMUNITIES;
    }
    if (ordered.isCycle()) {
      return CYCLE;
    }
    if (flows.imbalance() >= 0.3 && flows.upstreamShare() <= 0.05) {
      return HIERARCHY;
    }
    return flows.crossingExcess() >= 0.3 && flows.imbalance() < 0.5 ? TWO_SIDED : MIXED;
  }

  /** Returns the pattern in plain words, such as {@code two-sided}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
