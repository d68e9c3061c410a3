package dev.gyre.model;

import java.io.Serializable;

/**
 * The fitted priors of the terms for weights and types. Where the covariates say nothing about the
 * clusters, the priors grow and the terms vanish.
 *
 * @param across λ, the residuals of 0 that are imagined in each cell between two clusters
 * @param within the same for the cell inside a cluster
 * @param variance σ², that of a residual around its cell's mean
 * @param mixing α, the arcs that are imagined in each cell with the whole graph's mix of types
 */
public record CovariatePriors(double across, double within, double variance, double mixing)
    implements Serializable {
  public static final CovariatePriors INITIAL = new CovariatePriors(10, 10, 1, 10);

  static final double LEAST = 0.02;
  static final double MOST = 1e5;

  /** Near {@link #MOST} a term is too flat to climb, so a fit starts no higher than this. */
  static final double HIGHEST_START = 300;
}
