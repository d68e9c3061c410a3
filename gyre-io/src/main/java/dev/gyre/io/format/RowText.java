package dev.gyre.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BlockStream;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.TableReader;
import dev.gyre.io.table.cells.Dialect;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Rows as tab-separated text under their names, so that columns are chosen as in any table. */
public final class RowText extends BlockStream {
  private final RowSource rows;
  private ByteBuffer ready;

  private RowText(RowSource rows) {
    this.rows = rows;
    this.ready = line(rows.names());
  }

  public static TableReader table(RowSource rows, Hints hints) throws IOException {
    return new TableReader(new Lookahead(new RowText(rows)), Dialect.SHEET, hints.headed());
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    if (!ready.hasRemaining()) {
      List<String> cells = rows.next();
      if (cells == null) {
        return -1;
      }
      ready = line(cells);
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }

  private static ByteBuffer line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      line.append(i == 0 ? "" : "\t");
      line.append(isPlain(cell) ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }
    return ByteBuffer.wrap(line.append('\n').toString().getBytes(UTF_8));
  }

  /** Only numbers go without quotes, which keep text exactly as it is. */
  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ("0123456789.-".indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
