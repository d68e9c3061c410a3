package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Json;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectrum;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored opens whole. */
class StoredResultsTest {
  /** The three groups of the record's graph, which has one more vertex with no arc. */
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("ann", "=1+1", "007", "a,\"b\"", "Zoë 東京", "-5"),
          List.of("b0", "b1", "b2", "b3", "b4", "b5"),
          List.of("c0", "c1", "c2", "c3", "c4", "c5"));

  static Stream<Arguments> tables() {
    return Stream.concat(
        Release.eachWith(
            "out/table.tsv",
            "out/table.tsv.gz",
            "out/table.csv",
            "out/table.json",
            "out/table-cnbt.tsv",
            "out/table-cnbt.json",
            "spark/table-auto.csv",
            "spark/table-cnbt.csv"),
        Release.V1_1_0.with("out/table.parquet", "out/table-herm.parquet"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aTableGivesEveryVertexItsCluster(Release release, String name) throws IOException {
    Path table = release.file(name);
    Labels labels = Labels.read(table, ReadOptions.defaults());
    assertThat(labels.size()).isEqualTo(19);
    assertThat(labels.classes()).containsExactlyInAnyOrder("0", "1", "2");
    List<Integer> clusters = new ArrayList<>();
    for (List<String> group : GROUPS) {
      var members = Digraph.builder();
      group.forEach(members::addVertex);
      int[] codes = labels.codesFor(members.build());
      assertThat(codes).containsOnly(codes[0]);
      clusters.add(codes[0]);
    }
    assertThat(clusters).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(Run.gyre("score", table, release.file("classes.csv")).succeeded().rows())
        .contains(List.of("ARI", "1.000000"), List.of("vertices", "18"));
  }

  /** The stored numbers have a gap, so a run that ignored its start could not give them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "out/levels.tsv",
        "out/levels.csv",
        "out/levels.json",
        "out/levels.parquet",
        "spark/levels.parquet"
      })
  void aRunFromATableWithLevelsKeepsItsNumbers(String name) throws IOException {
    Release release = Release.V1_1_0;
    Map<String, String> stored = new HashMap<>();
    Release.text(release.file("out/levels.csv"))
        .lines()
        .map(line -> line.split(","))
        .forEach(cells -> stored.put(cells[0], cells[1]));

    Run run =
        Run.gyre("cluster", release.file("nested.csv"), "--runs", 1, "--start", release.file(name));

    assertThat(run.succeeded().rows().stream().collect(toMap(row -> row.get(0), row -> row.get(1))))
        .isEqualTo(stored);
  }

  /** Each vertex of the record has one likely cluster, so its memberships are a labelling. */
  @ParameterizedTest
  @ValueSource(strings = {"tsv", "csv", "parquet"})
  void membershipsGiveEveryVertexItsCluster(String extension) {
    Release release = Release.V1_1_0;
    Path memberships = release.file("out/memberships." + extension);
    assertThat(Run.gyre("score", memberships, release.file("classes.csv")).succeeded().rows())
        .contains(List.of("ARI", "1.000000"), List.of("vertices", "18"));
  }

  static Stream<Arguments> graphs() {
    return Release.eachWith("out/table.graphml", "out/table.gexf");
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void aGraphWithItsClustersGivesEveryVertexAndArc(Release release, String name)
      throws IOException {
    Digraph graph = Graphs.read(release.file(name));
    assertThat(graph.vertexCount()).isEqualTo(19);
    List<String> arcs = new ArrayList<>(List.of("b1 ann"));
    for (int a = 0; a < 3; a++) {
      for (int pair = 0; pair < 36; pair++) {
        if (pair / 6 != pair % 6) {
          arcs.add(GROUPS.get(a).get(pair / 6) + " " + GROUPS.get((a + 1) % 3).get(pair % 6));
        }
      }
    }
    List<String> read = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          read.add(graph.name(u) + " " + graph.name(graph.neighbour(e)));
        }
      }
    }
    assertThat(read).containsExactlyInAnyOrderElementsOf(arcs);
  }

  static Stream<Arguments> summaries() {
    return Release.eachWith(
        "out/auto.json", "out/cnbt.json", "out/herm.json", "spark/auto.json", "spark/cnbt.json");
  }

  /** Nothing reads a summary back but a user's program, so this test is one. */
  @ParameterizedTest
  @MethodSource("summaries")
  void aSummaryThatIsBuiltAgainHasEveryValueItHad(Release release, String name) throws IOException {
    Map<String, Object> stored = Release.values(Release.text(release.file(name)));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Json.write(new Stored(stored).summary().fields(), json);
    Map<String, Object> again = Release.values(json.toString(UTF_8));

    // The finding is prose, and the rest of these tell of the run and not of the clusters.
    String others = "/(finding|seed|partitions|input|notes|truth|runs|agreement).*";
    stored.keySet().removeIf(key -> key.matches(others));
    assertThat(again).containsKeys(stored.keySet().toArray(String[]::new));
    stored.forEach(
        (key, value) -> {
          if (value instanceof Double number) {
            assertThat((Double) again.get(key)).as(key).isCloseTo(number, within(1e-9));
          } else {
            assertThat(again.get(key)).as(key).isEqualTo(value);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"V1_0_0, 1, 48", "V1_0_0, 2, 300", "V1_1_0, 1, 48", "V1_1_0, 2, 300"})
  void anExperimentKeepsEveryTrialAndRunsNoneAgain(
      Release release, int number, int ofCnbt, @TempDir Path folder) throws IOException {
    String name = "experiment-" + number;
    Path stored = release.file("experiments/" + name + ".csv");
    Path copy = Files.write(folder.resolve(name + ".csv"), Files.readAllBytes(stored));

    Run run = Run.gyre("reproduce", number, "--quick", "--methods", "cnbt", "-o", folder);

    assertThat(run.succeeded().err()).contains(" 0 run now, " + ofCnbt + " kept");
    assertThat(run.out()).isEqualTo(Release.text(release.file("out/" + name + ".tsv")));
    assertThat(Files.readAllLines(copy))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(stored));
    assertThat(folder.resolve(name + "-quick.html")).isNotEmptyFile();
  }

  private record Stored(Map<String, Object> values) {
    Summary summary() {
      Evidence evidence = Evidence.of((String) values.get("/method"), holds("/structured"));
      if (values.containsKey("/fit/gain")) {
        evidence = evidence.withFit(fit());
      }
      if (values.containsKey("/beyondDegrees")) {
        evidence = evidence.withBeyondDegrees(holds("/beyondDegrees"));
      }
      if (values.containsKey("/spectrum/products")) {
        evidence = evidence.withSpectrum(spectrum());
      }
      for (Object warning : list("/warnings", "", values::get)) {
        evidence = evidence.withWarning((String) warning);
      }
      long[][] flow = list("/flow", "", this::counts).toArray(long[][]::new);
      return Summary.of(counts("/sizes"), flow, evidence);
    }

    private Fit fit() {
      return new Fit(
          number("/fit/gain"),
          number("/fit/penalty"),
          (int) number("/fit/sweeps"),
          holds("/fit/converged"),
          list(
              "/fit/candidates",
              "/k",
              at -> new Fit.Candidate((int) number(at + "/k"), number(at + "/score"))),
          holds("/fit/boundDecided"));
    }

    private Spectrum spectrum() {
      return new Spectrum(
          Alpha.ofTurns(number("/spectrum/alphaTurns")),
          list(
              "/spectrum/eigenvalues",
              "/re",
              at ->
                  new Eigenvalue(
                      new Complex(number(at + "/re"), number(at + "/im")),
                      number(at + "/residual"),
                      holds(at + "/converged"))),
          number("/spectrum/bulkRadius"),
          (int) number("/spectrum/products"));
    }

    /** Reads the items of a list, each of which has a value under {@code probe}. */
    private <T> List<T> list(String key, String probe, Function<String, T> item) {
      return IntStream.iterate(0, i -> values.containsKey(key + "/" + i + probe), i -> i + 1)
          .mapToObj(i -> item.apply(key + "/" + i))
          .toList();
    }

    private long[] counts(String key) {
      return list(key, "", this::number).stream().mapToLong(Double::longValue).toArray();
    }

    private double number(String key) {
      return (Double) values.get(key);
    }

    private boolean holds(String key) {
      return (Boolean) values.get(key);
    }
  }
}
