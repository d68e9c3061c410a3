package dev.gyre.benchmarks.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The optional folder of real graphs and of other people's programs, and the Python they need. */
public final class SharedFolder {
  @Option(
      names = "--shared",
      paramLabel = "FOLDER",
      description = "Holds data/, peer/ and reference/. Default: ../shared.")
  Path folder = Path.of(System.getProperty("gyre.root", "."), "../shared").normalize();

  @Option(
      names = "--python",
      paramLabel = "COMMAND",
      description = "Runs the folder's scripts. Default: python3, or else /usr/bin/python3.")
  List<String> pythons = List.of("python3", "/usr/bin/python3");

  public Path path() {
    return folder;
  }

  /** Returns a script under the first Python that has its modules, or says what is skipped. */
  public Optional<Script> script(String name, String modules, String skipped)
      throws InterruptedException {
    Path file = folder.resolve("peer").resolve(name);
    if (!Files.exists(file)) {
      skip(skipped, "there is no " + file + "; name its folder with --shared");
      return Optional.empty();
    }
    for (String python : pythons) {
      if (imports(python, modules)) {
        return Optional.of(new Script(python, file));
      }
    }
    skip(skipped, "none of " + pythons + " has " + modules + "; install that, or give --python");
    return Optional.empty();
  }

  public static void skip(String what, String why) {
    System.err.println("skipping " + what + ": " + why);
  }

  private static boolean imports(String python, String modules) throws InterruptedException {
    try {
      Script.lastLine(List.of(python, "-c", "import " + modules));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
