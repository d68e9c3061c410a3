package dev.gyre.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of the manual's page on accuracy. */
@Command(
    name = "accuracy",
    description = "Score the default method on planted and real graphs, beside its targets.",
    footer = {"%nExample:", "  gyre-benchmarks/run accuracy noise real --trials 3"})
public final class AccuracyCommand implements Callable<Integer> {
  private static final List<String> TABLES =
      List.of("paper", "patterns", "noise", "weights", "real");

  @Parameters(
      paramLabel = "TABLE",
      description = "Any of paper, patterns, noise, weights, real. Default: all.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--trials",
      description = "Graphs or seeds for each row. Default: 5 to 30, by table.")
  int count;

  @Option(names = "--first-seed", description = "Default: 1000.")
  int firstSeed = 1000;

  @Option(
      names = "--shared",
      paramLabel = "FOLDER",
      description = "Holds reference/ and data/graphs/. Default: ../shared.")
  Path shared = Path.of(System.getProperty("gyre.root", "."), "../shared").normalize();

  @Override
  public Integer call() throws IOException {
    Trials trials = new Trials(count, firstSeed);
    for (String table : tables.isEmpty() ? TABLES : tables) {
      switch (table) {
        case "paper" -> new PlantedTables(trials).paper();
        case "patterns" -> new PlantedTables(trials).patterns();
        case "noise" -> new PlantedTables(trials).noise();
        case "weights" -> WeightTable.print(trials);
        case "real" -> RealTable.print(trials, shared);
        default ->
            throw new IllegalArgumentException(
                "there is no table " + table + ": choose from " + TABLES);
      }
    }
    return 0;
  }
}
