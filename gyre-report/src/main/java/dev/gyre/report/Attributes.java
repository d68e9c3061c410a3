package dev.gyre.report;

import dev.gyre.cluster.Attribute;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The attributes that the page lists and colours by: those that mark most clusters out. */
final class Attributes {
  private static final int MOST = 6;

  /** So many values get a colour of their own. */
  private static final int COLOURS = 12;

  /** Of more values than this, each row may bring its own text. */
  private static final int FEW_VALUES = 200;

  private record Column(Attribute attribute, List<String> values) {}

  private final FlowPlaces places;
  private final List<Column> columns;

  Attributes(FlowPlaces places) {
    this.places = places;
    Map<String, Integer> marks = new HashMap<>();
    places
        .all()
        .mapToObj(c -> places.clustering().summary().marks(places.number(c)))
        .flatMap(List::stream)
        .forEach(mark -> marks.merge(mark.attribute(), 1, Integer::sum));
    columns =
        places.clustering().attributes().stream()
            .map(attribute -> new Column(attribute, attribute.values()))
            .filter(column -> !column.values.isEmpty() && !repeatsNames(column))
            .sorted(
                Comparator.comparingInt(column -> -marks.getOrDefault(column.attribute.name(), 0)))
            .limit(MOST)
            .toList();
  }

  private boolean repeatsNames(Column column) {
    return IntStream.range(0, places.graph().vertexCount())
        .allMatch(u -> column.attribute.code(u) < 0 || value(column, u).equals(places.name(u)));
  }

  private static String value(Column column, int vertex) {
    int code = column.attribute.code(vertex);
    return code < 0 ? "" : Words.shorten(column.values.get(code));
  }

  /** What a vertex's values add to the page at most. */
  int bytes(int vertex) {
    return columns.stream()
        .mapToInt(
            column ->
                column.values.size() > FEW_VALUES ? 9 + Words.bytes(value(column, vertex)) : 4)
        .sum();
  }

  List<Map<String, Object>> data(int[] listed) {
    return columns.stream().map(column -> data(column, listed)).toList();
  }

  private Map<String, Object> data(Column column, int[] listed) {
    Attribute attribute = column.attribute;
    int[] coloured = coloured(column);
    // The values that have a colour come first, then those of the listed vertices.
    Map<Integer, Integer> index = new LinkedHashMap<>();
    Arrays.stream(coloured).forEach(code -> index.put(code, index.size()));
    int[][] counts = new int[places.k()][coloured.length];
    for (int u = 0; u < places.graph().vertexCount(); u++) {
      Integer at = index.get(attribute.code(u));
      if (at != null && places.of(u) >= 0) {
        counts[places.of(u)][at]++;
      }
    }
    int[] codes =
        Arrays.stream(listed)
            .map(attribute::code)
            .map(code -> code < 0 ? -1 : index.computeIfAbsent(code, first -> index.size()))
            .toArray();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", Words.shorten(attribute.name()));
    data.put("ordered", attribute.isNumeric() && column.values.size() <= COLOURS);
    data.put(
        "values",
        index.keySet().stream().map(code -> Words.shorten(column.values.get(code))).toList());
    data.put("coloured", coloured.length);
    data.put("counts", Sparse.of(counts));
    data.put("code", codes);
    return data;
  }

  /** The commonest values, numbers in their own order; none where no value is shared. */
  private int[] coloured(Column column) {
    int[] counts = new int[column.values.size()];
    IntStream.range(0, places.graph().vertexCount())
        .map(column.attribute::code)
        .filter(code -> code >= 0)
        .forEach(code -> counts[code]++);
    IntStream commonest =
        IntStream.range(0, counts.length)
            .filter(code -> counts[code] > 1 || counts.length <= COLOURS)
            .boxed()
            .sorted(Comparator.comparingInt(code -> -counts[code]))
            .limit(COLOURS)
            .mapToInt(code -> code);
    return (column.attribute.isNumeric() ? commonest.sorted() : commonest).toArray();
  }
}
