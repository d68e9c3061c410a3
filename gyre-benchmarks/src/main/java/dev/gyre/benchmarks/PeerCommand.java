package dev.gyre.benchmarks;

import dev.gyre.benchmarks.outside.Script;
import dev.gyre.benchmarks.outside.SharedFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of whole-process comparisons. */
@Command(
    name = "peer",
    description = "Run Gyre beside the SciPy peer, and beside itself on other sizes and threads.",
    footer = {"%nExample:", "  gyre-benchmarks/run peer sparse wiki --runs 3"})
final class PeerCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ROW",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--runs", description = "Runs of each program; the median counts. Default: 5.")
  int runs = 5;

  @Option(
      names = "--ten-million",
      description = "Allow the rows with ten million vertices, which write 2 GB of graphs.")
  boolean tenMillion;

  @Mixin SharedFolder shared = new SharedFolder();

  private Optional<Script> peer = Optional.empty();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Matchup.all().stream().map(Matchup::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Matchup> rows = chosen();
    if (rows.stream().anyMatch(row -> row.reference().peer())) {
      peer = shared.script("peer.py", "scipy", "the rows beside the peer");
    }
    Inputs inputs = new Inputs(shared.path().resolve("data"), Benchmarks.work());
    // The launcher builds on first use, and Python reads its modules from disk.
    Job warmUp = Job.gyre("cnbt", "sparse-3000", 3);
    run(warmUp, inputs, Benchmarks.work().resolve("ours.tsv"));
    if (peer.isPresent()) {
      run(warmUp.byPeer("cnbt"), inputs, Benchmarks.work().resolve("theirs.tsv"));
    }

    System.out.println(Matchup.HEADER);
    for (Matchup row : rows) {
      String graph = row.subject().graph();
      if (row.isTenMillion() && !tenMillion) {
        SharedFolder.skip(row.name(), "it needs --ten-million");
      } else if (peer.isPresent() || !row.reference().peer()) {
        if (inputs.has(graph)) {
          System.out.println(measure(row, inputs));
        } else {
          SharedFolder.skip(row.name(), "there is no graph " + graph + " in " + inputs.data());
        }
      }
    }
    return 0;
  }

  private String measure(Matchup row, Inputs inputs) throws IOException, InterruptedException {
    Path ourTable = Benchmarks.work().resolve("ours.tsv");
    Path theirTable = Benchmarks.work().resolve("theirs.tsv");
    List<Cost> ours = new ArrayList<>();
    List<Cost> theirs = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ours.add(run(row.subject(), inputs, ourTable));
      theirs.add(run(row.reference(), inputs, theirTable));
    }
    // Scoring waits for the last run, so that this process is idle during all of them.
    Grade ourAnswer = inputs.grade(row.subject().graph(), ourTable);
    Grade theirAnswer = inputs.grade(row.reference().graph(), theirTable);
    return row.format(
        new Measurement(Cost.median(ours), ourAnswer),
        new Measurement(Cost.median(theirs), theirAnswer));
  }

  private Cost run(Job job, Inputs inputs, Path table) throws IOException, InterruptedException {
    Path edges = inputs.pairs(job.graph());
    List<String> command =
        job.peer() ? peer.orElseThrow().command(job.method(), job.k(), edges) : job.command(edges);
    return new Stopwatch(Benchmarks.work()).run(command, table, Stopwatch.NO_LIMIT);
  }

  private List<Matchup> chosen() {
    List<String> known = Matchup.all().stream().map(Matchup::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException("there is no row " + name + ": choose from " + known);
      }
    }
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1, not " + runs);
    }
    return Matchup.all().stream().filter(r -> names.isEmpty() || names.contains(r.name())).toList();
  }
}
