package dev.gyre.cli;

import static dev.gyre.cli.Arcs.arc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.options.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClusterCommandTest {
  private static final String CYCLE = Arcs.cycleOfGroups(3, 8);

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("cycle.tsv"), CYCLE);
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodFindsAPlantedCycleWithTheSameBytesOnAnyThreads(Method method) throws IOException {
    Path labels = folder.resolve("labels.tsv");
    String rates = "1,60,1;1,1,60;60,1,1";
    Run.gyre(
            "generate",
            "blocks",
            "--sizes",
            "80,80,80",
            "--rates",
            rates,
            "-o",
            graph,
            "--labels",
            labels)
        .succeeded();
    Run one =
        Run.gyre("cluster", graph, "-k", 3, "--method", method, "--truth", labels, "--threads", 1);
    Run three =
        Run.gyre("cluster", graph, "-k", 3, "--method", method, "--truth", labels, "--threads", 3);
    assertThat(one.succeeded().err())
        .contains("Method " + method + ", K = 3", "ARI 1.0000", "in a cycle");
    assertThat(three).isEqualTo(one);
    assertThat(one.rows().get(1).get(2).isEmpty()).isEqualTo(method != Method.AUTO);
  }

  @Test
  void theTableListsEveryVertexAsItFirstAppearsAndNumbersClustersAlongTheFlow() {
    Run run = Run.piped(arc("g9.9", "g9.9") + CYCLE, "cluster", "-").succeeded();
    assertThat(run.rows()).hasSize(26);
    assertThat(run.rows().get(0)).containsExactly("vertex", "cluster", "confidence");
    assertThat(run.rows().get(1)).containsExactly("g9.9", "-1", "");
    assertThat(run.rows().subList(2, 5))
        .map(row -> row.get(0))
        .containsExactly("g0.0", "g1.0", "g1.1");
    Map<String, Integer> cluster =
        run.rows().stream()
            .skip(1)
            .collect(Collectors.toMap(row -> row.get(0), row -> Integer.valueOf(row.get(1))));
    for (int group = 0; group < 3; group++) {
      assertThat(cluster.get(Arcs.member(group, 7))).isEqualTo((cluster.get("g0.0") + group) % 3);
    }
  }

  @Test
  void resultsGoToTheirFilesInTheFormatOfTheExtension() throws IOException {
    Path table = folder.resolve("groups.csv");
    Path summary = folder.resolve("summary.json");
    Path report = folder.resolve("my report.html");
    Run run =
        Run.gyre(
            "cluster",
            graph,
            "--threads",
            2,
            "-o",
            table,
            "--summary",
            summary,
            "--report",
            report);
    assertThat(run.succeeded().out()).isEmpty();
    assertThat(Files.readAllLines(table))
        .hasSize(25)
        .first()
        .asString()
        .endsWith("vertex,cluster,confidence");
    assertThat(Files.readString(summary))
        .contains("\"k\": 3", "\"structured\": true", "\"sizes\": [8, 8, 8]", "\"arcs\": 192")
        .contains("\"flow\": [[0, 64, 0], [0, 0, 64], [64, 0, 0]]");
    assertThat(Files.readString(report))
        .contains("3 groups in a cycle", "gyre cluster ")
        .doesNotContain("--threads");
  }

  @Test
  void onlyTheSpectralMethodsLeaveTheWeightsUnusedAndTheySaySo() {
    String weighted = CYCLE.replace("\n", "\t2.5\n");
    Run herm = Run.piped(weighted, "cluster", "-", "-k", 3, "--method", "herm", "--no-weighted");
    assertThat(herm.succeeded().err().replace('\n', ' ')).contains("weights went unused");
    assertThat(Run.piped(weighted, "cluster", "-").succeeded().err()).doesNotContain("unused");
    Run.piped(CYCLE, "cluster", "-", "--weighted").failed(1, "weight");
  }

  @Test
  void theSummarySaysWhenTheBoundDecidedK() {
    assertThat(Run.gyre("cluster", graph, "--max-k", 2).succeeded().err()).contains("--max-k");
    assertThat(Run.gyre("cluster", graph).succeeded().err())
        .contains("Runners-up")
        .doesNotContain("--max-k");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method cnbt | needs -k",
        "--method louvain | cnbt-in, bethe",
        "-k 0 | at least 1",
        "-k three | three",
        "--max-k 0 | at least 1",
        "-k 2 --max-k 3 | not both",
        "--threads 0 | at least 1",
        "--eigenvalues abs-real | only for --method cnbt",
        "-k 2 --method cnbt --eigenvalues largest | real, abs-real",
        "-k 2 --method herm --weighted | only for --method auto",
        "-k 2 --method herm --no-degree-correction | only for --method auto",
        "--truth - | only one input"
      })
  void anOptionThatCannotApplyIsBadUsage(String options, String words) {
    Run.piped(CYCLE, (Object[]) ("cluster - " + options).split(" ")).failed(2, words);
  }

  @ParameterizedTest
  @CsvSource({"-o", "--summary", "--report"})
  void anUnwritableOutputIsReportedBeforeTheGraphIsRead(String option) {
    Run.gyre("cluster", folder.resolve("absent.tsv"), option, folder.resolve("nowhere/out"))
        .failed(1, "cannot write", "nowhere");
  }

  @Test
  void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
    Path labels = Files.writeString(folder.resolve("labels.tsv"), "g0.0\ta\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.tsv"), graph);
    Path out = folder.resolve("out");
    Run.gyre("cluster", graph, "-o", link).failed(1, "input");
    Run.gyre("cluster", graph, "--truth", labels, "--summary", labels).failed(1, "input");
    Run.gyre("cluster", graph, "-o", out, "--report", out).failed(1, "two outputs");
    assertThat(graph).hasContent(CYCLE);
    assertThat(labels).hasContent("g0.0\ta\n");
  }

  @Test
  void aFailedRunLeavesTheFolderAsItWas() throws IOException {
    Path out = Files.writeString(folder.resolve("out.tsv"), "earlier");
    Run.gyre("cluster", graph, "-k", 25, "-o", out, "--summary", folder.resolve("s.json"))
        .failed(1, "25", "24");
    assertThat(out).hasContent("earlier");
    assertThat(List.of(folder.toFile().list())).containsExactlyInAnyOrder("cycle.tsv", "out.tsv");
  }

  @Test
  void labelsOfOtherVerticesAreRefused() {
    Run.piped("x\ta\ny\tb\n", "cluster", graph, "--truth", "-")
        .failed(1, "labels no vertex", "g0.0");
  }

  @Test
  void aMissingFileIsNamed() {
    Run.gyre("cluster", "@absent.tsv").failed(1, "@absent.tsv");
  }
}
