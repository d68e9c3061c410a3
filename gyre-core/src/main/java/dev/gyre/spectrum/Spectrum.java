package dev.gyre.spectrum;

import dev.gyre.matrix.Alpha;
import java.util.List;

/**
 * Computed eigenvalues of B_α, beside the disc that holds those of noise.
 *
 * @param alpha the α of the matrix
 * @param eigenvalues the eigenvalues, leading ones first
 * @param bulkRadius r, the square root of the mean excess degree
 * @param products the matrix-vector products that were spent; 0 for a dense solve
 */
public record Spectrum(Alpha alpha, List<Eigenvalue> eigenvalues, double bulkRadius, int products) {
  /** Copies the list. */
  public Spectrum {
    eigenvalues = List.copyOf(eigenvalues);
  }

  /** Returns |λ₁| / r, which is about 1 for noise and 0 where there is no eigenvalue or no bulk. */
  public double strength() {
    return eigenvalues.isEmpty() || bulkRadius == 0
        ? 0
        : eigenvalues.get(0).value().abs() / bulkRadius;
  }
}
