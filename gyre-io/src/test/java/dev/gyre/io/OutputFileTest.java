package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class OutputFileTest {
  private static final OutputFile.Content NEW = out -> out.write("new".getBytes(UTF_8));

  @TempDir Path folder;

  /** Writes to standard output by its name, then starts on a file and waits to be stopped. */
  public static void main(String[] arguments) throws IOException {
    OutputFile.at(Path.of(arguments[0]))
        .write(
            out -> {
              NEW.writeTo(out);
              OutputFile.at(Path.of("/dev/stdout")).write(NEW);
              System.in.read();
            });
  }

  @Test
  void aFailureLeavesEveryExistingFileUntouched() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Map<OutputFile, OutputFile.Content> contents = new LinkedHashMap<>();
    contents.put(OutputFile.at(first), NEW);
    contents.put(
        OutputFile.at(folder.resolve("second")),
        out -> {
          throw new IOException("disk full");
        });
    assertThatIOException()
        .isThrownBy(() -> OutputFile.writeAll(contents))
        .withMessageEndingWith("second: disk full");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("first");
  }

  @Test
  void aStoppedProcessLeavesNoTrace() throws Exception {
    Path file = Files.writeString(folder.resolve("result"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                OutputFileTest.class.getName(),
                file.toString())
            .start();
    assertThat(process.getInputStream().readNBytes(3)).asString(UTF_8).isEqualTo("new");
    process.toHandle().destroy();
    process.waitFor();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void aLinkStaysALinkAndItsFileKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    OutputFile.at(link).write(NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aNamedPipeIsWrittenAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    OutputFile file = OutputFile.at(pipe);
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    file.write(NEW);
    assertThat(reader.getInputStream()).hasContent("new");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void aPlaceThatCannotServeIsRefusedBeforeTheWork() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "a b");
    Path alias = Files.createLink(folder.resolve("alias"), input);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(alias, input))
        .withMessageContaining("also the input");
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(folder))
        .withMessageContaining("is a folder");
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(folder.resolve("no/file")))
        .withMessageContaining("no folder");
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(loop))
        .withMessageContaining("form a loop");
    assertThatIOException()
        .isThrownBy(() -> OutputFile.at(folder.resolve("x".repeat(300))))
        .withMessageContaining("cannot write");
    List<OutputFile> same =
        List.of(OutputFile.at(folder.resolve("x")), OutputFile.at(folder.resolve("./x")));
    assertThatIOException()
        .isThrownBy(() -> OutputFile.requireDistinct(same))
        .withMessageContaining("two outputs");
  }

  @Test
  void aNameThatEndsInGzIsCompressed() throws IOException {
    OutputFile.at(folder.resolve("result.gz")).write(NEW);
    try (GZIPInputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("result.gz")))) {
      assertThat(in).hasContent("new");
    }
  }
}
