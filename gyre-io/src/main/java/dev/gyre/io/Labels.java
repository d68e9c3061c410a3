package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import dev.gyre.io.write.Attributed;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The classes of named vertices, as a file gives them. Immutable. */
public final class Labels {
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final List<String> classes = new ArrayList<>();

  private Labels() {}

  /** Reads a table of vertices and labels, such as one that {@link Clusterings} wrote. */
  public static Labels read(Path file, ReadOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    }
  }

  /** Reads labels from a stream, which is left open. Messages call it {@code name}. */
  public static Labels read(InputStream in, String name, ReadOptions options) throws IOException {
    Labels labels = new Labels();
    for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
      String[] cells = line.split("[\t,]", -1);
      if (cells.length > 1 && !cells[0].equals("vertex")) {
        if (!cells[1].equals("-1") && !labels.classes.contains(cells[1])) {
          labels.classes.add(cells[1]);
        }
        labels.codes.put(cells[0], labels.classes.indexOf(cells[1]));
      }
    }
    return labels;
  }

  /** Writes each vertex's name and label. The stream is flushed and left open. */
  public static void write(Digraph graph, int[] labels, OutputFormat format, OutputStream out)
      throws IOException {
    if (labels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "there are " + labels.length + " labels for " + graph.vertexCount() + " vertices");
    }
    Clusterings.write(new Attributed(graph, labels, null), labels, format, out);
  }

  /** Returns the number of vertices in the file. */
  public int size() {
    return codes.size();
  }

  /** Returns the distinct labels in order of first appearance. A code is a place in this list. */
  public List<String> classes() {
    return List.copyOf(classes);
  }

  /** Returns the code of each vertex in the file, or -1 where its label is empty or -1. */
  public int[] codes() {
    return codes.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the code of each vertex of a graph, matched by name, or -1 where it has none. */
  public int[] codesFor(Digraph graph) {
    return IntStream.range(0, graph.vertexCount())
        .map(u -> codes.getOrDefault(graph.name(u), -1))
        .toArray();
  }

  /** Returns this file's code for each vertex of another, in the order of its {@link #codes}. */
  public int[] codesFor(Labels other) {
    return other.codes.keySet().stream().mapToInt(name -> codes.getOrDefault(name, -1)).toArray();
  }

  /** Returns what was assumed, as short sentences that are safe for a terminal. */
  public List<String> notes() {
    return List.of();
  }
}
