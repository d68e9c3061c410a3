package dev.gyre.io;

/**
 * What a reader does with the weights in a file. A valid weight is a finite number of either sign.
 */
public enum WeightUse {
  /**
   * Keeps the weights if all are valid and they seem to be amounts, unlike times, ids or distances.
   * Otherwise the graph has none, and a note says why. A column that was named is always an amount.
   */
  IF_VALID,
  /** Refuses a file that has neither weights nor repeated arcs, or a weight that is not valid. */
  REQUIRED,
  /** Gives a graph without weights, which saves time and memory. */
  UNUSED
}
