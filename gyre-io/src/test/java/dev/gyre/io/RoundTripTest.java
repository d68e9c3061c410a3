package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @Test
  void namesThatLookLikeListsOrDatesReadBackFromAWrittenTable() throws IOException {
    List<List<String>> families =
        List.of(
            List.of("a", "b", "c", "a|b", "b;c", "a,c", "a\nb"),
            List.of("a", "b", "c", "a b", "b c", "c a", "a/b", "b/c", "c/a"),
            List.of("a", "[\"a\"]", "['a', 'b']", "[]", "{a}", "c(a)"),
            List.of("a", "int", "string", "id", "name", "(kg)"),
            List.of("2020-01-01", "2020-01-02", "12:30"),
            List.of("1.5", "2.5", "(1)", "true", "false", "$5", "->", "1999"));
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      List<String> names = families.get(trial % families.size());
      DigraphBuilder builder = Digraph.builder();
      boolean weighted = random.nextBoolean();
      for (int arcs = 1 + random.nextInt(5); arcs > 0; arcs--) {
        int u = random.nextInt(names.size());
        String target = names.get((u + 1 + random.nextInt(names.size() - 1)) % names.size());
        if (weighted) {
          builder.addArc(names.get(u), target, random.nextInt(3));
        } else {
          builder.addArc(names.get(u), target);
        }
      }
      Digraph graph = builder.build();
      byte[] file = written(graph, random.nextBoolean() ? OutputFormat.CSV : OutputFormat.TSV);
      assertThat(Reads.arcs(Reads.read(file, Reads.DEFAULTS).graph()))
          .as(new String(file, UTF_8))
          .containsExactlyInAnyOrderElementsOf(Reads.arcs(graph));
    }
  }

  @Test
  void aRandomGraphReadsBackFromEveryFormatCompressedOrNot() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      RandomGraph graph = new RandomGraph(random, false);
      List<byte[]> files = new ArrayList<>();
      for (String text : List.of(graph.gml(), graph.dot(), graph.pajek(), graph.matrix())) {
        files.add(encode(text, pick(random, "UTF-8", "UTF-8 BOM", "UTF-16LE BOM", "UTF-16BE")));
      }
      for (OutputFormat format : OutputFormat.values()) {
        files.add(written(graph.graph(), format));
      }
      List<String> rows =
          graph.arcs(
              (u, v) ->
                  Saved.row(graph.names.get(u), graph.names.get(v), "" + graph.weights[u][v]));
      files.add(
          Saved.workbook(
              "", "", "Sheet1", Saved.row("From", "To", "Weight") + String.join("", rows)));
      for (int i = 0; i < files.size(); i++) {
        byte[] file =
            seed % 5 == 4
                ? files.get(i)
                : Saved.compress(Saved.COMPRESSIONS.get(seed % 5), files.get(i));
        assertThat(Reads.arcs(Reads.read(file, Reads.DEFAULTS).graph()))
            .as("seed %d, file %d", seed, i)
            .containsExactlyInAnyOrderElementsOf(graph.expected());
      }
      for (int u = 0; u < graph.names.size(); u++) {
        graph.names.set(u, Integer.toString(u + 1));
      }
      assertThat(Reads.arcs(Reads.read(graph.matrixMarket()).graph())).isEqualTo(graph.expected());
    }
  }

  @Test
  void aTableReadsBackHoweverItIsSaved() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      String encoding =
          pick(
              random,
              "UTF-8",
              "UTF-8 BOM",
              "UTF-16LE BOM",
              "UTF-16BE BOM",
              "UTF-16LE",
              "windows-1252");
      RandomGraph graph = new RandomGraph(random, encoding.equals("windows-1252"));
      String text = table(graph, random);
      assertThat(
              catching(
                  () -> Reads.arcs(Reads.read(encode(text, encoding), Reads.DEFAULTS).graph())))
          .as("seed %d in %s:%n%s", seed, encoding, text)
          .containsExactlyInAnyOrderElementsOf(graph.expected());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLargeEdgeListKeepsItsOrderAndLinesAcrossWindowsAndThreads(int threads) {
    Random random = new Random(threads);
    StringBuilder text = new StringBuilder("source,target\r\n");
    Set<String> names = new LinkedHashSet<>();
    Set<String> arcs = new LinkedHashSet<>();
    int lines = 1;
    for (int i = 0; i < 70_000; i++) {
      String source = Integer.toString(random.nextInt(9000));
      String target =
          pick(random, "v", "v", "v", "v", "é", "two\nlines ", "\"") + random.nextInt(9000);
      names.addAll(List.of(source, target));
      arcs.add(source + ">" + target);
      text.append(source)
          .append(',')
          .append(target.matches("[vé].*") ? target : RandomGraph.quoted(target))
          .append("\r\n");
      lines += target.contains("\n") ? 2 : 1;
    }
    ReadOptions options = Reads.DEFAULTS.withSettings(Settings.defaults().withThreads(threads));
    Digraph graph = Reads.read(text.toString(), options).graph();

    assertThat(Reads.names(graph)).isEqualTo(List.copyOf(names));
    assertThat(new LinkedHashSet<>(Reads.arcs(graph)).equals(arcs)).isTrue();
    Reads.refused((text + "x\r\n").getBytes(UTF_8), options, "line " + (lines + 1) + ":");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " ", ","})
  void numbersOfEveryLengthAndSpellingKeepTheirNamesAndOrder(String delimiter) {
    Random random = new Random(1);
    List<String> ends = new ArrayList<>(List.of("1", "2"));
    for (int i = 0; i < 100_000; i++) {
      String number = Long.toString(random.nextLong((long) Math.pow(10, 1 + random.nextInt(7))));
      ends.add(
          i % 9001 < 9000
              ? number
              : pick(random, "0", "00", "12345678", "-", "1:")
                  + number
                  + pick(random, "", "0", "/"));
    }
    StringBuilder text = new StringBuilder();
    Set<String> arcs = new LinkedHashSet<>();
    for (int i = 0; i < ends.size(); i += 2) {
      text.append(ends.get(i)).append(delimiter).append(ends.get(i + 1)).append('\n');
      if (!ends.get(i).equals(ends.get(i + 1))) {
        arcs.add(ends.get(i) + ">" + ends.get(i + 1));
      }
    }
    Digraph graph = Reads.read(text.toString()).graph();

    assertThat(Reads.names(graph)).isEqualTo(List.copyOf(new LinkedHashSet<>(ends)));
    assertThat(new LinkedHashSet<>(Reads.arcs(graph)).equals(arcs)).isTrue();
  }

  @Test
  void aFileCutAnywhereIsAnErrorWhereItsFormatCanShowIt() throws IOException {
    RandomGraph graph = new RandomGraph(new Random(3), false);
    List<byte[]> files =
        new ArrayList<>(List.of(graph.gml().getBytes(UTF_8), graph.dot().getBytes(UTF_8)));
    for (OutputFormat format :
        List.of(OutputFormat.GRAPHML, OutputFormat.GEXF, OutputFormat.JSON)) {
      files.add(new String(written(graph.graph(), format), UTF_8).strip().getBytes(UTF_8));
    }
    for (String kind : Saved.COMPRESSIONS) {
      files.add(Saved.compress(kind, written(graph.graph(), OutputFormat.CSV)));
    }
    String market = graph.matrixMarket();
    files.add(market.substring(0, market.lastIndexOf(' ') + 2).getBytes(UTF_8));
    for (byte[] file : files) {
      for (int length = file.length - 1; length > 20; length -= 1 + file.length / 60) {
        Reads.refused(Arrays.copyOf(file, length), Reads.DEFAULTS, ": ");
      }
    }
  }

  /** Writes an edge list in a random one of the ways in which people save tables. */
  private static String table(RandomGraph graph, Random random) {
    String delimiter = pick(random, ",", ";", "\t", "|", " ", "   ");
    boolean header = random.nextInt(3) > 0;
    boolean quoteAll = random.nextInt(3) == 0;
    String mark = pick(random, ".", ",");
    String pad = pick(random, "", "", " ");
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3).subList(0, 3 + random.nextInt(2)));
    List<List<String>> rows =
        graph.arcs(
            (u, v) ->
                List.of(
                    graph.names.get(u),
                    graph.names.get(v),
                    ("" + graph.weights[u][v]).replace(".", mark),
                    "seen"));
    if (header) {
      Collections.shuffle(order, random);
      rows.add(
          0,
          List.of(
              (pick(random, "source target", "From To", "SRC DST", "source_id target_id")
                      + " Weight note")
                  .split(" ")));
    }
    List<String> lines =
        new ArrayList<>(
            header && random.nextBoolean() ? List.of("The network of 2020") : List.of());
    for (List<String> row : rows) {
      lines.add(
          order.stream()
              .map(row::get)
              .map(
                  cell ->
                      quoteAll
                              || cell.contains(delimiter.substring(0, 1))
                              || cell.matches(".*\".*|# .*")
                          ? RandomGraph.quoted(cell)
                          : cell)
              .collect(Collectors.joining(pad + delimiter + pad)));
      if (random.nextInt(10) == 0) {
        lines.add(pick(random, "", delimiter.repeat(order.size() - 1)));
      }
    }
    String lineEnd = pick(random, "\n", "\r\n", "\r");
    return String.join(lineEnd, lines) + pick(random, "", lineEnd);
  }

  private static List<String> catching(Supplier<List<String>> read) {
    try {
      return read.get();
    } catch (UncheckedIOException e) {
      return List.of(e.getMessage());
    }
  }

  private static byte[] written(Digraph graph, OutputFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Graphs.write(graph, format, out);
    return out.toByteArray();
  }

  private static byte[] encode(String text, String encoding) {
    return ((encoding.endsWith(" BOM") ? "\ufeff" : "") + text)
        .getBytes(Charset.forName(encoding.replace(" BOM", "")));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
