package dev.gyre.benchmarks.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import dev.gyre.io.Graphs;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/** A folder of graphs with their labels, and what rivals scored on them. */
final class SharedGraphs {
  /** The table of the rivals' scores, inside the folder. */
  static final String RIVALS = "reference/rivals.tsv";

  /** One run of a rival. A figure that it lacks is NaN. */
  record Rival(
      String graph, long arcs, String task, String method, double k, double bits, double ari) {}

  private final Path folder;
  private final List<String> chosen;
  private final List<Rival> rivals = new ArrayList<>();

  /** Takes the named graphs, or all if none is named. */
  SharedGraphs(Path folder, List<String> chosen) throws IOException {
    this.folder = folder;
    this.chosen = chosen;
    List<String> lines = Files.readAllLines(folder.resolve(RIVALS));
    List<String> header = List.of(lines.get(0).split("\t", -1));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      if (chosen.isEmpty() || chosen.contains(cells[header.indexOf("graph")])) {
        rivals.add(
            new Rival(
                cells[header.indexOf("graph")],
                Long.parseLong(cells[header.indexOf("arcs")]),
                cells[header.indexOf("task")],
                cells[header.indexOf("method")],
                figure(cells, header.indexOf("k")),
                figure(cells, header.indexOf("bits")),
                figure(cells, header.indexOf("ari"))));
      }
    }
    rivals.sort(Comparator.comparingLong(Rival::arcs));
    for (String name : chosen) {
      if (!names().contains(name)) {
        throw new IllegalArgumentException("there is no graph " + name + " in " + file(RIVALS));
      }
    }
  }

  static double figure(String[] cells, int at) {
    return at >= cells.length || cells[at].isEmpty() ? Double.NaN : Double.parseDouble(cells[at]);
  }

  /** From the smallest graph to the largest. */
  List<Rival> rivals() {
    return rivals;
  }

  List<String> names() {
    return rivals.stream().map(Rival::graph).distinct().toList();
  }

  /** The graphs that the user named, or else those with more than so many arcs. */
  List<String> namedOrPast(long arcs) {
    return rivals.stream()
        .filter(rival -> !chosen.isEmpty() || rival.arcs() > arcs)
        .map(Rival::graph)
        .distinct()
        .toList();
  }

  /** Whether it is one of the Graph Challenge, and so no real graph. */
  static boolean isPlanted(String name) {
    return name.startsWith("challenge-");
  }

  Path file(String path) {
    return folder.resolve(path);
  }

  Path edges(String name) {
    Path plain = file("data/graphs/" + name + "/edges.tsv");
    return Files.exists(plain) ? plain : plain.resolveSibling("edges.tsv.gz");
  }

  Path labelFile(String name) {
    return edges(name).resolveSibling("labels.tsv");
  }

  int[] labels(String name, Digraph graph) throws IOException {
    return Labels.read(labelFile(name), ReadOptions.defaults()).codesFor(graph);
  }

  /**
   * Reads a random share of a file's rows in a random order, since theirs can betray the labels.
   */
  static Digraph read(Path edges, double share, int seed) throws IOException {
    List<String> rows;
    try (InputStream file = Files.newInputStream(edges);
        InputStream in = edges.toString().endsWith(".gz") ? new GZIPInputStream(file) : file) {
      rows = new ArrayList<>(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
    Collections.shuffle(rows, new Random(seed));
    String text = String.join("\n", rows.subList(0, (int) (share * rows.size())));
    return Graphs.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)), "edges.tsv", ReadOptions.defaults())
        .graph();
  }
}
