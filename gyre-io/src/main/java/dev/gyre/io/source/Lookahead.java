package dev.gyre.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose start can be examined before it is read, so that pipes serve as well as files. */
public final class Lookahead extends BlockStream {
  private final InputStream in;
  private byte[] ahead = new byte[0];
  private int position;
  private int limit;
  private boolean ended;

  public Lookahead(InputStream in) {
    this.in = in;
  }

  /** Returns the next bytes without using them up; fewer than asked only at the end. */
  public byte[] peek(int count) throws IOException {
    if (position + count > ahead.length && !ended) {
      ahead = Arrays.copyOf(ahead, position + count);
    }
    while (limit < position + count && !ended) {
      int read = in.read(ahead, limit, ahead.length - limit);
      ended = read < 0;
      limit += Math.max(0, read);
    }
    return Arrays.copyOfRange(ahead, position, Math.min(limit, position + count));
  }

  /** Uses up the next bytes if they are these. */
  boolean take(int... bytes) throws IOException {
    boolean found = startsWith(peek(bytes.length), bytes);
    position += found ? bytes.length : 0;
    return found;
  }

  static boolean startsWith(byte[] head, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (i >= head.length || head[i] != (byte) bytes[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    if (position == limit) {
      // A terminal gives its end only once.
      int read = ended ? -1 : in.read(into, at, length);
      ended = read < 0;
      return read;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(ahead, position, into, at, count);
    position += count;
    return count;
  }
}
