package dev.gyre.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16"})
  void csvInAnotherEncodingIsRefusedByNameUntilThatIsGiven(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("in.csv"), "src,dst\nJosé,b\nJosè,b\n", Charset.forName(encoding));

    assertThat(submit("@in.csv -k 1 -o @out.csv")).isOne();
    assertThat(said.toString(UTF_8)).contains("in.csv is not UTF-8", "--encoding");

    assertThat(submit("@in.csv -k 1 -o @out.csv --encoding " + encoding))
        .as(said.toString(UTF_8))
        .isZero();
    assertThat(lines(folder.resolve("out.csv"))).contains("José,0,1.0000", "Josè,0,1.0000");
  }

  @Test
  void aPlainListOfArcsNeedsNoOptionAndItsResultIsAStart() throws IOException {
    int[] ends = LocalSpark.ends(LocalSpark.families().graph());
    Files.write(
        folder.resolve("in.tsv"),
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> ends[2 * i] + "\t" + ends[2 * i + 1] + "\t1")
            .toList());

    assertThat(submit("@in.tsv -o @a.tsv")).as(said.toString(UTF_8)).isZero();
    assertThat(
            submit(
                "@in.tsv -o @b.tsv --start @a.tsv --weighted --levels --runs 2 --summary @b.tsv/_s.json"))
        .as(said.toString(UTF_8))
        .isZero();

    JsonNode summary = new ObjectMapper().readTree(folder.resolve("b.tsv/_s.json").toFile());
    assertThat(summary.get("k").asInt()).isEqualTo(12);
    assertThat(summary.at("/input/arcs").asInt()).isEqualTo(ends.length / 2);
    assertThat(summary.findValue("kept").asInt()).isEqualTo(960);
    // The three cycles are a level, and the two sides of each may be another.
    assertThat(lines(folder.resolve("b.tsv")))
        .anyMatch(line -> line.matches("vertex\tcluster\tconfidence\tlevel1(\tlevel2)?"));
  }

  @Test
  void typesAndRepeatsReachASparseSummary() throws IOException {
    Files.writeString(
        folder.resolve("in.tsv"), "1\t2\tcalls\n1\t2\tcalls\n1\t2\tpays\n2\t3\tpays\n");

    int status =
        submit("@in.tsv -k 1 --type 3 --count-repeats --sparse-summary --summary @s.json -o @out");

    assertThat(status).as(said.toString(UTF_8)).isZero();
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("s.json").toFile());
    assertThat(summary.has("flow")).isFalse();
    assertThat(summary.get("weightUnit").asText()).isEqualTo("rows");
    assertThat(summary.at("/flows/0/weight").asInt()).isEqualTo(4);
    assertThat(summary.at("/flows/0/types/calls").asInt()).isEqualTo(1);
    assertThat(summary.at("/flows/0/types/pays").asInt()).isEqualTo(2);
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
          2 | @a.csv --method cnbt -o @out                | only auto chooses K
          2 | @a.csv -k 2 --max-k 3 -o @out               | not both
          2 | @a.csv --encoding klingon -o @out           | there is no encoding
          1 | @a.csv -o @out --summary @out/summary.json  | call it _summary.json
          1 | @a.csv -o @s/out --summary @s               | paths of their own
          1 | @a.csv -o @out --checkpoints @out/c         | would lie in an output
          1 | @a.csv -o @out --summary @a.csv/s.json      | nothing can be written in
          2 | @a.csv -k 3                                 | give -o FOLDER
          2 | @a.csv -k three -o @out                     | -k needs a whole number
          2 | @a.csv -k 0 -o @out                         | K must be at least 1
          2 | @a.csv -k 2,3 --method cnbt -o @out         | only auto chooses K
          2 | @a.csv -k 2 --method herm -o @out           | does not run on Spark
          2 | @a.csv -k 2 --eigenvalues real -o @out      | does not apply to the method auto
          2 | @a.csv -k 2 --weighed -o @out               | there is no option --weighed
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
      for (Path part : files.filter(file -> file.toString().matches(".*[.][ct]sv")).toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines.stream().distinct().toList();
  }
}
