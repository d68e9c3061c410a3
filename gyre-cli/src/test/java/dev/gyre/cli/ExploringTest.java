package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags of {@code cluster} for levels, confidence, attributes and an earlier result. */
class ExploringTest {
  private static final String CYCLE = Arcs.cycleOfGroups(3, 8);

  @TempDir Path folder;
  private Path graph;
  private Path summary;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("cycle.tsv"), CYCLE);
    summary = folder.resolve("summary.json");
  }

  /** A row for each vertex, such as g2.7, with a cell from its group and its place in that. */
  private Path table(String header, BinaryOperator<String> cell, String more) throws IOException {
    return Files.writeString(
        folder.resolve("table.csv"),
        IntStream.range(0, 24)
            .mapToObj(u -> "g" + u / 8 + "." + u % 8 + "," + cell.apply("" + u / 8, "" + u % 8))
            .collect(Collectors.joining("\n", header + "\n", "\n" + more)));
  }

  private Map<String, Object> summary() throws IOException {
    return Release.values(Files.readString(summary));
  }

  @Test
  void straysAreLabelledAndLeftOutOfTheFlows() {
    String pairs = Arcs.lines(500, i -> Arcs.arc("p" + i, "q" + i));

    Run run = Run.piped(CYCLE + pairs, "cluster", "-").succeeded();

    assertThat(run.err().replace('\n', ' '))
        .containsSubsequence(
            "3 groups in a cycle",
            "cluster 3, the strays: 1,000 vertices",
            "K = 4 with the strays; without them, K = 3, chosen for the best score",
            "3 1,000  (strays)",
            "Strays aside, 0% of arcs stay inside");
  }

  @Test
  void runsFromAStartAreNotSaidToAgree() throws IOException {
    Path start = table("vertex,cluster", (group, i) -> group, "");

    Run run = Run.gyre("cluster", graph, "--start", start, "--runs", 3, "--summary", summary);

    assertThat(run.succeeded().err()).contains("Since the start").doesNotContain("agree");
    assertThat(summary()).containsEntry("/runs", 3.0).containsKey("/agreement/overall");
  }

  @Test
  void aCategoryThatIsANumberIsShownWithItsAttribute() throws IOException {
    Path table = table("id,ward", (group, i) -> "01" + group, "");

    assertThat(Run.gyre("cluster", graph, "--vertices", table).err()).contains("100% ward: 010");
  }

  @Test
  void attributesDescribeTheClustersAndDoNotChangeThem() throws IOException {
    Path table = table("id,kind", (group, i) -> "kind\u001b" + group, "stranger,kind0\n");

    Run run = Run.gyre("cluster", graph, "--vertices", table, "--summary", summary).succeeded();

    assertThat(run.out()).isEqualTo(Run.gyre("cluster", graph).out() + "stranger\t-1\t\n");
    assertThat(run.err()).contains("100% kind\\x1b0; g0.", "'stranger'");
    assertThat(summary())
        .containsEntry("/marks/0/0/attribute", "kind")
        .containsEntry("/marks/0/0/share", 1.0)
        .containsEntry("/vertexTable/matched", 24.0)
        .containsEntry("/vertexTable/onlyInTable", 1.0)
        .containsEntry("/vertexTable/onlyInGraph", 0.0);
  }

  @Test
  void aGraphsOwnAttributesDescribeItButNotItsDrawing() throws IOException {
    String nodes =
        IntStream.range(0, 24)
            .mapToObj(u -> "\"g%d.%d\" [x=%1$d floor=%1$d];".formatted(u / 8, u % 8))
            .collect(Collectors.joining());
    String arcs = CYCLE.replaceAll("(g\\S+)\t(g\\S+)", "\"$1\" -> \"$2\";");
    assertThat(Run.piped("digraph {" + nodes + arcs + "}", "cluster", "-").succeeded().err())
        .contains("100% floor: 2")
        .doesNotContain("% x: ");
  }

  @Test
  void aGuideIsNamedAndItsTrustIsTold() throws IOException {
    Path table = table("id,kind", (group, i) -> group, "");
    Run run =
        Run.gyre("cluster", graph, "--vertices", table, "--guide", "KIND", "--summary", summary);
    assertThat(run.succeeded().err().replace('\n', ' ')).contains("The guide 'kind' was trusted");
    assertThat((Double) summary().get("/trust/kind")).isGreaterThan(0.5);
    Run.gyre("cluster", graph, "--vertices", table, "--guide", "kind,age")
        .failed(1, "'age'", "they have 'kind'");
    Run.gyre("cluster", graph, "--guide", "age").failed(1, "--vertices");
  }

  @Test
  void clustersKeepTheNumbersOfAStart() throws IOException {
    Path start =
        table(
            "vertex,cluster",
            (group, i) -> group.equals("2") ? "-1" : (9 - Integer.parseInt(group)) + "0",
            "lost,95\n");

    Run run = Run.gyre("cluster", graph, "--start", start, "--summary", summary).succeeded();

    Map<String, String> numbers = Map.of("g0", "90", "g1", "80", "g2", "96");
    assertThat(run.rows().subList(1, 25))
        .allMatch(row -> row.get(1).equals(numbers.get(row.get(0).substring(0, 2))));
    assertThat(run.err().replace('\n', ' '))
        .contains(
            "16 vertices kept their cluster, 0 moved, 8 came and 1 went. New clusters: 96. Gone: 95.")
        .contains("90 → 80: 64 (0)");
    assertThat(summary()).containsEntry("/numbers/2", 96.0).containsEntry("/changes/came", 8.0);
  }

  @Test
  void aStartMayHaveWordsForLabelsButMustShareAVertex() throws IOException {
    Path start = table("vertex,label", (group, i) -> "team" + group, "");
    assertThat(Run.gyre("cluster", graph, "--start", start).succeeded().err().replace('\n', ' '))
        .contains("numbered from 0: 'team0', 'team1', 'team2'", "24 vertices kept");
    Run.piped("vertex,cluster\nnobody,1\n", "cluster", graph, "--start", "-")
        .failed(1, "shares no vertex", "'nobody'", "'g0.0'");
  }

  @Test
  void membershipsLeadWithEachVertexsClusterAndConfidence() throws IOException {
    Path file = folder.resolve("memberships.tsv");
    Run run = Run.gyre("cluster", graph, "--memberships", file).succeeded();
    assertThat(Files.readAllLines(file))
        .startsWith("vertex\tcluster\tprobability")
        .containsAll(run.out().lines().skip(1).toList());
    Run.gyre("cluster", graph, "--memberships", folder.resolve("m.gexf")).failed(2, ".csv");
  }

  @Test
  void runsAreCountedAndOneAloneSaysWhatConfidenceLacks() throws IOException {
    Run three = Run.gyre("cluster", graph, "--runs", 3, "--summary", summary).succeeded();
    assertThat(three.err().replace('\n', ' ')).contains("3 runs agree on 100% of vertices.");
    assertThat(summary()).containsEntry("/runs", 3.0).containsKey("/agreement/clusters/2");
    assertThat(Run.gyre("cluster", graph, "--runs", 1).succeeded().err()).contains("With one run");
    Run.gyre("cluster", graph, "--runs", 0).failed(2, "at least 1");
  }

  @Test
  void levelsAreColumnsAndTheCoarsestLeads() throws IOException {
    // Two families of two communities each.
    Path labels = folder.resolve("labels.tsv");
    String rates = "120,30,1,1;30,120,1,1;1,1,120,30;1,1,30,120";
    Run.gyre(
            "generate",
            "blocks",
            "--sizes",
            "50,50,50,50",
            "--rates",
            rates,
            "-o",
            graph,
            "--labels",
            labels)
        .succeeded();
    Map<String, Integer> family = new HashMap<>();
    for (String line : Files.readAllLines(labels)) {
      family.put(line.split("\t", -1)[0], Integer.parseInt(line.split("\t", -1)[1]) / 2);
    }

    Run run = Run.gyre("cluster", graph, "--levels", "--summary", summary).succeeded();

    assertThat(run.rows().get(0)).containsExactly("vertex", "cluster", "confidence", "level1");
    assertThat(
            run.rows().stream().skip(1).map(row -> family.get(row.get(0)) + row.get(3)).distinct())
        .hasSize(2);
    assertThat(run.err()).contains("2 groups that are communities", "level1 size");
    assertThat(summary()).containsEntry("/k", 4.0).containsEntry("/levels/0/k", 2.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--levels", "--runs 2", "--memberships m.tsv", "--start s.tsv", "--guide g"})
  void otherMethodsRefuseWhatOnlyAutoCanDo(String option) {
    Run.gyre((Object[]) ("cluster g.tsv -k 3 --method herm " + option).split(" "))
        .failed(2, "only for --method auto");
  }
}
