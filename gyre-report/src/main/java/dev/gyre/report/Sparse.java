package dev.gyre.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of counts without their zeros, as the page takes them. */
final class Sparse {
  private Sparse() {}

  /** Each row as the index of a count and the count, in turn. */
  static int[][] of(int[][] rows) {
    int[][] sparse = new int[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      int[] row = rows[r];
      sparse[r] =
          IntStream.range(0, row.length)
              .filter(i -> row[i] > 0)
              .flatMap(i -> IntStream.of(i, row[i]))
              .toArray();
    }
    return sparse;
  }

  /** The same for amounts that need not be whole. */
  static List<List<Number>> of(double[][] rows) {
    return Arrays.stream(rows)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .filter(i -> row[i] > 0)
                    .boxed()
                    .flatMap(i -> Stream.<Number>of(i, Words.compact(row[i])))
                    .toList())
        .toList();
  }
}
