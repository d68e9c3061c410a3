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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitTest {

  @TempDir Path folder;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  /** Runs a line, in which @ stands for the test's folder. */
  private int submit(String line) {
    String[] args =
        Arrays.stream(line.split(" "))
            .map(a -> a.replace("@", folder + "/"))
            .toArray(String[]::new);
    PrintStream stream = new PrintStream(said, true, UTF_8);
    return Submit.run(args, LocalSpark::session, stream, stream);
  }

  @Test
  void csvKeepsNamesAsTextAndComesWithASummary() throws IOException {
    Files.writeString(
        folder.resolve("in.csv"),
        """
        amount,to,from
        1,"a,""b\""",007
        1," 7", =1+1
        1,-5,-5
        """);

    int status = submit("@in.csv --source from --target=to -k 1 -o @out.csv --summary @s.json");

    assertThat(status).as(said.toString(UTF_8)).isZero();
    assertThat(lines(folder.resolve("out.csv")))
        .containsExactlyInAnyOrder(
            "vertex,cluster,confidence",
            "007,0,1.0000",
            "\"a,\"\"b\"\"\",0,1.0000",
            " 7,0,1.0000",
            "'=1+1,0,1.0000",
            "-5,-1,");
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("s.json").toFile());
    assertThat(summary.get("flow").toString()).isEqualTo("[[2]]");
    assertThat(summary.at("/input/selfLoops").asInt()).isOne();
    assertThat(visible()).containsExactlyInAnyOrder("in.csv", "out.csv", "s.json");
  }

  @Test
  void parquetKeepsTheTypeOfTheIds() {
    LocalSpark.table("src int, dst int", 1, 2, 2, 3).write().parquet(folder + "/in");

    assertThat(submit("@in -k 1 --method cnbt -o @out")).as(said.toString(UTF_8)).isZero();

    assertThat(LocalSpark.byVertex(LocalSpark.session().read().parquet(folder + "/out")))
        .containsOnlyKeys(1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | @a.csv -o @out                              | give -k K
          2 | @a.csv -k 3                                 | give -o FOLDER
          2 | @a.csv -k three -o @out                     | -k needs a whole number
          2 | @a.csv -k 0 -o @out                         | K must be at least 1
          2 | @a.csv -k 2,3 --method cnbt -o @out         | only auto chooses K
          2 | @a.csv -k 2 --method herm -o @out           | does not run on Spark
          2 | @a.csv -k 2 --eigenvalues real -o @out      | does not apply to the method auto
          2 | @a.csv -k 2 --weighted -o @out              | there is no option --weighted
          2 | @a.csv -k 2 -o                              | -o needs a value
          1 | @a.csv -k 2 -o @a.csv                       | a.csv exists already
          1 | @b.csv -k 2 -o @out                         | does not exist
          1 | @a.csv -k 2 --source from -o @out           | no column "from" among [src, dst]
          1 | @a.csv -k 2 -o @out                         | c,d,e
          """)
  void aFaultIsToldInALineAndLeavesNoFile(int status, String line, String words)
      throws IOException {
    Files.writeString(folder.resolve("a.csv"), "src,dst\na,b\nc,d,e\n");

    assertThat(submit(line)).isEqualTo(status);

    List<String> lines = said.toString(UTF_8).lines().toList();
    assertThat(lines).allMatch(text -> text.startsWith("gyre: ")).last().asString().contains(words);
    assertThat(visible()).containsExactly("a.csv");
  }

  private List<String> visible() {
    return Arrays.stream(folder.toFile().list()).filter(name -> !name.startsWith(".")).toList();
  }

  /** The distinct lines of all parts. */
  private static List<String> lines(Path table) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(table)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines.stream().distinct().toList();
  }
}
