package dev.gyre.io.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Keeps the compression libraries apart, so that a plain file loads none of them. */
final class Decompressors {
  /** Enough for {@code xz -9}. */
  private static final int XZ_MEMORY_KB = 80 << 10;

  private Decompressors() {}

  /** Opens gzip, bzip2 or xz data, with all of its members. */
  static InputStream open(String kind, InputStream in) throws BadInput {
    InputStream buffered = new BufferedInputStream(in, 1 << 16);
    try {
      return switch (kind) {
        // The JDK's reader would take a damaged later member for the end of the file.
        case "gzip" ->
            GzipCompressorInputStream.builder()
                .setInputStream(buffered)
                .setDecompressConcatenated(true)
                .get();
        case "bzip2" -> new BZip2CompressorInputStream(buffered, true);
        default -> new XZInputStream(buffered, XZ_MEMORY_KB);
      };
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Meter.damaged(kind, e);
    }
  }
}
