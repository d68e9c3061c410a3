package dev.gyre.benchmarks;

import dev.gyre.benchmarks.outside.HeldOut;
import dev.gyre.benchmarks.outside.Script;
import dev.gyre.benchmarks.outside.SharedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the default method's cost and quality beside those of the programs it would replace. */
@Command(
    name = "rivals",
    description = {
      "Run gyre cluster, earlier releases, Leiden and graph-tool in turn, as whole processes. Each gets the same file of distinct pairs, without weights or types."
    },
    footer = {
      "%nExample:",
      "  gyre-benchmarks/run rivals wiki-vote calls.csv --rivals 1.1.0,leiden"
    })
final class RivalsCommand implements Callable<Integer> {
  enum Quality {
    ARI,
    BITS
  }

  /** Gives the command that clusters a file. */
  private interface Program {
    List<String> on(Path pairs);
  }

  @Parameters(
      paramLabel = "GRAPH",
      description = {
        "A graph of the shared folder, a file that Gyre reads, or sparse-N, hubs-N or roles-N, which are generated with N vertices. Default: sparse-2000 hubs-5000 roles-5000."
      })
  List<String> graphs = List.of("sparse-2000", "hubs-5000", "roles-5000");

  @Option(
      names = "--rivals",
      split = ",",
      paramLabel = "NAME",
      description = {
        "Any of 1.1.0, 1.0.0, leiden, graph-tool and one-run, or none. Releases are built from the git history. Default: 1.1.0,leiden,graph-tool."
      })
  List<String> rivals = List.of("1.1.0", "leiden", "graph-tool");

  @Option(
      names = "-k",
      description = {
        "The number of clusters, for all but Leiden. graph-tool then fits its flat model instead of the nested one."
      })
  int k;

