package dev.gyre.io.table.arcs;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.frame.TableTotals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Reads the rows of an edge list that are more or less than two plain names: totals, missing ends,
 * lists, and ends that are shown once for a group.
 */
final class IrregularRows {

  /** Takes what such rows hold. */
  interface Output {
    /** Takes an arc from each source to each target, with the weight and the way of their row. */
    void arcs(List<String> sources, List<String> targets, Row row) throws BadInput;

    /** Takes an end whose row has no other. */
    void vertex(String name, boolean source, Row row) throws BadInput;
  }

  private final ArcColumns columns;

  private final EndNames names;
  private final GroupedEnds groups;
  private final boolean typed;
  private final Set<String> margins = new HashSet<>();
  // Whether a word beside a number, as in "Total, 15", is unlike the other rows.
  private final boolean countStandsOut;
  private final boolean numberedRows;
  private final boolean bare;
  private String above = "";
  private long totals;
  private long missing;
  private long firstMissing;
  private long repeated;
  private long lists;

  /**
   * Takes the sample, and those of its rows that are data.
   *
   * @param bare whether every row with both ends is an arc, as the user has said
   */
  IrregularRows(Sample sample, List<Row> body, ArcColumns columns, boolean bare) {
    typed = sample.dialect.typed();
    this.bare = bare;
    this.columns = columns;

    int source = columns.source();
    int target = columns.target();
    if (columns.weight() >= 0) {
      margins.addAll(TableTotals.margins(body, source, target, columns.weight()));
      margins.addAll(TableTotals.margins(body, target, source, columns.weight()));
    }
    Set<String> watched = new HashSet<>(margins);
    watched.addAll(TableTotals.USUAL);
    for (String name : Values.distinct(sample.rows, source)) {
      if (TableTotals.isLabel(name)) {
        watched.add(name);
      }
    }
    names = new EndNames(body, source, target, watched, typed);
    List<Row> upper = body.subList(0, Math.max(0, body.size() - 1));
    countStandsOut =
        Values.numberShare(upper, source) == 1 || Values.numberShare(upper, target) == 0;
    numberedRows = source > 0 && target > 0 && Values.numberShare(upper, 0) == 1;
    groups =
        typed || columns.targets().size() > 1
            ? GroupedEnds.NONE
            : GroupedEnds.of(body, Math.min(source, target), Math.max(source, target));
  }

  EndNames names() {
    return names;
  }

  /** Returns whether every row has to come here, even one that looks plain. */
  boolean wantsAll() {
    return names.wantsAll()
        || groups == GroupedEnds.SHOWN_ONCE
        || !columns.lists().isEmpty()
        || columns.targets().size() > 1;
  }

  /** Returns whether a row has a word in place of its number, and so may be one of totals. */
  boolean lacksItsNumber(Records row) {
    return numberedRows && !row.isEmpty(0) && (row.bytes()[row.from(0)] & 255) > '9';
  }

  /**
   * Takes a row, which of its cells were quoted, and the number and total weight of those before.
   */
  void read(Row row, IntPredicate quoted, long rowsBefore, double weightBefore, Output output)
      throws BadInput {
    if (isTotal(row, quoted, rowsBefore, weightBefore)) {
      totals++;
      return;
    }
    List<Row> items = columns.lists().areParallel() ? columns.lists().explode(row) : List.of();
    lists += items.size() > 1 ? 1 : 0;
    for (Row item : items) {
      readEnds(item, false, quoted, output);
    }
    if (items.isEmpty()) {
      readEnds(row, true, quoted, output);
    }
  }

  private void readEnds(Row row, boolean listed, IntPredicate quoted, Output output)
      throws BadInput {
    List<String> sources = namesIn(row, columns.source(), listed, quoted);
    List<String> targets = new ArrayList<>();
    for (int column : columns.targets()) {
      targets.addAll(namesIn(row, column, listed, quoted));
    }
    Lists.requireOneEnd(sources.size(), targets.size(), row.line());
    if (sources.isEmpty() || targets.isEmpty()) {
      // In typed rows an empty list is no null.
      if (!typed || sources.isEmpty() || columns.lists().of(columns.target()) == null) {
        firstMissing = missing++ == 0 ? row.line() : firstMissing;
      }
      for (String name : sources.isEmpty() ? targets : sources) {
        output.vertex(name, targets.isEmpty(), row);
      }
    } else {
      output.arcs(sources, targets, row);
    }
  }

