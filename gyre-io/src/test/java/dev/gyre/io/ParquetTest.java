package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Reads.read;
import static dev.gyre.io.Reads.refused;
import static dev.gyre.io.Reads.show;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.Gyre;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were written by pyarrow; make.py beside them has their values. */
class ParquetTest {
  private static final String ARCS = "007>NA:1.5 / NA>東:2 / 東>007:3";

  @TempDir Path folder;

  static byte[] file(String name) throws IOException {
    try (InputStream in = ParquetTest.class.getResourceAsStream("parquet/" + name + ".parquet")) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "version2"})
  void everyCodecAndEncodingGivesTheSameArcsFromAFileOrAPipe(String name) throws IOException {
    assertThat(show(read(file(name), DEFAULTS))).isEqualTo(ARCS);
    assertThat(show(Graphs.read(put("arcs.bin", file(name)), DEFAULTS))).isEqualTo(ARCS);
  }

  @Test
  void valuesOfEachTypeReadAsTheyWereMeant() throws IOException {
    GraphFile file = read(file("types"), DEFAULTS.withWholeFile(true));
    assertThat(show(file)).isEqualTo("18446744073709551615>1:12.5 / 1>2:0.25 / 5");
    assertThat(file.notes()).anyMatch(note -> note.contains("1 record with null"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Clusterings.write(Gyre.cluster(file.graph()), file, OutputFormat.GRAPHML, out);
    assertThat(out.toString(UTF_8))
        .contains(
            ">12.50<", ">2020-02-29<", ">2020-01-02T03:04:05Z<", ">0xff00<", "\"more.paid\">true<");
  }

  @Test
  void aCodecThatIsNotReadIsNamed() throws IOException {
    refused(file("brotli"), DEFAULTS, "BROTLI", "Snappy");
  }

  @Test
  void aListHoldsSeveralTargets() throws IOException {
    assertThat(show(read(file("lists"), DEFAULTS))).isEqualTo("a>b / a>c / b>c / lone");
  }

  @Test
  void parallelListsGiveEachArcItsWeightAndAFramesIndexComesFirst() throws IOException {
    assertThat(show(read(file("indexed"), DEFAULTS))).isEqualTo("a>b:1 / a>c:2.5 / b>c:4");
  }

  @Test
  void aCrossTableIsAMatrix() throws IOException {
    assertThat(show(read(file("matrix"), DEFAULTS))).isEqualTo("a>b:2 / b>c:3 / c>a:1");
  }

  @Test
  void partsMayLieInFoldersOfAnyName() throws IOException {
    put("2020/part-0.parquet", file("none"));
    put("2021/01/part-0.parquet", file("none"));
    assertThat(show(Graphs.read(folder, DEFAULTS))).isEqualTo("007>NA:3 / NA>東:4 / 東>007:6");
  }

  @Test
  void optionsChooseColumnsAsInAnyTable() throws IOException {
    assertThat(show(read(file("none"), DEFAULTS.withSource("2").withTarget("source"))))
        .startsWith("NA>007:1.5");
    refused(file("none"), DEFAULTS.withSource("nobody"), "'nobody'", "'target'");
    refused(file("none"), DEFAULTS.withFormat(Format.GML), "Parquet", "--format");
  }

  @Test
  void aFolderIsReadWithoutItsMarkersAndChecksums() throws IOException {
    put("part-00000.snappy.parquet", file("snappy"));
    put("part-00001.zstd.parquet", file("zstd"));
    put(".part-00000.snappy.parquet.crc", new byte[] {1});
    put("_SUCCESS", new byte[0]);
    assertThat(show(Graphs.read(folder, DEFAULTS))).isEqualTo("007>NA:3 / NA>東:4 / 東>007:6");
  }

  @Test
  void theFoldersOfAPartitionedTableAreAColumn() throws IOException {
    put("source=a%2Fx+y/part-0.parquet", file("targets"));
    put("source=b/part-0.parquet", file("targets"));
    assertThat(show(Graphs.read(folder, DEFAULTS))).isEqualTo("a/x+y>b / a/x+y>c / b>c");
  }

  @Test
  void aFolderThatIsNotOneWholeTableIsRefused() throws IOException {
    put("part-0.parquet", file("none"));
    put("part-1.parquet", file("targets"));
    assertThatIOException()
        .isThrownBy(() -> Graphs.read(folder))
        .withMessageContainingAll("part-1", "lacks the column");
    put("part-1.parquet", new byte[0]);
    assertThatIOException()
        .isThrownBy(() -> Graphs.read(folder))
        .withMessageContainingAll("part-1", "cut short");
    put("_temporary/0", new byte[0]);
    assertThatIOException()
        .isThrownBy(() -> Graphs.read(folder))
        .withMessageContaining("not finished");
  }

  @Test
  void aFileThatIsCutOrFailsAChecksumIsRefused() throws IOException {
    byte[] whole = file("none");
    for (int length = 5; length < whole.length; length += 7) {
      refused(Arrays.copyOf(whole, length), DEFAULTS, "cut short");
    }
    byte[] written = written(Digraph.builder().addArc("abcdef", "b").build());
    written[new String(written, ISO_8859_1).indexOf("cdef")]++;
    refused(written, DEFAULTS, "damaged");
  }

  @Test
  void aTableOfManyPagesReadsBack() throws IOException {
    DigraphBuilder builder = Digraph.builder();
    for (int i = 0; i < 30_000; i++) {
      builder.addArc("v".repeat(80) + i, "v".repeat(80) + (i + 1), i);
    }
    Digraph graph = builder.build();
    assertThat(Reads.arcs(read(written(graph), DEFAULTS).graph()).equals(Reads.arcs(graph)))
        .isTrue();
  }

  private static byte[] written(Digraph graph) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Graphs.write(graph, OutputFormat.PARQUET, out);
    return out.toByteArray();
  }

  private Path put(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }
}
