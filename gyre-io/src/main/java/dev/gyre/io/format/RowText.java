package dev.gyre.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BlockStream;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.TableReader;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Schema;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Lays typed rows out as tab-separated text, so that one set of rules reads every table. */
public final class RowText extends BlockStream {
  private static final int BLOCK = 1 << 14;

  private final RowSource rows;
  private final Progress progress;
  private ByteBuffer ready;
  private long count;
  private boolean ended;

  private RowText(RowSource rows, Progress progress) {
    this.rows = rows;
    this.progress = progress;
    this.ready = ByteBuffer.wrap((Dialect.withTabs(rows.names()) + "\n").getBytes(UTF_8));
  }

  public static TableReader table(RowSource rows, Hints hints) throws IOException {
    return table(rows, hints, Settings.defaults().progress());
  }

  public static TableReader table(RowSource rows, Hints hints, Progress progress)
      throws IOException {
    List<Integer> columns = IntStream.range(0, rows.names().size()).boxed().toList();
    Schema schema =
        new Schema(
            columns.stream().map(rows::type).toList(),
            Set.copyOf(columns.stream().filter(rows::isList).toList()));
    boolean headed = rows.names().stream().anyMatch(name -> !name.isEmpty());
    return new TableReader(
        new Lookahead(new RowText(rows, progress)), Dialect.of(schema), hints.laidOut(headed));
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    if (!ready.hasRemaining()) {
      ready = ByteBuffer.wrap(nextLines().getBytes(UTF_8));
    }
    int size = Math.min(length, ready.remaining());
    ready.get(into, at, size);
    return size == 0 && ended ? -1 : size;
  }

  private String nextLines() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    progress.report("reading rows", count, -1);
    StringBuilder lines = new StringBuilder();
    while (!ended && lines.length() < BLOCK) {
      List<String> cells = rows.next();
      ended = cells == null;
      if (cells != null) {
        lines.append(Dialect.withTabs(cells)).append('\n');
        count++;
      }
    }
    return lines.toString();
  }
}
