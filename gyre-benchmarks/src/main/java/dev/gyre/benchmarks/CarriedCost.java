package dev.gyre.benchmarks;

import static dev.gyre.benchmarks.Markdown.number;

import dev.gyre.benchmarks.outside.SharedFolder;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The time and memory of Gyre on whole files, with and without their weights and types. */
final class CarriedCost {
  private static final double MOST = 1.5;

  private CarriedCost() {}

  static void print(List<String> graphs, Inputs inputs, int k, int repeats)
      throws IOException, InterruptedException {
    Markdown.header(
        "graph",
        "time with, s",
        "time without, s",
        "time ratio",
        "memory with, MB",
        "memory without, MB",
        "memory ratio",
        "K with",
        "K without",
        "target: both ratios at most " + MOST);
    for (String graph : graphs) {
      Path file = inputs.original(graph);
      boolean typed = inputs.hasUnnamedTypes(graph);
      if (typed || carries(Graphs.read(file))) {
        List<String> command = Job.gyre("auto", graph, k).command(file);
        row(
            "`" + Inputs.shortName(graph).replace("|", "\\|") + "`",
            typed ? plus(command, "--type", "3") : command,
            plus(command, "--no-weighted", "--no-types"),
            repeats);
      } else {
        SharedFolder.skip("--carried on " + graph, "it has no weights, types or repeated rows");
      }
    }
  }

  private static boolean carries(Digraph graph) {
    return graph.isWeighted() || graph.repeatedArcs() > 0 || !graph.types().isEmpty();
  }

  private static List<String> plus(List<String> command, String... options) {
    List<String> longer = new ArrayList<>(command);
    longer.addAll(List.of(options));
    return longer;
  }

  private static void row(String title, List<String> carried, List<String> pairs, int repeats)
      throws IOException, InterruptedException {
    Stopwatch stopwatch = new Stopwatch(Benchmarks.work());
    Path carriedTable = Benchmarks.work().resolve("with.tsv");
    Path pairsTable = Benchmarks.work().resolve("without.tsv");
    List<Cost> carriedRuns = new ArrayList<>();
    List<Cost> pairsRuns = new ArrayList<>();
    for (int repeat = 0; repeat < repeats; repeat++) {
      carriedRuns.add(stopwatch.run(carried, carriedTable, Stopwatch.NO_LIMIT));
      pairsRuns.add(stopwatch.run(pairs, pairsTable, Stopwatch.NO_LIMIT));
    }
    Cost with = Cost.median(carriedRuns);
    Cost without = Cost.median(pairsRuns);
    double time = with.seconds() / without.seconds();
    double memory = with.megabytes() / without.megabytes();
    Markdown.row(
        title,
        number(with.seconds(), 2),
        number(without.seconds(), 2),
        number(time, 2),
        number(with.megabytes(), 0),
        number(without.megabytes(), 0),
        number(memory, 2),
        Grade.read(carriedTable, Optional.empty()).k(),
        Grade.read(pairsTable, Optional.empty()).k(),
        time <= MOST && memory <= MOST ? "met" : "**missed**");
  }
}
