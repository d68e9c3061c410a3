package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Reads.parts;
import static dev.gyre.io.Reads.read;
import static dev.gyre.io.Reads.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsAndTypesTest {
  private static final ReadOptions REQUIRED = DEFAULTS.withWeightUse(WeightUse.REQUIRED);
  private static final int ROWS = 400;

  /** Returns rows of two ends, in runs of four from one source, and a further text. */
  private static String rows(String header, IntFunction<Object> rest) {
    return header
        + IntStream.range(0, ROWS)
            .mapToObj(
                i -> "v" + i / 4 + ",v" + (i / 4 + 1 + i % 4) % 100 + "," + rest.apply(i) + "\n")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "people",
        "amount_usd",
        "trips_per_day",
        "order_value",
        "zip_count",
        "rating",
        "paid",
        "number_of_calls"
      })
  void amountsAreTakenAndNamed(String name) {
    GraphFile file = read("source,target," + name + "\na,b,7\nb,c,-2\n");
    assertThat(parts(file.graph())).containsExactly("a>b 7", "b>c -2");
    assertThat(file.graph().weightName()).isEqualTo(name);
    assertThat(file.columns())
        .isEqualTo(Map.of("source", "source", "target", "target", "weight", name));
  }

  @ParameterizedTest
  @CsvSource({
    "year, times",
    "created_at, times",
    "traveltime, times",
    "order_id, ids",
    "txid, ids",
    "flight_number, ids",
    "zipcode, postcodes",
    "total_distance, distances",
    "km, distances",
    "duration_s, durations",
    "rank, ranks",
    "p_value, p-values",
    "padj, p-values",
    "origin_population, a vertex"
  })
  void otherNumbersAreTakenOnlyByName(String name, String reason) {
    String table = "source,target," + name + "\na,b,7\nb,c,2\n";
    String drawing = "digraph { a -> b [%s=7]; b -> c [%s=2] }".formatted(name, name);
    for (String text : List.of(table, drawing)) {
      GraphFile file = read(text);
      assertThat(file.graph().isWeighted()).isFalse();
      assertThat(file.columns()).doesNotContainKey("weight");
      assertThat(file.notes())
          .anyMatch(note -> note.contains(reason) && note.contains("--weight " + name));
      assertThat(parts(read(text, DEFAULTS.withWeight(name)).graph()))
          .containsExactly("a>b 7", "b>c 2");
    }
  }

  @Test
  void distancesAreStillWeightsForThoseWhoAsk() {
    String text = "source,target,distance\na,b,7\n";
    assertThat(read(text).hasWeights()).isTrue();
    assertThat(parts(read(text, REQUIRED).graph())).containsExactly("a>b 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"since", "start", "edge_id", "travel_time", "week"})
  void timesAndIdsAreNoWeightsEvenForThoseWhoAsk(String name) {
    for (String text : List.of("source,target,%s\na,b,7\n", "digraph { a -> b [%s=7] }")) {
      refused(text.formatted(name).getBytes(UTF_8), REQUIRED, "no weights", "--weight");
    }
  }

  @Test
  void thoseWhoAskGetTheWidthOfALineButNotItsFont() {
    assertThat(parts(read("digraph { a -> b [penwidth=3, fontsize=9] }", REQUIRED).graph()))
        .containsExactly("a>b 3");
  }

  @Test
  void theKeysOfLinksMayBeGivenByNumber() {
    String text =
        """
        {"nodes": ["a", "b"], "links": [{"payer": "a", "payee": "b", "km": 7, "via": "x", "n": 2}]}
        """;
    assertThat(parts(read(text, DEFAULTS.withWeight("3").withType("4")).graph()))
        .containsExactly("a>b x 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      source,target,relation | %1$s,%2$s,%3$s
      source,target,type | %1$s,%2$s,%3$s
      subject,predicate,object | %1$s,%3$s,%2$s
      target source relation | %2$s %1$s %3$s
      """)
  void aLongTableOfTypesIsReadAsOneThatIsKeptWhole(String header, String row) {
    List<String> oddTypes = List.of("", "\"x\"", "y ", "NULL", "Undirected", "\u00e9t\u00e9", "#1");
    List<String> oddNames = List.of("NULL", "\"v1\"", "v\u200b2", "source", "\u00e9");
    Random random = new Random(0);
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < 50_000; i++) {
      boolean odd = i > ROWS && random.nextInt(50) == 0;
      text.append(
          odd && i % 3 == 0
              ? header
              : row.formatted(
                  "v" + random.nextInt(5000),
                  odd && i % 3 == 1
                      ? oddNames.get(random.nextInt(oddNames.size()))
                      : "v" + random.nextInt(5000),
                  odd && i % 3 == 2
                      ? oddTypes.get(random.nextInt(oddTypes.size()))
                      : "kind_of_tie_".substring(i % 12) + i % 5));
      text.append("\n");
    }
    GraphFile fast = read(text.toString());
    GraphFile whole = read(text.toString(), DEFAULTS.withWholeFile(true));
    assertThat(fast.graph().types()).hasSizeGreaterThan(60);
    assertThat(parts(fast.graph())).isEqualTo(parts(whole.graph()));
    assertThat(fast.notes()).isEqualTo(whole.notes());
  }

  @Test
  void theOnlyAmountIsFoundAmongOtherNumbers() {
    assertThat(parts(read("from,to,miles,passengers,year\na,b,90,7,2020\n").graph()))
        .containsExactly("a>b 7");
    assertThat(read("from,to,freight,passengers\na,b,90,7\n").notes())
        .anyMatch(note -> note.contains("'freight', 'passengers'"));
  }

  @Test
  void withoutAHeaderTheValuesShowWhatIsNoAmount() {
    Map<IntFunction<Object>, String> shapes =
        Map.of(
            i -> 1990 + i % 30, "times",
            i -> 1_600_000_000 - 977 * i, "times",
            i -> 20200101 + i % 28, "times",
            i -> 20 * (i / 3), "times",
            i -> i + 1, "ids",
            i -> 10001 + i * 7919 % 80000, "postcodes",
            i -> 1 + i % 4, "ranks",
            i -> "1e-" + (1 + i % 40), "p-values");
    shapes.forEach(
        (shape, reason) -> {
          GraphFile file = read(rows("", shape));
          assertThat(file.graph().isWeighted()).as(reason).isFalse();
          assertThat(file.notes())
              .anyMatch(note -> note.contains(reason) && note.contains("--weight 3"));
        });
    Digraph amounts = read(rows("", i -> 1 + i * i % 1013)).graph();
    assertThat(amounts.isWeighted()).isTrue();
    assertThat(amounts.weightName()).isEmpty();
  }

  @Test
  void aJsonRecordWithNullForItsWeightWeighsOneForThoseWhoAsk() {
    String text =
        "[{\"from\": 1, \"to\": 2, \"tons\": 5}, {\"from\": 2, \"to\": 3, \"tons\": null}]";
    assertThat(parts(read(text, REQUIRED).graph())).containsExactly("1>2 5", "2>3 1");
    assertThat(read(text).graph().isWeighted()).isFalse();
  }

  @Test
  void repeatsAreCountedAllOverALargeGraph() {
    Random random = new Random(0);
    Map<String, Integer> counts = new HashMap<>();
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 60_000; row++) {
      int source = random.nextInt(10_000);
      int target = source + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(3));
      text.append("v" + source + " v" + target + "\n");
      counts.merge("v" + source + ">v" + target, 1, Integer::sum);
    }
    List<String> expected = new ArrayList<>();
    counts.forEach((arc, count) -> expected.add(count == 1 ? arc : arc + " x" + count));
    assertThat(Set.copyOf(parts(read(text.toString()).graph())).equals(Set.copyOf(expected)))
        .isTrue();
  }

  @Test
  void weightsThatAreAllZeroAreKeptForTheMethodToJudge() {
    GraphFile file = read("source,target,weight\na,b,0\nb,c,0\n");
    assertThat(parts(file.graph())).containsExactly("a>b 0", "b>c 0");
  }

  @Test
  void repeatedRowsDoForRequiredWeightsUnlessAColumnIsNamed() {
    ReadOptions required = Reads.DEFAULTS.withWeightUse(WeightUse.REQUIRED);
    assertThat(parts(read("a,b\na,b\nb,c\n", required).graph())).containsExactly("a>b x2", "b>c");
    Reads.refused("a,b\nb,c\n".getBytes(UTF_8), required, "no weights");
    Reads.refused("digraph{a->b;a->b}".getBytes(UTF_8), required.withWeight("w"), "under 'w'");
  }

  @ParameterizedTest
  @CsvSource({"weight,2,2,true", "weight,2,3,false", "weight,2,-2,false", "type,x,y,false"})
  void mutualPairsHaveADirectionIfTheirArcsCarryDifferentThings(
      String header, String out, String back, boolean none) {
    GraphFile file = read("source,target," + header + "\na,b," + out + "\nb,a," + back + "\n");
    assertThat(file.notes().toString().contains("no direction")).isEqualTo(none);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,200.50 | (1,200.50) | -1200.5
          $ 1,200.50 | $ (1,200.50) | -1200.5
          $1,200.50 | $\u22121,200.50 | -1200.5
          +$1,200.50 | -$1,200.50 | -1200.5
          1200.50 | 7.25- | -7.25
          1200.50 | \u20137 | -7
          1.200,50 \u20ac | 3,50- \u20ac | -3.5
          1.200,50 \u20ac | (3,50 \u20ac) | -3.5
          """)
  void aNegativeAmountMayBeWrittenAsAccountantsDo(String plain, String negative, String value) {
    // The first negative amount may come after the rows that show the column's form.
    for (int rows : new int[] {1, 400}) {
      String text = "from\tto\tamount\n" + ("a\tb\t" + plain + "\n").repeat(rows);
      assertThat(parts(read(text + "b\tc\t" + negative + "\n").graph())).contains("b>c " + value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(5", "5)", "$5)", "(-5)", "-5-", "5-7"})
  void halfABracketOrTwoSignsMakeNoNumber(String cell) {
    assertThat(read("from,to,weight\na,b,$2\nb,c," + cell + "\n").graph().isWeighted()).isFalse();
  }

  @Test
  void bracketsAreNegativeInMatricesAndAttributesToo() {
    assertThat(parts(read(",a,b,c\na,0,(2),0\nb,0,0,5\nc,(1),0,0\n").graph()))
        .containsExactly("a>b -2", "b>c 5", "c>a -1");
    assertThat(parts(read("digraph{a->b[amount=\"($1,200)\"];b->c[amount=\"$3\"]}").graph()))
        .containsExactly("a>b -1200", "b>c 3");
  }

  @ParameterizedTest
  @CsvSource({"invoice,88001,3", "phone,2125550199,-77", "mileage,900,-7", "significance,1,0"})
  void serialNumbersAndOtherMeasuresAreNoWeights(String header, long first, int step) {
    StringBuilder text = new StringBuilder("from,to," + header + "\n");
    for (int i = 0; i < 30; i++) {
      text.append("v" + i % 7 + ",v" + i % 5 + "," + (first + (long) i * step) + "\n");
    }
    assertThat(read(text.toString()).notes().toString()).contains("--weight " + header);
  }

  @Test
  void aFirstRowWithABracketedAmountIsNeitherUnitsNorAHeader() {
    String rows = "x,y,(5)\na,b,2\nb,c,3\nc,a,4\n";
    assertThat(parts(read("from,to,amount\n" + rows).graph())).contains("x>y -5");
    assertThat(parts(read(rows).graph())).contains("x>y -5");
  }

  @Test
  void aTypeOfRelationIsAType() {
    assertThat(read("from,to,Type of relation\na,b,x\nb,c,y\n").graph().types())
        .containsExactly("x", "y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1,2\n1,0,-3\n2,3,0\n",
        "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 3\n",
        "*Vertices 2\n*Arcs\n1 2 -3\n2 1 3\n",
        "digraph { 1 -> 2 [weight=-3]; 2 -> 1 [weight=3] }",
        "[{\"source\": 1, \"target\": 2, \"weight\": -3}, {\"source\": 2, \"target\": 1, \"weight\": 3}]"
      })
  void negativeWeightsAreValid(String text) {
    assertThat(parts(read(text, REQUIRED).graph())).containsExactly("1>2 -3", "2>1 3");
  }

  @Test
  void zeroInADrawingIsOnlyAHintForTheLayout() {
    assertThat(parts(read("digraph { a -> b [weight=0]; b -> c [weight=5, penwidth=2] }").graph()))
        .containsExactly("a>b 1", "b>c 5");
    assertThat(read("digraph { a -> b [penwidth=2, label=4] }").graph().isWeighted()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph { a -- b [weight=2]; b -- a [weight=2]; b -- c [weight=3, dir=forward] }",
        "source,target,weight,directed\na,b,2,false\nb,a,2,false\nb,c,3,true\n"
      })
  void anUndirectedEdgeThatIsListedBothWaysCountsOnce(String text) {
    Digraph graph = read(text).graph();
    assertThat(parts(graph)).containsExactly("a>b 2", "b>a 2", "b>c 3");
    assertThat(graph.repeatedArcs()).isEqualTo(2);
    assertThat(parts(read("graph { a -- b; a -- b }").graph())).containsExactly("a>b x2", "b>a x2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,relation\na,b,x\na,b,y\nb,c,x\nc,a,y\n",
        "subject,predicate,object\na,x,b\na,y,b\nb,x,c\nc,y,a\n",
        "Source,Target,Type,Label\na,b,Directed,x\na,b,Directed,y\nb,c,Directed,x\nc,a,Directed,y\n",
        "a b {'kind': 'x'}\na b {'kind': 'y'}\nb c {'kind': 'x'}\nc a {'kind': 'y'}\n",
        "digraph { a -> b [label=x]; a -> b [label=y]; b -> c [label=x]; c -> a [label=y] }",
        "flowchart TD\na -->|x| b\na -->|y| b\nb -->|x| c\nc -->|y| a\n",
        "{\"from\":\"a\",\"to\":\"b\",\"type\":\"x\"}\n{\"from\":\"a\",\"to\":\"b\",\"type\":\"y\"}\n"
            + "{\"from\":\"b\",\"to\":\"c\",\"type\":\"x\"}\n{\"from\":\"c\",\"to\":\"a\",\"type\":\"y\"}\n"
      })
  void typesAreReadWhereAFileClearlyHasThem(String text) {
    for (boolean whole : new boolean[] {false, true}) {
      GraphFile file = read(text, DEFAULTS.withWholeFile(whole));
      assertThat(parts(file.graph())).containsExactly("a>b x", "a>b y", "b>c x", "c>a y");
      assertThat(file.notes()).anyMatch(note -> note.contains("2 types"));
    }
    assertThat(read(text, DEFAULTS.withTypes(false)).graph().types()).isEmpty();
  }

  @Test
  void theMiddleColumnOfSifIsTheType() {
    assertThat(parts(read("a pp b c\nb pd c\n", DEFAULTS.withFormat(Format.SIF)).graph()))
        .containsExactly("a>b pp", "a>c pp", "b>c pd");
  }

  @Test
  void theWholeFileDecidesOnTypes() {
    assertThat(read(rows("source,target,type\n", i -> i < 350 ? "x" : "y")).graph().types())
        .containsExactly("x", "y");
    assertThat(read(rows("source,target,relation\n", i -> "P" + i % 200)).graph().types())
        .hasSize(200);
    assertThat(read(rows("source,target,label\n", i -> "P" + i % 200)).graph().types()).isEmpty();
    assertThat(read(rows("source,target,type\n", i -> "x")).graph().types()).isEmpty();
  }

  @Test
  void aColumnThatIsNoTypeIsAnErrorOnlyIfItWasNamed() {
    Map<IntFunction<Object>, String> faults =
        Map.of(
            i -> "note " + i,
            "nearly unique",
            i -> i % 2 == 0 ? "Directed" : "Undirected",
            "only the direction",
            i -> "",
            "no value");
    faults.forEach(
        (cells, fault) -> {
          String text = rows("source,target,type\n", cells);
          assertThat(read(text).graph().types()).isEmpty();
          refused(text.getBytes(UTF_8), DEFAULTS.withType("type"), "--type", fault);
        });
    refused("a,b\n".getBytes(UTF_8), DEFAULTS.withType("3"), "--type", "not a column");
    refused(
        "digraph { a -> b [color=red] }".getBytes(UTF_8),
        DEFAULTS.withType("kind"),
        "--type",
        "'color'");
  }

  @Test
  void withoutAHeaderTypesAreOnlySuggested() {
    String text = rows("", i -> i % 3 == 0 ? "chemical" : "electrical");
    assertThat(read(text).graph().types()).isEmpty();
    assertThat(read(text).notes()).anyMatch(note -> note.contains("--type 3"));
    assertThat(read(text, DEFAULTS.withType("3")).graph().types())
        .containsExactly("chemical", "electrical");
    assertThat(parts(read("a b 1 5\nb c 2 6\n", DEFAULTS.withType("3")).graph()))
        .containsExactly("a>b 1 5", "b>c 2 6");
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void aWrittenGraphKeepsSignsTypesAndZeros(OutputFormat format) throws IOException {
    Digraph graph =
        read("source,target,type,weight\na,b,x,2\na,b,x,-1\na,b,y,4\nb,c,y,0\n").graph();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Graphs.write(graph, format, out);
    assertThat(parts(read(out.toByteArray(), DEFAULTS).graph()))
        .containsExactly("a>b x 2", "a>b x -1", "a>b y 4", "b>c y 0");
  }
}
