package dev.gyre.cli.options;

import dev.gyre.cluster.Attribute;
import dev.gyre.graph.Digraph;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the column of a table of vertices that holds their names, for showing in place of ids. */
final class NameColumn {
  /** Headings in lower case and without punctuation, the likeliest first. */
  private static final List<String> HEADINGS =
      List.of(
          "(display|full|vertex|node)?names?",
          "(vertex|node)?labels?",
          "title",
          "(?!first|given|middle).+name",
          ".+(label|title)");

  /** A column such as "label" often holds classes. Names are told by being mostly different. */
  private static final double LEAST_DISTINCT = 0.75;

  private NameColumn() {}

  static Optional<Attribute> among(List<Attribute> columns, Digraph graph) {
    return columns.stream()
        .filter(column -> rank(column, columns.size()) < HEADINGS.size())
        .filter(column -> !column.isNumeric() && isDistinct(column, graph))
        .min(Comparator.comparingInt(column -> rank(column, columns.size())))
        .filter(column -> !repeatsIds(column, graph));
  }

  /** Returns each vertex's name: its id if it has none, and both if another has the same. */
  static List<String> names(Attribute column, Digraph graph) {
    List<String> values = column.values();
    int[] bearers = new int[values.size()];
    known(column, graph).forEach(u -> bearers[column.code(u)]++);
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(
            u -> {
              int code = column.code(u);
              if (code < 0) {
                return graph.name(u);
              }
              return values.get(code) + (bearers[code] > 1 ? " (" + graph.name(u) + ")" : "");
            })
        .toList();
  }

  private static int rank(Attribute column, int columns) {
    String heading = column.name().toLowerCase(Locale.ROOT).replaceAll("[\\W_]", "");
    // The second of two columns without a header.
    if (columns == 1 && heading.matches("column[12]")) {
      return 0;
    }
    return (int) HEADINGS.stream().takeWhile(pattern -> !heading.matches(pattern)).count();
  }

  private static boolean isDistinct(Attribute column, Digraph graph) {
    return column.values().size() > LEAST_DISTINCT * (double) known(column, graph).count();
  }

  /** So it is where the graph's own file gave the same names. */
  private static boolean repeatsIds(Attribute column, Digraph graph) {
    return known(column, graph)
        .allMatch(u -> column.values().get(column.code(u)).equals(graph.name(u)));
  }

  private static IntStream known(Attribute column, Digraph graph) {
    return IntStream.range(0, graph.vertexCount()).filter(u -> column.code(u) >= 0);
  }
}
