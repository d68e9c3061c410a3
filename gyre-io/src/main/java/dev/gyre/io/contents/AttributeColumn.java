package dev.gyre.io.contents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A named value for some of the rows of a table, such as the vertices. Its memory grows with the
 * values that it has, not with the rows. It is filled in by one thread, and then only read.
 */
public final class AttributeColumn {
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  private final String name;
  private @Nullable ValueType type;
  private boolean categorical;
  private @Nullable String fallback;
  // Each entry has its row, and the start and end of its value in the text.
  private int[] rows = new int[4];
  private int[] bounds = new int[8];
  private int size;
  private boolean ordered = true;
  private byte[] text = new byte[32];
  private int length;
  private @Nullable String last;
  private int lastStart;

  public AttributeColumn(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Returns the narrowest type that holds every value. */
  public ValueType type() {
    return type == null ? ValueType.TEXT : type;
  }

  /** Returns whether the values name classes, even if they are numbers. */
  public boolean isCategorical() {
    return categorical;
  }

  public void markCategorical() {
    categorical = true;
  }

  /** Gives a row its value, in place of any that it had. A blank is no number, so it is none. */
  public void set(int row, String value, ValueType declared) {
    String plain = declared == ValueType.TEXT ? value : value.strip();
    if (plain.isEmpty() && declared != ValueType.TEXT) {
      return;
    }
    widen(plain, declared);
    if (!plain.equals(last)) {
      append(plain);
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + size / 2);
      bounds = Arrays.copyOf(bounds, 2 * rows.length);
    }
    ordered &= size == 0 || rows[size - 1] < row;
    rows[size] = row;
    bounds[2 * size] = lastStart;
    bounds[2 * size++ + 1] = length;
  }

  /** Sets the value of the rows that have none of their own. */
  public void setDefault(String value, ValueType declared) {
    fallback = declared == ValueType.TEXT ? value : value.strip();
    widen(fallback, declared);
  }

  /** Returns a row's value or the default, or null if there is neither. */
  public @Nullable String get(int row) {
    String own = own(row);
    return own != null ? own : fallback;
  }

  /** Returns a row's own value, or null. */
  public @Nullable String own(int row) {
    order();
    int entry = row < size && rows[row] == row ? row : Arrays.binarySearch(rows, 0, size, row);
    return entry < 0
        ? null
        : new String(text, bounds[2 * entry], bounds[2 * entry + 1] - bounds[2 * entry], UTF_8);
  }

  /** Returns the rows that have values of their own, in order. */
  public int[] rows() {
    order();
    return Arrays.copyOf(rows, size);
  }

  /** Sorts the entries by row, and keeps the last for each. Reading changes nothing after this. */
  void order() {
    if (ordered) {
      return;
    }
    long[] entries = new long[size];
    Arrays.setAll(entries, entry -> (long) rows[entry] << 32 | entry);
    Arrays.sort(entries);
    int[] unsorted = bounds.clone();
    size = 0;
    for (long entry : entries) {
      int row = (int) (entry >> 32);
      size -= size > 0 && rows[size - 1] == row ? 1 : 0;
      rows[size] = row;
      System.arraycopy(unsorted, 2 * (int) entry, bounds, 2 * size++, 2);
    }
    ordered = true;
  }

  private void widen(String value, ValueType declared) {
    if (type != ValueType.TEXT) {
      ValueType own = declared.holding(value);
      type = type == null ? own : type.or(own);
    }
  }

  private void append(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    long needed = (long) length + bytes.length;
    if (needed > MOST_BYTES) {
      throw new IllegalArgumentException(
          "the values of one attribute are past the limit of 2 GB; export the graph without it");
    }
    if (needed > text.length) {
      text = Arrays.copyOf(text, (int) Math.min(MOST_BYTES, needed + needed / 2));
    }
    System.arraycopy(bytes, 0, text, length, bytes.length);
    last = value;
    lastStart = length;
    length = (int) needed;
  }
}
