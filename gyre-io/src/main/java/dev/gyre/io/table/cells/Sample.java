package dev.gyre.io.table.cells;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Lookahead;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first rows of a table under one dialect. Every guess about the table is made from them. */
public final class Sample {
  /** Guesses about columns look no further to the right. */
  public static final int COLUMNS = 64;

  /** The most rows in a sample. */
  public static final int ROWS = 300;

  private static final int ENOUGH_ROWS = 4;
  private static final int BYTES = 1 << 16;
  private static final String SEPARATOR_LINE = "sep=";

  public final Dialect dialect;
  public final List<Row> rows = new ArrayList<>();
  public final List<String> comments;

  /** Whether the rows are all that the file has. */
  public final boolean whole;

  /** The commonest number of cells in a row. */
  public final int width;

  /** Whether every row from some point on starts with two whole numbers. */
  public final boolean numeric;

  /**
   * Whether the text starts with {@code "source",target}, which says that no end is a list and no
   * row a subheading. Quotes around a cell cannot say so, since a list needs them as much as a name
   * with a comma does.
   */
  public final boolean verbatim;

  /** The quotes in cells that are not quoted, which a wrong delimiter leaves many of. */
  final int strayQuotes;

  /** Why the rows stop early, if they do. */
  final @Nullable BadInput fault;

  Sample(byte[] head, int length, boolean all, Dialect dialect) throws IOException {
    this.dialect = dialect;
    Records records = new Records(new ByteArrayInputStream(head, 0, length), dialect);
    BadInput found = null;
    int stray = 0;
    try {
      while (rows.size() < ROWS && records.next()) {
        if (records.line() > 1 || dialect.typed() || !records.text(0).startsWith(SEPARATOR_LINE)) {
          rows.add(Row.of(records));
          stray += countStrayQuotes(records);
        }
      }
    } catch (BadInput e) {
      found = e;
    }
    if (dialect.sheet()) {
      // A sheet stores no empty cells, where its export as text would pad every row.
      int widest = rows.stream().mapToInt(Row::size).max().orElse(0);
      rows.replaceAll(row -> new Row(row.line(), widest, row.cells(), row.marked(), false));
    }
    String mark = "\"source\"" + dialect.delimiter() + "target";
    verbatim =
        !dialect.sheet()
            && mark.equals(new String(head, 0, Math.min(length, mark.length()), ISO_8859_1));
    fault = found;
    strayQuotes = stray;
    comments = records.leadingComments();
    whole = all && found == null && rows.size() < ROWS;
    width = commonestSize(rows);
    numeric = endsInIntegers(rows);
  }

  /** Samples a table without using it up. The dialect is detected unless it is known. */
  public static Sample of(
      Lookahead text, Hints hints, @Nullable Dialect known, Predicate<List<String>> isHeader)
      throws IOException {
    for (int count = BYTES; ; count *= 4) {
      byte[] head = text.peek(count);
      boolean all = head.length < count;
      int length = head.length;
      while (!all && length > 0 && !Window.isLineEnd(head[length - 1])) {
        length--;
      }
      Dialect dialect = known != null ? known : declared(head, hints);
      Sample sample =
          dialect != null
              ? new Sample(head, length, all, dialect)
              : new Delimiters(isHeader).choose(head, length, all, hints);
      if (all || sample.rows.size() >= ENOUGH_ROWS || count >= Limits.LINE) {
        if (sample.rows.isEmpty() && sample.fault != null) {
          throw sample.fault;
        }
        if (sample.rows.isEmpty() && !all) {
          throw new BadInput(
              "no row ends within the limit of 4 MB from the start; check that this is a graph file");
        }
        return sample;
      }
    }
  }

  private static @Nullable Dialect declared(byte[] head, Hints hints) {
    if (hints.delimiter() != null) {
      return new Dialect(hints.delimiter(), hints.quotes(), false);
    }
    String start = new String(head, 0, Math.min(head.length, 8), ISO_8859_1).replace("\"", "");
    int at = SEPARATOR_LINE.length();
    boolean declares =
        start.startsWith(SEPARATOR_LINE)
            && start.length() > at
            && (start.charAt(at) == '\t' || (start.charAt(at) >= ' ' && start.charAt(at) <= '~'));
    return declares ? new Dialect(start.charAt(at), hints.quotes(), false) : null;
  }

  private static int countStrayQuotes(Records row) {
    byte[] bytes = row.bytes();
    int count = 0;
    for (int cell = 0; cell < row.size(); cell++) {
      boolean quoted = row.from(cell) > 0 && bytes[row.from(cell) - 1] == '"';
      for (int at = row.from(cell); at < row.to(cell) && !quoted; at++) {
        count += bytes[at] == '"' ? 1 : 0;
      }
    }
    return count;
  }

  private static int commonestSize(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    int bestCount = 0;
    // Marked rows decide only if there are no others; a tie goes to the later rows, past any title.
    for (Row row : rows) {
      int count = counts.getOrDefault(row.size(), 0) + (row.marked() || row.size() < 2 ? 1 : ROWS);
      counts.put(row.size(), count);
      if (count >= bestCount) {
        best = row.size();
        bestCount = count;
      }
    }
    return best;
  }

  private static boolean endsInIntegers(List<Row> rows) {
    boolean started = false;
    for (Row row : rows) {
      if (!row.marked()) {
        if (started && !row.startsWithTwoIntegers()) {
          return false;
        }
        started = row.startsWithTwoIntegers();
      }
    }
    return started;
  }
}
