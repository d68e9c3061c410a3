package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.Shown;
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

/**
 * Jazzer's target for every reader; docs/formats.md says how to run it. The first byte chooses the
 * reader and the rest is the file, which must give a graph or a refusal that is fit to show.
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
    for (String resource : List.of("edge-lists.txt", "matrices.txt", "formats.txt")) {
      for (Examples.Example example : Examples.in(resource)) {
        seeds.add(input(DETECT, example.text()));
      }
    }
    seeds.add(input(LABELS, "vertex,cluster\n'=a,1\nb,-1\n"));
    seeds.add(input(FORMATS.indexOf(Format.SIF), "a pp b c\nd\n"));
    seeds.add(input(FORMATS.indexOf(Format.ADJACENCY_LIST), "#x\na b c\nd\n"));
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
    int reader = (input[0] & 15) % (LABELS + 1);
    byte[] file = Arrays.copyOfRange(input, 1, input.length);
    ReadOptions options =
        reader < DETECT ? Reads.DEFAULTS.withFormat(FORMATS.get(reader)) : Reads.DEFAULTS;
    options = (input[0] & 16) == 0 ? options : options.withWeightUse(WeightUse.REQUIRED);
    options = (input[0] & 32) == 0 ? options : options.withHeader((input[0] & 64) == 0);
    options = input[0] >= 0 ? options : options.withSource("2");
    if (options.format == Format.EXCEL) {
      // No mutation of a zip keeps its checksums, so the bytes become a sheet's rows.
      file =
          Saved.workbook(
              "<si><t>s</t></si>",
              "<cellXfs><xf/><xf numFmtId='14'/></cellXfs>",
              "S",
              new String(file, StandardCharsets.UTF_8));
    }
    Digraph graph;
    try {
      if (reader == LABELS) {
        Labels labels = Labels.read(new ByteArrayInputStream(file), "input", options);
        require(
            Arrays.equals(labels.codesFor(labels), labels.codes()),
            "labels do not match themselves");
        return;
      }
      graph = Graphs.read(new ByteArrayInputStream(file), "input", options).graph();
    } catch (IOException e) {
      String message = e.getMessage();
      require(message.startsWith("input") && message.equals(Shown.printable(message)), message);
      require(
          !(e.getCause().getCause() instanceof IllegalArgumentException)
              || message.contains("surrogate"),
          message);
      return;
    }
    if (graph.vertexCount() <= SMALL) {
      requireRoundTrip(graph);
    }
  }

  private static void requireRoundTrip(Digraph graph) throws IOException {
    List<String> names = Reads.names(graph);
    if (graph.arcCount() > 0
        && !names.contains("")
        && !names.contains("source")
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
