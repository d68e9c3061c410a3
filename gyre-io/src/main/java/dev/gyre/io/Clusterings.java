package dev.gyre.io;

import dev.gyre.cluster.Clustering;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.JsonWriter;
import dev.gyre.io.write.TableWriter;
import dev.gyre.io.write.XmlWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes clusterings. */
public final class Clusterings {
  private Clusterings() {}

  /**
   * Writes each vertex with its cluster and its confidence to four decimals; GraphML and GEXF hold
   * the arcs too. The stream is flushed and left open.
   */
  public static void write(Clustering clustering, OutputFormat format, OutputStream out)
      throws IOException {
    int[] clusters = clustering.clusters();
    write(new Attributed(clustering.graph(), clusters, clustering), clusters, format, out);
  }

  static void write(Attributed result, int[] clusters, OutputFormat format, OutputStream out)
      throws IOException {
    switch (format) {
      case TSV, CSV -> TableWriter.vertices(result, clusters, format == OutputFormat.CSV, out);
      case JSON -> JsonWriter.vertices(result, clusters, out);
      case GRAPHML -> new XmlWriter(result, out).graphMl();
      case GEXF -> new XmlWriter(result, out).gexf();
    }
  }
}
