package dev.gyre.io;

/** What a reader does with the weights in a file. A valid weight is a finite number, 0 or more. */
public enum WeightUse {
  /** Keeps the weights if all are valid. Otherwise the graph has none, and a note says why. */
  IF_VALID,
  /** Refuses a file that has no weights, or one that is not valid. */
  REQUIRED,
  /** Gives a graph without weights, which saves time and memory. */
  UNUSED
}
