package dev.gyre.io;

import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.format.RowText;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.LabelTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The attributes of a graph's vertices as a table, whose labels are found as in any other. */
final class AttributeLabels implements RowSource {
  private static final int LONGEST_CELL = 1000;

  private final GraphFile file;
  private final List<String> names = new ArrayList<>(List.of("vertex"));
  private final List<List<String>> columns = new ArrayList<>();
  private int next;

  AttributeLabels(GraphFile file) {
    this.file = file;
    for (Map.Entry<String, List<String>> column : file.attributes().entrySet()) {
      if (!column.getKey().equals("vertex") && !holdsNames(column.getKey(), column.getValue())) {
        names.add(column.getKey());
        columns.add(column.getValue());
      }
    }
  }

  void read(Hints hints, LabelTable.Listener listener, List<String> notes) throws IOException {
    if (columns.isEmpty()) {
      throw new BadInput(
          "this is "
              + file.format()
              + " whose vertices have no attribute that could be a label; add one, or write the labels as TSV or CSV");
    }
    // Gyre's own column needs no search, and no remark.
    int own = hints.target() == null ? names.indexOf("cluster") - 1 : -1;
    for (int u = 0; own >= 0 && u < file.graph().vertexCount(); u++) {
      listener.row(file.graph().name(u), columns.get(own).get(u), 0);
    }
    if (own < 0) {
      Hints byNumber = Hints.NONE.withEnds("1", hints.target());
      RowText.table(this, byNumber)
          .readLabels(
              (number, label, line) ->
                  listener.row(file.graph().name(Integer.parseInt(number)), label, 0),
              notes);
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  /** Rows start with their vertex's number, which no rule about the names in tables can change. */
  @Override
  public @Nullable List<String> next() {
    if (next == file.graph().vertexCount()) {
      return null;
    }
    List<String> cells = new ArrayList<>(List.of(Integer.toString(next)));
    columns.forEach(column -> cells.add(Shown.cut(column.get(next), LONGEST_CELL)));
    next++;
    return cells;
  }

  private boolean holdsNames(String attribute, List<String> values) {
    return NameChoice.isName(attribute)
        && (new HashSet<>(values).size() == values.size()
            || IntStream.range(0, values.size())
                .allMatch(
                    u -> values.get(u).isBlank() || values.get(u).equals(file.graph().name(u))));
  }
}