  /** Refuses a table in which no row has both ends, since its columns have slipped. */
  void requireAnArc(long rows) throws BadInput {
    if (missing > 1 && !typed && missing + totals == rows) {
      throw new BadInput(
          firstMissing,
          "every row lacks its source or its target; check that the header lines up with the rows, or give --source and --target");
    }
  }

  void addNotes(List<String> notes) {
    if (totals > 0) {
      notes.add("Skipped " + Shown.count(totals, "row") + " of totals.");
    }
    if (missing > 0 && typed) {
      notes.add(
          "Read no arc from "
              + Shown.count(missing, "record")
              + " with null for an end, first in row "
              + firstMissing
              + ".");
    } else if (missing > 0) {
      notes.add(
          "Found "
              + Shown.count(missing, "row")
              + " with a missing end, first on line "
              + firstMissing
              + "; the other end is a vertex, with no arc from that row.");
    }
    if (repeated > 0) {
      notes.add(
          "Filled "
              + Shown.count(repeated, "empty cell")
              + " with the name above, which is shown once for its group.");
    }
    if (lists > 0) {
      notes.add("Split " + Shown.count(lists, "list") + " of names, with an arc for each name.");
    }
    names.addNotes(notes);
  }

  /** A firm may be called Total, so the label alone is not enough. */
  private boolean isTotal(Row row, IntPredicate quoted, long rowsBefore, double weightBefore) {
    String source = row.cell(columns.source());
    String target = row.cell(columns.target());
    boolean complete = !source.isEmpty() && !target.isEmpty();
    if (complete && bare) {
      return false;
    }
    // Two quoted ends are names, unless the sums say otherwise.
    boolean named = complete && quoted.test(columns.source()) && quoted.test(columns.target());
    int labels = (TableTotals.isLabel(source) ? 1 : 0) + (TableTotals.isLabel(target) ? 1 : 0);
    int empty = (isBlank(source) ? 1 : 0) + (isBlank(target) ? 1 : 0);
    String weight = columns.weight() < 0 ? "" : row.cell(columns.weight());
    // The sum, or the count of rows, may stand right beside its label.
    double value = Decimals.ANY.parse(weight.isEmpty() && labels == 1 ? target : weight);
    boolean adds =
        rowsBefore >= TableTotals.FEWEST
            && (columns.weight() < 0
                ? labels == 1 && value == rowsBefore && countStandsOut
                : weightBefore > 0 && TableTotals.isSum(value, weightBefore));
    return (numberedRows && TableTotals.isLabel(row.cell(0)))
        || margins.contains(source)
        || margins.contains(target)
        || (labels + empty > 0 && adds)
        || (labels == 1 && empty == 1 && !named)
        || (labels == 2
            && !weight.isEmpty()
            && ((source.equals(target) && !named) || !margins.isEmpty()));
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("-");
  }

  private List<String> namesIn(Row row, int column, boolean listed, IntPredicate quoted)
      throws BadInput {
    Lists way = listed ? columns.lists().of(column) : null;
    String cell = row.cell(column);
    int right = Math.max(columns.source(), columns.target());
    if (groups != GroupedEnds.NONE && column != right && !row.cell(right).isEmpty()) {
      if (cell.isEmpty() && groups == GroupedEnds.UNCLEAR) {
        throw new BadInput(
            row.line(),
            "the row "
                + Shown.list(row.cells())
                + " has no "
                + (column == columns.source() ? "source" : "target")
                + ", which may be missing or the same as above; fill it in, or write NULL");
      }
      repeated += cell.isEmpty() ? 1 : 0;
      above = cell.isEmpty() ? above : cell;
      cell = above;
    }
    List<String> parts = way == null || Values.isMissing(cell) ? List.of(cell) : way.split(cell);
    lists += parts.equals(List.of(cell)) || cell.isEmpty() ? 0 : 1;
    List<String> found = new ArrayList<>();
    for (String part : parts) {
      String name = names.name(GraphSink.checked(part, row.line()), column, quoted.test(column));
      if (!name.isEmpty()) {
        found.add(name);
      }
    }
    return found;
  }
}
