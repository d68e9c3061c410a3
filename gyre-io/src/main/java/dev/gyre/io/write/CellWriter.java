package dev.gyre.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.columns.Missing;
import dev.gyre.graph.Digraph;
import dev.gyre.io.table.cells.Blanks;
import dev.gyre.io.table.cells.Formulas;
import dev.gyre.io.table.cells.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes a TSV or CSV table straight into bytes. A cell is quoted only where it would otherwise be
 * read back as something else.
 */
public final class CellWriter {
  private static final int FLUSH_AT = 1 << 16;
  private static final int LONGEST_NUMBER = 24;

  private final OutputStream out;
  private final boolean csv;
  private final boolean edgeList;
  private final boolean[] needsCare = new boolean[256];
  private byte[] buffer = new byte[2 * FLUSH_AT];
  private int size;
  private boolean inRow;

  private CellWriter(OutputStream out, boolean csv, boolean edgeList) {
    this.out = out;
    this.csv = csv;
    this.edgeList = edgeList;
    // R and polars take a quote anywhere in a cell for the start of a quoted one.
    // A spreadsheet may split a CSV file at semicolons or tabs, depending on its language.
    for (char c : (csv || edgeList ? "\t\r\n\",;" : "\t\r\n\"").toCharArray()) {
      needsCare[c] = true;
    }
  }

  /** Starts a table of results. In CSV, text that starts like a formula gets an apostrophe. */
  public static CellWriter results(OutputStream out, boolean csv) {
    return new CellWriter(out, csv, false);
  }

  /** Starts an edge list, whose names must read back exactly. */
  public static CellWriter edgeList(OutputStream out, boolean csv) {
    return new CellWriter(out, csv, true);
  }

  public CellWriter name(Digraph graph, int vertex) {
    start();
    int length = graph.copyName(vertex, buffer, size);
    if (length >= buffer.length - size
        || !isPlain(size, size + length)
        || (edgeList && !isSurelyAName(size, size + length))) {
      return put(graph.name(vertex));
    }
    size += length;
    return this;
  }

  public CellWriter text(String text) {
    start();
    return text.isEmpty() ? this : put(text);
  }

  /** Writes a word in quotes that it does not need. */
  CellWriter quoted(String word) {
    start();
    return append('"' + word + '"');
  }

  /** Writes a number as Java spells it. */
  public CellWriter number(Number number) {
    start();
    return append(number.toString());
  }

  public CellWriter integer(int value) {
    start();
    if (value < 0 || value > 9) {
      return append(Integer.toString(value));
    }
    buffer[size++] = (byte) ('0' + value);
    return this;
  }

  /** Writes a number from 0 to 1 with four decimals. */
  public CellWriter probability(double value) {
    start();
    int rest = tenThousandths(value);
    for (int at = size + 5; at > size + 1; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    buffer[size] = (byte) ('0' + rest);
    buffer[size + 1] = '.';
    size += 6;
    return this;
  }

  public void endRow() throws IOException {
    buffer[size++] = '\n';
    inRow = false;
    if (size >= FLUSH_AT) {
      out.write(buffer, 0, size);
      size = 0;
    }
  }

  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
    out.flush();
  }

  static int tenThousandths(double probability) {
    return (int) (probability * 10_000 + 0.5);
  }

  private void start() {
    reserve(0);
    if (inRow) {
      buffer[size++] = (byte) (csv ? ',' : '\t');
    }
    inRow = true;
  }

  /** Returns true for most names, which start with a letter or digit and hold no delimiter. */
  private boolean isPlain(int from, int to) {
    boolean plain =
        to > from
            && buffer[from] >= '0'
            && buffer[from] != '='
            && buffer[from] != '@'
            && buffer[to - 1] > ' ';
    for (int at = from; at < to; at++) {
      plain &= !needsCare[buffer[at] & 255];
    }
    return plain;
  }

  /** Returns false for whatever may be read as a missing end or a whole number, as NA or 1.0. */
  private boolean isSurelyAName(int from, int to) {
    return buffer[from] > '9'
        ? to - from > Missing.LONGEST
        : to - from < 3 || (buffer[to - 2] >= '0' && buffer[to - 3] >= '0');
  }

  private CellWriter put(String name) {
    String text = csv && !edgeList ? Formulas.guard(name) : name;
    boolean quote =
        text.isEmpty()
            || !Blanks.trim(text).equals(text)
            || startsLikeComment(text)
            || (edgeList && (Values.isMissing(text) || !Values.asWhole(text).equals(text)));
    for (int i = 0; i < text.length() && !quote; i++) {
      quote = text.charAt(i) < needsCare.length && needsCare[text.charAt(i)];
    }
    return append(quote ? '"' + text.replace("\"", "\"\"") + '"' : text);
  }

  private boolean startsLikeComment(String text) {
    char first = text.charAt(0);
    return (first == '#' || first == '%' || first == '/')
        && (edgeList || text.matches("(?s)[#%/]+ .*"));
  }

  private CellWriter append(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
    return this;
  }

  private void reserve(int length) {
    if (size + length + LONGEST_NUMBER > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (size + length + LONGEST_NUMBER));
    }
  }
}
