package dev.gyre.io.table.sheet;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GeneratedText;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Xml;
import dev.gyre.io.table.cells.Blanks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A worksheet as tab-separated text with a line for each row, to be read like any other table. */
final class SheetText extends GeneratedText {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  private final Xml xml;
  private final SheetCells cells;
  private long row;
  private boolean ended;

  SheetText(Xml xml, SheetCells cells) throws IOException {
    this.xml = xml;
    this.cells = cells;
    ended = !xml.child();
    while (!ended && !xml.name().equals("sheetData")) {
      xml.skip();
      ended = !xml.child();
    }
  }

  @Override
  protected @Nullable String nextText() throws IOException {
    if (ended) {
      return null;
    }
    ended = !xml.child();
    if (ended) {
      // The part's checksum is tested only at its end.
      xml.finish();
    }
    return ended ? null : nextRow();
  }

  private String nextRow() throws IOException {
    long number = Math.max(row + 1, Numbers.whole(xml.attribute("r", "")));
    if (number > MOST_ROWS) {
      throw new BadInput("a row lies beyond the 1,048,576 of a sheet; save the workbook again");
    }
    StringBuilder line = new StringBuilder("\n".repeat((int) (number - row - 1)));
    row = number;
    int start = line.length();
    int written = 0;
    String first = "";
    for (int column = 0; xml.child(); column++) {
      column = Math.max(column, column(xml.attribute("r", "")));
      String text = Blanks.trim(cells.text(xml, row));
      if (column >= MOST_COLUMNS || line.length() + text.length() > Limits.LINE) {
        throw Limits.tooLong("the row", row);
      }
      if (!text.isEmpty()) {
        boolean plain = text.chars().noneMatch(c -> c < ' ' || c == '"');
        first = written == 0 && column == 0 && plain ? text : first;
        line.append("\t".repeat(column - written))
            .append(plain ? text : '"' + text.replace("\"", "\"\"") + '"');
        written = column;
      }
    }
    // A comment fills one cell; with others beside it, "# a" is a name.
    if (written > 0 && !first.isEmpty() && "#%/".indexOf(first.charAt(0)) >= 0) {
      line.insert(start + first.length(), '"').insert(start, '"');
    }
    return line.append('\n').toString();
  }

  /** Returns the column of a reference such as AB12, from 0; or -1 if there is none. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && column <= MOST_COLUMNS;
        i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }
}
