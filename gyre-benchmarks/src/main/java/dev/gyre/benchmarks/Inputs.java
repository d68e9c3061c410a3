package dev.gyre.benchmarks;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Labels;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The graphs to measure on. {@code sparse-N} and {@code hubs-N} are the paper's models at K = 3, ε
 * = 4 and η = 2, sampled on first use; any other name is a folder of real graphs.
 *
 * @param real the folder of real graphs
 * @param generated where samples are kept
 */
record Inputs(Path real, Path generated) {
  /** Samples {@code sparse-N} or {@code hubs-N}. */
  static PlantedGraph sample(String name) {
    int n = Integer.parseInt(name.substring(name.indexOf('-') + 1));
    boolean hubs = name.startsWith("hubs");
    return (hubs ? BlockModel.hubs(n, 3, 0.5, 4, 2) : BlockModel.sparse(n, 3, 5, 4, 2)).sample(1);
  }

  Path edges(String name) throws IOException {
    Path edges = folder(name).resolve("edges.tsv");
    if (!Files.exists(edges)) {
      if (!isModel(name)) {
        throw new IOException("there is no " + edges + ": name its folder with --shared");
      }
      Files.createDirectories(folder(name));
      PlantedGraph planted = sample(name);
      OutputFile.at(folder(name).resolve("labels.tsv"))
          .write(out -> Labels.write(planted.graph(), planted.labels(), OutputFormat.TSV, out));
      OutputFile.at(edges).write(out -> Graphs.write(planted.graph(), OutputFormat.TSV, out));
    }
    return edges;
  }

  Optional<Path> labels(String name) {
    return Optional.of(folder(name).resolve("labels.tsv")).filter(Files::exists);
  }

  private Path folder(String name) {
    return (isModel(name) ? generated : real).resolve(name);
  }

  private static boolean isModel(String name) {
    return name.matches("(sparse|hubs)-\\d+");
  }
}
