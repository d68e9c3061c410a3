package dev.gyre.io.table.cells;

import static dev.gyre.io.table.cells.Window.isLineEnd;

import dev.gyre.io.source.Limits;
import java.nio.ByteBuffer;

/**
 * The fast way through an edge list: kernels for short rows whose cells need no care. They read
 * eight bytes at a time, least significant first, and rely on {@link Window}: a line end stands
 * before its limit and spare bytes after it. Each stops before the first row that is anything else.
 */
final class PlainRows {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final Window window;
  private final byte delimiter;

  // The start and end of each cell of the row that was split last.
  private final int[] cells = new int[2 * Records.PlainShape.WIDEST];

  /** Where the next row starts. */
  int position;

  PlainRows(Window window, Dialect dialect) {
    this.window = window;
    this.delimiter = (byte) dialect.delimiter();
  }

  /**
   * Reads rows of two numbers of up to seven digits in their shortest form, two values a row.
   *
   * @return the new number of rows, which was {@code count} and stays within {@code most}
   */
  int numbers(int[] values, int count, int most) {
    byte[] b = window.bytes;
    ByteBuffer words = window.words;
    int at = position;
    for (; at < window.limit && count < most; count++) {
      long source = words.getLong(at) ^ (ONES * '0');
      int sourceDigits = digits(source);
      long target = words.getLong(at + sourceDigits + 1) ^ (ONES * '0');
      int targetDigits = digits(target);
      int end = at + sourceDigits + 1 + targetDigits;
      if (b[at + sourceDigits] != delimiter
          || !isLineEnd(b[end])
          || (flaw(source, sourceDigits) | flaw(target, targetDigits)) < 0) {
        break;
      }
      values[2 * count] = value(source, sourceDigits);
      values[2 * count + 1] = value(target, targetDigits);
      at = window.afterLineEnd(end);
    }
    position = at;
    return count;
  }

  /**
   * Like {@link #numbers}, for rows of names: the start and end of the source and of the target go
   * to {@code bounds}, and those of the type, if there is one, to {@code typeBounds}.
   */
  int names(Records.PlainShape shape, int[] bounds, int[] typeBounds, int count, int most) {
    byte[] b = window.bytes;
    int width = shape.width();
    Records.Screen screen = shape.screen();
    int source = 2 * shape.source();
    int target = 2 * shape.target();
    int type = 2 * shape.type();
    int at = position;
    for (; at < window.limit && count < most && b[at] > '%' && b[at] != '/'; count++) {
      int end = cell(b, at, 0);
      end = end < 0 || b[end] != delimiter ? -1 : cell(b, end + 1, 1);
      if (width > 2) {
        end = end < 0 || b[end] != delimiter ? -1 : cell(b, end + 1, 2);
      }
      if (end < 0 || !isLineEnd(b[end]) || end - at > Limits.NAME || screen.needsCare(b, cells)) {
        break;
      }
      bounds[4 * count] = cells[source];
      bounds[4 * count + 1] = cells[source + 1];
      bounds[4 * count + 2] = cells[target];
      bounds[4 * count + 3] = cells[target + 1];
      if (type >= 0) {
        typeBounds[2 * count] = cells[type];
        typeBounds[2 * count + 1] = cells[type + 1];
      }
      at = window.afterLineEnd(end);
    }
    position = at;
    return count;
  }

  /** Notes the bounds of a cell, and returns its end; or -1 unless it is just as it stands. */
  private int cell(byte[] b, int from, int column) {
    // Bytes are signed: the tests of a cell's ends also turn away what is not ASCII.
    int to = b[from] > '#' && b[from] != '{' ? stop(from) : from;
    cells[2 * column] = from;
    cells[2 * column + 1] = to;
    return to > from && b[to - 1] > ' ' ? to : -1;
  }

  /** Returns the place of the next delimiter, control character or perhaps invisible one. */
  private int stop(int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = window.words.getLong(at);
      long other = word ^ (ONES * delimiter);
      // Borrows only spoil the bytes after the first that is found.
      long found = (((word - ONES * ' ') & ~word) | ((other - ONES) & ~other) | word) & HIGH_BITS;
      if (found != 0) {
        int stop = at + (Long.numberOfTrailingZeros(found) >>> 3);
        if (window.bytes[stop] >= 0 || Invisibles.mayStart(window.bytes[stop])) {
          return stop;
        }
        at = stop + 1 - Long.BYTES;
      }
    }
  }

  /** Returns how many bytes of a word, seven at most, are values from 0 to 9 before any other. */
  private static int digits(long word) {
    long others = ((word + ONES * (0x80 - 10)) | word) & HIGH_BITS;
    return Long.numberOfTrailingZeros(others | Long.MIN_VALUE) >>> 3;
  }

  /** Returns a value below 0 if there is no digit, or a leading zero. */
  private static int flaw(long word, int digits) {
    return (digits - 1) | ((((int) word & 255) - 1) & (1 - digits));
  }

  /** Joins neighbouring digits into pairs, then fours, then all eight. */
  private static int value(long word, int digits) {
    long joined = word << (Long.SIZE - 8 * digits);
    joined = (joined * 10 + (joined >>> 8)) & 0x00ff00ff00ff00ffL;
    joined = (joined * 100 + (joined >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (joined * 10_000 + (joined >>> 32));
  }
}
