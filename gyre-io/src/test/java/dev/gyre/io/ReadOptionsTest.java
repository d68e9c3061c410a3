package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Reads.read;
import static dev.gyre.io.Reads.refused;
import static dev.gyre.io.Reads.show;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.run.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadOptionsTest {
  @TempDir Path folder;

  @Test
  void unknownWordsThatJoinNothingAreNotGuessedAtUnlessSuchPairsAreCommon() {
    String top = "gadget,widget\nsetup,pathlib\n";
    String hub =
        IntStream.range(0, 60)
            .mapToObj(i -> "lib." + (char) ('a' + i / 8) + (char) ('a' + i % 8) + ",os\n")
            .collect(Collectors.joining());
    refused(top + hub, "line 1", "--header or --no-header");
    assertThat(read(top + "test,unit\n" + hub).graph().arcCount()).isEqualTo(63);
  }

  @Test
  void columnsAreChosenByNameOrNumber() {
    String text = "case,mentor,pupil,hours,days\nk1,ann,bob,8,1\n";
    assertThat(show(read(text, DEFAULTS.withSource("Pupil").withTarget("2").withWeight("days"))))
        .isEqualTo("bob>ann:1");
    assertThat(show(read("ann knows bob\n", DEFAULTS.withSource("1").withTarget("3"))))
        .isEqualTo("ann>bob");
    refused(
        text.getBytes(UTF_8),
        DEFAULTS.withSource("mentor").withTarget("student"),
        "'student' is not a column",
        "'pupil'");
  }

  @Test
  void optionsSettleWhatAFileCannot() {
    assertThat(show(read("a,b\nb,c\n", DEFAULTS.withHeader(true)))).isEqualTo("b>c");
    assertThat(show(read("from,to\n", DEFAULTS.withHeader(false)))).isEqualTo("from>to");
    assertThat(show(read("a,b:c\n", DEFAULTS.withDelimiter(':')))).isEqualTo("a,b>c");
    assertThat(show(read("\"\ta\n", DEFAULTS.withQuotes(false)))).isEqualTo("\">a");
    assertThat(show(read("a b 2\n", DEFAULTS.withReverse(true)))).isEqualTo("b>a:2");
    String square = "0 1 5\n2 0 3\n1 2 0\n";
    assertThat(read(square, DEFAULTS.withFormat(Format.MATRIX)).graph().arcCount()).isEqualTo(6);
    assertThat(read(square, DEFAULTS.withFormat(Format.EDGE_LIST)).graph().arcCount()).isEqualTo(3);
  }

  @Test
  void contentWinsOverAnExtensionUnlessTheFileIsABrokenOneOfItsKind() throws IOException {
    GraphFile table =
        Graphs.read(Files.writeString(folder.resolve("g.graphml"), "a,b\n"), DEFAULTS);
    assertThat(show(table)).isEqualTo("a>b");
    assertThat(table.notes()).anyMatch(note -> note.contains("GraphML"));
    Path cut = Files.writeString(folder.resolve("g.gv"), "graph G");
    assertThatIOException().isThrownBy(() -> Graphs.read(cut)).withMessageContaining("cut short");
  }

  @Test
  void listsOfTargetsAreKnownByTheirExtension() throws IOException {
    Path sif = Files.writeString(folder.resolve("g.sif"), "a b\tpp\tc\td\ne\n");
    Path list =
        Files.write(
            folder.resolve("g.adjlist.gz"),
            Saved.compress("gzip", "#make.py\n1 2 3\n2\n4\n".getBytes(UTF_8)));
    assertThat(show(Graphs.read(sif, DEFAULTS))).isEqualTo("a b>c / a b>d / e");
    assertThat(show(Graphs.read(list, DEFAULTS))).isEqualTo("1>2 / 1>3 / 4");
  }

  @ParameterizedTest
  @CsvSource({
    "NaN, is not a number",
    "lots, is not a number",
    "'', is missing",
    "1e999, is too large"
  })
  void aBadWeightStopsOnlyARunThatNeedsIt(String weight, String fault) {
    String text = "source,target,weight\na,b,1\nb,c," + weight + "\n";
    refused(text.getBytes(UTF_8), DEFAULTS.withWeightUse(WeightUse.REQUIRED), "line 3", fault);
    for (WeightUse use : new WeightUse[] {WeightUse.IF_VALID, WeightUse.UNUSED}) {
      GraphFile file = read(text, DEFAULTS.withWeightUse(use));
      assertThat(show(file)).isEqualTo("a>b / b>c");
      assertThat(file.notes()).anyMatch(note -> note.contains("line 3") && note.contains(fault));
    }
  }

  @Test
  void unusedWeightsAreReportedAndAbsentOnesCannotBeRequired() {
    GraphFile file = read("a b 2\n", DEFAULTS.withWeightUse(WeightUse.UNUSED));
    assertThat(file.hasWeights()).isTrue();
    assertThat(file.graph().isWeighted()).isFalse();
    refused("a b\n".getBytes(UTF_8), DEFAULTS.withWeightUse(WeightUse.REQUIRED), "no weights");
  }

  @Test
  void aLegacyEncodingIsAssumedOnlyForWesternText() {
    GraphFile western = read(("a,b\n".repeat(40_000) + "b,café").getBytes(ISO_8859_1), DEFAULTS);
    assertThat(show(western)).isEqualTo("a>b / b>café");
    assertThat(western.notes()).anyMatch(note -> note.contains("Windows-1252"));
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] russian = "a,b\nb,Москва\n".getBytes(cyrillic);
    refused(russian, DEFAULTS, "line 2", "--encoding");
    assertThat(show(read(russian, DEFAULTS.withEncoding(cyrillic)))).isEqualTo("a>b / b>Москва");
  }

  @Test
  void mixedEncodingsAreAnErrorOnTheirLine() {
    String utf8 = new String("a,é\n".getBytes(UTF_8), ISO_8859_1);
    refused(
        (utf8 + "a,b\n".repeat(3000) + "é,b\n").getBytes(ISO_8859_1),
        DEFAULTS,
        "line 3002",
        "UTF-8");
  }

  @Test
  void xmlDeclaresItsEncoding() {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?><gexf><graph><nodes><node id='Łódź'/></nodes></graph></gexf>";
    assertThat(show(read(xml.getBytes(Charset.forName("ISO-8859-2")), DEFAULTS))).isEqualTo("Łódź");
  }

  @Test
  void notesSayWhatWasAssumedWithoutRawControlCharacters() {
    assertThat(read("A \u001b[31mtitle\nfrom,to\na,b\nb,a\n").notes())
        .containsExactly(
            "Skipped the title 'A \\x1b[31mtitle' on line 1.",
            "Line 2 is the header; arcs run from 'from' to 'to'.",
            "The graph has no direction: every edge is undirected or has its arc back.");
  }

  @Test
  void aFileThatCannotBeOpenedSaysWhy() {
    assertThatIOException()
        .isThrownBy(() -> Graphs.read(folder.resolve("none")))
        .withMessageContaining("none: no such file");
    assertThatIOException().isThrownBy(() -> Graphs.read(folder)).withMessageContaining("folder");
    refused("", "empty");
  }

  @Test
  void readingStopsWhenItsThreadIsInterrupted() {
    Settings interrupting =
        Settings.defaults()
            .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> read("1 2\n".repeat(100_000), DEFAULTS.withSettings(interrupting)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
