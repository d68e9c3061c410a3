package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code cluster} tells of weights, repeats and the names in a table of vertices. */
class WeightedClusterTest {
  @TempDir Path folder;

  /** Each of the vertices 0 to 5 sends to each of 6 to 11. */
  private static String table(String header, BiFunction<Integer, Integer, String> rest) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int u = 0; u < 6; u++) {
      for (int v = 6; v < 12; v++) {
        text.append(u + "," + v + rest.apply(u, v) + "\n");
      }
    }
    return text.toString();
  }

  private static String told(Run run) {
    return run.succeeded().err().replace('\n', ' ');
  }

  @Test
  void theFlowsAddUpToTheFilesAmountsAndNotesAccountForTheRest() throws IOException {
    String file =
        table("source,target,weight", (u, v) -> u + v == 6 ? ",18.5" : ",100.5")
            + "0,6,82\n3,3,300\n0,99,0\n";
    Path summary = folder.resolve("summary.json");

    Run run = Run.piped(file, "cluster", "-", "-k", 2, "--summary", summary, "--sparse-summary");

    assertThat(told(run))
        .contains(
            "Used the weights",
            "Dropped 1 self-loop with 300 weight (8% of the total).",
            "Left 1 pair of weight 0 out",
            "Cluster -1 holds 1 vertex with no arc of nonzero weight",
            "0 → 1: 3,618 weight (0)");
    assertThat(run.rows()).anyMatch(row -> row.get(0).equals("99") && row.get(1).equals("-1"));
    String json = Files.readString(summary);
    assertThat(Pattern.compile("\"weight\": ([\\d.]+)").matcher(json).results())
        .map(found -> found.group(1))
        .containsExactly("3618.0");
    assertThat(json).contains("\"arcs\": 36").doesNotContain("\"flow\"", "expectedFlow");
    assertThat(told(Run.piped(file, "cluster", "-", "-k", 2, "--no-weighted")))
        .contains("in arcs", "Dropped 1 self-loop and 1 repeated arc")
        .doesNotContain("Used the", "Cluster -1");
  }

  @Test
  void repeatedRowsAreCountedAndNotDropped() {
    String log = table("source,target", (u, v) -> "\n" + u + "," + v);

    assertThat(told(Run.piped(log, "cluster", "-", "-k", 2)))
        .contains("number of rows as its weight", "0 → 1: 72 rows")
        .doesNotContain("Dropped");
  }

  @Test
  void weightedIsSatisfiedByRepeatedRowsButNotByABadWeight() throws IOException {
    String log = table("source,target", (u, v) -> "\n" + u + "," + v);
    Path file = Files.writeString(folder.resolve("log.csv"), log);

    assertThat(told(Run.gyre("cluster", file, "-k", 2, "--weighted"))).contains("72 rows");
    assertThat(told(Run.piped(log, "cluster", "-", "-k", 2, "--weighted"))).contains("72 rows");
    String bad = table("source,target,weight", (u, v) -> ",2") + "0,6,many\n";
    Run.piped(bad, "cluster", "-", "--weighted").failed(1, "'many'");
    assertThat(told(Run.piped(bad, "cluster", "-", "--weight", "weight")))
        .contains("cannot be used");
  }

  @Test
  void aFullTableIsSaidToHaveNoDirectionOnlyIfItsWeightsHaveNone() {
    String even = table("source,target,weight", (u, v) -> ",5\n" + v + "," + u + ",5");
    String oneWay = table("source,target,weight", (u, v) -> ",5\n" + v + "," + u + ",0");

    assertThat(told(Run.piped(even, "cluster", "-"))).contains("no direction");
    assertThat(told(Run.piped(oneWay, "cluster", "-")))
        .doesNotContain("no direction")
        .containsOnlyOnce("of weight 0");
  }

  @Test
  void eachStrongFlowListsItsTypesAsTextAndEveryMethodTakesTheSwitches() {
    String file = table("source,target,relation", (u, v) -> u < 4 ? ",sells" : ",lends\u001b[2J");

    assertThat(told(Run.piped(file, "cluster", "-", "-k", 2)))
        .contains("Used the types", "of which")
        .doesNotContain("\u001b");
    Run herm = Run.piped(file, "cluster", "-", "-k", 2, "--method", "herm");
    assertThat(told(herm)).contains("The types went unused");
    assertThat(
            Run.piped(
                    file,
                    "cluster",
                    "-",
                    "-k",
                    2,
                    "--method",
                    "herm",
                    "--no-types",
                    "--no-weighted")
                .succeeded()
                .out())
        .isEqualTo(herm.out());
  }

  @Test
  void namesFromTheTableOfVerticesAreShownAndTheOutputKeepsTheIds() throws IOException {
    StringBuilder vertices = new StringBuilder("id,label,name\n");
    for (int u = 0; u < 12; u++) {
      vertices.append(u + "," + (u < 6 ? "farm,Farm " + Math.max(u, 1) : "shop,Shop " + u) + "\n");
    }
    Path table = Files.writeString(folder.resolve("vertices.csv"), vertices);
    Path classes =
        Files.writeString(
            folder.resolve("classes.csv"), vertices.toString().replaceAll(",[^,]*?\n", "\n"));
    Path report = folder.resolve("report.html");
    String file = table("source,target", (u, v) -> "");

    Run run = Run.piped(file, "cluster", "-", "-k", 2, "--vertices", table, "--report", report);

    assertThat(told(run))
        .contains("Names shown are from 'name'", "Farm 1 (0), Farm 1 (1), Farm 2", "Shop 6");
    assertThat(run.out()).doesNotContain("Farm").contains("\n11\t");
    assertThat(Files.readString(report)).contains("\"Farm 1 (0)\"");
    assertThat(told(Run.piped(file, "cluster", "-", "-k", 2, "--vertices", classes)))
        .contains("6, 7, 8")
        .doesNotContain("Names shown");
  }

  @Test
  void aNoteNamesTypedIdsWhereTheyWouldChangeTheFile() throws IOException {
    String file = table("source,target", (u, v) -> "");
    Path text = folder.resolve("text.parquet");
    Path integers = folder.resolve("integers.parquet");

    assertThat(told(Run.piped(file, "cluster", "-", "-o", text))).contains("--typed-ids writes");
    assertThat(told(Run.piped(file, "cluster", "-", "-o", integers, "--typed-ids")))
        .doesNotContain("--typed-ids");
    assertThat(Files.readAllBytes(integers)).isNotEqualTo(Files.readAllBytes(text));
    assertThat(told(Run.piped(file, "cluster", "-"))).doesNotContain("--typed-ids");
    assertThat(told(Run.piped(file + "x,6\n", "cluster", "-", "-o", integers, "--typed-ids")))
        .contains("not all ids are plain integers");
  }
}
