package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.Gyre;
import dev.gyre.cluster.Attribute;
import dev.gyre.cluster.Clustering;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VertexTableTest {
  private static final GraphFile PEOPLE = Reads.read("source,target\nann,bob\nbob,cy\ncy,ann\n");
  private static final GraphFile NUMBERS = Reads.read("2 0\n0 1\n1 2\n");

  private static VertexTable read(GraphFile graph, String text) throws IOException {
    return VertexTable.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "t", graph, DEFAULTS);
  }

  /** Each column as "name: value value value", with a dash for a gap. */
  private static List<String> show(VertexTable table) {
    return table.attributes().stream().map(VertexTableTest::show).toList();
  }

  private static String show(Attribute column) {
    return column.name()
        + ": "
        + String.join(
            " ",
            IntStream.range(0, 3)
                .map(column::code)
                .mapToObj(c -> c < 0 ? "-" : column.values().get(c))
                .toList());
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1252,5;7;NA | true | 1253 7 -",
        "1,250;2,500;3 | true | 1.25 2.5 3",
        "1.250,75;2,5;- | true | 1251 2.5 -",
        "$1,200;$30.50;($4) | true | 1200 30.5 -4",
        "12%;5%;100% | true | 0.12 0.05 1",
        "12 kg;3 kg;1.5 kg | true | 12 3 1.5",
        "A12;A13;A14 | false | A12 A13 A14",
        "10a;11a;12a | false | 10a 11a 12a",
        "007;12;13 | false | 007 12 13"
      })
  void numbersAreReadAsWeightsAreAndCodesStayWords(String cells, boolean numeric, String shown)
      throws IOException {
    String text = String.format("id;x\nann;%s\nbob;%s\ncy;%s\n", (Object[]) cells.split(";"));
    VertexTable table = read(PEOPLE, text);
    assertThat(show(table)).containsExactly("x: " + shown);
    assertThat(table.attributes().get(0).isNumeric()).isEqualTo(numeric);
  }

  @Test
  void numbersThatStayWordsGetANote() throws IOException {
    assertThat(read(PEOPLE, "id\tx\nann\t1,250\nbob\t2,500\ncy\t3\n").notes())
        .contains("'x' is read as words, since '1,250' is not clearly a number.");
  }

  @Test
  void everyTableMatchesANameAsTheArcsCleanIt() throws IOException {
    String[] names = {"Firm\u00a00", "b\u200bob", "Zoe\u0308"};
    GraphFile graph =
        Reads.read(
            String.format("source,target\n%s,%s\n%2$s,%s\nZo\u00eb,%1$s\n", (Object[]) names));
    String text = String.format("vertex,class\n%s,a\n%s,b\n%s,c\n", (Object[]) names);

    assertThat(show(read(graph, text))).containsExactly("class: a b c");
    Labels labels = Labels.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "t", DEFAULTS);
    assertThat(labels.codesFor(graph.graph())).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 1001, 1500})
  void aThousandAttributesAreKeptWhereverTheVerticesAre(int count) throws IOException {
    String names = each(count, i -> "a" + i + ",");
    String cells = each(count, i -> "v" + i + ",");
    for (String text :
        List.of(
            "who," + names.replaceFirst(",$", "\nann,") + cells.replaceFirst(",$", "\n"),
            names + "id\n" + cells + "ann\n" + cells + "bob\n",
            "[{" + each(count, i -> "\"a" + i + "\":\"v" + i + "\",") + "\"id\":\"ann\"}]",
            "digraph { ann [" + each(count, i -> "a" + i + "=v" + i + " ") + "] }")) {
      VertexTable table = read(PEOPLE, text);
      assertThat(table.attributes()).hasSize(1000);
      assertThat(show(table).get(999)).startsWith("a999: v999");
      assertThat(table.notes().contains("Only the first 1,000 attributes were kept."))
          .isEqualTo(count > 1000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,team,age\nbob,red,\nann,blue,31\ncy,red,40\n",
        "team;person;age\nblue;ann;31\nred;bob;NA\nred;cy;40\n",
        "\ufeffStaff list\n\nname\tteam\tage\r\nann\tblue\t31\r\nbob\tred\r\ncy\tred\t40\r\n",
        ",who,team,age\n0,ann,blue,31.0\n1,bob,red,\n2,cy,red,40.0\n",
        ",team,age\nann,blue,31\nbob,red,\ncy,red,40\n",
        "\"team\" \"age\"\n\"ann\" \"blue\" 31\n\"bob\" \"red\" NA\n\"cy\" \"red\" 40\n",
        "| name | team | age |\n|---|---|---|\n| ann | blue | 31 |\n| bob | red | |\n| cy | red | 40 |\n",
        "[{\"id\":\"bob\",\"team\":\"red\"},{\"id\":\"ann\",\"team\":\"blue\",\"age\":31},{\"id\":\"cy\",\"team\":\"red\",\"age\":40,\"tags\":[1]}]",
        "{\"id\":\"ann\",\"team\":\"blue\",\"age\":31}\n{\"id\":\"bob\",\"team\":\"red\",\"age\":null}\n{\"id\":\"cy\",\"team\":\"red\",\"age\":40}\n",
        "{\"ann\":{\"team\":\"blue\",\"age\":31},\"bob\":{\"team\":\"red\"},\"cy\":{\"team\":\"red\",\"age\":40}}",
        "digraph { ann [team=blue age=31]; bob [team=red]; cy [team=red age=40]; ann -> cy }"
      })
  void aTableIsReadInTheShapesThatToolsWrite(String text) throws IOException {
    VertexTable table = read(PEOPLE, text);
    assertThat(show(table)).containsExactly("team: blue red red", "age: 31 - 40");
    assertThat(table.onlyInTable()).isEmpty();
  }

  @Test
  void withoutAHeaderTheFirstRowIsAVertex() throws IOException {
    assertThat(show(read(PEOPLE, "ann\tblue\nbob\tred\ncy\tred\n")))
        .containsExactly("column 2: blue red red");
    assertThat(show(read(NUMBERS, "0 1\n1 2\n2.0 0\n"))).containsExactly("column 2: 0 1 2");
    assertThat(read(PEOPLE, "zed,red\nann,blue\nbob,red\n").onlyInTable()).containsExactly("zed");
    assertThat(read(PEOPLE, "vertex\nann\nzed\n").onlyInTable()).containsExactly("zed");
  }

  @Test
  void rowNumbersAreNotTakenForNames() throws IOException {
    assertThat(show(read(NUMBERS, ",account,kind\n0,2,x\n1,1,y\n2,9,z\n")))
        .containsExactly("kind: x - y");
  }

  @Test
  void rowsMayUseTheIdsOfAGraphWhoseVerticesHaveNames() throws IOException {
    GraphFile gml =
        Reads.read(
            "graph [ directed 1 node [ id 7 label \"a\" ] node [ id 8 label \"b\" ] node [ id 9 label \"c\" ] edge [ source 7 target 8 ] ]",
            DEFAULTS.withWholeFile(true));
    assertThat(show(read(gml, "id,kind\n9,x\n7,y\n"))).containsExactly("kind: y - x");
  }

  @Test
  void whatDoesNotMatchIsListedOrRefused() throws IOException {
    VertexTable table = read(PEOPLE, "id,team\nann,blue\nzed,red\nann,green\n,red\nbob,red\n");
    assertThat(show(table)).containsExactly("team: blue red -");
    assertThat(table.onlyInTable()).containsExactly("zed");
    assertThat(table.onlyInGraph()).containsExactly("cy");
    assertThat(table.notes())
        .containsExactly(
            "Skipped 1 row with no vertex.",
            "Skipped 1 row for a vertex that had one, first 'ann'.");
    assertThatIOException()
        .isThrownBy(() -> read(PEOPLE, "id,team\nAnn L.,blue\n"))
        .withMessageContainingAll("t: ", "shares no vertex", "'Ann L.'", "'ann'");
  }

  @ParameterizedTest
  @EnumSource
  void furtherVerticesAreWrittenLastWithNoClusterAndEveryOutputIsATable(OutputFormat format)
      throws IOException {
    Clustering clustering = Gyre.cluster(PEOPLE.graph());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ClusterTable.of(clustering).withFile(PEOPLE).withVertices(List.of("=zed")).write(format, out);

    Labels labels = Labels.read(new ByteArrayInputStream(out.toByteArray()), "out", DEFAULTS);
    assertThat(labels.codesFor(PEOPLE.graph().withVertices(List.of("=zed"))))
        .containsExactly(0, 0, 0, -1);
    assertThat(labels.size()).isEqualTo(4);
    assertThat(
            show(
                VertexTable.read(
                    new ByteArrayInputStream(out.toByteArray()), "out", PEOPLE, DEFAULTS)))
        .contains("cluster: 0 0 0");
  }
}
