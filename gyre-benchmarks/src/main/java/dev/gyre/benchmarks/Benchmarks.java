package dev.gyre.benchmarks;

import dev.gyre.benchmarks.accuracy.AccuracyCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code gyre-benchmarks/run}. */
@Command(
    name = "gyre-benchmarks/run",
    subcommands = {
      RivalsCommand.class,
      AccuracyCommand.class,
      PeerCommand.class,
      KernelsCommand.class
    })
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  static String launcher() {
    return root().resolve("gyre").toString();
  }

  /** The folder for generated graphs and for what the programs print. */
  static Path work() throws IOException {
    return Files.createDirectories(root().resolve("gyre-benchmarks/target/work"));
  }

  static Path root() {
    return Path.of(System.getProperty("gyre.root", "."));
  }

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("error: " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }
}
