package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Turns text in any encoding into UTF-8. Bytes that cannot be decoded end it with one byte that is
 * never valid, so that {@link Utf8Stream} reports them on the right line.
 */
final class Transcoder extends BlockStream {
  private static final int BLOCK = 1 << 15;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer source = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK);
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean ended;
  private boolean failed;

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (failed) {
        into[at] = (byte) 0xff;
        failed = false;
        return 1;
      }
      if (ended) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }

  private void decode() throws IOException {
    int read = in.read(source.array(), source.position(), source.remaining());
    source.position(source.position() + Math.max(0, read)).flip();
    CoderResult result = decoder.decode(source, chars.clear(), read < 0);
    source.compact();
    failed = result.isError();
    ended = failed || read < 0;
    ready = ByteBuffer.wrap(chars.flip().toString().getBytes(UTF_8));
  }
}
