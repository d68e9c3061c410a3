package dev.gyre.io.write;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.frame.Subheadings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes edge lists and tables of vertices as TSV or CSV. */
public final class TableWriter {
  private static final int ROWS_PER_CALL = 1 << 10;

  private TableWriter() {}

  /** Writes one arc a row. Plain pairs of numbers between tabs get no header, as tools expect. */
  public static void arcs(Digraph graph, boolean csv, OutputStream out) throws IOException {
    CellWriter cells = CellWriter.edgeList(out, csv);
    boolean typed = !graph.types().isEmpty();
    if (csv || graph.isWeighted() || typed || !isNumbered(graph)) {
      (invitesGuesses(graph) ? cells.quoted("source") : cells.text("source")).text("target");
      if (graph.isWeighted()) {
        cells.text("weight");
      }
      (typed ? cells.text("relation") : cells).endRow();
    }
    Attributed.of(graph)
        .forEachArc(
            (source, target, weight, type) -> {
              cells.name(graph, source).name(graph, target);
              if (graph.isWeighted()) {
                cells.number(weight);
              }
              (typed ? cells.text(type) : cells).endRow();
            });
    cells.flush();
  }

  /** Writes one vertex a row. Labels of numbered vertices between tabs get no header. */
  public static void vertices(Attributed result, int[] clusters, boolean csv, OutputStream out)
      throws IOException {
    CellWriter cells = CellWriter.results(out, csv);
    if (result.clustering() != null) {
      cells.text("vertex").text("cluster").text("confidence");
      for (String name : result.further().keySet()) {
        cells.text(name);
      }
      cells.endRow();
    } else if (csv || !isNumbered(result.graph())) {
      cells.text("vertex").text("label").endRow();
    }
    for (int from = 0; from < clusters.length; from += ROWS_PER_CALL) {
      rows(result, clusters, from, Math.min(clusters.length, from + ROWS_PER_CALL), cells);
    }
    cells.flush();
  }

  private static void rows(Attributed result, int[] clusters, int from, int to, CellWriter cells)
      throws IOException {
    int[][] further = result.further().values().toArray(new int[0][]);
    for (int u = from; u < to; u++) {
      cells.name(result.graph(), u).integer(clusters[u]);
      if (result.clustering() != null) {
        double confidence = result.confidence(u);
        if (confidence < 0) {
          cells.text("");
        } else {
          cells.probability(confidence);
        }
      }
      for (int[] column : further) {
        cells.integer(column[u]);
      }
      cells.endRow();
    }
  }

  /** Returns whether a reader would take names for lists or units. See {@link Sample#verbatim}. */
  private static boolean invitesGuesses(Digraph graph) {
    Row header = Row.of(0, List.of("source", "target"));
    List<Row> rows = new ArrayList<>();
    for (int u = 0; u < graph.vertexCount() && rows.size() < Sample.ROWS; u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1) && rows.size() < Sample.ROWS; e++) {
        if (graph.hasArcOut(e)) {
          Row row = Row.of(0, List.of(graph.name(u), graph.name(graph.neighbour(e))));
          rows.addAll(Collections.nCopies(graph.parts(e).size(), row));
          // The reader's sample is limited in bytes too, so it may end after any row.
          if (Lists.find(rows, 0, 1) != null
              || Lists.find(rows, 1, 0) != null
              || Subheadings.count(header, rows) > 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isNumbered(Digraph graph) {
    byte[] name = new byte[16];
    for (int u = 0; u < graph.vertexCount(); u++) {
      int length = graph.copyName(u, name, 0);
      if (length > name.length || Numbers.whole(name, 0, length) < 0) {
        return false;
      }
    }
    return true;
  }
}
