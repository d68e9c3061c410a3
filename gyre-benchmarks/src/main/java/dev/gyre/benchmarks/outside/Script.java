package dev.gyre.benchmarks.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A Python script, with an interpreter that can run it. */
public record Script(String python, Path file) {
  public List<String> command(Object... arguments) {
    return Stream.concat(Stream.of(python, file), Arrays.stream(arguments))
        .map(Object::toString)
        .toList();
  }

  /** Returns the last line that a command prints, which is its result or its error. */
  public static String lastLine(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    String last = said.substring(said.lastIndexOf('\n') + 1);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + last);
    }
    return last;
  }
}
