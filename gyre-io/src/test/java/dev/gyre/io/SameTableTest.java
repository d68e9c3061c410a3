package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Reads.parts;
import static dev.gyre.io.Reads.read;
import static dev.gyre.io.Reads.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.io.format.parquet.ParquetOutput;
import dev.gyre.io.format.parquet.ParquetParts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One table gives one graph, however it is saved. */
class SameTableTest {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"), List.of("payer", "payee"), List.of("src_host", "dst_host"));
  private static final List<String> NAMES = List.of("n", "Doe, J", "東", "5\" pipe ", "# ", "x\\");

  /** The header and the rows, whose cells are strings, numbers or booleans; and the right parts. */
  private record Table(List<String> header, List<List<Object>> rows, List<String> parts) {}

  @Test
  void aRandomTableIsTheSameGraphInEveryFormat() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Table table = table(new Random(seed));
      Map<String, byte[]> files =
          Map.of(
              "CSV",
              csv(table).getBytes(UTF_8),
              "XLSX",
              workbook(table),
              "CSV in XLSX",
              pasted(table),
              "Parquet",
              parquet(table),
              "JSON",
              json(table));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        assertThat(parts(read(file.getValue(), DEFAULTS).graph()).stream().sorted().toList())
            .as("%s, seed %d, %s", file.getKey(), seed, table.header)
            .isEqualTo(table.parts.stream().sorted().toList());
      }
    }
  }

  @Test
  void theTextOfTypedRowsIsTakenExactly() throws IOException {
    List<String> names =
        List.of("NULL", " a ", "a", "7.0", "7", "\u00a0b", "# c", "d\\\"\t\ne", "source");
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 1; i < names.size(); i++) {
      rows.add(List.of(names.get(i - 1), names.get(i)));
    }
    Table table = new Table(ENDS.get(0), rows, List.of());
    assertThat(Reads.names(read(parquet(table), DEFAULTS).graph())).isEqualTo(names);
    assertThat(Reads.names(read(json(table), DEFAULTS).graph())).isEqualTo(names);
  }

  @Test
  void aListOfWeightsOfAnotherLengthIsNamed() {
    String text =
        "source,targets,weights\n" + "a,b;c,1;2\nb,c;a,3;4\nc,a;b,5;6\nd,a;b,7;8\n" + "e,a;b,9\n";
    assertThat(read(text).graph().isWeighted()).isFalse();
    refused(
        text.getBytes(UTF_8),
        DEFAULTS.withWeightUse(WeightUse.REQUIRED),
        "line 6",
        "2 names but 1 weight");
  }

  /** Each pair of vertices has one row at most, so that the parts need no summing. */
  private static Table table(Random random) {
    List<String> ends = ENDS.get(random.nextInt(ENDS.size()));
    List<String> header = new ArrayList<>(ends);
    for (String column : List.of("people", "relation", "bidirectional", "year")) {
      if (random.nextBoolean()) {
        header.add(column);
      }
    }
    Collections.shuffle(header, random);
    String stem = random.nextBoolean() ? null : NAMES.get(random.nextInt(NAMES.size()));
    List<List<Object>> rows = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    int n = 6 + random.nextInt(30);
    for (int pair = 0; pair < n * n; pair++) {
      if (pair / n < pair % n && random.nextInt(5) > 0) {
        int turn = random.nextInt(2);
        Object from = vertex(stem, turn == 0 ? pair / n : pair % n);
        Object to = vertex(stem, turn == 0 ? pair % n : pair / n);
        double people = random.nextInt(200) - 20.5;
        String relation = "r" + rows.size() % 3;
        boolean both = random.nextBoolean();
        Map<String, Object> cells =
            Map.of(
                ends.get(0),
                from,
                ends.get(1),
                to,
                "people",
                people,
                "relation",
                relation,
                "bidirectional",
                both,
                "year",
                2000 + random.nextInt(9));
        rows.add(header.stream().map(cells::get).toList());
        String rest =
            (header.contains("relation") ? " " + relation : "")
                + (header.contains("people") ? " " + people : "");
        parts.add(from + ">" + to + rest);
        if (both && header.contains("bidirectional")) {
          parts.add(to + ">" + from + rest);
        }
      }
    }
    return new Table(header, rows, parts);
  }

  private static Object vertex(String stem, int number) {
    return stem == null ? number : stem + number;
  }

  private static Stream<List<String>> lines(Table table) {
    return Stream.concat(
        Stream.of(table.header),
        table.rows.stream().map(row -> row.stream().map(String::valueOf).toList()));
  }

  private static String csv(Table table) {
    return lines(table)
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.matches("[-\\w.]+")
                                ? cell
                                : '"' + cell.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static byte[] workbook(Table table) throws IOException {
    return Saved.workbook(
        "",
        "",
        "S",
        lines(table)
            .map(row -> Saved.row(row.toArray(String[]::new)))
            .collect(Collectors.joining()));
  }

  private static byte[] pasted(Table table) throws IOException {
    return Saved.workbook(
        "", "", "S", csv(table).lines().map(Saved::row).collect(Collectors.joining()));
  }

  private static byte[] parquet(Table table) throws IOException {
    ParquetParts.requireLibrary();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ParquetOutput out = new ParquetOutput(bytes);
    for (int column = 0; column < table.header.size(); column++) {
      Object cell = table.rows.get(0).get(column);
      out.addColumn(
          table.header.get(column),
          cell instanceof Integer ? "int" : cell instanceof Double ? "double" : "string");
    }
    for (List<Object> row : table.rows) {
      for (int column = 0; column < row.size(); column++) {
        out.put(column, row.get(column).toString());
      }
      out.endRow();
    }
    out.finish();
    return bytes.toByteArray();
  }

  private static byte[] json(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (List<Object> row : table.rows) {
      Map<String, Object> record = new LinkedHashMap<>();
      table.header.forEach(name -> record.put(name, row.get(record.size())));
      Json.write(record, out);
    }
    return out.toByteArray();
  }
}
