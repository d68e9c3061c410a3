package dev.gyre.spectrum;

import dev.gyre.matrix.Complex;

/**
 * Eigenvalues with their eigenvectors of the 2n × 2n matrix of Theorem 1. Each vector is an
 * out-vector above an in-vector, and the two together have length 1. Immutable.
 */
public final class Eigenpairs {
  private final Spectrum spectrum;
  private final double[][] re;
  private final double[][] im;

  /** Takes over the real and the imaginary parts of each vector. */
  Eigenpairs(Spectrum spectrum, double[][] re, double[][] im) {
    this.spectrum = spectrum;
    this.re = re;
    this.im = im;
  }

  /** Returns the eigenvalues. */
  public Spectrum spectrum() {
    return spectrum;
  }

  /** Returns g_α^out, by vertex, for the eigenvalue at a place in the {@link #spectrum}. */
  public Complex[] outVector(int index) {
    return half(index, 0);
  }

  /** Returns g_α^in, by vertex, for the eigenvalue at a place in the {@link #spectrum}. */
  public Complex[] inVector(int index) {
    return half(index, re[index].length / 2);
  }

  private Complex[] half(int index, int first) {
    Complex[] half = new Complex[re[index].length / 2];
    for (int u = 0; u < half.length; u++) {
      half[u] = new Complex(re[index][first + u], im[index][first + u]);
    }
    return half;
  }
}
