package dev.gyre.io.table.sheet;

import dev.gyre.io.source.GeneratedText;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a CSV file that a spreadsheet has put into its first column, because it expected
 * another delimiter. Where a line had that other delimiter too, the cells are joined again.
 */
final class PastedText extends GeneratedText {
  private final Records rows;
  private final String joint;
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
  protected @Nullable String nextText() throws IOException {
    if (!rows.next()) {
      return null;
    }
    String gap = "\n".repeat((int) (rows.line() - line - 1));
    line = rows.line();
    return gap + String.join(joint, Row.of(rows).cells()) + "\n";
  }
}
