package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes graphs. The message of every {@link IOException} is ready for a user. */
public final class Graphs {
  private Graphs() {}

  /** Reads a graph, detecting its format. */
  public static Digraph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults()).graph();
  }

  /** Reads a graph, and says what was assumed. */
  public static GraphFile read(Path file, ReadOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    }
  }

  /** Reads a graph from a stream, which is left open. Messages call it {@code name}. */
  public static GraphFile read(InputStream in, String name, ReadOptions options)
      throws IOException {
    DigraphBuilder builder = Digraph.builder();
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (!line.isBlank() && !line.startsWith("# ")) {
        String[] cells = line.strip().split(line.contains("\t") ? "\t" : "[, ]+", -1);
        if (cells.length < 2) {
          throw new IOException(name + ": " + Text.quote(line) + " has no target");
        }
        builder.addArc(cells[options.reverse ? 1 : 0], cells[options.reverse ? 0 : 1]);
      }
    }
    return new GraphFile(builder.build(), Format.EDGE_LIST, false, List.of());
  }

  /** Writes a graph's arcs. The stream is flushed and left open. */
  public static void write(Digraph graph, OutputFormat format, OutputStream out)
      throws IOException {
    Cells cells = new Cells(out, format);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          cells.name(graph, u).name(graph, graph.neighbour(e)).endRow();
        }
      }
    }
    cells.flush();
  }
}
