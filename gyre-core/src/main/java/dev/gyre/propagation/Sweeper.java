package dev.gyre.propagation;

/** The seam between the model and wherever beliefs and messages live: local arrays or Spark. */
public interface Sweeper {
  /**
   * Counts the starting beliefs, and changes nothing: every edge by {@link Messages#update} under
   * {@link Potentials#flat} potentials, and every vertex by {@link VertexKernel#count}.
   */
  Totals count(Potentials flat);

  /** Updates every message from the present beliefs, and leaves those as they are. */
  void prime(Potentials potentials);

  /** Updates every message from the present beliefs, and then every belief from the messages. */
  Totals sweep(Potentials potentials);
}
