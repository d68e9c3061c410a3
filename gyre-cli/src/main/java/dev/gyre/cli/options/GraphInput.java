package dev.gyre.cli.options;

import dev.gyre.cli.terminal.Streams;
import dev.gyre.io.GraphFile;
import dev.gyre.io.Graphs;
import dev.gyre.io.ReadOptions;
import dev.gyre.io.WeightUse;
import dev.gyre.run.Settings;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The GRAPH of a command, with the options for reading it. */
public final class GraphInput {
  public static final Path STANDARD = Path.of("-");

  @Parameters(index = "0", paramLabel = "GRAPH", description = "A graph's file, or - for stdin.")
  public Path path = STANDARD;

  public @Mixin ReaderOptions options = new ReaderOptions();

  /** Reads the graph for a command that ignores weights and types. */
  public GraphFile readPairs(Streams streams, Settings settings) throws IOException {
    return read(
        streams,
        options
            .toReadOptions()
            .withSettings(settings)
            .withWeightUse(WeightUse.UNUSED)
            .withTypes(false));
  }

  /** Reads the graph, and if it is to be given back, all else that its file holds. */
  public GraphFile read(Streams streams, Settings settings, WeightUse weights, boolean whole)
      throws IOException {
    return read(
        streams,
        options.toReadOptions().withSettings(settings).withWeightUse(weights).withWholeFile(whole));
  }

  private GraphFile read(Streams streams, ReadOptions how) throws IOException {
    return path.equals(STANDARD) ? Graphs.read(streams.in(), name(), how) : Graphs.read(path, how);
  }

  /** Returns what messages call the graph. */
  public String name() {
    return name(path);
  }

  public static String name(Path input) {
    return input.equals(STANDARD) ? "standard input" : input.toString();
  }
}
