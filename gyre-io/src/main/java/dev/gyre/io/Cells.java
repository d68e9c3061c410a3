package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the cells of a TSV or CSV table. */
final class Cells {
  private final OutputStream out;
  private final char delimiter;
  private boolean inRow;

  Cells(OutputStream out, OutputFormat format) {
    this.out = new BufferedOutputStream(out);
    this.delimiter = format == OutputFormat.CSV ? ',' : '\t';
  }

  Cells name(Digraph graph, int vertex) throws IOException {
    return text(graph.name(vertex));
  }

  Cells text(String text) throws IOException {
    if (inRow) {
      out.write(delimiter);
    }
    inRow = true;
    out.write(text.getBytes(UTF_8));
    return this;
  }

  void endRow() throws IOException {
    out.write('\n');
    inRow = false;
  }

  void flush() throws IOException {
    out.flush();
  }
}
