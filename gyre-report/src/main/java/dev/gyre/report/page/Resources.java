package dev.gyre.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Reads the text files that pages are made of. They lie in folders such as {@code gyre-report},
 * whose names are no package's, so that the module system does not hide them.
 */
final class Resources {
  private Resources() {}

  static String read(String path) {
    try (InputStream in = Resources.class.getClassLoader().getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(path + " is missing from the class path: rebuild Gyre");
      }
      // A browser hashes a script after this same change, and a checkout may have either ending.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path, e);
    }
  }
}
