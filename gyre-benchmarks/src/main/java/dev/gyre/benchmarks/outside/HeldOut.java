package dev.gyre.benchmarks.outside;

import dev.gyre.cluster.Clustering;
import dev.gyre.io.Clusterings;
import dev.gyre.io.OutputFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Keeps a tenth of a graph's pairs back, and scores clusters by the bits they foretell of those.
 */
public final class HeldOut implements Closeable {
  /** The bits of an unseen arc itself, and of its weight or type. */
  public record Bits(double ofArcs, double ofCarried) {}

  private final Script predict;
  private final Path folder = Files.createTempDirectory("gyre-bits");
  private final Path train = folder.resolve("train.tsv");
  private final Path test = folder.resolve("test.tsv");
  private final Path clusters = folder.resolve("clusters.tsv");

  public HeldOut(Script predict) throws IOException {
    this.predict = predict;
  }

  /** Returns the script that splits and scores, or says what is skipped. */
  public static Optional<Script> script(SharedFolder shared, String skipped)
      throws InterruptedException {
    return shared.script("predict.py", "numpy", skipped);
  }

  /** Like {@link #script}, for graphs whose third column is kept and scored too. */
  public static Optional<Script> carriedScript(SharedFolder shared, String skipped)
      throws InterruptedException {
    return shared.script("carried.py", "numpy", skipped);
  }

  /** Returns a file of the arcs to cluster. It and {@link #bits} hold until the next split. */
  public Path split(Path edges) throws IOException, InterruptedException {
    Script.lastLine(predict.command("split", edges, train, test));
    return train;
  }

  public double bits(Path table) throws IOException, InterruptedException {
    return Double.parseDouble(Script.lastLine(predict.command("score", train, test, table)));
  }

  public double bits(Clustering found) throws IOException, InterruptedException {
    return bits(write(found));
  }

  /** Scores with the {@link #carriedScript}; {@code carries} is "weights" or "types". */
  public Bits bits(Clustering found, String carries) throws IOException, InterruptedException {
    String[] both =
        Script.lastLine(predict.command(carries, train, test, write(found))).split("\t", -1);
    return new Bits(Double.parseDouble(both[0]), Double.parseDouble(both[1]));
  }

  private Path write(Clustering found) throws IOException {
    try (OutputStream out = Files.newOutputStream(clusters)) {
      Clusterings.write(found, OutputFormat.TSV, out);
    }
    return clusters;
  }

  @Override
  public void close() throws IOException {
    for (Path made : List.of(train, test, clusters, folder)) {
      Files.deleteIfExists(made);
    }
  }
}
