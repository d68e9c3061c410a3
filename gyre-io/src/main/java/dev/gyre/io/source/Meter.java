package dev.gyre.io.source;

import dev.gyre.run.Progress;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes of a file as stored, which give the progress and bound what they expand to. */
final class Meter extends BlockStream {
  private final InputStream in;
  private final long size;
  private final Progress progress;
  private long count;

  /** Takes the file's size, or -1 if it is not known. */
  Meter(InputStream in, long size, Progress progress) {
    this.in = in;
    this.size = size;
    this.progress = progress;
  }

  @Override
  protected int readBlock(byte[] into, int at, int length) throws IOException {
    Failures.checkInterrupt();
    int read = in.read(into, at, length);
    count += Math.max(0, read);
    progress.report("reading", count, size < count ? -1 : size);
    return read;
  }

  /** Wraps a stream of expanded bytes, to limit them and to put its failures into words. */
  InputStream guard(InputStream expanded, String kind) {
    return new BlockStream() {
      private long total;

      @Override
      protected int readBlock(byte[] into, int at, int length) throws IOException {
        Failures.checkInterrupt();
        int read;
        try {
          read = expanded.read(into, at, length);
        } catch (IOException | IndexOutOfBoundsException e) {
          throw damaged(kind, e);
        }
        total += Math.max(0, read);
        if (total > Limits.expansionOf(count)) {
          throw new BadInput(
              "the "
                  + kind
                  + " data expands past the limit of "
                  + Limits.EXPANSION
                  + " times its size; if you trust the file, unpack it first");
        }
        return read;
      }
    };
  }

  static BadInput damaged(String kind, Exception cause) {
    if (cause instanceof BadInput bad) {
      return bad;
    }
    String detail =
        cause.getMessage() == null ? "" : " (" + Shown.cut(cause.getMessage(), 100) + ")";
    return new BadInput(
        "the " + kind + " data is cut short or damaged" + detail + "; copy or download it again");
  }
}
