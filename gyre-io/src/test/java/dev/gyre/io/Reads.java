package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads graphs from text, and shows them in a form that is easy to compare. */
final class Reads {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Reads() {}

  static GraphFile read(String text) {
    return read(text, DEFAULTS);
  }

  static GraphFile read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static GraphFile read(String text, String extension, ReadOptions options) throws IOException {
    return Graphs.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "input" + extension, options);
  }

  static GraphFile read(byte[] bytes, ReadOptions options) {
    try {
      return Graphs.read(new ByteArrayInputStream(bytes), "input", options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void refused(String text, String... words) {
    refused(text.getBytes(UTF_8), DEFAULTS, words);
  }

  static void refused(byte[] bytes, ReadOptions options, String... words) {
    assertThatIOException()
        .isThrownBy(() -> Graphs.read(new ByteArrayInputStream(bytes), "input", options))
        .withMessageStartingWith("input")
        .withMessageContainingAll(words);
  }

  static List<String> names(Digraph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }

  /** Returns the arcs in order, as "a>b", or as "a>b:1.5" where they have weights. */
  static List<String> arcs(Digraph graph) {
    List<String> arcs = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          String weight =
              graph.isWeighted() ? (":" + graph.weight(e)).replaceFirst("\\.0$", "") : "";
          arcs.add(graph.name(u) + ">" + graph.name(graph.neighbour(e)) + weight);
        }
      }
    }
    return arcs;
  }

  /** Returns each type and sign of each arc, as "a>b likes -1.5 x2", without what a graph lacks. */
  static List<String> parts(Digraph graph) {
    List<String> parts = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        for (ArcPart part : graph.parts(e)) {
          parts.add(
              graph.name(u)
                  + ">"
                  + graph.name(graph.neighbour(e))
                  + (graph.types().isEmpty() ? "" : " " + graph.types().get(part.type()))
                  + (graph.isWeighted() ? (" " + part.weight()).replaceFirst("\\.0$", "") : "")
                  + (part.rows() > 1 ? " x" + part.rows() : ""));
        }
      }
    }
    return parts;
  }

  /** Returns the arcs and then the isolated vertices, with " / " between them. */
  static String show(GraphFile file) {
    Digraph graph = file.graph();
    List<String> parts = arcs(graph);
    IntStream.range(0, graph.vertexCount())
        .filter(u -> graph.degree(u) == 0)
        .forEach(u -> parts.add(graph.name(u)));
    return String.join(" / ", parts);
  }
}
