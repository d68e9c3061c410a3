package dev.gyre.io.format;

import dev.gyre.io.source.Failures;
import dev.gyre.io.source.GeneratedText;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.TableReader;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Schema;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays typed rows out as tab-separated text, so that one set of rules reads every table. */
public final class RowText extends GeneratedText {
  private static final int BLOCK = 1 << 14;

  private final RowSource rows;
  private final Progress progress;
  private long count;
  private boolean ended;

  private RowText(RowSource rows, Progress progress) {
    this.rows = rows;
    this.progress = progress;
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
            Set.copyOf(columns.stream().filter(rows::isList).toList()),
            rows.hasOptionalFields());
    boolean headed = rows.names().stream().anyMatch(name -> !name.isEmpty());
    return new TableReader(
        new Lookahead(new RowText(rows, progress)), Dialect.of(schema), hints.laidOut(headed));
  }

  @Override
  protected @Nullable String nextText() throws IOException {
    if (ended) {
      return null;
    }
    Failures.checkInterrupt();
    progress.report("reading rows", count, -1);
    StringBuilder lines = new StringBuilder(count > 0 ? "" : Dialect.withTabs(rows.names()) + "\n");
    while (!ended && (count == 0 || lines.length() < BLOCK)) {
      List<String> cells = rows.next();
      ended = cells == null;
      if (cells != null) {
        Dialect.appendWithTabs(cells, lines).append('\n');
        count++;
      }
    }
    return lines.toString();
  }
}
