package dev.gyre.io.format.lines;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.util.List;

/** What a DL file says before its data. */
final class DlHeader {
  enum Layout {
    FULL_MATRIX,
    UPPER_HALF,
    LOWER_HALF,
    EDGE_LIST,
    NODE_LIST,
    /** A line for each row in turn, which starts with its number of targets. */
    COUNTED_NODE_LIST;

    boolean isList() {
      return this == EDGE_LIST || this == NODE_LIST || this == COUNTED_NODE_LIST;
    }
  }

  Layout layout = Layout.FULL_MATRIX;
  int rows = -1;
  int columns = -1;
  long matrices = 1;
  boolean diagonal = true;
  boolean rowsEmbedded;
  boolean columnsEmbedded;

  /** Whether the layout says that rows and columns are different things. */
  boolean twoMode;

  List<String> rowLabels = List.of();
  List<String> columnLabels = List.of();
  List<String> matrixLabels = List.of();

  private final DlWords in;

  DlHeader(DlWords in) throws IOException {
    this.in = in;
    if (!in.keyword().equals("dl")) {
      throw in.lines.fault("UCINET's format starts with DL; check the file's format");
    }
    for (String word = in.keyword(); !word.equals("data"); word = in.keyword()) {
      switch (word) {
        case "n" -> {
          rows = size();
          columns = rows;
        }
        case "nr" -> rows = size();
        case "nc" -> columns = size();
        case "nm" -> matrices = Math.max(1, size());
        case "format" -> layout(in.keyword());
        case "diagonal" -> diagonal = !in.keyword().matches("absent|no");
        case "labels", "lab" -> labels(true, true);
        case "row", "col", "column", "matrix", "level" -> qualifiedLabels(word);
        default -> layout(word);
      }
    }
    if (rows < 0 || columns < 0) {
      throw in.lines.fault("the header does not give the number of vertices; add n=");
    }
    if ((!rowLabels.isEmpty() && rowLabels.size() != rows)
        || (!columnLabels.isEmpty() && columnLabels.size() != columns)) {
      throw in.lines.fault(
          "the labels do not fit nr= and nc=; list them under 'row labels:' and 'column labels:'");
    }
  }

  private void qualifiedLabels(String of) throws IOException {
    if (!in.keyword().startsWith("lab")) {
      throw in.lines.fault("labels should follow " + Shown.quote(of) + "; correct the header");
    }
    if (of.equals("matrix") || of.equals("level")) {
      matrixLabels = embedded() ? List.of() : DlLabelList.read(in, matrices);
    } else {
      labels(of.equals("row"), !of.equals("row"));
    }
  }

  private void labels(boolean ofRows, boolean ofColumns) throws IOException {
    if (embedded()) {
      rowsEmbedded |= ofRows;
      columnsEmbedded |= ofColumns;
      return;
    }
    int count = ofRows ? rows : columns;
    if (count < 0) {
      throw in.lines.fault("the number of vertices must come before their labels; move n= up");
    }
    List<String> labels = DlLabelList.read(in, count);
    rowLabels = ofRows ? labels : rowLabels;
    columnLabels = ofColumns ? labels : columnLabels;
  }

  private boolean embedded() throws IOException {
    return in.peek().matches("embedded:?") && !in.keyword().isEmpty();
  }

  private void layout(String word) throws BadInput {
    layout =
        switch (word) {
          case "fullmatrix", "full", "fm" -> Layout.FULL_MATRIX;
          case "upperhalf", "uh" -> Layout.UPPER_HALF;
          case "lowerhalf", "lh" -> Layout.LOWER_HALF;
          case "edgelist", "edgelist1", "el1", "edgelist2", "el2" -> Layout.EDGE_LIST;
          case "nodelist", "nodelist1", "nl1", "nodelist2", "nl2" -> Layout.NODE_LIST;
          case "nodelist1b", "nl1b" -> Layout.COUNTED_NODE_LIST;
          default ->
              throw in.lines.fault(
                  Shown.quote(word)
                      + " is not a word of DL that Gyre reads; quote labels that hold spaces, check n=,"
                      + " and save the data in the file as a matrix, an edgelist or a nodelist");
        };
    twoMode = word.endsWith("2");
  }

  private int size() throws IOException {
    String word = in.next("a number");
    if (Numbers.whole(word) < 0) {
      throw in.lines.fault(
          "a number should stand where " + Shown.quote(word) + " does; correct it");
    }
    return Limits.declaredVertices(Numbers.whole(word), in.lines.number());
  }
}
