package dev.gyre.io.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by how it reads a block. */
public abstract class BlockStream extends InputStream {
  /** Reads at least one byte and at most {@code length}, or returns -1 at the end. */
  protected abstract int readBlock(byte[] into, int at, int length) throws IOException;

  @Override
  public final int read(byte[] into, int at, int length) throws IOException {
    return length == 0 ? 0 : readBlock(into, at, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readBlock(one, 0, 1) < 0 ? -1 : one[0] & 255;
  }
}
