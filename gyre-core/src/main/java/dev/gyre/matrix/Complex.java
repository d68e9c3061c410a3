package dev.gyre.matrix;

/**
 * A complex number.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  /** Returns the absolute value. */
  public double abs() {
    return Math.hypot(re, im);
  }
}
