package dev.gyre.io.format.handover;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Lists;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a column that was handed over. */
interface Column {
  ValueType type();

  /** Returns a cell as text, which is empty for no value. */
  String text(int row);

  static Column read(Decoder in, int rows) throws IOException {
    int letter = in.letter();
    if (letter != 'l') {
      return scalars(in, letter, rows);
    }
    int[] ends = in.places(rows, 0, Integer.MAX_VALUE);
    if (IntStream.range(1, rows).anyMatch(row -> ends[row] < ends[row - 1])) {
      throw Decoder.damaged();
    }
    return new Listed(ends, scalars(in, in.letter(), rows == 0 ? 0 : ends[rows - 1]));
  }

  private static Column scalars(Decoder in, int letter, int rows) throws IOException {
    long length = (long) rows * Long.BYTES;
    return switch (letter) {
      case 'i' -> new Integers(in.bytes(length).asLongBuffer());
      case 'f' -> new Reals(in.bytes(length).asDoubleBuffer());
      case 't' -> new Times(in.bytes(length).asLongBuffer());
      case 's' -> Strings.read(in, rows);
      case 'c' -> new Coded(in, rows);
      default -> throw Decoder.damaged();
    };
  }

  /** Whole numbers. */
  record Integers(LongBuffer values) implements Column {
    @Override
    public ValueType type() {
      return ValueType.INTEGER;
    }

    @Override
    public String text(int row) {
      return Long.toString(values.get(row));
    }
  }

  /** Real numbers. */
  record Reals(DoubleBuffer values) implements Column {
    @Override
    public ValueType type() {
      return ValueType.REAL;
    }

    @Override
    public String text(int row) {
      return Numbers.cell(values.get(row), false);
    }
  }

  /** Instants. */
  record Times(LongBuffer microseconds) implements Column {
    @Override
    public ValueType type() {
      return ValueType.TEXT;
    }

    @Override
    public String text(int row) {
      long time = microseconds.get(row);
      return time == Long.MIN_VALUE ? "" : Instant.EPOCH.plus(time, ChronoUnit.MICROS).toString();
    }
  }

  /** A text for each cell. */
  record Strings(List<String> texts) implements Column {
    static Strings read(Decoder in, int rows) throws IOException {
      List<String> texts = in.texts();
      if (texts.size() != rows) {
        throw Decoder.damaged();
      }
      return new Strings(texts);
    }

    @Override
    public ValueType type() {
      return ValueType.TEXT;
    }

    @Override
    public String text(int row) {
      return texts.get(row);
    }
  }

  /** Cells that are places in a list of the distinct texts. */
  final class Coded implements Column {
    private final ValueType type;
    private final List<String> texts;
    private final int[] codes;

    private Coded(Decoder in, int rows) throws IOException {
      type =
          switch (in.letter()) {
            case 's' -> ValueType.TEXT;
            case 'i' -> ValueType.INTEGER;
            case 'f' -> ValueType.REAL;
            case 'b' -> ValueType.BOOLEAN;
            default -> throw Decoder.damaged();
          };
      texts = in.texts();
      codes = in.places(rows, -1, texts.size());
    }

    @Override
    public ValueType type() {
      return type;
    }

    @Override
    public String text(int row) {
      return codes[row] < 0 ? "" : texts.get(codes[row]);
    }
  }

  /** A list of items in each row. */
  final class Listed implements Column {
    private final int[] ends;
    private final Column items;

    private Listed(int[] ends, Column items) {
      this.ends = ends;
      this.items = items;
    }

    @Override
    public ValueType type() {
      return items.type();
    }

    @Override
    public String text(int row) {
      int first = row == 0 ? 0 : ends[row - 1];
      return Lists.join(IntStream.range(first, ends[row]).mapToObj(items::text).toList());
    }
  }
}
