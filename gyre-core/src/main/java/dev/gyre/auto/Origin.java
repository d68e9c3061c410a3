package dev.gyre.auto;

/** Where a run begins. */
enum Origin {
  /** A few groups, from the eigenvectors of the Bethe Hessian. */
  SPECTRA,

  /** Many small groups of neighbours, which suits sparse graphs and communities. */
  NEIGHBOURS,

  /** Many groups of vertices that send to and receive from the same places. */
  SUBSPACE,

  /** The same, where the clusters at first also explain how much a vertex sends and receives. */
  DEGREES,

  /** The same, by the weights and types of the arcs alone. */
  COVARIATES
}
