package dev.gyre.io;

import dev.gyre.cluster.Clustering;
import dev.gyre.io.contents.Contents;
import dev.gyre.io.contents.Spool;
import dev.gyre.io.write.Annotated;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.IdType;
import dev.gyre.io.write.JsonWriter;
import dev.gyre.io.write.ParquetWriter;
import dev.gyre.io.write.TableWriter;
import dev.gyre.io.write.XmlCopier;
import dev.gyre.io.write.XmlWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes clusterings. */
public final class Clusterings {
  private Clusterings() {}

  /**
   * Writes each vertex with its cluster and its confidence to four decimals; GraphML and GEXF hold
   * the arcs too. The stream is flushed and left open.
   */
  public static void write(Clustering clustering, OutputFormat format, OutputStream out)
      throws IOException {
    ClusterTable.of(clustering).write(format, out);
  }

  /**
   * Writes a clustering of a file's graph. GraphML and GEXF have the attributes of its vertices,
   * and if it was read {@link ReadOptions#withWholeFile whole}, its ids and every edge as it was.
   * An attribute that is called like one of Gyre's gets {@code input_} before its name.
   *
   * @throws IllegalArgumentException if the clustering has fewer vertices than the file
   */
  public static void write(
      Clustering clustering, GraphFile file, OutputFormat format, OutputStream out)
      throws IOException {
    ClusterTable.of(clustering).withFile(file).write(format, out);
  }

  static void write(
      Attributed result,
      int[] clusters,
      @Nullable GraphFile file,
      OutputFormat format,
      IdType ids,
      OutputStream out)
      throws IOException {
    switch (format) {
      case TSV, CSV -> TableWriter.vertices(result, clusters, format == OutputFormat.CSV, out);
      case JSON -> JsonWriter.vertices(result, clusters, out);
      case PARQUET -> ParquetWriter.vertices(result, ids, out);
      case GRAPHML, GEXF -> writeGraph(result, file, format, out);
    }
  }

  static void writeGraph(
      Attributed result, @Nullable GraphFile file, OutputFormat format, OutputStream out)
      throws IOException {
    Contents contents = file == null ? new Contents(false) : file.contents;
    Annotated graph = new Annotated(result, contents);
    boolean gexf = format == OutputFormat.GEXF;
    Spool original = contents.original();
    if (original != null && file != null && gexf == (file.format() == Format.GEXF)) {
      XmlCopier.copy(original.replay(), graph, gexf, out);
    } else if (gexf) {
      new XmlWriter(graph, out).gexf();
    } else {
      new XmlWriter(graph, out).graphMl();
    }
  }
}
