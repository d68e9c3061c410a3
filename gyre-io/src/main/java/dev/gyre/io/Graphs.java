package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.JsonWriter;
import dev.gyre.io.write.ParquetWriter;
import dev.gyre.io.write.TableWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Reads a graph in any {@link Format}, compressed or not, and writes one. Time and memory are
 * linear in the file. The message of an {@link IOException} names the file, the line, the cause and
 * the remedy; options are called by their names on the command line.
 */
public final class Graphs {
  private Graphs() {}

  /** Reads a graph, detecting its format. */
  public static Digraph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults()).graph();
  }

  /** Reads a graph, and says what was assumed. */
  public static GraphFile read(Path file, ReadOptions options) throws IOException {
    return new GraphReading(options).from(file);
  }

  /** Reads a graph from a stream, which is left open. Messages call it {@code name}. */
  public static GraphFile read(InputStream in, String name, ReadOptions options)
      throws IOException {
    return new GraphReading(options).from(in, name, null);
  }

  /**
   * Writes a graph with its weights, and an edge for each type and sign of an arc. TSV, CSV and
   * Parquet are edge lists, which cannot hold a vertex without arcs or tell equal names apart. The
   * stream is flushed and left open.
   */
  public static void write(Digraph graph, OutputFormat format, OutputStream out)
      throws IOException {
    switch (format) {
      case TSV, CSV -> TableWriter.arcs(graph, format == OutputFormat.CSV, out);
      case JSON -> JsonWriter.nodeLink(graph, out);
      case GRAPHML, GEXF -> Clusterings.writeGraph(Attributed.of(graph), null, format, out);
      case PARQUET -> ParquetWriter.arcs(graph, out);
    }
  }
}
