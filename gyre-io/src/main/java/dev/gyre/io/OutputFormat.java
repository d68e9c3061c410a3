package dev.gyre.io;

import java.nio.file.Path;
import java.util.Locale;

/** A format in which graphs and results are written, always as UTF-8. */
public enum OutputFormat {
  /** Tab-separated values. */
  TSV,
  /** Comma-separated values, safe to open in a spreadsheet. */
  CSV,
  /** Node-link JSON. */
  JSON,
  /** GraphML. */
  GRAPHML,
  /** GEXF 1.3. */
  GEXF;

  /** Returns the format that a file's extension names, before any {@code .gz}; otherwise TSV. */
  public static OutputFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".GZ")) {
        return format;
      }
    }
    return TSV;
  }
}
