package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.IdType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Jazzer's target for every reader. The first byte chooses the reader and the rest is the file,
 * which must give a graph or a refusal that is fit to show. Add what it finds to the {@link
 * Examples}. To run it:
 *
 * <pre>
 * mvn -q -Dquick test-compile dependency:copy-dependencies -pl gyre-io -am -DexcludeGroupIds=dev.gyre
 * cd gyre-io/target
 * for jar in jazzer jazzer-api; do
 *   mvn -q dependency:copy -Dartifact=com.code-intelligence:$jar:0.30.0 -DoutputDirectory=dependency
 * done
 * export CLASSPATH='classes:test-classes:../../gyre-core/target/classes:dependency/*'
 * java dev.gyre.io.ReaderFuzzer corpus
 * java -Xmx256m com.code_intelligence.jazzer.Jazzer --target_class=dev.gyre.io.ReaderFuzzer \
 *   '--instrumentation_includes=dev.gyre.**' -max_len=600 -max_total_time=600 corpus
 * </pre>
 */
public final class ReaderFuzzer {
  private static final List<Format> FORMATS = List.of(Format.values());
  private static final int DETECT = FORMATS.size();
  private static final int LABELS = DETECT + 1;
  // Larger graphs only slow the search down.
  private static final int SMALL = 200;

  private ReaderFuzzer() {}

  /** Writes the examples of the tests into a folder, as a first corpus. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    int count = 0;
    for (byte[] seed : seeds()) {
      Files.write(folder.resolve("seed" + count++), seed);
    }
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String resource :
        List.of(
            "edge-lists.txt",
            "columns.txt",
            "kept-tables.txt",
            "printouts.txt",
            "matrices.txt",
            "formats.txt",
            "line-formats.txt",
            "json.txt")) {
      for (Examples.Example example : Examples.in(resource)) {
        String named = example.extension();
        int reader = named.isEmpty() ? DETECT : Format.of(named.substring(1)).ordinal();
        seeds.add(input(reader, example.text()));
      }
    }
    seeds.add(input(LABELS, "vertex,cluster\n'=a,1\nb,-1\n"));
    for (String name : List.of("none", "snappy", "version2", "types", "lists")) {
      ByteArrayOutputStream seed = new ByteArrayOutputStream();
      seed.write(DETECT);
      seed.write(ParquetTest.file(name));
      seeds.add(seed.toByteArray());
    }
    seeds.add(
        input(
            FORMATS.indexOf(Format.EXCEL),
            Saved.row("a", "b")
                + "<row r='3'><c r='A3' t='s'><v>0</v></c><c s='1'><v>1.5</v></c></row>"));
    for (String kind : Saved.COMPRESSIONS) {
      ByteArrayOutputStream seed = new ByteArrayOutputStream();
      seed.write(DETECT);
      seed.write(Saved.compress(kind, new byte[] {'a', ' ', 'b'}));
      seeds.add(seed.toByteArray());
    }
    return seeds;
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int reader = (input[0] & 31) % (LABELS + 1);
    byte[] file = Arrays.copyOfRange(input, 1, input.length);
    ReadOptions options =
        reader < DETECT ? Reads.DEFAULTS.withFormat(FORMATS.get(reader)) : Reads.DEFAULTS;
    options = (input[0] & 32) == 0 ? options : options.withWeightUse(WeightUse.REQUIRED);
    options = (input[0] & 64) == 0 ? options : options.withHeader(input[0] >= 0);
    options = (input[0] & 192) != 128 ? options : options.withSource("2");
    options = options.withWholeFile(input.length % 2 == 0);
    if (options.format == Format.EXCEL) {
      // No mutation of a zip keeps its checksums, so the bytes become a sheet's rows.
      file =
          Saved.workbook(
              "<si><t>s</t></si>",
              "<cellXfs><xf/><xf numFmtId='14'/></cellXfs>",
              "S",
              new String(file, StandardCharsets.UTF_8));
    }
    GraphFile read;
    try {
      if (reader == LABELS) {
        Labels labels = Labels.read(new ByteArrayInputStream(file), "input", options);
        require(
            Arrays.equals(labels.codesFor(labels), labels.codes()),
            "labels do not match themselves");
        return;
      }
      read = Graphs.read(new ByteArrayInputStream(file), "input", options);
    } catch (IOException e) {
      String message = e.getMessage();
      require(message.startsWith("input") && message.equals(Shown.printable(message)), message);
      require(
          !(e.getCause().getCause() instanceof IllegalArgumentException)
              || message.contains("surrogate"),
          message);
      return;
    }
    if (read.graph().vertexCount() <= SMALL) {
      requireRoundTrip(read.graph());
      requireGivenBack(read, input.length % 4 < 2 ? OutputFormat.GRAPHML : OutputFormat.GEXF);
    }
  }

  private static void requireGivenBack(GraphFile file, OutputFormat format) throws IOException {
    Digraph graph = file.graph();
    int[] clusters = new int[graph.vertexCount()];
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Clusterings.write(
        new Attributed(graph, clusters, null, Map.of()), clusters, file, format, IdType.TEXT, out);
    GraphFile back = Reads.read(out.toByteArray(), Reads.DEFAULTS);
    require(
        back.graph().vertexCount() == graph.vertexCount()
            && back.graph().arcCount() == graph.arcCount()
            && back.attributes().getOrDefault("cluster", List.of()).stream()
                    .filter("0"::equals)
                    .count()
                == clusters.length,
        "the graph does not come back: " + out);
  }

  private static void requireRoundTrip(Digraph graph) throws IOException {
    List<String> names = Reads.names(graph);
    if (graph.arcCount() > 0
        && !names.contains("")
        && !names.contains("source")
        && names.stream().allMatch(name -> name.equals(Invisibles.remove(name)))
        && new HashSet<>(names).size() == names.size()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Graphs.write(graph, OutputFormat.CSV, out);
      List<String> arcs = Reads.arcs(Reads.read(out.toByteArray(), Reads.DEFAULTS).graph());
      require(
          new HashSet<>(arcs).equals(new HashSet<>(Reads.arcs(graph))),
          "CSV does not read back: " + out);
    }
  }

  private static byte[] input(int reader, String text) {
    return ((char) reader + text).getBytes(StandardCharsets.UTF_8);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }
}
