package dev.gyre.io.table.arcs;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.frame.TableTotals;
import dev.gyre.io.table.frame.Titles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a matrix with labels on both sides. Bands, codes and names may stand beside the labels: the
 * row and the column that have most in common are the labels.
 */
final class MatrixLabels {
  private static final int SMALL = 6;
  private static final int STUB_COLUMNS = 4;
  // With this part of its cells empty, a table of numbers is a matrix more likely than a list.
  private static final double SPARSE = 0.15;

  private final Sample sample;
  private final Row header;
  private final List<String> names = new ArrayList<>();
  private final List<Row> body = new ArrayList<>();
  private final int labelColumn;
  private final int offset;
  private final List<String> labels;
  private final int matches;

  private MatrixLabels(
      Sample sample, Row header, List<String> names, List<Row> rows, int labelColumn, int offset) {
    this.sample = sample;
    this.header = header;
    this.names.addAll(names);
    this.labelColumn = labelColumn;
    this.offset = offset;
    labels = names.subList(Math.min(offset, names.size()), names.size());
    Set<String> known = new HashSet<>(labels);
    Set<String> matched = new HashSet<>();
    for (Row row : rows) {
      String label = row.cell(labelColumn);
      // R writes the column 1 as X1, and a b as a.b.
      boolean match =
          !label.isEmpty() && (known.contains(label) || known.contains(MatrixReader.asInR(label)));
      if (match) {
        matched.add(label);
      }
      // Further rows of the header have no label, or no values.
      if (match
          || !body.isEmpty()
          || (!label.isEmpty()
              && row.cells().stream()
                  .skip(offset)
                  .anyMatch(cell -> !cell.isEmpty() && Entries.isEntry(cell)))) {
        body.add(row);
      }
    }
    matches = matched.size();
  }

  /** Returns the matrix's shape, or null if no labels show the table to be one. */
  static @Nullable MatrixShape find(Sample sample, boolean declared) throws BadInput {
    MatrixLabels best = null;
    for (int top = 0;
        top + 1 < Math.min(sample.dialect.typed() ? 2 : Titles.MOST, sample.rows.size());
        top++) {
      for (MatrixLabels reading : under(sample, top)) {
        // Among equals the lowest row is the labels, and those above it are bands.
        boolean better =
            best == null
                || reading.matches > best.matches
                || (best.matches == 0 && reading.header.line() < best.body.get(0).line());
        best = better && reading.isMatrix(declared) ? reading : best;
      }
      // A full row of values, or of an edge list's column names, is no title above a matrix.
      Row row = sample.rows.get(top);
      if (row.size() == sample.width
          && row.used() > 2
          && ((!row.cell(0).isEmpty() && areEntries(row, 1))
              || ArcNames.areCertain(row.cells())
              || (best != null && row.line() >= best.body.get(0).line()))) {
        break;
      }
    }
    return best == null ? null : best.shape(declared);
  }

  /** Returns a reading for each column that may hold the rows' labels under this header. */
  private static List<MatrixLabels> under(Sample sample, int top) {
    Row header = sample.rows.get(top);
    List<Row> rows = sample.rows.subList(top + 1, sample.rows.size());
    if (header.used() < 2) {
      return List.of();
    }
    List<String> names = new ArrayList<>(header.cells());
    if (header.size() < rows.get(0).size() && !header.cell(0).isEmpty()) {
      names.add(0, "");
    }
    List<Row> lower = rows.subList(rows.size() / 4, rows.size());
    List<Integer> stub = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int offset = 0;
    for (int column = 0; column < Math.min(STUB_COLUMNS, names.size() - 2); column++) {
      String name = names.get(column);
      if (Values.isEmpty(rows, column) && (name.isEmpty() || stub.isEmpty())) {
        offset = column + 1;
      } else if (stub.isEmpty()
          || (!seen.contains(name)
              && (holdsText(lower, column) || holdsCodes(rows, column, names)))) {
        stub.add(column);
        seen.addAll(Values.distinct(rows, column));
        seen.remove("");
        offset = column + 1;
      } else {
        break;
      }
    }
    List<MatrixLabels> readings = new ArrayList<>();
    for (int column : stub) {
      readings.add(new MatrixLabels(sample, header, names, rows, column, offset));
    }
    return readings;
  }

