package dev.gyre.io.table.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Steps through the data of a table, past its heading, its comments and repeats of its header. */
public final class DataRows {
  private final Records records;
  private final Sample sample;
  private final Heading heading;
  private final int needed;
  private final boolean numeric;
  private final byte[][] header;
  private long comments;
  private long markedNames;
  private long firstMarkedName;
  private long repeatedHeaders;
  private long reclaimed;
  private long reclaimedLate;

  /** Takes the number of cells that a row needs, and whether its first two are always numbers. */
  public DataRows(Records records, Sample sample, Heading heading, int needed, boolean numeric) {
    this.numeric = numeric;
    this.records = records;
    this.sample = sample;
    this.heading = heading;
    this.needed = needed;
    Row names = heading.header();
    // Numbers as column names could well be a row of data too.
    boolean words =
        names != null
            && !sample.dialect.typed()
            && !Values.isNumber(names.cell(names.filled() - 1));
    this.header = new byte[names != null && words ? names.filled() : 0][];
    for (int i = 0; names != null && i < header.length; i++) {
      header[i] = names.cell(i).getBytes(UTF_8);
    }
  }

  public boolean next() throws IOException {
    while (records.next()) {
      if (records.line() < heading.firstLine() && !records.reclaimed()) {
        continue;
      }
      if (repeatsHeader()) {
        repeatedHeaders++;
      } else if (records.reclaimed()) {
        reclaimed++;
        return true;
      } else if (!records.marked()) {
        return true;
      } else if ((records.line() > heading.firstLine() || heading.header() != null)
          && isComment()) {
        comments++;
      } else {
        firstMarkedName = markedNames++ == 0 ? records.line() : firstMarkedName;
        return true;
      }
    }
    return false;
  }

  /** Returns whether a row with this first cell may repeat the header. */
  public boolean startsHeader(byte[] bytes, int from, int to) {
    return header.length > 0 && equal(bytes, from, to, header[0]);
  }

  /** Counts lines that were skipped as comments, and have turned out to be rows. */
  public void countReclaimed(int rows) {
    reclaimedLate += rows;
  }

  /** Checks that a cell holds a name. */
  public void requireName(int column, String role) throws BadInput {
    if (records.isEmpty(column)) {
      String remedy =
          records.size() == 1
              ? "cells are separated by "
                  + sample.dialect.separator()
                  + " here, so complete the row or give --delimiter"
              : "fill it in or remove the row";
      throw new BadInput(
          records.line(),
          "the row "
              + Shown.list(Row.of(records).cells())
              + " has no "
              + role
              + "; "
              + remedy
              + orAdjacencyList());
    }
    Limits.checkName(records.to(column) - records.from(column), records.line());
  }

  /** Returns the refusal of a row whose cells may have slipped out of their columns. */
  public BadInput tooWide(int width) {
    String remedy = "quote names that hold " + sample.dialect.separator() + orAdjacencyList();
    return new BadInput(
        records.line(),
        "the row has "
            + records.filled()
            + " cells but the table has "
            + width
            + " columns; "
            + remedy);
  }

  private String orAdjacencyList() {
    return heading.names().isEmpty()
        ? ", or give --format adjlist if a line lists all targets of a vertex"
        : "";
  }

  public void addNotes(List<String> notes) {
    long skipped = comments + records.laterComments() - reclaimedLate;
    if (skipped > 0) {
      notes.add("Skipped " + Shown.count(skipped, "comment line") + " among the rows.");
    }
    if (reclaimed + reclaimedLate > 0) {
      notes.add(
          "Read "
              + Shown.count(reclaimed + reclaimedLate, "line")
              + " starting like a comment as data, for having the names and cells of a row.");
    }
    if (markedNames > 0) {
      notes.add(
          "Read "
              + Shown.count(markedNames, "line")
              + " starting with # or % as data, first line "
              + firstMarkedName
              + "; a comment needs a space after its mark.");
    }
    if (repeatedHeaders > 0) {
      notes.add("Skipped " + Shown.count(repeatedHeaders, "repeat") + " of the header.");
    }
    if (records.firstSpanning() > 0 && !sample.dialect.sheet()) {
      notes.add(
          "A quoted cell on line "
              + records.firstSpanning()
              + " runs over several lines; if quotes are part of names, give --no-quotes.");
    }
  }

  /** A row that starts with a comment's mark holds a name only if it has the cells of a row. */
  private boolean isComment() {
    if (records.size() < needed || (sample.dialect.blanks() && records.size() != sample.width)) {
      return true;
    }
    // Spreadsheets pad a comment with empty cells.
    if (records.filled() == 1 && records.text(0).contains(" ")) {
      return true;
    }
    // Among numbers, "#4 5" is a row that was taken out, and "#two words" is prose.
    return numeric
        && (Numbers.whole(records.text(0).substring(1)) >= 0 || Numbers.whole(records.text(1)) < 0);
  }

  private boolean repeatsHeader() {
    for (int i = 0; i < header.length; i++) {
      if (!equal(records.bytes(), records.from(i), records.to(i), header[i])) {
        return false;
      }
    }
    return header.length > 0;
  }

  private static boolean equal(byte[] bytes, int from, int to, byte[] name) {
    return to - from == name.length
        && (from == to || bytes[from] == name[0])
        && Arrays.equals(bytes, from, to, name, 0, name.length);
  }
}
