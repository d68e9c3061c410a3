package dev.gyre.auto;

/**
 * The passes over a graph that a {@link LocalBackend} has made, apart from those of propagation.
 * Unlike time, they are the same on every machine.
 *
 * @param sweeps of moves
 * @param rebuilds of a table of flows
 * @param products of a matrix and a vector, for the spectra
 */
record Work(int sweeps, int rebuilds, int products) {
  Work plus(Work other) {
    return new Work(sweeps + other.sweeps, rebuilds + other.rebuilds, products + other.products);
  }
}