  private static boolean holdsText(List<Row> rows, int column) {
    int texts = 0;
    for (Row row : rows) {
      texts += Entries.isEntry(row.cell(column)) ? 0 : 1;
    }
    return 2 * texts > rows.size();
  }

  /** Returns whether a column has the numbers that label the columns after it. */
  private static boolean holdsCodes(List<Row> rows, int column, List<String> names) {
    Set<String> codes = Values.distinct(rows, column);
    codes.retainAll(new HashSet<>(names.subList(column + 1, names.size())));
    return !Values.isNumber(names.get(column))
        && codes.size() > 1
        && 2 * codes.size() > rows.size();
  }

  /** Returns whether a row has only entries, but for one that may be the diagonal's. */
  private static boolean areEntries(Row row, int from) {
    int others = 0;
    for (int column = from; column < row.filled(); column++) {
      others += Entries.isEntry(row.cell(column)) ? 0 : 1;
    }
    return others <= (row.size() - from >= SMALL - 1 ? 1 : 0);
  }

  private boolean isMatrix(boolean declared) {
    String corner = names.get(labelColumn);
    if (labels.size() < 2 || body.isEmpty() || !hasLabelsOverAllValues() || !holdsEntries()) {
      return false;
    }
    if (!corner.isEmpty()
        && ArcNames.areCertain(header.cells())
        && !labels.contains(corner)
        && (labels.size() < SMALL || ArcNames.areCertain(names.subList(0, offset)))) {
      return false;
    }
    boolean cornerless = names.size() > header.filled();
    boolean repeats = new HashSet<>(labels).size() < labels.size() && !labels.contains("");
    List<Row> rows = valued();
    boolean distinct = Values.distinct(rows, labelColumn).size() == rows.size();
    if (Values.isNumber(corner)) {
      // The first row of a table of numbers is a header only if all else fits.
      return labels.size() >= Math.max(SMALL, body.size())
          && !repeats
          && distinct
          && 2 * matches > body.size();
    }
    if (cornerless && !header.quoted() && Values.isNumber(header.cell(0)) && labels.size() < 3) {
      return false;
    }
    boolean numbers =
        labels.stream().allMatch(label -> Values.isNumber(label) || TableTotals.isLabel(label));
    boolean taller = rows.size() > labels.size();
    if (taller
        && numbers
        && ((corner.isEmpty() && labels.get(0).equals("0") && Values.isCounter(rows, labelColumn))
            || labels.size() < 3)) {
      // pandas numbers the rows and columns of an edge list, too.
      return declared;
    }
    // A bad value is for the reader to report, once the labels leave no doubt.
    boolean entries =
        areEntries(body.get(0), offset)
            || (corner.isEmpty() && matches > 1 && !Values.isCounter(body, labelColumn));
    if (2 * matches > Math.min(rows.size(), labels.size()) || (repeats && matches > 0)) {
      return entries && (distinct || repeats) && (matches > 1 || !taller);
    }
    return distinct
        && !repeats
        && rows.stream().allMatch(row -> areEntries(row, offset))
        && (declared || isTwoSided(rows, numbers));
  }

  /** With few labels in common, the corner and the empty cells have to show a matrix. */
  private boolean isTwoSided(List<Row> rows, boolean numberedColumns) {
    String corner = names.get(labelColumn);
    if (labels.size() < 3 || rows.isEmpty() || ArcNames.areCertain(labels)) {
      return false;
    }
    int empty = 0;
    for (Row row : rows) {
      for (int column = offset; column < names.size(); column++) {
        String cell = row.cell(column);
        empty += Entries.isZero(cell) || Entries.isNothing(cell) || Entries.mark(cell) == 0 ? 1 : 0;
      }
    }
    boolean sparse = empty >= SPARSE * rows.size() * labels.size();
    boolean namedRows = Values.numberShare(rows, labelColumn) < 0.5;
    if (numberedColumns) {
      // Such a header could as well be a row of values.
      boolean rising = true;
      for (int i = 1; i < labels.size(); i++) {
        rising &=
            TableTotals.isLabel(labels.get(i))
                || Entries.number(labels.get(i)) > Entries.number(labels.get(i - 1));
      }
      return rising
          && (corner.isEmpty()
              ? namedRows || sparse
              : sparse
                  && labels.size() > 3
                  && !labels.contains("0")
                  && rows.size() + 1 != labels.size());
    }
    boolean cornered = corner.isEmpty() || corner.contains("/") || corner.contains("\\");
    boolean secondName =
        names.subList(0, offset).stream().filter(name -> !name.isEmpty()).count() > 1;
    return matches > 1
        || (labels.stream().noneMatch(ArcNames::isOfADetail)
            && labels.stream().noneMatch(Entries::isPlain)
            && namedRows
            && (cornered || (sparse && !secondName && rows.size() > 1)));
  }

