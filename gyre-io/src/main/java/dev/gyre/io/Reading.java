package dev.gyre.io;

import dev.gyre.io.format.parquet.ParquetParts;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Failures;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a file for a reader, and gives every failure the file's name and a form fit to show. */
abstract class Reading<T> {
  final ReadOptions options;

  Reading(ReadOptions options) {
    this.options = options;
  }

  abstract T parse(Source source) throws IOException;

  abstract T parse(ParquetParts parts, String name) throws IOException;

  final T from(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      try {
        return parquet(ParquetParts.in(file), file.toString());
      } catch (IOException | IllegalArgumentException e) {
        throw failure(file.toString(), e);
      }
    }
    InputStream opened;
    try {
      opened = Files.newInputStream(file);
    } catch (IOException e) {
      throw failure(file.toString(), e);
    }
    try (InputStream in = opened) {
      return from(in, file.toString(), Files.isRegularFile(file) ? file : null);
    }
  }

  /** Reads a stream, which may be that of a regular file. */
  final T from(InputStream in, String name, @Nullable Path file) throws IOException {
    try (Source source = new Source(name)) {
      source.open(
          in, file == null ? -1 : Files.size(file), options.encoding, options.settings.progress());
      InputStream parquet = source.parquet();
      if (parquet != null) {
        return parquet(ParquetParts.of(parquet, file), name);
      }
      if (source.workbook() == null && source.text().peek(1).length == 0) {
        throw new BadInput("the file is empty");
      }
      return parse(source);
    } catch (IOException | IllegalArgumentException e) {
      throw failure(name, e);
    }
  }

  private T parquet(ParquetParts found, String name) throws IOException {
    try (ParquetParts parts = found) {
      if (options.format != null
          && options.format != Format.PARQUET
          && options.format != Format.EDGE_LIST
          && options.format != Format.MATRIX) {
        throw new BadInput("this is Parquet, not " + options.format + "; leave out --format");
      }
      ParquetParts.requireLibrary();
      return parse(parts, name);
    }
  }

  static List<String> printable(List<String> notes) {
    List<String> safe = new ArrayList<>();
    for (String note : notes) {
      safe.add(Shown.printable(note));
    }
    return List.copyOf(safe);
  }

  private static IOException failure(String name, Exception cause) {
    // The builder refuses a name that is not Unicode, and a graph too large for its arrays.
    IOException e =
        cause instanceof IOException io
            ? io
            : new BadInput(String.valueOf(cause.getMessage())).causedBy(cause);
    Failures.checkInterrupt();
    String message =
        e instanceof BadInput bad
            ? name + (bad.line() > 0 ? ", line " + bad.line() : "") + ": " + bad.getMessage()
            : "cannot read " + name + ": " + Failures.reason(e);
    return new IOException(Shown.printable(message), e);
  }
}
