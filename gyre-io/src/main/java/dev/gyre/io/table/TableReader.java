package dev.gyre.io.table;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.source.Archive;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.arcs.EdgeIndex;
import dev.gyre.io.table.arcs.EdgeListReader;
import dev.gyre.io.table.arcs.MatrixReader;
import dev.gyre.io.table.arcs.MatrixShape;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.frame.Titles;
import dev.gyre.io.table.printout.Printout;
import dev.gyre.io.table.sheet.Workbook;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Samples a table, and reads it as one of the things that a table can be. */
public final class TableReader {
  private final Hints hints;
  private final @Nullable Printout printout;
  private Lookahead text;
  private Sample sample;

  /** Samples a table, whose dialect is detected unless it is given. */
  public TableReader(Lookahead text, @Nullable Dialect dialect, Hints hints) throws IOException {
    boolean open = dialect == null && hints.delimiter() == null && hints.quotes();
    printout = open ? Printout.of(text, ArcNames::areCertain) : null;
    this.text = printout == null ? text : new Lookahead(printout);
    this.hints =
        printout != null && printout.isHeaded() && hints.header() == null
            ? hints.laidOut(true)
            : hints;
    sample =
        Sample.of(
            this.text,
            this.hints,
            printout == null ? dialect : printout.dialect(),
            ArcNames::areCertain);
  }

  /** Returns a workbook's sheet of arcs as a table. */
  public static TableReader ofArcs(
      Archive workbook, @Nullable String sheet, Hints hints, List<String> notes)
      throws IOException {
    Workbook.Table table =
        new Workbook(workbook)
            .open(sheet, sample -> likelihoodOfArcs(sample, hints), "edges?|arcs?|links?", notes);
    return new TableReader(table.text(), table.dialect(), hints);
  }

  /** Returns a workbook's sheet of labels as a table. */
  public static TableReader ofLabels(
      Archive workbook, @Nullable String sheet, Hints hints, List<String> notes)
      throws IOException {
    return ofSheet(workbook, sheet, LabelTable::isHeader, hints, notes);
  }

  /** Returns a workbook's sheet of vertices as a table. */
  public static TableReader ofVertices(
      Archive workbook, @Nullable String sheet, Hints hints, List<String> notes)
      throws IOException {
    return ofSheet(
        workbook,
        sheet,
        cells -> VertexColumns.isHeader(cells) && !ArcNames.areCertain(cells),
        hints,
        notes);
  }

  private static TableReader ofSheet(
      Archive workbook,
      @Nullable String sheet,
      Predicate<List<String>> isHeader,
      Hints hints,
      List<String> notes)
      throws IOException {
    Workbook.Table table =
        new Workbook(workbook)
            .open(
                sheet,
                sample -> hasHeader(sample, isHeader) ? Workbook.CERTAIN : 0,
                "labels?|nodes?|vertices",
                notes);
    return new TableReader(table.text(), table.dialect(), hints);
  }

  /** Reads the table as a matrix if it looks like one or is declared one, and says if it did. */
  public boolean readMatrix(GraphSink sink, Contents contents, boolean declared)
      throws IOException {
    boolean open =
        !declared && hints.source() == null && hints.target() == null && hints.header() == null;
    Lookahead upright = open ? EdgeIndex.upright(sample, sink.notes()) : null;
    if (upright != null) {
      text = upright;
      sample = Sample.of(text, hints, Dialect.TABS, ArcNames::areCertain);
      return false;
    }
    MatrixShape shape = MatrixShape.find(sample, hints, declared);
    if (shape != null) {
      new MatrixReader(text, sample, shape, sink, contents).read();
      notePrintout(sink.notes());
    }
    return shape != null;
  }

  /** Reads the table as an edge list, after telling which of its columns are needed. */
  public void readEdgeList(
      GraphSink sink, Contents contents, int threads, Consumer<Set<Integer>> needed)
      throws IOException {
    EdgeListReader reader = new EdgeListReader(text, sample, hints, sink, contents, threads);
    if (!contents.isWhole()) {
      needed.accept(reader.usedColumns());
    }
    reader.read();
    notePrintout(sink.notes());
  }

  /** Reads rows of a vertex and its label. */
  public void readLabels(LabelTable.Listener listener, List<String> notes) throws IOException {
    new LabelTable(sample, hints, notes).read(text, listener);
    notePrintout(notes);
  }

  /** Reads every cell. The names of a graph's vertices help to tell a header from a row. */
  public VertexColumns readVertices(Predicate<String> isVertex, List<String> notes)
      throws IOException {
    VertexColumns table = VertexColumns.read(text, sample, hints, isVertex, notes);
    notePrintout(notes);
    return table;
  }

  private void notePrintout(List<String> notes) {
    if (printout != null) {
      notes.add(printout.note());
    }
  }

  private static int likelihoodOfArcs(Sample sample, Hints hints) {
    if (hasHeader(sample, ArcNames::areCertain)) {
      return Workbook.CERTAIN;
    }
    try {
      return MatrixShape.find(sample, hints, false) != null
              || EdgeListReader.isLikely(sample, hints)
          ? 1
          : 0;
    } catch (BadInput unclear) {
      // Only a square of numbers is refused here, and that is a graph either way.
      return 1;
    }
  }

  private static boolean hasHeader(Sample sample, Predicate<List<String>> isHeader) {
    return sample.rows.stream().limit(Titles.MOST).anyMatch(row -> isHeader.test(row.cells()));
  }
}
