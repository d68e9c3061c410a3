package dev.gyre.io;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Opens a file for a reader, and gives every failure the file's name and a form fit to show. */
abstract class Reading<T> {
  final ReadOptions options;

  Reading(ReadOptions options) {
    this.options = options;
  }

  abstract T parse(Source source) throws IOException;

  final T from(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw failure(file.toString(), new BadInput("this is a folder; name a file in it"));
    }
    InputStream opened;
    try {
      opened = Files.newInputStream(file);
    } catch (IOException e) {
      throw failure(file.toString(), e);
    }
    try (InputStream in = opened) {
      return from(in, file.toString(), Files.isRegularFile(file) ? Files.size(file) : -1);
    }
  }

  final T from(InputStream in, String name, long size) throws IOException {
    try (Source source = new Source(name)) {
      source.open(in, size, options.encoding, options.settings.progress());
      if (source.workbook() == null && source.text().peek(1).length == 0) {
        throw new BadInput("the file is empty");
      }
      return parse(source);
    } catch (IOException e) {
      throw failure(name, e);
    } catch (IllegalArgumentException e) {
      // The builder refuses a name that is not Unicode, and a graph too large for its arrays.
      throw failure(name, new BadInput(String.valueOf(e.getMessage())).causedBy(e));
    }
  }

  static List<String> printable(List<String> notes) {
    List<String> safe = new ArrayList<>();
    for (String note : notes) {
      safe.add(Shown.printable(note));
    }
    return List.copyOf(safe);
  }

  private static IOException failure(String name, IOException e) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    String message =
        e instanceof BadInput bad
            ? name + (bad.line() > 0 ? ", line " + bad.line() : "") + ": " + bad.getMessage()
            : "cannot read " + name + ": " + Failures.reason(e);
    return new IOException(Shown.printable(message), e);
  }
}
