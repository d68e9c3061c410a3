package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.Failures;
import dev.gyre.io.source.Shown;
import dev.gyre.matrix.SparseMatrix;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;

/** Writes matrices in the coordinate form of Matrix Market. */
public final class SparseMatrices {
  private SparseMatrices() {}

  /**
   * Writes a matrix row by row, with every digit of each entry. The stream is flushed and left
   * open.
   *
   * @param matrix the matrix
   * @param complex whether to declare and write imaginary parts
   * @param comments lines to put under the banner
   * @param out where to write
   * @throws IllegalArgumentException if an imaginary part would be lost
   */
  public static void write(
      SparseMatrix matrix, boolean complex, Stream<String> comments, OutputStream out)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    writer.write(
        "%%MatrixMarket matrix coordinate " + (complex ? "complex" : "real") + " general\n");
    for (Iterator<String> lines = comments.iterator(); lines.hasNext(); ) {
      writer.write("% " + Shown.printable(lines.next()) + "\n");
    }
    writer.write(matrix.size() + " " + matrix.size() + " " + matrix.nonZeros() + "\n");
    StringBuilder lines = new StringBuilder();
    for (int row = 0; row < matrix.size(); row++) {
      Failures.checkInterrupt();
      lines.setLength(0);
      appendRow(matrix, row, complex, lines);
      writer.append(lines);
    }
    writer.flush();
  }

  private static void appendRow(
      SparseMatrix matrix, int row, boolean complex, StringBuilder lines) {
    matrix.forEachInRow(
        row,
        (column, value) -> {
          appendNumber(value.re(), lines.append(row + 1).append(' ').append(column + 1));
          if (complex) {
            appendNumber(value.im(), lines);
          } else if (value.im() != 0) {
            throw new IllegalArgumentException("the matrix is not real; write it as complex");
          }
          lines.append('\n');
        });
  }

  private static void appendNumber(double value, StringBuilder line) {
    if (value == (int) value) {
      line.append(' ').append((int) value);
    } else {
      line.append(' ').append(value);
    }
  }
}
