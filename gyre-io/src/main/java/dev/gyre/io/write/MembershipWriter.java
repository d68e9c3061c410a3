package dev.gyre.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Membership;
import dev.gyre.io.format.parquet.ParquetOutput;
import java.io.IOException;
import java.io.OutputStream;

/** Writes each vertex's likely clusters, with their probabilities to four decimals. */
public final class MembershipWriter {
  private interface Row {
    void write(int vertex, int cluster, double probability) throws IOException;
  }

  private MembershipWriter() {}

  public static void table(Clustering clustering, boolean csv, OutputStream out)
      throws IOException {
    CellWriter cells = CellWriter.results(out, csv);
    cells.text("vertex").text("cluster").text("probability").endRow();
    each(
        clustering,
        (u, c, p) -> cells.name(clustering.graph(), u).integer(c).probability(p).endRow());
    cells.flush();
  }

  public static void json(Clustering clustering, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonWriter.start(out)) {
      json.writeArrayFieldStart("memberships");
      each(
          clustering,
          (u, c, p) -> {
            json.writeStartObject();
            json.writeStringField("vertex", clustering.graph().name(u));
            json.writeNumberField("cluster", c);
            json.writeNumberField("probability", p);
            json.writeEndObject();
          });
      JsonWriter.end(json);
    }
  }

  public static void parquet(Clustering clustering, IdType ids, OutputStream stream)
      throws IOException {
    ParquetOutput out = ParquetWriter.start(stream);
    out.addColumn("vertex", ids.columnType);
    out.addColumn("cluster", "int");
    out.addColumn("probability", "double");
    each(
        clustering,
        (u, c, p) -> {
          out.put(0, clustering.graph().name(u));
          out.put(1, Integer.toString(c));
          out.put(2, Double.toString(p));
          out.endRow();
        });
    out.finish();
  }

  private static void each(Clustering clustering, Row row) throws IOException {
    for (int u = 0; u < clustering.graph().vertexCount(); u++) {
      for (Membership one : clustering.memberships(u)) {
        row.write(u, one.cluster(), CellWriter.tenThousandths(one.probability()) / 10_000.0);
      }
    }
  }
}
