package dev.gyre.io.table;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Formulas;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.columns.SampledColumns;
import dev.gyre.io.table.frame.DataRows;
import dev.gyre.io.table.frame.Heading;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads a table of vertices and their labels. */
public final class LabelTable {
  // In order of preference: in Gephi's tables "label" is a name, and the class stands beside it.
  static final List<String> VERTICES =
      List.of("vertex", "node", "id", "nodeid", "vertexid", "name", "nodename");
  private static final List<String> LABELS =
      List.of(
          "cluster",
          "class",
          "community",
          "group",
          "truth",
          "block",
          "modularityclass",
          "membership",
          "partition",
          "category",
          "label",
          "type");
  private static final Heading.Vocabulary VOCABULARY =
      new Heading.Vocabulary() {
        @Override
        public boolean isCertain(List<String> cells) {
          return isHeader(cells);
        }

        @Override
        public boolean isPlausible(List<String> cells) {
          List<String> keys = ArcNames.keys(cells);
          return ArcNames.isNoun(keys.get(0)) || LABELS.contains(keys.get(1));
        }
      };

  private final Sample sample;
  private final Heading heading;
  private final SampledColumns table;
  private final List<String> notes;
  private final int vertex;
  private final int label;

  /** Takes each row in turn. */
  public interface Listener {
    void row(String vertex, String label, long line) throws BadInput;

    /** Takes the name of the vertices' column, which may be empty. */
    default void heading(String name) {}
  }

  LabelTable(Sample sample, Hints hints, List<String> notes) throws BadInput {
    if (sample.width < 2) {
      throw new BadInput(
          "a file of labels needs two columns, the vertex and its label; add the vertices' names");
    }
    this.sample = sample;
    this.notes = notes;
    heading = Heading.find(sample, hints, VOCABULARY, notes);
    table = new SampledColumns(heading.names(), heading.body(), sample.width);
    List<String> keys = ArcNames.keys(heading.names());
    List<Integer> free = new ArrayList<>(table.ofInterest());
    int named =
        hints.source() != null ? table.given("--source", hints.source()) : first(VERTICES, keys);
    int labelled =
        hints.target() != null ? table.given("--target", hints.target()) : first(LABELS, keys);
    if (named < 0
        && labelled >= 0
        && !keys.isEmpty()
        && keys.get(0).isEmpty()
        && !Values.isEmpty(heading.body(), 0)
        && !Values.isCounter(heading.body(), 0)) {
      // A data frame's index holds the names.
      named = 0;
    }
    free.removeAll(List.of(named, labelled));
    if (labelled < 0 && !keys.isEmpty() && free.size() > (named < 0 ? 2 : 1)) {
      throw new BadInput(
          "cannot tell which of "
              + Shown.list(heading.names())
              + " holds the labels; call that column label");
    }
    if (free.size() < (named < 0 ? 1 : 0) + (labelled < 0 ? 1 : 0)
        || (named == labelled && named >= 0)) {
      throw new BadInput("the vertex and the label need a column each; call them vertex and label");
    }
    vertex = named >= 0 ? named : free.remove(0);
    label = labelled >= 0 ? labelled : free.get(0);
  }

  static boolean isHeader(List<String> cells) {
    List<String> keys = ArcNames.keys(cells);
    return first(LABELS, keys) >= 0 && (first(VERTICES, keys) >= 0 || cells.get(0).isEmpty());
  }

  void read(InputStream text, Listener listener) throws IOException {
    Records records = new Records(text, sample.dialect);
    DataRows rows = new DataRows(records, sample, heading, Math.max(vertex, label) + 1, false);
    int width = Math.max(heading.names().size(), sample.width);
    // Our own CSV guards names against spreadsheets.
    boolean guarded =
        sample.dialect.delimiter() != '\t' && heading.names().indexOf("vertex") == vertex;
    // Under a header, "# 1" with a label beside it is a vertex.
    records.ask(
        row ->
            heading.header() != null
                && row.line() >= heading.firstLine()
                && row.size() == width
                && row.used() > 1
                && vertex == 0
                && !row.cell(label).contains(" "));
    listener.heading(table.name(vertex));
    while (rows.next()) {
      rows.requireName(vertex, "vertex");
      if (records.filled() > width) {
        throw rows.tooWide(width);
      }
      if (records.size() == 1 && !sample.dialect.sheet() && !sample.dialect.blanks()) {
        rows.requireName(label, "label");
      }
      String name = records.text(vertex);
      listener.row(
          guarded ? Formulas.unguard(name) : name,
          GraphSink.checked(records.text(label), records.line()),
          records.line());
    }
    if (width > 2 || (heading.header() != null && heading.guessed())) {
      notes.add(
          "Vertices are in "
              + table.describe(vertex)
              + " and labels in "
              + table.describe(label)
              + ".");
    }
    if (heading.header() == null && heading.guessed() && firstRowStandsAlone()) {
      notes.add(
          "Line "
              + heading.firstLine()
              + " was read as a vertex and its label; if it is a header, call the columns vertex and label.");
    }
    rows.addNotes(notes);
  }

  private boolean firstRowStandsAlone() {
    List<Row> body = heading.body();
    Row first = body.isEmpty() ? null : body.get(0);
    return first != null
        && !Values.hasDigit(first.cell(vertex) + first.cell(label))
        && !Values.reappears(first.cell(label), first, body)
        && Values.distinct(body, label).size() < body.size();
  }

  private static int first(List<String> words, List<String> keys) {
    for (String word : words) {
      if (keys.contains(word)) {
        return keys.indexOf(word);
      }
    }
    return -1;
  }
}
