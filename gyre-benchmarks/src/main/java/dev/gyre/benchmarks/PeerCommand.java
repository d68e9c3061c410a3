package dev.gyre.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of whole-process comparisons. */
@Command(
    name = "peer",
    description = "Run Gyre and the SciPy peer in turn, file to table, and print the ratios.",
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
      names = "--shared",
      paramLabel = "FOLDER",
      description = "Holds peer/peer.py and data/graphs/. Default: ../shared.")
  Path shared = Main.root().resolve("../shared").normalize();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Row.all().stream().map(Row::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Row> rows = chosen();
    Path peer = shared.resolve("peer/peer.py");
    if (!Files.exists(peer)) {
      throw new IOException("there is no " + peer + ": name its folder with --shared");
    }
    Path work = Files.createDirectories(Main.root().resolve("gyre-benchmarks/target/peer"));
    Inputs inputs = new Inputs(shared.resolve("data/graphs"), work);
    Stopwatch stopwatch = new Stopwatch(Main.root().resolve("gyre"), peer, inputs, work);
    // The launcher builds on first use, and Python reads its modules from disk.
    Job warmUp = Job.gyre("cnbt", "sparse-3000", 3);
    stopwatch.run(warmUp, false);
    stopwatch.run(warmUp.byPeer("cnbt"), false);

    System.out.println(Row.HEADER);
    for (Row row : rows) {
      List<Measurement> ours = new ArrayList<>();
      List<Measurement> theirs = new ArrayList<>();
      for (int run = 1; run <= runs; run++) {
        // Scoring waits for the last run, so that this process is idle during the others.
        ours.add(0, stopwatch.run(row.subject(), run == runs));
        theirs.add(0, stopwatch.run(row.reference(), run == runs));
      }
      System.out.println(row.format(Measurement.median(ours), Measurement.median(theirs)));
    }
    return 0;
  }

  private List<Row> chosen() {
    List<String> known = Row.all().stream().map(Row::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException("there is no row " + name + ": choose from " + known);
      }
    }
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be at least 1, not " + runs);
    }
    return Row.all().stream().filter(r -> names.isEmpty() || names.contains(r.name())).toList();
  }
}
