package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small weighted graph with awkward names, and its text in the formats that Gyre only reads. */
final class RandomGraph {
  private static final List<String> NAMES =
      List.of(
          "007",
          "7",
          "7.0",
          "1e5",
          "-1",
          "0",
          "NA",
          "null",
          "NaN",
          "true",
          "#tag",
          "%20",
          "# no comment",
          "//x",
          "Doe, Jane",
          "a;b",
          "a|b",
          "two words",
          "\"quoted\"",
          "5\" disk",
          "it's",
          "=1+1",
          "@me",
          "<b>&amp;",
          "{x}",
          "[y]",
          "*star",
          "C:\\dir",
          "graph",
          "->",
          "café",
          "Ærø",
          "€5");
  private static final List<String> SCRIPTS =
      List.of("東京", "Москва", "שלום", "🙂", "e\u0301", "İı");

  final List<String> names = new ArrayList<>(NAMES);
  final double[][] weights;

  /** Every vertex has an arc, so that an edge list can hold the graph. */
  RandomGraph(Random random, boolean westernOnly) {
    names.addAll(westernOnly ? List.of() : SCRIPTS);
    Collections.shuffle(names, random);
    names.subList(5 + random.nextInt(15), names.size()).clear();
    int n = names.size();
    weights = new double[n][n];
    for (int i = 0; i < 2 * n; i++) {
      weights[i % n][(i + 1 + (i < n ? 0 : random.nextInt(n - 1))) % n] =
          0.25 * (1 + random.nextInt(20));
    }
  }

  Digraph graph() {
    DigraphBuilder builder = Digraph.builder();
    names.forEach(builder::addVertex);
    arcs((u, v) -> builder.addArc(u, v, weights[u][v]));
    return builder.build();
  }

  List<String> expected() {
    return arcs(
        (u, v) ->
            names.get(u) + ">" + names.get(v) + (":" + weights[u][v]).replaceFirst("\\.0$", ""));
  }

  <T> List<T> arcs(BiFunction<Integer, Integer, T> arc) {
    List<T> arcs = new ArrayList<>();
    for (int u = 0; u < names.size(); u++) {
      for (int v = 0; v < names.size(); v++) {
        if (weights[u][v] > 0) {
          arcs.add(arc.apply(u, v));
        }
      }
    }
    return arcs;
  }

  String gml() {
    return "graph [ directed 1\n"
        + vertices(u -> "node [ id " + u + " label \"" + Saved.escape(names.get(u)) + "\" ]\n")
        + String.join(
            "",
            arcs(
                (u, v) ->
                    "edge [ source " + u + " target " + v + " weight " + weights[u][v] + " ]\n"))
        + "]";
  }

  String dot() {
    return "digraph {\n"
        + String.join(
            "", arcs((u, v) -> dotId(u) + " -> " + dotId(v) + " [weight=" + weights[u][v] + "];\n"))
        + "}";
  }

  String pajek() {
    return "*Vertices "
        + names.size()
        + "\n"
        + vertices(u -> (u + 1) + " \"" + Saved.escape(names.get(u)) + "\"\n")
        + "*Arcs\n"
        + numberedArcs();
  }

  String matrixMarket() {
    int n = names.size();
    return "%%MatrixMarket matrix coordinate real general\n"
        + n
        + " "
        + n
        + " "
        + expected().size()
        + "\n"
        + numberedArcs();
  }

  String matrix() {
    return vertices(v -> "," + quoted(names.get(v)))
        + "\n"
        + vertices(u -> quoted(names.get(u)) + vertices(v -> "," + weights[u][v]) + "\n");
  }

  static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  private String numberedArcs() {
    return String.join("", arcs((u, v) -> (u + 1) + " " + (v + 1) + " " + weights[u][v] + "\n"));
  }

  private String dotId(int u) {
    return '"' + names.get(u).replace("\"", "\\\"") + '"';
  }

  private String vertices(IntFunction<String> text) {
    return IntStream.range(0, names.size()).mapToObj(text).collect(Collectors.joining());
  }
}
