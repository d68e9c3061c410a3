package dev.gyre.io.table.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BlockStream;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The lines of a CSV file that a spreadsheet has put into its first column, because it expected
 * another delimiter. Where a line had that other delimiter too, the cells are joined again.
 */
final class PastedText extends BlockStream {
  private final Records rows;
  private final String joint;
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private long line;

  PastedText(InputStream sheet, char delimiter) {
    rows = new Records(sheet, Dialect.SHEET);
    joint = delimiter == ';' ? "," : ";";
  }

  /** Returns the delimiter inside the cells of a sheet that holds such lines, or 0. */
  static char delimiter(Sample sheet) {
    List<Row> rows = sheet.rows;
    long whole = rows.stream().filter(row -> row.filled() == 1).count();
    for (char mark : ";,|\t".toCharArray()) {
      long marked = rows.stream().filter(row -> row.cell(0).indexOf(mark) >= 0).count();
      // Decimal commas split nearly every line of a file with semicolons.
      boolean unsplit =
          2 * whole > rows.size() || (mark == ';' && whole > 0 && marked == rows.size());
      if (2 * marked > rows.size() && unsplit) {
        return mark;
      }
    }
    return 0;
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    if (!ready.hasRemaining()) {
      if (!rows.next()) {
        return -1;
      }
      String gap = "\n".repeat((int) (rows.line() - line - 1));
      line = rows.line();
      ready =
          ByteBuffer.wrap((gap + String.join(joint, Row.of(rows).cells()) + "\n").getBytes(UTF_8));
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }
}
