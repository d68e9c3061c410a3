package dev.gyre.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of the manual and the examples on them. */
final class Manual {
  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Launch.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Launch.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static Path page(String name) {
    return Launch.ROOT.resolve("docs").resolve(name);
  }

  /** Returns the text of each fenced block in a language. */
  static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```(?:" + language + ")\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Returns each command of the shell blocks, with continued lines joined. */
  static List<String> commands(Path page) throws IOException {
    return blocks(page, "sh|bash").stream()
        .flatMap(block -> block.replace("\\\n", " ").lines())
        .toList();
  }
}
