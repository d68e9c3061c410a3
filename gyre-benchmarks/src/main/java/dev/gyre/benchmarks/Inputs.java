package dev.gyre.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.benchmarks.accuracy.RandomGraphs;
import dev.gyre.benchmarks.accuracy.RandomGraphs.Labelled;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Labels;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The graphs to measure on, each as an edge list of whole numbers, which is all that the peers
 * read. {@code sparse-N} and {@code hubs-N} are the paper's models at K = 3, ε = 4 and η = 2, and
 * {@code roles-N} has 100 groups; they are sampled on first use. Any other name is a real graph's
 * folder, or else a file, here or among the shared examples of formats.
 *
 * @param data the shared folder of data
 * @param work where samples and numbered copies are kept
 */
record Inputs(Path data, Path work) {
  private static final int ROLES = 100;

  static Labelled sample(String name) {
    int n = Integer.parseInt(name.substring(name.indexOf('-') + 1));
    if (name.startsWith("roles")) {
      if (n == 0 || n % ROLES != 0) {
        throw new IllegalArgumentException(name + ": give a multiple of " + ROLES + " vertices");
      }
      return RandomGraphs.roles(ROLES, n / ROLES, new Random(1));
    }
    boolean hubs = name.startsWith("hubs");
    PlantedGraph planted =
        (hubs ? BlockModel.hubs(n, 3, 0.5, 4, 2) : BlockModel.sparse(n, 3, 5, 4, 2)).sample(1);
    return new Labelled(planted.graph(), planted.labels());
  }

  /** A file's name without its folder. */
  static String shortName(String name) {
    return String.valueOf(Path.of(name).getFileName());
  }

  boolean has(String name) {
    return isModel(name) || stored(name).isPresent() || Files.isRegularFile(file(name));
  }

  boolean isLabelled(String name) {
    return isModel(name) || labels(name).isPresent();
  }

  /** The graph's own file, with all its columns. */
  Path original(String name) throws IOException {
    Optional<Path> stored = stored(name);
    if (stored.isPresent()) {
      return stored.get();
    }
    if (!isModel(name)) {
      return file(name);
    }
    Labelled planted = sample(name);
    Path folder = Files.createDirectories(work.resolve(name));
    OutputFile.at(folder.resolve("labels.tsv"))
        .write(out -> Labels.write(planted.graph(), planted.labels(), OutputFormat.TSV, out));
    return write(planted.graph(), Integer::toString, folder.resolve("edges.tsv"));
  }

  /**
   * A file of two columns, with each arc once, so that no program takes repeats for weights. The
   * copy of a real graph lasts until the next one is asked for.
   */
  Path pairs(String name) throws IOException {
    if (isModel(name)) {
      return original(name);
    }
    Digraph graph = Graphs.read(original(name));
    // A shared graph keeps its names, which are whole numbers, because its labels refer to them.
    IntFunction<String> names = stored(name).isPresent() ? graph::name : Integer::toString;
    return write(graph, names, work.resolve("pairs.tsv"));
  }

  /** Whether it is a shared graph without a header whose third column is text. */
  boolean hasUnnamedTypes(String name) throws IOException {
    Optional<Path> plain = stored(name).filter(edges -> edges.endsWith("edges.tsv"));
    if (plain.isEmpty()) {
      return false;
    }
    try (Stream<String> rows = Files.lines(plain.get())) {
      return rows.limit(1).anyMatch(row -> row.matches("\\d+\t\\d+\t\\p{L}.*"));
    }
  }

  /** Grades a table of a graph's clusters. A planted K is compared with K less the strays. */
  Grade grade(String name, Path table) throws IOException {
    Grade grade = Grade.read(table, labels(name));
    return isModel(name) ? grade.withoutStrays(table, Graphs.read(original(name))) : grade;
  }

  Optional<Path> labels(String name) {
    return stored(name).map(edges -> edges.resolveSibling("labels.tsv")).filter(Files::exists);
  }

  private Optional<Path> stored(String name) {
    Stream<Path> parents =
        isModel(name) ? Stream.of(work) : Stream.of("graphs", "carried").map(data::resolve);
    return parents
        .flatMap(
            parent -> Stream.of("edges.tsv", "edges.tsv.gz").map(parent.resolve(name)::resolve))
        .filter(Files::exists)
        .findFirst();
  }

  private Path file(String name) {
    Path own = Path.of(name);
    return Files.isRegularFile(own) ? own : data.resolve("formats").resolve(name);
  }

  private static boolean isModel(String name) {
    return name.matches("(sparse|hubs|roles)-\\d{1,9}");
  }

  private static Path write(Digraph graph, IntFunction<String> names, Path file)
      throws IOException {
    OutputFile.at(file).write(out -> writePairs(graph, names, out));
    return file;
  }

  private static void writePairs(Digraph graph, IntFunction<String> names, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          text.write(names.apply(u) + "\t" + names.apply(graph.neighbour(e)) + "\n");
        }
      }
    }
    text.flush();
  }
}
