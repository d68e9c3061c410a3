package dev.gyre.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job that was submitted to a release keeps working. */
class ReleasedSubmitTest {
  static final Path RECORDS = Path.of(System.getProperty("gyre.root"), "compatibility");

  private final ByteArrayOutputStream said = new ByteArrayOutputStream();
  private final PrintStream stream = new PrintStream(said, true, UTF_8);

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyFlagIsStillTaken(String version) throws IOException {
    List<String> calls =
        List.of(
            "a -k 2,3 -o b --method auto --summary s --source x --target y --format parquet"
                + " --output-format csv --seed 1 --no-degree-correction --max-sweeps 9"
                + " --partitions 2 --checkpoints c",
            "a -k 2 --output=b --method cnbt --eigenvalues real --format csv --delimiter ;"
                + " --no-header --output-format parquet",
            "a -k 2 --output b --method cnbt-in --eigenvalues abs-real",
            "a.csv -o b --max-k 4 --weighted --weight w --levels --runs 2 --start s"
                + " --encoding UTF-8 --driver-arcs 5000");
    for (String call : calls) {
      assertThat(new SubmitOptions(call.split(" ")).output.path()).isEqualTo("b");
    }
    List<String> tried = new ArrayList<>(List.of(String.join(" ", calls).split(" ")));
    for (String help : List.of("-h", "--help")) {
      assertThat(Submit.run(new String[] {help}, LocalSpark::session, stream, stream)).isZero();
      tried.add(help);
    }
    assertThat(Files.readAllLines(RECORDS.resolve(version + "/spark/flags.txt")))
        .map(line -> line.split(" ")[0])
        .isNotEmpty()
        .isSubsetOf(tried);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cnbt"})
  void theTableKeepsItsColumnsAndTheSummaryItsKeys(String method, @TempDir Path folder)
      throws IOException {
    Path table = folder.resolve("table.csv");
    Path summary = folder.resolve("summary.json");
    String options = "--source from --target to -k 3 --partitions 1 --method " + method;

    submit(options, RECORDS.resolve("1.0.0/graph.csv"), "-o", table, "--summary", summary);

    String[] columns =
        LocalSpark.session().read().option("header", true).csv(table.toString()).columns();
    for (String version : List.of("1.0.0", "1.1.0")) {
      Path stored = RECORDS.resolve(version + "/spark");
      String header = Files.readAllLines(stored.resolve("table-" + method + ".csv")).get(0);
      assertThat(columns).startsWith(header.split(","));
      assertThat(keys(summary)).containsAll(keys(stored.resolve(method + ".json")));
    }
  }

  @Test
  void aJobGoesOnFromAStoredTableAndKeepsItsLevels(@TempDir Path folder) throws IOException {
    Path release = RECORDS.resolve("1.1.0");
    Path start = release.resolve("spark/levels.parquet");
    Path table = folder.resolve("table");
    Path summary = folder.resolve("summary.json");

    submit(
        "--levels --runs 2 --partitions 1",
        release.resolve("nested.csv"),
        "--start",
        start,
        "-o",
        table,
        "--summary",
        summary);

    Dataset<Row> before = LocalSpark.session().read().parquet(start.toString());
    Dataset<Row> after = LocalSpark.session().read().parquet(table.toString());
    assertThat(after.schema().fields()).startsWith(before.schema().fields());
    assertThat(after.select("vertex", "cluster").collectAsList())
        .containsExactlyInAnyOrderElementsOf(before.select("vertex", "cluster").collectAsList());
    assertThat(keys(summary)).containsAll(keys(release.resolve("spark/nested.json")));
  }

  private void submit(String options, Object... more) {
    String[] args =
        Stream.concat(Stream.of(more), Stream.of(options.split(" ")))
            .map(String::valueOf)
            .toArray(String[]::new);
    assertThat(Submit.run(args, LocalSpark::session, stream, stream)).as("%s", said).isZero();
  }

  private static List<String> keys(Path file) throws IOException {
    return keys("", new ObjectMapper().readTree(file.toFile()));
  }

  /** Each key with its type. The warnings may be none. */
  private static List<String> keys(String path, JsonNode node) {
    List<String> keys = new ArrayList<>(List.of(path + ": " + node.getNodeType()));
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      keys.addAll(keys(path + "/" + field.getKey(), field.getValue()));
    }
    if (node.isArray() && !node.isEmpty() && !path.equals("/warnings")) {
      keys.addAll(keys(path + "[]", node.get(0)));
    }
    return keys;
  }
}
