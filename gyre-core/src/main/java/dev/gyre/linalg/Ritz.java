package dev.gyre.linalg;

/**
 * An approximate eigenvalue λ of a matrix M.
 *
 * @param re the real part
 * @param im the imaginary part
 * @param residual ‖Mx − λx‖ for its unit vector x
 * @param converged whether the residual met the tolerance
 */
public record Ritz(double re, double im, double residual, boolean converged) {
  public double abs() {
    return Math.sqrt(re * re + im * im);
  }
}
