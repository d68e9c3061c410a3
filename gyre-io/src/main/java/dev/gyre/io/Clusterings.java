package dev.gyre.io;

import dev.gyre.cluster.Clustering;
import java.io.IOException;
import java.io.OutputStream;

/** Writes clusterings. */
public final class Clusterings {
  private Clusterings() {}

  /** Writes each vertex with its cluster and confidence. The stream is flushed and left open. */
  public static void write(Clustering clustering, OutputFormat format, OutputStream out)
      throws IOException {
    Cells cells = new Cells(out, format);
    cells.text("vertex").text("cluster").text("confidence").endRow();
    for (int u = 0; u < clustering.graph().vertexCount(); u++) {
      double confidence = clustering.confidence(u).orElse(-1);
      cells.name(clustering.graph(), u).text(Integer.toString(clustering.cluster(u)));
      cells.text(confidence < 0 ? "" : Float.toString((float) confidence)).endRow();
    }
    cells.flush();
  }
}