  /** Returns whether the cells under the labels are mostly entries, where they hold anything. */
  private boolean holdsEntries() {
    int balance = 0;
    for (Row row : sample.rows) {
      for (int column = offset; column < row.filled() && row.line() > header.line(); column++) {
        String cell = row.cell(column);
        balance +=
            cell.isEmpty()
                ? 0
                : Entries.isEntry(cell)
                    ? 1
                    : row.line() < body.get(0).line() && row.cell(labelColumn).isEmpty() ? 0 : -1;
      }
    }
    return balance > 0 || (balance == 0 && names.get(labelColumn).isEmpty());
  }

  /** A column without a label may only be an empty one between bands. */
  private boolean hasLabelsOverAllValues() {
    for (int column = offset; column < names.size(); column++) {
      if (names.get(column).isEmpty() && !Values.isEmpty(body, column)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the rows that have a label and values, and are no totals. */
  private List<Row> valued() {
    return body.stream()
        .filter(
            row ->
                !row.cell(labelColumn).isEmpty()
                    && (labels.contains(row.cell(labelColumn))
                        ? !TableTotals.isLabel(row.cell(labelColumn))
                        : row.filled() > offset && !TableTotals.isLabel(row.cell(labelColumn))))
        .toList();
  }

  private MatrixShape shape(boolean declared) throws BadInput {
    List<Row> rows = valued();
    List<String> kept = new ArrayList<>(labels);
    List<String> totals = MatrixTotals.takeOut(kept, rows, labelColumn, offset);
    int size = kept.size() - Collections.frequency(kept, "");
    boolean square =
        matches == 0
            && size == kept.size()
            && (sample.whole ? rows.size() == size : rows.size() < size);
    if (square && abbreviates(kept, rows, labelColumn)) {
      return new MatrixShape(
          kept,
          totals,
          labelColumn,
          offset,
          kept.size(),
          body,
          header.line() + 1,
          MatrixShape.Rows.IN_ORDER);
    }
    if (square && sample.whole && !declared && size > 2 && hasEmptyDiagonal(rows)) {
      throw new BadInput(
          header.line(),
          "the matrix is square but its rows and columns have different labels; give both sides the same labels, or give --format matrix if they are different vertices");
    }
    return new MatrixShape(
        kept,
        totals,
        labelColumn,
        offset,
        kept.size(),
        body,
        header.line() + 1,
        declared || isCrossTable(rows) ? MatrixShape.Rows.ANY : MatrixShape.Rows.BY_LABEL);
  }

  /** Columns are often just numbered, or have the start of their rows' labels. */
  private static boolean abbreviates(List<String> columns, List<Row> rows, int labelColumn) {
    long first = Numbers.whole(columns.get(0).replaceFirst("^[VX]", ""));
    boolean numbered = (first == 0 || first == 1) && Values.numberShare(rows, labelColumn) == 0;
    boolean shortened = true;
    for (int i = 0; i < rows.size(); i++) {
      numbered &= Numbers.whole(columns.get(i).replaceFirst("^[VX]", "")) == first + i;
      shortened &=
          ArcNames.key(rows.get(i).cell(labelColumn)).startsWith(ArcNames.key(columns.get(i)));
    }
    return numbered || shortened;
  }

  /** A pivot names its rows in the corner, and has none for a vertex without arcs out. */
  private boolean isCrossTable(List<Row> rows) {
    return !names.get(labelColumn).isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    row.cells().stream().skip(offset).anyMatch(cell -> Entries.number(cell) != 0));
  }

  private boolean hasEmptyDiagonal(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (Entries.number(rows.get(i).cell(offset + i)) != 0
          || Entries.mark(rows.get(i).cell(offset + i)) == 1) {
        return false;
      }
    }
    return true;
  }
}
