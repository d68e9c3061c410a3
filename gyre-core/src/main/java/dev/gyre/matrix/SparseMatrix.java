package dev.gyre.matrix;

import java.util.Objects;

/**
 * A square matrix that lists its non-zero entries row by row. Gyre's own are immutable views of a
 * graph that store no entries, so even one too large to hold can be written or multiplied.
 */
public interface SparseMatrix {
  /** Receives the entries of a row. */
  @FunctionalInterface
  interface EntryConsumer {
    /** Receives one entry. */
    void accept(int column, Complex value);
  }

  /** Returns the number of rows, which is also that of the columns. */
  int size();

  /** Returns the number of non-zero entries, without listing them. */
  long nonZeros();

  /** Passes on each non-zero entry of a row once, in no particular order. */
  void forEachInRow(int row, EntryConsumer consumer);

  /** Returns one entry, at the cost of listing its row. */
  default Complex get(int row, int column) {
    Objects.checkIndex(row, size());
    Objects.checkIndex(column, size());
    Complex[] found = {Complex.ZERO};
    forEachInRow(
        row,
        (j, value) -> {
          if (j == column) {
            found[0] = value;
          }
        });
    return found[0];
  }

  /** Returns the product with a vector, at the cost of listing every entry. */
  default Complex[] times(Complex[] vector) {
    EdgeVectors.requireLength(vector, size(), "column");
    Complex[] product = new Complex[size()];
    for (int row = 0; row < product.length; row++) {
      int i = row;
      product[i] = Complex.ZERO;
      forEachInRow(i, (j, value) -> product[i] = product[i].plus(value.times(vector[j])));
    }
    return product;
  }
}
