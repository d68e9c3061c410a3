package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.format.lines.DlHeader.Layout;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads UCINET's DL: full and half matrices, and lists of edges or nodes, of one mode or two. */
public final class DlReader {
  private final DlWords in;
  private final DlHeader header;
  private final Network network;
  private final DlEmbeddedLabels embeddedLabels;
  private final boolean twoMode;
  // The vertex of each row and column, where the data give them by number or by place.
  private int[] rows = {};
  private int[] columns = {};
  // Whether a square matrix has labels on one side only, which then name the other side too.
  private boolean byPlace;
  private long matrix;

  public DlReader(InputStream text, Network network) throws IOException {
    this.in = new DlWords(text);
    this.header = new DlHeader(in);
    this.network = network;
    this.embeddedLabels = new DlEmbeddedLabels(network);
    this.twoMode = header.twoMode || header.rows != header.columns;
  }

  public void read() throws IOException {
    boolean list = header.layout.isList();
    declareVertices(list);
    if (header.rowsEmbedded || header.columnsEmbedded) {
      network.holdEdges();
    }
    if (list) {
      lists();
    } else {
      // Without a cell off the diagonal, a matrix may hold no value at all.
      boolean empty = (long) rows.length * columns.length <= (header.diagonal ? 0 : 1);
      for (; matrix < (empty ? 1 : header.matrices); matrix++) {
        matrix();
      }
      if (in.hasNext()) {
        throw in.lines.fault("there are more values than the header declares; correct n= or nm=");
      }
    }
    IntUnaryOperator vertexOfEnd = embeddedLabels.finish(header, twoMode);
    if (network.vertexCount() != header.rows && header.rowsEmbedded && !twoMode) {
      network.note(
          "The header declares "
              + header.rows
              + " vertices, and the data name "
              + network.vertexCount()
              + ".");
    }
    if (header.matrices > 1) {
      network.note("The arcs of all " + header.matrices + " matrices were taken together.");
    }
    network.finish(true, vertexOfEnd);
  }

  private void declareVertices(boolean list) throws BadInput {
    List<String> rowLabels = header.rowLabels;
    List<String> columnLabels = header.columnLabels;
    boolean embedded = header.rowsEmbedded || header.columnsEmbedded;
    if (!twoMode
        && (rowLabels.isEmpty()
            || columnLabels.isEmpty()
            || folded(rowLabels).equals(folded(columnLabels)))) {
      byPlace = !list && header.rowsEmbedded != header.columnsEmbedded;
      List<String> labels = rowLabels.isEmpty() ? columnLabels : rowLabels;
      rows = vertices(header.rows, labels, embedded && !byPlace, "", true);
      columns = rows.clone();
      header.rowsEmbedded |= list && embedded;
      header.columnsEmbedded |= list && embedded;
    } else {
      rows = vertices(header.rows, rowLabels, header.rowsEmbedded, "row ", false);
      columns = vertices(header.columns, columnLabels, header.columnsEmbedded, "column ", false);
    }
  }

  private static List<String> folded(List<String> labels) {
    return labels.stream().map(DlEmbeddedLabels::fold).toList();
  }

  /**
   * Of one mode, equal labels are different vertices; of two, a label may name a row and a column.
   */
  private int[] vertices(
      int count, List<String> labels, boolean embedded, String prefix, boolean apart)
      throws BadInput {
    int[] vertices = new int[count];
    long line = in.lines.number();
    for (int i = 0; i < count && !(embedded && labels.isEmpty()); i++) {
      String name = labels.isEmpty() ? prefix + (i + 1) : labels.get(i);
      vertices[i] = apart ? network.addVertex(name, line) : network.vertex(name, line);
    }
    return vertices;
  }

  private void matrix() throws IOException {
    if (header.columnsEmbedded) {
      for (int column = 0; column < columns.length; column++) {
        label(false, column);
      }
    }
    boolean half = header.layout != Layout.FULL_MATRIX;
    for (int row = 0; row < rows.length; row++) {
      if (header.rowsEmbedded) {
        label(true, row);
      }
      int from = header.layout == Layout.UPPER_HALF ? row : 0;
      int to = header.layout == Layout.LOWER_HALF ? row + 1 : columns.length;
      for (int column = from; column < Math.min(to, columns.length); column++) {
        if (column != row || header.diagonal) {
          tie(rows[row], columns[column], in.next("a value of the matrix"), !half);
        }
      }
    }
  }

  private void label(boolean ofRow, int place) throws IOException {
    int[] vertices = ofRow ? rows : columns;
    String label = in.next("a label");
    if (byPlace) {
      network.describe(vertices[place], "label", label, ValueType.TEXT, in.lines.number());
    } else {
      vertices[place] = embeddedLabels.end(label, ofRow, in.lines.number());
    }
  }

  private void lists() throws IOException {
    int row = 0;
    while (in.hasNext()) {
      List<String> words = in.restOfLine();
      if (words.get(0).equals("!")) {
        matrix++;
        row = 0;
      } else if (header.layout == Layout.EDGE_LIST) {
        if (words.size() > 3) {
          throw in.lines.fault(
              "an edge is two vertices and perhaps a value; quote labels that hold spaces");
        }
        int source = vertex(words.get(0), true);
        if (words.size() > 1) {
          int target = vertex(words.get(1), false);
          tie(source, target, words.size() > 2 ? words.get(2) : null, true);
        }
      } else {
        boolean counted = header.layout == Layout.COUNTED_NODE_LIST;
        if (counted && (Numbers.whole(words.get(0)) != words.size() - 1 || header.rowsEmbedded)) {
          throw in.lines.fault("a line of nodelist1b is a count and so many numbers; correct it");
        }
        int source = vertex(counted ? Integer.toString(++row) : words.get(0), true);
        for (String target : words.subList(1, words.size())) {
          tie(source, vertex(target, false), null, true);
        }
      }
    }
  }

  private int vertex(String word, boolean ofRow) throws BadInput {
    if (ofRow ? header.rowsEmbedded : header.columnsEmbedded) {
      return embeddedLabels.end(word, ofRow, in.lines.number());
    }
    int[] vertices = ofRow ? rows : columns;
    long number = Numbers.whole(word);
    if (number < 1 || number > vertices.length) {
      throw in.lines.fault(
          Shown.quote(word)
              + " is not a vertex number from 1 to "
              + vertices.length
              + "; correct it, or add 'labels embedded' to the header");
    }
    return vertices[(int) number - 1];
  }

  /** A value of 0 is no tie, in a list as in a matrix, and neither is a missing one. */
  private void tie(int source, int target, @Nullable String value, boolean directed)
      throws BadInput {
    double number = value == null ? 1 : Numbers.parse(value);
    if (value != null && Double.isNaN(number) && !value.matches("(?i)na|nan|\\.")) {
      throw in.lines.fault(
          Shown.quote(value) + " is not a number; correct it, or the header's n= and labels");
    }
    if (number != 0 && !Double.isNaN(number)) {
      String relation =
          matrix < header.matrixLabels.size()
              ? header.matrixLabels.get((int) matrix)
              : Long.toString(matrix + 1);
      network
          .edge(in.lines.number())
          .weigh(value)
          .put("relation", header.matrices > 1 ? relation : null, ValueType.TEXT)
          .add(source, target, Orientation.of(directed));
    }
  }
}
