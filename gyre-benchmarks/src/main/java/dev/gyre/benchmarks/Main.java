package dev.gyre.benchmarks;

import dev.gyre.benchmarks.accuracy.AccuracyCommand;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code gyre-benchmarks/run}. */
@Command(
    name = "gyre-benchmarks/run",
    subcommands = {AccuracyCommand.class, PeerCommand.class, KernelsCommand.class})
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** The checkout. */
  static Path root() {
    return Path.of(System.getProperty("gyre.root", "."));
  }

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Main());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("error: " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }
}