  @Option(
      names = "--carried",
      description = "Also time Gyre on each whole file, with and without its weights and types.")
  boolean carried;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "For Leiden and graph-tool. Default: 300.")
  int limit = 300;

  @Option(names = "--repeats", description = "Runs of each program; the median counts. Default: 1.")
  int repeats = 1;

  @Option(
      names = "--quality",
      description = {
        "ari: every program gets the whole graph. bits: it gets nine tenths, and is scored on the rest. Default: ari where there are labels, else bits."
      })
  @Nullable Quality quality;

  @Mixin SharedFolder shared = new SharedFolder();

  private final Map<Contender, Program> programs = new EnumMap<>(Contender.class);

  @Override
  public Integer call() throws IOException, InterruptedException {
    Inputs inputs = new Inputs(shared.path().resolve("data"), Benchmarks.work());
    check(inputs);
    for (Contender contender : chosen()) {
      find(contender).ifPresent(program -> programs.put(contender, program));
    }
    Optional<Script> predict =
        quality == Quality.ARI ? Optional.empty() : HeldOut.script(shared, "bits");
    // A launcher builds on first use, and Python reads its modules from disk.
    Path small = inputs.pairs("sparse-" + Math.max(300, 3 * k));
    for (Map.Entry<Contender, Program> entry : programs.entrySet()) {
      run(entry.getKey(), entry.getValue().on(small));
    }

    RivalTables.programsHeader();
    List<Race> races = new ArrayList<>();
    for (String graph : graphs) {
      boolean byBits =
          predict.isPresent() && (quality == Quality.BITS || !inputs.isLabelled(graph));
      try (HeldOut heldOut = byBits ? new HeldOut(predict.get()) : null) {
        Race race = race(graph, inputs, heldOut);
        RivalTables.programs(race);
        races.add(race);
      }
    }
    if (programs.size() > 1) {
      RivalTables.ratios(races);
      RivalTables.targets(races);
    }
    if (carried) {
      CarriedCost.print(graphs, inputs, k, repeats);
    }
    return 0;
  }

  private void check(Inputs inputs) throws IOException {
    if (limit < 1 || repeats < 1) {
      throw new IllegalArgumentException("--limit and --repeats must be at least 1");
    }
    if (k < 0) {
      throw new IllegalArgumentException("-k must be at least 1, not " + k);
    }
    for (String graph : graphs) {
      if (!inputs.has(graph)) {
        throw new IOException(
            graph
                + " is neither a file nor a graph in "
                + inputs.data()
                + ": check the name, or give --shared");
      }
    }
  }

  private Set<Contender> chosen() {
    Set<Contender> chosen = EnumSet.of(Contender.GYRE);
    rivals.stream().filter(name -> !name.equals("none")).map(Contender::named).forEach(chosen::add);
    return chosen;
  }

  private Optional<Program> find(Contender contender) throws IOException, InterruptedException {
    return switch (contender) {
      case GYRE -> Optional.of(gyre(Benchmarks.launcher()));
      case ONE_RUN -> Optional.of(gyre(Benchmarks.launcher(), "--runs", "1"));
      case RELEASE_1_1 -> Release.V1_1.launcher(Benchmarks.root()).map(at -> gyre(at.toString()));
      case RELEASE_1_0 -> Release.V1_0.launcher(Benchmarks.root()).map(at -> gyre(at.toString()));
      case LEIDEN ->
          shared
              .script("rivals.py", "igraph, leidenalg", contender.title())
              .map(script -> pairs -> script.command("leiden", pairs));
      case GRAPH_TOOL ->
          shared
              .script("rivals.py", "graph_tool", contender.title())
              .map(
                  script ->
                      pairs ->
                          k > 0
                              ? script.command("graph-tool", pairs, k)
                              : script.command("nested", pairs));
    };
  }

  private Program gyre(String launcher, String... options) {
    return pairs -> {
      List<String> command = new ArrayList<>(List.of(launcher, "cluster", pairs.toString()));
      command.addAll(List.of(options));
      if (k > 0) {
        command.addAll(List.of("-k", Integer.toString(k)));
      }
      return command;
    };
  }

  private Race race(String graph, Inputs inputs, @Nullable HeldOut heldOut)
      throws IOException, InterruptedException {
    Path pairs = inputs.pairs(graph);
    Map<Contender, Outcome> outcomes = new EnumMap<>(Contender.class);
    for (Map.Entry<Contender, List<Cost>> entry :
        time(heldOut == null ? pairs : heldOut.split(pairs)).entrySet()) {
      Cost cost = Cost.median(entry.getValue());
      Outcome outcome = Outcome.unscored(cost);
      if (!cost.stopped()) {
        Path table = table(entry.getKey());
        Grade grade = inputs.grade(graph, table);
        double bits = heldOut == null ? Double.NaN : heldOut.bits(table);
        outcome = new Outcome(cost, grade.k(), grade.ari(), bits);
      }
      outcomes.put(entry.getKey(), outcome);
    }
    try (Stream<String> arcs = Files.lines(pairs)) {
      return new Race(Inputs.shortName(graph), arcs.count(), k, heldOut != null, outcomes);
    }
  }

  /** The programs take turns, so that a change in the machine's load falls on all. */
  private Map<Contender, List<Cost>> time(Path pairs) throws IOException, InterruptedException {
    Map<Contender, List<Cost>> runs = new EnumMap<>(Contender.class);
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (Map.Entry<Contender, Program> entry : programs.entrySet()) {
        List<Cost> earlier = runs.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>());
        if (earlier.stream().noneMatch(Cost::stopped)) {
          earlier.add(run(entry.getKey(), entry.getValue().on(pairs)));
        }
      }
    }
    return runs;
  }

  private Cost run(Contender contender, List<String> command)
      throws IOException, InterruptedException {
    return new Stopwatch(Benchmarks.work())
        .run(command, table(contender), contender.isOutside() ? limit : Stopwatch.NO_LIMIT);
  }

  private static Path table(Contender contender) throws IOException {
    return Benchmarks.work().resolve(contender + ".tsv");
  }
}
