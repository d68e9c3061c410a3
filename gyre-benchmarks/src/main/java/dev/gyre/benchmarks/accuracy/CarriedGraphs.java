package dev.gyre.benchmarks.accuracy;

import dev.gyre.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The shared graphs whose arcs have weights or types, with the best recorded score on each. */
final class CarriedGraphs {
  static final String SCORES = "reference/carried.tsv";

  /**
   * A graph and its best rival.
   *
   * @param name the graph's name
   * @param carries "weights" or "types"
   * @param edges its file
   * @param rival the method with the best recorded score
   * @param bits that score: the bits of the arcs plus those of what they carry
   */
  record Entry(String name, String carries, Path edges, String rival, double bits) {
    /** The files have no header, so the column of types must be named. */
    ReadOptions options() {
      return carries.equals("types")
          ? ReadOptions.defaults().withType("3")
          : ReadOptions.defaults();
    }

    Path labels() {
      return edges.resolveSibling("labels.tsv");
    }
  }

  private CarriedGraphs() {}

  /** Returns the named graphs, or all if none is named. Probes and unfinished runs do not count. */
  static List<Entry> read(Path folder, List<String> chosen) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(SCORES));
    List<String> header = List.of(lines.get(0).split("\t", -1));
    Map<String, Entry> best = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      String name = cells[header.indexOf("graph")];
      String method = cells[header.indexOf("method")];
      double bits =
          SharedGraphs.figure(cells, header.indexOf("arc_bits"))
              + SharedGraphs.figure(cells, header.indexOf("carried_bits"));
      if (!method.startsWith("probe") && !Double.isNaN(bits)) {
        Entry entry =
            new Entry(name, cells[header.indexOf("carries")], edges(folder, name), method, bits);
        best.merge(name, entry, (a, b) -> b.bits() > a.bits() ? b : a);
      }
    }
    for (String name : chosen) {
      if (!best.containsKey(name)) {
        throw new IllegalArgumentException(
            "there is no graph " + name + " in " + folder.resolve(SCORES));
      }
    }
    return best.values().stream()
        .filter(entry -> chosen.isEmpty() || chosen.contains(entry.name()))
        .toList();
  }

  private static Path edges(Path folder, String name) {
    Path carried = folder.resolve("data/carried/" + name + "/edges.tsv");
    return Files.exists(carried) ? carried : folder.resolve("data/graphs/" + name + "/edges.tsv");
  }
}
