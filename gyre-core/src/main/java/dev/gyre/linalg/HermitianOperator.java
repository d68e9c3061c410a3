package dev.gyre.linalg;

import java.util.function.BiConsumer;

/**
 * A real symmetric or complex Hermitian matrix, known by its product with a vector.
 *
 * @param dimension the number of rows
 * @param complex whether a vector holds each entry's real and imaginary part in turn
 * @param product writes the product with its first argument over its second
 */
public record HermitianOperator(
    int dimension, boolean complex, BiConsumer<float[], float[]> product) {
  /** Returns the number of floats in a vector. */
  public int length() {
    return complex ? 2 * dimension : dimension;
  }
}
