package dev.gyre.linalg;

/**
 * What {@link Lanczos} found, the most wanted pair first. The caller owns the arrays.
 *
 * @param values the eigenvalues
 * @param vectors orthonormal eigenvectors, laid out as the operator's
 * @param residuals ‖Mx − λx‖ of each pair
 * @param converged whether every pair met the tolerance before the products ran out
 * @param products the products with the operator that were spent
 */
@SuppressWarnings("ArrayRecordComponent")
public record HermitianEigenpairs(
    double[] values, float[][] vectors, double[] residuals, boolean converged, int products) {}
