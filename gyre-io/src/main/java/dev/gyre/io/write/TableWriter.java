package dev.gyre.io.write;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.Numbers;
import java.io.IOException;
import java.io.OutputStream;

/** Writes edge lists and tables of vertices as TSV or CSV. */
public final class TableWriter {
  private static final int ROWS_PER_CALL = 1 << 10;

  private TableWriter() {}

  /** Writes one arc a row. Plain pairs of numbers between tabs get no header, as tools expect. */
  public static void arcs(Digraph graph, boolean csv, OutputStream out) throws IOException {
    CellWriter cells = CellWriter.edgeList(out, csv);
    boolean typed = !graph.types().isEmpty();
    if (csv || graph.isWeighted() || typed || !isNumbered(graph)) {
      cells.text("source").text("target");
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
