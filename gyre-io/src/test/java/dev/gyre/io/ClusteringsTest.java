package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.Gyre;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.write.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ClusteringsTest {
  private static final List<String> NAMES =
      List.of("007", "=1+1", "-5", "'@a", "Doe, \"J\"", "tab\tline\n", "\u001b東");
  private static final Clustering CLUSTERING = Gyre.cluster(path());

  @Test
  void aLongListInJsonHasNoSpacesAndWhatFollowsIsLaidOutAgain() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(
        Map.of("a", List.of(Collections.nCopies(1001, List.of(0L, 1L)), List.of(1, 2))), out);
    assertThat(out.toString(UTF_8))
        .isEqualTo("{\n  \"a\": [[" + "[0,1],".repeat(1000) + "[0,1]], [1, 2]]\n}\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "JSON", "PARQUET"})
  void membershipsAreATableInEachFormat(OutputFormat format) throws IOException {
    GraphFile file = Reads.read("ann bob\nbob cy\ncy ann\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ClusterTable.of(Gyre.cluster(file.graph())).writeMemberships(format, out);
    if (format == OutputFormat.JSON) {
      assertThat(out.toString(UTF_8))
          .contains("\"memberships\":[{\"vertex\":\"ann\",\"cluster\":0,\"probability\":1.0},");
      return;
    }
    assertThat(
            VertexTable.read(
                    new ByteArrayInputStream(out.toByteArray()), "out", file, Reads.DEFAULTS)
                .attributes())
        .map(column -> column.name() + column.values())
        .containsExactly("cluster[0]", "probability[1]");
  }

  @Test
  void tsvKeepsNamesAsTypedAndQuotesOnlyWhatWouldBreakARow() throws IOException {
    assertThat(write(OutputFormat.TSV).replace("\t0\t1.0000\n", "|"))
        .isEqualTo(
            "vertex\tcluster\tconfidence\n007|=1+1|-5|'@a|\"Doe, \"\"J\"\"\"|\"tab\tline\n\"|\u001b東|alone\t-1\t\n");
  }

  @Test
  void aNameWithAQuoteIsQuotedInEveryTsvAndLoadsWithOrWithoutThat() throws IOException {
    DigraphBuilder builder = Digraph.builder();
    builder.addArc("5\" pipe", "O'Neil");
    builder.addArc("O'Neil", "rod 3\"");
    Digraph graph = builder.build();
    ClusterTable table = ClusterTable.of(Gyre.cluster(graph));
    List<OutputFile.Content> tables =
        List.of(
            out -> table.write(OutputFormat.TSV, out),
            out -> table.writeMemberships(OutputFormat.TSV, out),
            out -> Labels.write(graph, new int[3], OutputFormat.TSV, out),
            out ->
                Tables.write(
                    Reads.names(graph).stream().map(name -> List.of(name, 0)), false, out));
    for (OutputFile.Content content : tables) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      content.writeTo(out);
      assertThat(out.toString(UTF_8))
          .contains("\"5\"\" pipe\"\t", "\nO'Neil\t", "\n\"rod 3\"\"\"\t");
    }
    for (String rows :
        List.of(
            "\"5\"\" pipe\"\t0\t1.0000\nO'Neil\t1\t1.0000\n\"rod 3\"\"\"\t2\t1.0000\n",
            // As release 1.1.0 wrote it.
            "5\" pipe\t0\t1.0000\nO'Neil\t1\t1.0000\nrod 3\"\t2\t1.0000\n")) {
      byte[] file = ("vertex\tcluster\tconfidence\n" + rows).getBytes(UTF_8);
      assertThat(Labels.read(new ByteArrayInputStream(file), "in", Reads.DEFAULTS).codesFor(graph))
          .containsExactly(0, 1, 2);
    }
  }

  @Test
  void csvKeepsFormulasFromRunning() throws IOException {
    assertThat(write(OutputFormat.CSV).replace(",0,1.0000\n", "|"))
        .isEqualTo(
            "vertex,cluster,confidence\n007|'=1+1|-5|''@a|\"Doe, \"\"J\"\"\"|\"tab\tline\n\"|\u001b東|alone,-1,\n");
  }

  @Test
  void jsonHasAVersionAndARowForEachVertex() throws IOException {
    assertThat(write(OutputFormat.JSON))
        .startsWith(
            "{\"formatVersion\":1,\"vertices\":[{\"vertex\":\"007\",\"cluster\":0,\"confidence\":1.0},")
        .endsWith("{\"vertex\":\"alone\",\"cluster\":-1,\"confidence\":null}]}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"GRAPHML|//node[%d]/data[@key='%s']", "GEXF|//node[%d]//attvalue[@for='%s']/@value"})
  void xmlHoldsTheGraphWithClusterAndConfidence(OutputFormat format, String path) throws Exception {
    String xml = write(format);
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    var xpath = XPathFactory.newInstance().newXPath();
    assertThat(xpath.evaluate(path.formatted(8, "cluster"), document)).isEqualTo("-1");
    assertThat(Double.valueOf(xpath.evaluate(path.formatted(1, "confidence"), document)))
        .isCloseTo(1, within(1e-4));
    assertThat(Reads.show(Reads.read(xml)))
        .startsWith("007>=1+1 / ")
        .endsWith("tab\tline\n>\\x1b東 / alone");
  }

  @ParameterizedTest
  @CsvSource({"a.CSV, CSV", "a.graphml.gz, GRAPHML", "a.csv.txt, TSV", "json, TSV"})
  void theExtensionChoosesTheFormat(String name, OutputFormat format) {
    assertThat(OutputFormat.of(Path.of(name))).isEqualTo(format);
  }

  @Test
  void summaryFieldsBecomeValidJson() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(Map.of("a", List.of(1, Double.NaN, "\"é", List.of())), out);
    assertThat(out.toString(UTF_8)).isEqualTo("{\n  \"a\": [1, null, \"\\\"é\", []]\n}\n");
  }

  private static Digraph path() {
    DigraphBuilder builder = Digraph.builder();
    for (int i = 1; i < NAMES.size(); i++) {
      builder.addArc(NAMES.get(i - 1), NAMES.get(i));
    }
    builder.vertex("alone");
    return builder.build();
  }

  private static String write(OutputFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Clusterings.write(CLUSTERING, format, out);
    return out.toString(UTF_8);
  }
}
