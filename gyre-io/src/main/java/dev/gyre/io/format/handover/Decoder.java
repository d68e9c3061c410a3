package dev.gyre.io.format.handover;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.List;

/** Reads the letters, numbers and texts of a hand-over. */
final class Decoder {
  private final InputStream in;

  Decoder(InputStream in) {
    this.in = in;
  }

  static BadInput damaged() {
    return new BadInput(
        "the data from the Python package is damaged or from another version; install it again");
  }

  /** Returns the next letter, or -1 at the end. */
  int letter() throws IOException {
    return in.read();
  }

  int count() throws IOException {
    int count = bytes(Integer.BYTES).getInt();
    if (count < 0) {
      throw damaged();
    }
    return count;
  }

  /** Returns integers of 32 bits, which must lie from {@code least} to below {@code bound}. */
  int[] places(long count, int least, int bound) throws IOException {
    ByteBuffer bytes = bytes(count * Integer.BYTES);
    int[] places = new int[(int) count];
    bytes.asIntBuffer().get(places);
    for (int place : places) {
      if (place < least || place >= bound) {
        throw damaged();
      }
    }
    return places;
  }

  /** Returns texts that are decoded only when they are asked for. */
  List<String> texts() throws IOException {
    int count = count();
    byte[] utf8 = bytes(count()).array();
    int[] starts = new int[Math.min(count, utf8.length) + 1];
    int found = 0;
    for (int at = 0; at < utf8.length && found < count; at++) {
      if (utf8[at] == 0) {
        starts[++found] = at + 1;
      }
    }
    if (found != count) {
      throw damaged();
    }
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return new String(utf8, starts[index], starts[index + 1] - starts[index] - 1, UTF_8);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  String name() throws IOException {
    return String.join("", texts());
  }

  ByteBuffer bytes(long length) throws IOException {
    if (length > Integer.MAX_VALUE - Long.BYTES) {
      throw new BadInput("a column has more than 2 GB; save the arcs as a file, and give its path");
    }
    // This takes memory only as the bytes arrive, so a wrong length cannot exhaust it.
    byte[] bytes = in.readNBytes((int) length);
    if (bytes.length < length) {
      throw damaged();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
