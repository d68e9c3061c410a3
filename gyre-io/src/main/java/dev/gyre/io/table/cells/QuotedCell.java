package dev.gyre.io.table.cells;

import static dev.gyre.io.table.cells.Window.isLineEnd;

import dev.gyre.io.source.BadInput;
import java.util.Arrays;

/**
 * Finds where the quoted cells of a row end, and takes their escapes out. A quote inside a cell is
 * doubled, as in RFC 4180, or follows a backslash, as R writes it.
 */
final class QuotedCell {
  /** The cell only happens to start with a quote, as {@code "Doc" Holliday} does. */
  static final int PLAIN = -1;

  /** The quote is not closed in the bytes at hand. */
  static final int OPEN = -2;

  private final Dialect dialect;
  // The cells that hold escapes, each followed by its escape character.
  private int[] escaped = new int[8];
  private int escapedSize;
  private int lineBreaks;

  QuotedCell(Dialect dialect) {
    this.dialect = dialect;
  }

  void startRow() {
    escapedSize = 0;
    lineBreaks = 0;
  }

  int lineBreaks() {
    return lineBreaks;
  }

  /** Returns the place after the quote that closes the one at {@code open}. */
  int scan(byte[] b, int open, int limit, int cell, long line) throws BadInput {
    int close = open + 1;
    boolean doubled = false;
    boolean delimited = false;
    boolean backslashed = false;
    int breaks = 0;
    for (; close < limit && (b[close] != '"' || b[close + 1] == '"'); close++) {
      delimited |= b[close] == dialect.delimiter();
      breaks += b[close] == '\n' || (b[close] == '\r' && b[close + 1] != '\n') ? 1 : 0;
      if (b[close] == '"') {
        doubled = true;
        backslashed |= b[close++ - 1] == '\\';
      }
    }
    boolean closed = close < limit && endsCell(b, close + 1);
    if (closed && (breaks == 0 || !backslashed || dialect.sheet())) {
      lineBreaks += breaks;
      return doubled ? remember(cell, '"', close) : close + 1;
    }
    int other = backslashClose(b, open);
    if (other > 0) {
      return remember(cell, '\\', other);
    }
    if (closed) {
      lineBreaks += breaks;
      return remember(cell, '"', close);
    }
    if (close >= limit) {
      return OPEN;
    }
    if (breaks == 0 && (!delimited || dialect.blanks())) {
      return PLAIN;
    }
    throw new BadInput(
        line,
        "a quoted cell is not closed where it should be; double the quotes inside it, or give --no-quotes if quotes are part of names");
  }

  /** Removes the escapes in place, once the row is known to be whole. */
  void unescape(byte[] b, int[] bounds) {
    for (int i = 0; i < escapedSize; i += 2) {
      int cell = escaped[i];
      int end = bounds[2 * cell + 1];
      int into = bounds[2 * cell];
      for (int at = into; at < end; at++) {
        at += b[at] == escaped[i + 1] && at + 1 < end && b[at + 1] == '"' ? 1 : 0;
        b[into++] = b[at];
      }
      bounds[2 * cell + 1] = into;
    }
  }

  private int backslashClose(byte[] b, int open) {
    for (int at = open + 1; !isLineEnd(b[at]); at++) {
      if (b[at] == '"' && b[at - 1] != '\\') {
        return endsCell(b, at + 1) ? at : -1;
      }
    }
    return -1;
  }

  private boolean endsCell(byte[] b, int at) {
    while (b[at] != dialect.delimiter() && (b[at] == ' ' || b[at] == '\t')) {
      if (dialect.blanks()) {
        return true;
      }
      at++;
    }
    return b[at] == dialect.delimiter() || isLineEnd(b[at]);
  }

  private int remember(int cell, char escape, int close) {
    if (escapedSize == escaped.length) {
      escaped = Arrays.copyOf(escaped, 2 * escapedSize);
    }
    escaped[escapedSize++] = cell;
    escaped[escapedSize++] = escape;
    return close + 1;
  }
}
