package dev.gyre.io.table.cells;

import static dev.gyre.io.table.cells.Window.isLineEnd;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 text into rows of cells, each a range of {@link #bytes}: a CSV library would make a
 * string of every cell. Empty rows and plain comments are skipped, and cells outside quotes are
 * trimmed.
 */
public final class Records {
  private static final int KEPT_COMMENTS = 200;

  private final Window window;
  private final Dialect dialect;
  private final boolean[] endsCell = new boolean[256];
  private final QuotedCell quoted;
  private final PlainRows plain;
  private final List<String> leadingComments = new ArrayList<>();
  private String commentMarks = "";
  private @Nullable Listener listener;
  private @Nullable Doubts doubts;
  private boolean reclaimed;
  private boolean afterGap;
  private int[] bounds = new int[16];
  private int size;
  private int position;
  private long line;
  private long nextLine;
  private long comments;
  private boolean firstQuoted;
  private long firstSpanning;

  /** Hears that the bytes of earlier rows are about to be overwritten. */
  public interface Listener {
    void beforeOverwrite() throws IOException;
  }

  /** Decides whether a line that starts like a comment, and has delimiters, is a row. */
  public interface Doubts {
    boolean isRow(Row row) throws BadInput;
  }

  /** Keeps rows that are not what they seem out of the kernels of {@link PlainRows}. */
  public interface Screen {
    /** Takes the start and end of each cell, of which none is empty. */
    boolean needsCare(byte[] bytes, int[] cells);
  }

  /** The columns of the rows that those kernels read. The type's is -1 if there is none. */
  public record PlainShape(int width, int source, int target, int type, Screen screen) {
    public static final int WIDEST = 3;
  }

  public Records(InputStream in, Dialect dialect) {
    this.window = new Window(in);
    this.dialect = dialect;
    this.nextLine = dialect.typed() ? 0 : 1;
    this.plain = new PlainRows(window, dialect);
    this.quoted = new QuotedCell(dialect);
    endsCell['\n'] = true;
    endsCell['\r'] = true;
    endsCell[dialect.delimiter()] = true;
    endsCell['\t'] |= dialect.blanks();
  }

  /** Makes every line that starts with one of these characters a comment. */
  public Records withCommentMarks(String marks) {
    commentMarks = marks;
    return this;
  }

  public void listen(Listener listener) {
    this.listener = listener;
  }

  /** Lets a reader claim lines such as "# 1,b", which are otherwise comments. */
  public void ask(Doubts doubts) {
    this.doubts = doubts;
  }

  /** Moves to the next row that holds anything, or returns false at the end. */
  public boolean next() throws IOException {
    afterGap = false;
    while (position < window.limit || advance()) {
      reclaimed = isComment(window.bytes, position);
      if (reclaimed && !isClaimed()) {
        skipComment();
        continue;
      }
      long start = nextLine;
      while (!split(start)) {
        if (!advance()) {
          throw new BadInput(
              start,
              "a quote is never closed, so the file may be cut short; if quotes are part of names, give --no-quotes");
        }
      }
      if (filled() > 0) {
        line = start;
        return true;
      }
      afterGap = true;
    }
    return false;
  }

  /** Runs the kernel for numbers, and returns its new count. */
  public int plainNumbers(int[] values, int count, int most) {
    plain.position = position;
    return passed(count, plain.numbers(values, count, most));
  }

  /** Runs the kernel for names, and returns its new count. */
  public int plainNames(PlainShape shape, int[] bounds, int[] typeBounds, int count, int most) {
    plain.position = position;
    return passed(count, plain.names(shape, bounds, typeBounds, count, most));
  }

  private int passed(int before, int after) {
    position = plain.position;
    nextLine += after - before;
    return after;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Returns whether the text has ended without a last line end. */
  public boolean lastLineIsOpen() {
    return window.lastLineIsOpen;
  }

  /** Returns the line on which the row starts. */
  public long line() {
    return line;
  }

  /** Returns the number of cells, with empty ones. */
  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that holds anything. */
  public int filled() {
    int filled = size;
    while (filled > 0 && bounds[2 * filled - 2] == bounds[2 * filled - 1]) {
      filled--;
    }
    return filled;
  }

  public byte[] bytes() {
    return window.bytes;
  }

  /** Returns where a cell starts. A cell past the row's last is empty. */
  public int from(int cell) {
    return cell < size ? bounds[2 * cell] : 0;
  }

  public int to(int cell) {
    return cell < size ? bounds[2 * cell + 1] : 0;
  }

  public String text(int cell) {
    return new String(window.bytes, from(cell), to(cell) - from(cell), UTF_8);
  }

  public boolean isEmpty(int cell) {
    return from(cell) == to(cell);
  }

  boolean firstQuoted() {
    return firstQuoted;
  }

  /** Returns whether the row starts like a comment, as the name {@code #tag} does too. */
  public boolean marked() {
    byte first = window.bytes[bounds[0]];
    return (first == '#' || first == '%') && !firstQuoted && !isEmpty(0) && !reclaimed;
  }

  /** Returns whether the row looked like a comment, and {@link Doubts} claimed it. */
  public boolean reclaimed() {
    return reclaimed;
  }

  /** Returns whether an empty row stands just above this one. */
  public boolean afterGap() {
    return afterGap;
  }

  /** Returns whether a cell is text for certain, by its quotes or by its column's type. */
  public boolean isQuoted(int cell) {
    Schema schema = dialect.schema();
    return schema != null
        ? !schema.type(cell).isNumber()
        : !dialect.sheet() && from(cell) > 0 && window.bytes[from(cell) - 1] == '"';
  }

  /** Returns the comments that came before the first row. */
  List<String> leadingComments() {
    return leadingComments;
  }

  /** Returns the number of comments after the first row. */
  public long laterComments() {
    return comments;
  }

  /** Returns the first line on which a quoted cell runs on to the next, or 0. */
  public long firstSpanning() {
    return firstSpanning;
  }

  private boolean advance() throws IOException {
    if (listener != null) {
      listener.beforeOverwrite();
    }
    int keep = position;
    position = 0;
    return window.advance(keep, nextLine);
  }

  /** A comment is a run of marks and then a space, or nothing. */
  private boolean isComment(byte[] b, int from) {
    int start = skipBlanks(b, from);
    int at = start;
    while (b[at] == '#' || b[at] == '%' || (b[at] == '/' && b[start] == '/')) {
      at++;
    }
    if (at == start || (b[start] == '/' && at == start + 1)) {
      return false;
    }
    boolean blank = b[at] == ' ' || (b[at] == '\t' && dialect.blanks());
    return blank || isLineEnd(b[at]) || commentMarks.indexOf(b[start]) >= 0;
  }

  private boolean isClaimed() throws IOException {
    if (doubts == null || dialect.blanks()) {
      return false;
    }
    byte[] b = window.bytes;
    int from = skipBlanks(b, position);
    int first = cellEnd(b, from);
    if (isLineEnd(b[first])) {
      return false;
    }
    // The rest is split apart from the window, since a comment may open a quote and never close it.
    Records rest =
        new Records(new ByteArrayInputStream(b, first, lineEnd(b, first) - first), dialect);
    List<String> cells = new ArrayList<>();
    try {
      cells.addAll(rest.next() ? Row.of(rest).cells() : List.of(""));
    } catch (BadInput notARow) {
      return false;
    }
    cells.set(0, new String(b, from, first - from, UTF_8).strip());
    return doubts.isRow(new Row(nextLine, rest.size, cells, false, false));
  }

  private void skipComment() {
    int end = position;
    while (!isLineEnd(window.bytes[end])) {
      end++;
    }
    if (line > 0) {
      comments++;
    } else if (end - position < Limits.NAME) {
      // Of very many, the first declare sizes and the last names the columns.
      if (leadingComments.size() == KEPT_COMMENTS) {
        leadingComments.remove(KEPT_COMMENTS - 1);
      }
      leadingComments.add(new String(window.bytes, position, end - position, UTF_8).strip());
    }
    position = window.afterLineEnd(end);
    nextLine++;
  }

  /** Finds the cells of the next row. Returns false if a quote runs on past the window. */
  private boolean split(long start) throws BadInput {
    byte[] b = window.bytes;
    int at = position;
    size = 0;
    quoted.startRow();
    firstQuoted = false;
    while (true) {
      at = skipBlanks(b, at);
      if (dialect.blanks()
          && (isLineEnd(b[at]) || (size >= 2 && b[at] == '#' && b[at + 1] == ' '))) {
        at = lineEnd(b, at);
        break;
      }
      int after =
          b[at] == '"' && dialect.quotes()
              ? quoted.scan(b, at, window.limit, size, start)
              : QuotedCell.PLAIN;
      if (after == QuotedCell.OPEN) {
        return false;
      } else if (after == QuotedCell.PLAIN) {
        at = addPlain(b, at, start);
      } else {
        firstQuoted |= size == 0;
        add(at + 1, after - 1, start);
        at = dialect.blanks() ? after : skipBlanks(b, after);
      }
      if (isLineEnd(b[at])) {
        break;
      }
      at++;
    }
    quoted.unescape(b, bounds);
    firstSpanning = firstSpanning == 0 && quoted.lineBreaks() > 0 ? start : firstSpanning;
    nextLine = start + 1 + (dialect.sheet() ? 0 : quoted.lineBreaks());
    position = window.afterLineEnd(at);
    return true;
  }

  private int addPlain(byte[] b, int from, long start) throws BadInput {
    int end = cellEnd(b, from);
    if (b[from] == '{'
        && (b[from + 1] == '\'' || b[from + 1] == '"')
        && (size == 2 || (size > 2 && dialect.blanks()))) {
      // NetworkX ends a row with a dictionary, whose own delimiters are not quoted.
      int last = lineEnd(b, end);
      end = b[Blanks.trimEnd(b, from, last) - 1] == '}' ? last : end;
    }
    int to = Blanks.trimEnd(b, from, end);
    add(Blanks.trimStart(b, from, to), to, start);
    return end;
  }

  private void add(int from, int to, long start) throws BadInput {
    if (2 * size == bounds.length) {
      if (size >= Limits.CELLS) {
        throw new BadInput(
            start,
            "the row has more cells than the limit of 524,288; write the graph as an edge list");
      }
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    bounds[2 * size] = from;
    bounds[2 * size++ + 1] = to;
  }

  private int cellEnd(byte[] b, int at) {
    while (!endsCell[b[at] & 255]) {
      at++;
    }
    return at;
  }

  private int skipBlanks(byte[] b, int at) {
    while (b[at] == ' ' || (b[at] == '\t' && dialect.delimiter() != '\t')) {
      at++;
    }
    return at;
  }

  private static int lineEnd(byte[] b, int at) {
    while (!isLineEnd(b[at])) {
      at++;
    }
    return at;
  }
}
