package dev.gyre.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedIdsTest {
  @ParameterizedTest
  @CsvSource({
    "0, -5, INT64",
    "9223372036854775807, -9223372036854775808, INT64",
    "1, 18446744073709551615, INT64 UINT_64",
    "-1, 9223372036854775808, BYTE_ARRAY UTF8",
    "1, 18446744073709551616, BYTE_ARRAY UTF8",
    "1, 007, BYTE_ARRAY UTF8",
    "1, +7, BYTE_ARRAY UTF8",
    "1, -0, BYTE_ARRAY UTF8",
    "1, 7.5, BYTE_ARRAY UTF8",
    "1, ٧, BYTE_ARRAY UTF8"
  })
  void idsAreIntegersOnlyIfAllReadBackUnchanged(String first, String second, String type)
      throws IOException {
    Digraph graph = arc(first, second);
    ClusterTable table = ClusterTable.of(Gyre.cluster(graph)).withTypedIds(true).withLevels(true);
    assertThat(table.hasIntegerIds()).isEqualTo(type.startsWith("INT64"));
    for (byte[] file : List.of(rows(table), memberships(table))) {
      assertThat(vertexType(file)).isEqualTo(type);
      Labels labels = Labels.read(new ByteArrayInputStream(file), "out", Reads.DEFAULTS);
      assertThat(labels.codesFor(graph)).containsExactly(0, 0);
    }
  }

  @Test
  void idsStayTextUnlessAsked() throws IOException {
    ClusterTable table = ClusterTable.of(Gyre.cluster(arc("1", "2")));
    assertThat(table.hasIntegerIds()).isTrue();
    assertThat(vertexType(rows(table))).isEqualTo("BYTE_ARRAY UTF8");
  }

  @Test
  void aFurtherRowOfTextKeepsBothTablesAsTextSoThatTheyJoin() throws IOException {
    ClusterTable table =
        ClusterTable.of(Gyre.cluster(arc("1", "2"))).withTypedIds(true).withVertices(List.of("x"));
    assertThat(table.hasIntegerIds()).isFalse();
    assertThat(vertexType(rows(table))).isEqualTo("BYTE_ARRAY UTF8");
    assertThat(vertexType(memberships(table))).isEqualTo("BYTE_ARRAY UTF8");
  }

  private static Digraph arc(String source, String target) {
    DigraphBuilder builder = Digraph.builder();
    builder.addArc(source, target);
    return builder.build();
  }

  private static byte[] rows(ClusterTable table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.write(OutputFormat.PARQUET, out);
    return out.toByteArray();
  }

  private static byte[] memberships(ClusterTable table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.writeMemberships(OutputFormat.PARQUET, out);
    return out.toByteArray();
  }

  private static String vertexType(byte[] file) throws IOException {
    int end = file.length - 8;
    int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(end);
    SchemaElement column =
        Util.readFileMetaData(new ByteArrayInputStream(file, end - length, length))
            .getSchema()
            .get(1);
    return column.getType()
        + (column.isSetConverted_type() ? " " + column.getConverted_type() : "");
  }
}
