package dev.gyre.graph;

/** How a vertex u is joined to its neighbour v: the paper's three relations. */
public enum Direction {
  /** u → v, with no arc back. */
  OUT,
  /** u ← v, with no arc back. */
  IN,
  /** u ↔ v: both arcs. */
  MUTUAL
}
