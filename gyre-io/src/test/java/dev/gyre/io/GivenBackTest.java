package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.Gyre;
import dev.gyre.cluster.Clustering;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.IdType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file holds beside its arcs is kept, and comes back beside the clusters. */
class GivenBackTest {
  private static final ReadOptions WHOLE =
      DEFAULTS.withWholeFile(true).withWeightUse(WeightUse.UNUSED);
  private static final String GML =
      """
      graph [ directed 1 name "g"
      node [ id 7 label "a" age 30 zip "007" cluster "old" graphics [ x 1.5 ] ]
      node [ id 9 label "b" ]
      edge [ source 7 target 9 value -2 kind "x" ] edge [ source 7 target 9 value 3 ] edge [ source 9 target 9 ] ]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<graphml><key id='k' for='node' attr.name='kind'><default>y</default></key><graph edgedefault='directed'><edge source='a' target='b'/><node id='b'/><node id='a'><data key='k'>x</data></node></graph></graphml>",
        "<gexf><graph><attributes class='node'><attribute id='0' title='kind'/></attributes><nodes><node id='a'><attvalues><attvalue for='0' value='w' end='1'/><attvalue for='0' value='x' start='1'/></attvalues></node><node id='b'><attvalues><attvalue for='0' value='y'/></attvalues></node></nodes></graph></gexf>",
        "<graph directed='1'><node id='a'><att name='kind' value='x'/></node><node id='b'><att name='kind' value='y'/></node></graph>",
        "graph [ node [ id 1 kind \"x\" ] node [ id 2 kind \"y\" ] ]",
        "digraph { node [kind=y]; a -> b; a [kind=x] }",
        "{\"nodes\": [{\"id\": 1, \"kind\": \"x\"}, {\"data\": {\"id\": 2, \"kind\": \"y\"}}], \"links\": []}",
        "nodedef>name,kind VARCHAR default y\na,x\nb\nedgedef>node1,node2",
        "*Vertices 2\n*Arcs\n1 2\n*Partition kind\n*Vertices 2\nx\ny\n"
      })
  void theAttributesOfVerticesAreColumnsAndCanBeLabels(String text) throws IOException {
    assertThat(Reads.read(text).attributes()).containsEntry("kind", List.of("x", "y"));
    assertThat(labels(text, DEFAULTS.withTarget("kind")).classes()).containsExactly("x", "y");
  }

  @Test
  void theRowsOfATableComeBackWithTheirWeightsAndOtherCells() throws Exception {
    String table = "from;to;weight;key;zip\na;b;1,5;x;007\na;b;-2;y;12\nb;b;3;;1\nc;;;;\n";
    String xml = write(table, WHOLE, OutputFormat.GRAPHML);
    assertThat(at(xml, "concat(count(//node), count(//edge))")).isEqualTo("33");
    assertThat(at(xml, "sum(//edge/data[@key='weight'])")).isEqualTo("2.5");
    assertThat(at(xml, "//edge[1]/data[@key='zip']")).isEqualTo("007");
    assertThat(write(table, WHOLE, OutputFormat.GEXF)).contains("input_key", "weight=\"1.5\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,4,0\nb,0,0,-1.5\nc,0,0,0\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 3 -1.5\n",
        "a b {'weight': 4}\nb c {'weight': -1.5}\n",
        "1 2 4\n2 3 -1.5\n"
      })
  void unusedWeightsComeBack(String text) throws Exception {
    assertThat(at(write(text, WHOLE, OutputFormat.GRAPHML), "sum(//edge/data[@key='weight'])"))
        .isEqualTo("2.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"edge-lists.txt", "columns.txt", "kept-tables.txt", "printouts.txt"})
  void keepingATableWholeLeavesItsGraphAsItIs(String resource) throws IOException {
    for (Examples.Example example : Examples.in(resource)) {
      if (!example.refused()) {
        GraphFile file =
            Reads.read(example.text(), example.extension(), DEFAULTS.withWholeFile(true));
        assertThat(Reads.show(file)).as(example.sentence()).isEqualTo(example.expected());
      }
    }
  }

  @Test
  void graphMlHasTheIdsAttributesAndEveryEdgeOfAnotherFormat() throws Exception {
    String xml = write(GML, WHOLE, OutputFormat.GRAPHML);
    assertThat(at(xml, "//node[@id='7']/data[@key='age']")).isEqualTo("30");
    assertThat(at(xml, "concat(//key[@id='age']/@attr.type, //key[@id='zip']/@attr.type)"))
        .isEqualTo("longstring");
    assertThat(at(xml, "//node[@id='7']/data[@key='graphics.x']")).isEqualTo("1.5");
    assertThat(at(xml, "//node[@id='7']/data[@key='input_cluster']")).isEqualTo("old");
    assertThat(at(xml, "//node[@id='7']/data[@key='cluster']")).isEqualTo("0");
    assertThat(at(xml, "count(//node[@id='9']/data[@key='age'])")).isEqualTo("0");
    assertThat(
            at(
                xml,
                "concat(count(//edge), //edge[1]/data[@key='value'], //edge[1]/data[@key='kind'])"))
        .isEqualTo("3-2x");
    assertThat(at(xml, "//graph/data")).isEqualTo("g");
  }

  @Test
  void gexfHasThemToo() throws Exception {
    String xml = write(GML, WHOLE, OutputFormat.GEXF);
    assertThat(at(xml, "//node[@id='7'][@label='a']//attvalue[@for='zip']/@value"))
        .isEqualTo("007");
    assertThat(at(xml, "concat(count(//edge), ' ', //edge[2]/@weight)")).isEqualTo("3 3.0");
  }

  @Test
  void anUndirectedGraphStaysSoAndAMixedOneHasPairs() throws Exception {
    assertThat(
            at(
                write("graph { a -- b }", WHOLE, OutputFormat.GRAPHML),
                "concat(//@edgedefault, count(//edge))"))
        .isEqualTo("undirected1");
    assertThat(
            at(
                write("digraph { a -> b -> c; c -> a [dir=both] }", WHOLE, OutputFormat.GRAPHML),
                "concat(//@edgedefault, count(//edge))"))
        .isEqualTo("directed4");
  }

  @Test
  void graphMlIsCopiedWithItsDrawingsAndGroups() throws Exception {
    String text =
        """
        <graphml xmlns:y="urn:y"><key id="cluster" for="node" attr.name="cluster"/><key id="d" for="node" yfiles.type="nodegraphics"/>
        <graph edgedefault="directed"><!-- remark --><node id="g"><data key="cluster">old</data><graph edgedefault="directed">
        <node id="a"><data key="d"><y:Shape y:fill="red"><y:NodeLabel>A &amp; co</y:NodeLabel></y:Shape></data></node></graph></node>
        <edge id="e" source="a" target="undeclared"/></graph></graphml>
        """;
    String xml = write(text, WHOLE, OutputFormat.GRAPHML);
    assertThat(xml)
        .contains(
            "<!-- remark -->",
            "xmlns:y=\"urn:y\"",
            "<y:Shape y:fill=\"red\"><y:NodeLabel>A &amp; co<");
    assertThat(at(xml, "name(//node[@id='g']/*[last()])")).isEqualTo("graph");
    assertThat(Reads.read(xml).attributes())
        .containsEntry("input_cluster", List.of("old", "", ""))
        .containsEntry("cluster", List.of("-1", "0", "0"))
        .containsEntry("label", List.of("g", "A & co", "undeclared"));
    assertThat(
            at(
                write(text, WHOLE.withReverse(true), OutputFormat.GRAPHML),
                "//edge[@id='e']/@target"))
        .isEqualTo("a");
  }

  @Test
  void gexfIsCopiedWithItsTimesAndPlaces() throws Exception {
    String text =
        """
        <gexf xmlns:viz="urn:v"><graph defaultedgetype="directed" mode="dynamic"><attributes class="node"><attribute id="0" title="kind"/></attributes>
        <nodes><node id="a" start="1"><attvalues><attvalue for="0" value="x" end="2"/></attvalues><viz:position x="1"/></node><node id="b"/></nodes>
        <edges><edge source="a" target="b" weight="2"/></edges></graph></gexf>
        """;
    String xml = write(text, WHOLE, OutputFormat.GEXF);
    assertThat(xml)
        .contains(
            "<node id=\"a\" start=\"1\">",
            "value=\"x\" end=\"2\"",
            "<viz:position x=\"1\"/>",
            "weight=\"2\"");
    assertThat(at(xml, "concat(count(//attvalues), count(//attvalue[@for='cluster']))"))
        .isEqualTo("22");
  }

  @Test
  void aResultThatIsClusteredAgainKeepsTheEarlierOnes() throws IOException {
    String twice = write(write(GML, WHOLE, OutputFormat.GEXF), WHOLE, OutputFormat.GEXF);
    assertThat(Reads.read(twice).attributes())
        .containsEntry("input_cluster", List.of("old", ""))
        .containsKeys("input_input_cluster", "cluster", "input_confidence");
  }

  @ParameterizedTest
  @EnumSource
  void everyOutputTakesFurtherColumnsAndReadsBackAsLabels(OutputFormat format) throws IOException {
    GraphFile file = Reads.read(GML, WHOLE);
    Clustering clustering = Gyre.cluster(file.graph());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int[] clusters = clustering.clusters();
    Map<String, int[]> further = Map.of("level1", new int[] {41, 42});
    Clusterings.write(
        new Attributed(file.graph(), clusters, clustering, further),
        clusters,
        file,
        format,
        IdType.TEXT,
        out);
    Labels labels = Labels.read(new ByteArrayInputStream(out.toByteArray()), "out", DEFAULTS);
    assertThat(labels.codesFor(file.graph())).isEqualTo(clustering.clusters());
    assertThat(
            Labels.read(
                    new ByteArrayInputStream(out.toByteArray()),
                    "out",
                    DEFAULTS.withTarget("level1"))
                .classes())
        .containsExactly("41", "42");
  }

  @Test
  void theLabelsOfAGraphAreItsOnlyAttributeOrTheOneCalledSo() throws IOException {
    String node = "node [ id %1$d label \"v%1$d\" %2$s ]";
    assertThat(
            labels(
                    "graph [" + node.formatted(1, "side 4") + node.formatted(2, "side 5") + "]",
                    DEFAULTS)
                .classes())
        .containsExactly("4", "5");
    assertThat(
            labels("graph [" + node.formatted(1, "x 1 y 2 community 3") + "]", DEFAULTS).classes())
        .containsExactly("3");
    assertThatIOException()
        .isThrownBy(() -> labels("digraph { a -> b }", DEFAULTS))
        .withMessageContaining("no attribute");
  }

  @Test
  void weightsThatAreAskedForAreTheOnlyQuantityOfTheEdges() {
    ReadOptions weighted = DEFAULTS.withWeightUse(WeightUse.REQUIRED);
    String text = "digraph { a -> b [amount=2.5, year=2020, color=red]; b -> c }";
    assertThat(Reads.show(Reads.read(text, weighted))).isEqualTo("a>b:2.5 / b>c:1");
    assertThat(Reads.show(Reads.read(text.replace("amount", "km"), weighted)))
        .isEqualTo("a>b:2.5 / b>c:1");
    Reads.refused(
        text.replace("amount", "tax").replace("year", "fee").getBytes(UTF_8),
        weighted,
        "'tax', 'fee'",
        "--weight");
    Reads.refused(
        text.replace("2.5", "\"1e999\"").getBytes(UTF_8), weighted, "line 1", "too large");
  }

  private static Labels labels(String text, ReadOptions options) throws IOException {
    return Labels.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "labels", options);
  }

  private static String write(String text, ReadOptions options, OutputFormat format)
      throws IOException {
    GraphFile file = Reads.read(text, options);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Clusterings.write(Gyre.cluster(file.graph()), file, format, out);
    return out.toString(UTF_8);
  }

  private static String at(String xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8))));
  }
}
