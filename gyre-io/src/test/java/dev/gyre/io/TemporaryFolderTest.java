package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class TemporaryFolderTest {
  private static final String PROPERTY = "java.io.tmpdir";

  private final String usual = System.getProperty(PROPERTY);

  @TempDir Path folder;

  @AfterEach
  void restore() {
    System.setProperty(PROPERTY, usual);
  }

  @Test
  void aFolderThatCannotBeWrittenIsNamedWithTheRemedy() throws IOException {
    for (Path unusable :
        List.of(folder.resolve("absent"), Files.createFile(folder.resolve("file")))) {
      System.setProperty(PROPERTY, unusable.toString());
      for (byte[] file : copiedFormats()) {
        Reads.refused(file, Reads.DEFAULTS, "temporary folder " + unusable, "-Djava.io.tmpdir");
      }
    }
  }

  @Test
  void noCopyIsLeftWhetherAFileIsReadOrDamaged() throws IOException {
    System.setProperty(PROPERTY, folder.toString());
    for (byte[] file : copiedFormats()) {
      assertThat(Reads.show(Reads.read(file, Reads.DEFAULTS))).isEqualTo("a>b");
      Reads.refused(Arrays.copyOf(file, file.length - 12), Reads.DEFAULTS, "cut short");
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aStreamThatFailsLeavesNoCopyAndIsNotBlamedOnTheFolder() throws IOException {
    System.setProperty(PROPERTY, folder.toString());
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("connection lost");
          }
        };
    for (byte[] file : copiedFormats()) {
      InputStream in =
          new SequenceInputStream(new ByteArrayInputStream(Arrays.copyOf(file, 1 << 20)), failing);
      assertThatIOException()
          .isThrownBy(() -> Graphs.read(in, "input", Reads.DEFAULTS))
          .withMessage("cannot read input: connection lost");
      assertThat(folder).isEmptyDirectory();
    }
  }

  private static List<byte[]> copiedFormats() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("arcs.csv"));
      out.write("source,target\na,b\n".getBytes(UTF_8));
    }
    ByteArrayOutputStream parquet = new ByteArrayOutputStream();
    Graphs.write(Reads.read("source,target\na,b\n").graph(), OutputFormat.PARQUET, parquet);
    return List.of(zip.toByteArray(), parquet.toByteArray());
  }
}
