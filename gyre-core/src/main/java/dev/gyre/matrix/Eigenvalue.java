package dev.gyre.matrix;

/**
 * A computed eigenvalue.
 *
 * @param value λ
 * @param residual ‖Mx − λx‖ for its unit vector x
 * @param converged whether the residual met the solver's tolerance
 */
public record Eigenvalue(Complex value, double residual, boolean converged) {}
