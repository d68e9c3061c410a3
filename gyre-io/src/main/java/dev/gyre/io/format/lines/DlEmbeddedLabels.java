package dev.gyre.io.format.lines;

import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The labels among the data of a DL file. UCINET ignores their letter case, while other tools keep
 * it. So {@code Ann} and {@code ann} are one vertex only if the declared number requires it, which
 * shows at the end. Until then a label has a number that follows those of the declared vertices.
 */
final class DlEmbeddedLabels {
  private final Network network;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final BitSet ofRows = new BitSet();
  private final BitSet ofColumns = new BitSet();

  DlEmbeddedLabels(Network network) {
    this.network = network;
  }

  static String fold(String label) {
    return label.toUpperCase(Locale.ROOT);
  }

  /** Returns the number that stands for a label at the end of an edge. */
  int end(String label, boolean ofRow, long line) throws BadInput {
    int place = places.computeIfAbsent(label, first -> labels.size());
    if (place == labels.size()) {
      labels.add(GraphSink.checked(label, line));
    }
    (ofRow ? ofRows : ofColumns).set(place);
    return network.vertexCount() + place;
  }

  /** Adds the vertices, and returns the vertex for each end of an edge. */
  IntUnaryOperator finish(DlHeader header, boolean twoMode) throws BadInput {
    if (twoMode) {
      joinCases(header.rowLabels, ofRows, header.rows);
      joinCases(header.columnLabels, ofColumns, header.columns);
    } else {
      ofRows.or(ofColumns);
      joinCases(
          header.rowLabels.isEmpty() ? header.columnLabels : header.rowLabels, ofRows, header.rows);
    }
    int declared = network.vertexCount();
    int[] vertices = new int[labels.size()];
    for (int place = 0; place < vertices.length; place++) {
      vertices[place] = network.vertex(labels.get(place), 0);
    }
    return end -> end < declared ? end : vertices[end - declared];
  }

  /** Gives labels their first spelling, if only that brings them down to the declared number. */
  private void joinCases(List<String> listed, BitSet embedded, int count) {
    Set<String> known = new HashSet<>(listed);
    Map<String, String> firsts = new HashMap<>();
    listed.forEach(label -> firsts.putIfAbsent(fold(label), label));
    int[] unlisted =
        embedded.stream().filter(place -> !known.contains(labels.get(place))).toArray();
    List<Integer> respelled = new ArrayList<>();
    for (int place : unlisted) {
      if (firsts.putIfAbsent(fold(labels.get(place)), labels.get(place)) != null) {
        respelled.add(place);
      }
    }
    int apart = listed.size() + unlisted.length;
    if (apart > count && apart - respelled.size() <= count && !respelled.isEmpty()) {
      network.note(
          "The header's number of vertices shows that letter case does not count, as in UCINET, so "
              + Shown.quote(labels.get(respelled.get(0)))
              + " is "
              + Shown.quote(firstSpelling(respelled.get(0), firsts))
              + ".");
      respelled.forEach(place -> labels.set(place, firstSpelling(place, firsts)));
    }
  }

  private String firstSpelling(int place, Map<String, String> firsts) {
    return firsts.getOrDefault(fold(labels.get(place)), labels.get(place));
  }
}
