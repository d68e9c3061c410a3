package dev.gyre.cluster;

/** The order in which {@link CnbtSpectral} takes eigenvalues. Neither is better on every graph. */
public enum Ranking {
  /** By real part, as Algorithm 1 is written. */
  REAL,
  /** By the absolute value of the real part, as in the code that the paper's authors published. */
  ABS_REAL
}
