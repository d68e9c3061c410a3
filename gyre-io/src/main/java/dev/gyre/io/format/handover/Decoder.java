package dev.gyre.io.format.handover;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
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

  List<String> texts() throws IOException {
    int count = count();
    byte[] utf8 = bytes(count()).array();
    List<String> texts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < utf8.length; at++) {
      if (utf8[at] == 0) {
        texts.add(new String(utf8, from, at - from, UTF_8));
        from = at + 1;
      }
    }
    if (texts.size() != count) {
      throw damaged();
    }
    return texts;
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
