package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.SampledColumns;
import dev.gyre.run.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the small examples cannot show: notes, and rows far past those that are sampled. */
class KeptTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "from,to,n/a,b,1/b,c,2/Total,,3 ~ Skipped 1 row of totals.",
        "from,to,n/,,kg/a,b,1/b,c,2 ~ Skipped 1 line of rules, types or units",
        "from,to/a,b/b,c//Source: a survey/* rounded ~ Skipped 2 lines of notes.",
        "from,to/1,2/2,NA/3, ~ 2 rows with a missing end, first on line 3",
        "from,to/1,2.0/2,3.0 ~ Read 2 whole numbers",
        "from,to/a\u200bb,c/c,ab ~ out of 1 cell.",
        "from,to/a,b/,c/b,c/,a ~ Filled 2 empty cells",
        "from,to/a,b;c/b,c/c,b ~ Split 1 list of names",
        "from,to/ZA,NA ~ was read as a name",
        "from,to/# 1,b/b,# 1 ~ Read 1 line starting like a comment",
        "Here:/|from|to|/|-|-|/|a|b| ~ skipped 1 line of text",
        ",a,b,Sum/a,0,1,1/b,2,3,5/Sum,2,4,6 ~ Skipped 1 row and 1 column of totals.",
        ",x,y,z/a,0,1,0/b,0,0,1 ~ 2 labels only on rows, and 3 only on columns"
      })
  void whateverIsSkippedOrJoinedIsCounted(String lines, String note) {
    assertThat(Reads.read(lines.replace('/', '\n')).notes()).anyMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "864691130000", "v"})
  void oddCellsFarDownKeepTheirMeaningAndTheOrderOfVertices(String prefix) {
    Random random = new Random(1);
    boolean text = prefix.equals("v");
    StringBuilder table = new StringBuilder("from,to\n");
    Set<String> names = new LinkedHashSet<>();
    Set<String> arcs = new HashSet<>();
    for (int i = 0; i < 60_000; i++) {
      String source = prefix + random.nextInt(50_000);
      String target = prefix + (50_000 + random.nextInt(50_000));
      int oddity = i < 1000 ? -1 : random.nextInt(500);
      String cell =
          switch (oddity) {
            case 0 -> "";
            case 1 -> text ? "NULL" : "NA";
            case 2 -> text ? target : target + ".0";
            case 3 -> target.charAt(0) + "\u200b" + target.substring(1);
            default -> target;
          };
      table.append(source).append(',').append(cell).append('\n');
      names.add(source);
      if (oddity != 0 && oddity != 1) {
        names.add(target);
        arcs.add(source + ">" + target);
      }
    }
    table.append("Total,\n\nSource: a survey, 2020\n");
    ReadOptions threads = DEFAULTS.withSettings(Settings.defaults().withThreads(2));
    Digraph graph = Reads.read(table.toString(), threads).graph();

    assertThat(Reads.names(graph).equals(List.copyOf(names))).isTrue();
    assertThat(new HashSet<>(Reads.arcs(graph)).equals(arcs)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "'Source: a survey','z',1 ~ Source: a survey>z:1",
        "Source: a survey,a,1 ~ Source: a survey>a:1",
        "'Total','-',1 ~ Total>-:1",
        "'Total','Total',1/a,Total,2 ~ a>Total:2"
      })
  void aRowThatIsQuotedOrNamesAVertexIsNoNoteOrTotal(String lines, String arc) {
    String table = "from,to,n/a,b,1/b,c,2/c,a,4/" + lines;
    GraphFile file = Reads.read(table.replace('/', '\n').replace('\'', '"'));
    assertThat(Reads.arcs(file.graph())).hasSize(4).contains(arc);
    assertThat(file.notes()).noneMatch(note -> note.contains("Skipped"));
  }

  @Test
  void onceEveryColumnIsGivenEachRowWithBothEndsIsAnArcAndNothingIsRemarkedOn() {
    String table = "a,b,1\nb,c,2\nc,a,4\nTotal,All,7\n\nSource: a survey,z,1\n";
    ReadOptions ends = DEFAULTS.withHeader(false).withSource("1").withTarget("2");
    GraphFile file = Reads.read(table, ends.withWeight("3"));
    assertThat(Reads.arcs(file.graph())).hasSize(5).contains("Total>All:7", "Source: a survey>z:1");
    assertThat(file.notes()).isEmpty();
    assertThat(Reads.read(table, ends).notes()).anyMatch(note -> note.contains("weights in"));
  }

  @Test
  void inALongTableAllNamesDecideWhetherALineIsAComment() {
    String table = "from,to\n# 1,a\n# z,a\n" + "a,b\n".repeat(1000) + "b,# 1\nz,b\n";
    assertThat(Reads.arcs(Reads.read(table).graph()))
        .containsExactlyInAnyOrder("a>b", "b># 1", "# 1>a", "z>b");
  }

  @Test
  void bareNumbersAreASourceATargetAndAWeightInAnyOrderOfRows() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int n = List.of(6, 30, 2000).get(seed % 3);
      int first = List.of(0, 1, 1000).get(random.nextInt(3));
      int heaviest = List.of(1, 5, n, 1000).get(random.nextInt(4));
      Set<List<Integer>> pairs = new LinkedHashSet<>();
      while (pairs.size() < Math.min(3 * n, 400)) {
        int u = random.nextInt(n);
        pairs.add(List.of(first + u, first + (u + 1 + random.nextInt(n - 1)) % n));
      }
      List<List<Integer>> rows = new ArrayList<>(pairs);
      int sortedBy = random.nextInt(3);
      rows.sort(Comparator.comparing(row -> sortedBy < 2 ? row.get(sortedBy) : 0));
      StringBuilder text = new StringBuilder();
      Set<String> arcs = new HashSet<>();
      for (List<Integer> row : rows) {
        int weight = 1 + random.nextInt(heaviest);
        text.append(row.get(0) + " " + row.get(1) + " " + weight + "\n");
        arcs.add(row.get(0) + ">" + row.get(1) + ":" + weight);
      }
      assertThat(new HashSet<>(Reads.arcs(Reads.read(text.toString()).graph())))
          .as("seed %d", seed)
          .isEqualTo(arcs);
    }
  }

  @Test
  void columnsAreChosenFromNamesAndValuesAlone() throws BadInput {
    SampledColumns columns =
        SampledColumns.of(
            List.of("id", "amount", "payee", "payer"), List.of(List.of("1", "9.5", "b", "a")));
    assertThat(new ArcColumns(columns, Hints.NONE).describe(true))
        .isEqualTo("arcs run from 'payer' to 'payee', with weights in 'amount'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "NULL", "2.0", "1e+05", "-"})
  void aNameThatLooksMissingOrJoinedReadsBackFromOurOwnEdgeList(String name) throws IOException {
    Digraph graph = Digraph.builder().addArc("1", "2").addArc("2", name).build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Graphs.write(graph, OutputFormat.TSV, out);
    assertThat(Reads.show(Reads.read(out.toByteArray(), DEFAULTS))).isEqualTo("1>2 / 2>" + name);
  }

  @Test
  void labelsFindAVertexWhoseNameWasCleanedOrIsLikeAComment() throws IOException {
    Digraph graph = Reads.read("from,to\nSan\u00a0Juan,# 1\n").graph();
    byte[] table = "vertex,label\n# 1,x\nSan\u00a0Juan,y\n".getBytes(UTF_8);
    Labels labels = Labels.read(new ByteArrayInputStream(table), "labels", DEFAULTS);
    assertThat(labels.codesFor(graph)).containsExactly(1, 0);
  }
}
