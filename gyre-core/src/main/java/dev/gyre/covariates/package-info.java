/**
 * What the block model sees of the arcs' weights and types, its edge covariates. A weight becomes a
 * residual: its logarithm, less what the sizes of its two ends predict. A type, together with the
 * weight's sign, becomes a number. Nothing here knows about clusters.
 */
package dev.gyre.covariates;
