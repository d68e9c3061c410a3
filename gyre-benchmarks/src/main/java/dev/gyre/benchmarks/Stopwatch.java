package dev.gyre.benchmarks;

import dev.gyre.cluster.Scores;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Runs jobs as whole processes, from file to table, under GNU time.
 *
 * @param gyre the launcher
 * @param peer the peer's script
 * @param inputs the graphs
 * @param scratch a folder for the output
 */
record Stopwatch(Path gyre, Path peer, Inputs inputs, Path scratch) {
  private static final Path TIME = Path.of("/usr/bin/time");

  /** Runs a job, and scores its table if {@code scored}. */
  Measurement run(Job job, boolean scored) throws IOException, InterruptedException {
    if (!Files.isExecutable(TIME)) {
      throw new IOException("peak memory is read with GNU time: install it as " + TIME);
    }
    Path table = scratch.resolve("table.tsv");
    Path log = scratch.resolve("stderr.txt");
    Path memory = scratch.resolve("kilobytes.txt");
    List<String> command = new ArrayList<>(List.of(TIME.toString(), "-f", "%M", "-o"));
    command.add(memory.toString());
    command.addAll(command(job));
    Files.deleteIfExists(table);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(table.toFile()).redirectError(log.toFile());
    // These would keep the peer from choosing its best kernels.
    builder.environment().remove("OPENBLAS_CORETYPE");
    builder.environment().remove("OPENBLAS_L2_SIZE");

    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(String.join(" ", command(job)) + " failed:\n" + Files.readString(log));
    }
    double megabytes = Double.parseDouble(Files.readString(memory).strip()) / 1024;
    return scored
        ? new Measurement(seconds, megabytes, ari(job, table), digest(table))
        : new Measurement(seconds, megabytes, Double.NaN, "");
  }

  private List<String> command(Job job) throws IOException {
    String edges = inputs.edges(job.graph()).toString();
    String k = Integer.toString(job.k());
    if (job.peer()) {
      return List.of("python3", peer.toString(), job.method(), k, edges);
    }
    List<String> command =
        new ArrayList<>(List.of(gyre.toString(), "cluster", edges, "--method", job.method()));
    if (job.k() > 0) {
      command.addAll(List.of("-k", k));
    }
    if (job.threads() > 0) {
      command.addAll(List.of("--threads", Integer.toString(job.threads())));
    }
    return command;
  }

  private double ari(Job job, Path table) throws IOException {
    Optional<Path> truth = inputs.labels(job.graph());
    if (truth.isEmpty()) {
      return Double.NaN;
    }
    Labels found = Labels.read(table, ReadOptions.defaults());
    return Scores.ari(
        found.codes(), Labels.read(truth.get(), ReadOptions.defaults()).codesFor(found));
  }

  private static String digest(Path table) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(Files.readAllBytes(table));
    return Long.toHexString(crc.getValue());
  }
}
