package dev.gyre.io.table.arcs;

import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.contents.FileEdges;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Schema;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcColumns;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each row of an edge list as an edge, with its other cells as attributes. */
final class KeptRows {
  private static final String WEIGHT = "weight";

  private record Detail(int column, String name, ValueType type) {}

  private final GraphSink sink;
  private final FileEdges edges;
  private final List<Detail> details = new ArrayList<>();
  private final int plainWeight;

  KeptRows(
      List<String> names,
      int width,
      ArcColumns columns,
      @Nullable Schema schema,
      GraphSink sink,
      FileEdges edges) {
    this.sink = sink;
    this.edges = edges;
    int weight = columns.weight();
    boolean plain =
        weight >= 0
            && !columns.dictionaries()
            && (weight >= names.size() || names.get(weight).equalsIgnoreCase(WEIGHT));
    plainWeight = plain ? weight : -1;
    Set<String> taken = new HashSet<>(plain ? Set.of(WEIGHT) : Set.of());
    for (int column = 0; column < Math.min(width, AttributeTable.MOST); column++) {
      if (column != columns.source() && !columns.targets().contains(column)) {
        String name = column < names.size() && column != plainWeight ? names.get(column) : "";
        name = name.isEmpty() && column == columns.type() ? "relation" : name;
        details.add(
            new Detail(
                column,
                name.isEmpty() || !taken.add(name) ? "column " + (column + 1) : name,
                schema == null ? ValueType.UNDECLARED : schema.type(column)));
      }
    }
  }

  /** Adds an edge, with the weight that counts and the one that the row gives, or NaN. */
  void add(
      String from, String to, boolean undirected, Row row, double counted, double given, int type) {
    int source = sink.builder().vertex(from);
    int target = sink.builder().vertex(to);
    sink.arc(source, target, counted, type, undirected);
    int edge = edges.size();
    edges.add(source, target, given, undirected);
    for (Detail detail : details) {
      String cell = row.cell(detail.column());
      // A column of weights is given back as text only where it is no number.
      boolean weighed =
          detail.column() == plainWeight && (!Double.isNaN(given) || Values.isMissing(cell));
      if (!cell.isEmpty() && !weighed) {
        edges.attributes().set(edge, detail.name(), cell, detail.type());
      }
    }
  }
}
