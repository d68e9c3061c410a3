package dev.gyre.cli;

import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import dev.gyre.io.write.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of names and numbers under a header. They are made as they are written, once. */
record Table(List<String> header, Stream<List<?>> rows) {
  /** Returns a table of these fields of JSON objects. */
  static Table of(List<Map<String, Object>> objects, String... keys) {
    return new Table(
        List.of(keys), objects.stream().map(object -> Stream.of(keys).map(object::get).toList()));
  }

  /** Returns the format of a table that goes to a file, or to standard output if there is none. */
  static OutputFormat format(GyreCommand command, @Nullable OutputFile file) {
    OutputFormat format = file == null ? OutputFormat.TSV : OutputFormat.of(file.path());
    if (file != null && format != OutputFormat.TSV && format != OutputFormat.CSV) {
      throw command.usage(file.path() + " would hold a table; end its name in .tsv or .csv");
    }
    return format;
  }

  Stream<List<?>> withHeader() {
    return Stream.concat(Stream.of(header), rows);
  }

  void write(OutputFormat format, OutputStream out) throws IOException {
    Tables.write(withHeader(), format == OutputFormat.CSV, out);
  }
}
