package dev.gyre.auto;

import dev.gyre.model.NullModel;

/**
 * How long the search goes on when it makes no progress. Chance decides more in a small graph,
 * where another try also costs next to nothing, so small graphs get more tries and more starts.
 *
 * @param patience the cycles in a row that may fail before a run ends
 * @param runs the most runs, if they disagree
 */
record Effort(int patience, int runs) {
  // Up to about this many edges, the further tries take less time than starting Java does.
  private static final int SMALL = 10_000;
  private static final int MEDIUM = 40_000;

  static Effort of(NullModel noise) {
    double edges = noise.arcs();
    return new Effort(edges < SMALL ? 3 : edges < MEDIUM ? 2 : 1, edges < MEDIUM ? 6 : 4);
  }

  /** Whether to take the steps that seldom pay. */
  boolean isThorough() {
    return patience > 1;
  }

  /** Whether even a further start costs next to nothing. */
  boolean isSmall() {
    return patience > 2;
  }
}
