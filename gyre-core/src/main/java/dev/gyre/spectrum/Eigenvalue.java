package dev.gyre.spectrum;

import dev.gyre.matrix.Complex;

/**
 * A computed eigenvalue.
 *
 * @param value λ
 * @param residual ‖Mx − λx‖ for its unit vector x. M is the 2n × 2n matrix of Theorem 1; in a
 *     clustering or an estimate it is the similar matrix with the blocks ∓√(D − I)
 * @param converged whether the residual met the solver's tolerance
 */
public record Eigenvalue(Complex value, double residual, boolean converged) {}
