package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.outside.HeldOut;
import dev.gyre.benchmarks.outside.Script;
import dev.gyre.benchmarks.outside.SharedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of the manual's page on accuracy. */
@Command(
    name = "accuracy",
    description = "Score the default method on planted and real graphs, beside its targets.",
    footer = {"%nExample:", "  gyre-benchmarks/run accuracy noise real --trials 3"})
public final class AccuracyCommand implements Callable<Integer> {
  private static final List<String> TABLES =
      List.of(
          "paper",
          "patterns",
          "noise",
          "sizes",
          "degrees",
          "roles",
          "levels",
          "guide",
          "challenge",
          "bits",
          "real",
          "shuffled",
          "blogs",
          "staying",
          "start",
          "carried",
          "carried-shuffled",
          "given-k");

  @Parameters(
      paramLabel = "TABLE",
      description = {
        "Any of paper, patterns, noise, sizes, degrees, roles, levels and guide; and of challenge, bits, real, shuffled, blogs, staying, start, carried, carried-shuffled and given-k, which read the shared folder. Only sizes and the last three use weights or types. Default: all."
      })
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--trials",
      description = "Graphs, seeds, or orders of a file's rows. Default: 1 to 30, by table.")
  int count;

  @Option(names = "--first-seed", description = "Default: 1000.")
  int firstSeed = 1000;

  @Mixin SharedFolder shared = new SharedFolder();

  @Option(
      names = "--graphs",
      split = ",",
      paramLabel = "NAME",
      description = "Only these graphs of the shared folder. Default: all.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--groups",
      split = ",",
      paramLabel = "K",
      description = "The groups of 200 vertices in each graph of roles. Default: 150,1000.")
  int[] groups = {150, 1000};

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String table : tables) {
      if (!TABLES.contains(table)) {
        throw new IllegalArgumentException(
            "there is no table " + table + ": choose from " + TABLES);
      }
    }
    if (Arrays.stream(groups).anyMatch(k -> k < 4)) {
      throw new IllegalArgumentException(
          "each group sends to three others: give --groups 4 or more");
    }
    Trials trials = new Trials(count, firstSeed);
    for (String table : tables.isEmpty() ? TABLES : tables) {
      switch (table) {
        case "paper" -> new PlantedTables(trials).paper();
        case "patterns" -> new PlantedTables(trials).patterns();
        case "noise" -> new PlantedTables(trials).noise();
        case "sizes" -> SizesTable.print(trials);
        case "degrees" -> DegreeTables.independent(trials);
        case "roles" -> ManyGroupsTables.roles(trials, groups);
        case "levels" -> LevelsTable.planted(trials);
        case "guide" -> GuideTable.print(trials);
        case "carried", "carried-shuffled" -> printCarried(table, trials);
        default -> printShared(table, trials);
      }
    }
    return 0;
  }

  private void printCarried(String table, Trials trials) throws IOException, InterruptedException {
    Path scores = shared.path().resolve(CarriedGraphs.SCORES);
    if (!Files.exists(scores)) {
      SharedFolder.skip(table, "there is no " + scores);
      return;
    }
    Optional<Script> script = HeldOut.carriedScript(shared, table);
    if (script.isEmpty()) {
      return;
    }
    try (HeldOut heldOut = new HeldOut(script.get())) {
      CarriedTables carried =
          new CarriedTables(trials, CarriedGraphs.read(shared.path(), graphs), heldOut);
      if (table.equals("carried")) {
        carried.scores();
      } else {
        carried.shuffled();
      }
    }
  }

  private void printShared(String table, Trials trials) throws IOException, InterruptedException {
    Path rivals = shared.path().resolve(SharedGraphs.RIVALS);
    if (!Files.exists(rivals)) {
      SharedFolder.skip(table, "there is no " + rivals);
      return;
    }
    SharedGraphs files = new SharedGraphs(shared.path(), graphs);
    switch (table) {
      case "challenge" -> ManyGroupsTables.challenge(trials, files);
      case "real" -> RealTable.print(trials, files);
      case "shuffled" -> DegreeTables.shuffled(trials, files);
      case "blogs" -> LevelsTable.blogs(trials, files);
      case "given-k" -> GivenKTable.print(trials, files);
      case "staying" -> StayingTable.print(trials, files);
      default -> printHeldOut(table, trials, files);
    }
  }

  private void printHeldOut(String table, Trials trials, SharedGraphs files)
      throws IOException, InterruptedException {
    Optional<Script> predict = HeldOut.script(shared, table);
    if (predict.isEmpty()) {
      return;
    }
    try (HeldOut heldOut = new HeldOut(predict.get())) {
      if (table.equals("bits")) {
        BitsTable.print(trials, files, heldOut);
      } else {
        SecondWeekTable.print(trials, files, heldOut);
      }
    }
  }
}
