package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream of UTF-8 that is made a piece at a time, such as the rows of a sheet. */
public abstract class GeneratedText extends BlockStream {
  private ByteBuffer ready = ByteBuffer.allocate(0);

  /** Returns the next piece, which may be empty; or null at the end, however often it is asked. */
  protected abstract @Nullable String nextText() throws IOException;

  @Override
  protected final int readBlock(byte[] into, int at, int length) throws IOException {
    while (!ready.hasRemaining()) {
      String text = nextText();
      if (text == null) {
        return -1;
      }
      ready = ByteBuffer.wrap(text.getBytes(UTF_8));
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }
}
