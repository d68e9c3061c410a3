package dev.gyre.io.write;

import dev.gyre.graph.Digraph;
import dev.gyre.io.format.parquet.ParquetOutput;
import dev.gyre.io.format.parquet.ParquetParts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes edge lists and tables of vertices as Parquet. */
public final class ParquetWriter {
  private ParquetWriter() {}

  public static void arcs(Digraph graph, OutputStream stream) throws IOException {
    ParquetOutput out = start(stream);
    out.addColumn("source", "string");
    out.addColumn("target", "string");
    if (graph.isWeighted()) {
      out.addColumn("weight", "double");
    }
    boolean typed = !graph.types().isEmpty();
    if (typed) {
      out.addColumn("relation", "string");
    }
    Attributed.of(graph)
        .forEachArc(
            (source, target, weight, type) -> {
              out.put(0, graph.name(source));
              out.put(1, graph.name(target));
              if (graph.isWeighted()) {
                out.put(2, Double.toString(weight));
              }
              if (typed) {
                out.put(graph.isWeighted() ? 3 : 2, type);
              }
              out.endRow();
            });
    out.finish();
  }

  public static void vertices(Attributed result, IdType ids, OutputStream stream)
      throws IOException {
    ParquetOutput out = start(stream);
    List<Field> fields = result.fields();
    out.addColumn("vertex", ids.columnType);
    for (Field field : fields) {
      out.addColumn(result.clustering() == null ? "label" : field.name(), field.type());
    }
    for (int u = 0; u < result.graph().vertexCount(); u++) {
      out.put(0, result.graph().name(u));
      for (int i = 0; i < fields.size(); i++) {
        out.put(i + 1, fields.get(i).get(u));
      }
      out.endRow();
    }
    out.finish();
  }

  static ParquetOutput start(OutputStream stream) throws IOException {
    ParquetParts.requireLibrary();
    return new ParquetOutput(stream);
  }
}
