package dev.gyre.io.table.columns;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The names of a table's columns and their first values, from whatever kind of file.
 *
 * @param names the name of each column, or none
 * @param rows the first rows of data
 */
public record SampledColumns(List<String> names, List<Row> rows, int width) {
  private static final int MOST_KEYS = 300;
  private static final int SHOWN_COLUMNS = 10;
  private static final int SHOWN_VALUES = 3;
  private static final int SHOWN_LENGTH = 20;
  private static final Set<String> INDEX_NAMES =
      Set.of(
          "", "unnamed0", "index", "idx", "row", "rowid", "rownames", "no", "nr", "edge", "edgeid");

  /** Takes the first few hundred rows as text, with an empty cell for a missing value. */
  public static SampledColumns of(List<String> names, List<List<String>> rows) {
    List<Row> sample = new ArrayList<>();
    int width = names.size();
    for (List<String> cells : rows) {
      sample.add(Row.of(sample.size() + 1, cells));
      width = Math.max(width, cells.size());
    }
    return new SampledColumns(names, sample, width);
  }

  /** Takes the first few hundred records, whose keys are the columns. */
  public static SampledColumns ofRecords(List<Map<String, String>> records) {
    List<String> keys =
        records.stream()
            .flatMap(record -> record.keySet().stream())
            .distinct()
            .limit(MOST_KEYS)
            .toList();
    return of(
        keys,
        records.stream()
            .map(record -> keys.stream().map(key -> record.getOrDefault(key, "")).toList())
            .toList());
  }

  /** Returns the number of every column. */
  public List<Integer> all() {
    return IntStream.range(0, width).boxed().toList();
  }

  /** Returns the column that an option names or numbers from 1. */
  public int given(String option, String value) throws BadInput {
    int named = Values.indexOf(names, value);
    long number = Numbers.whole(value);
    if (named < 0 && (number < 1 || number > Math.max(width, names.size()))) {
      String known =
          names.isEmpty()
              ? "give a number from 1 to " + width
              : "the columns are " + Shown.list(names);
      throw new BadInput(option + " " + Shown.quote(value) + " is not a column; " + known);
    }
    return named >= 0 ? named : (int) number - 1;
  }

  /** Returns a column's name, which is empty if it has none. */
  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** Returns a column as a message names it. */
  public String describe(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Shown.quote(name(column));
  }

  /** Returns what {@link #given} takes for a column: its name, or if that is unclear its number. */
  public String key(int column) {
    boolean clear = !name(column).isEmpty() && Values.indexOf(names, name(column)) == column;
    return clear ? name(column) : Integer.toString(column + 1);
  }

  /** Returns the columns that are neither an empty margin nor an index, leaving at least two. */
  public List<Integer> ofInterest() {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0;
        column < Math.min(Sample.COLUMNS, Math.max(width, names.size()));
        column++) {
      if (!name(column).isEmpty() || !Values.isEmpty(rows, column)) {
        columns.add(column);
      }
    }
    while (columns.size() > 2 && columns.get(0) < names.size() && isIndex(columns.get(0))) {
      columns.remove(0);
    }
    return columns.size() >= 2 ? columns : List.of(0, 1);
  }

  private boolean isIndex(int column) {
    String key = ArcNames.key(name(column));
    // A data frame's index may be its sources.
    boolean holdsNames =
        Values.numberShare(rows, column) == 0
            && Values.overlap(rows, column, column + 1)
            && !ArcNames.areCertain(names)
            && !Values.overlap(rows, column + 1, column + 2);
    return INDEX_NAMES.contains(key)
        && !holdsNames
        && (key.isEmpty() || key.equals("unnamed0") || Values.isCounter(rows, column));
  }

  /** Returns the refusal that shows the columns, and the flags for each likely pair of them. */
  BadInput unsure(String reason, List<int[]> offers) {
    Set<Integer> shown = new TreeSet<>();
    for (int column = 0;
        column < Math.min(SHOWN_COLUMNS, Math.max(width, names.size()));
        column++) {
      shown.add(column);
    }
    List<String> flags = new ArrayList<>();
    for (int[] offer : offers) {
      shown.addAll(List.of(offer[0], offer[1]));
      flags.add("--source " + flag(offer[0]) + " --target " + flag(offer[1]));
    }
    List<String> columns = new ArrayList<>();
    for (int column : shown) {
      List<String> values = new ArrayList<>();
      for (Row row : rows.subList(0, Math.min(SHOWN_VALUES, rows.size()))) {
        values.add(Shown.cut(row.cell(column), SHOWN_LENGTH));
      }
      columns.add(describe(column) + " (" + String.join(", ", values) + ")");
    }
    return new BadInput(
        "cannot tell which columns hold the arcs: "
            + reason
            + ". The table has "
            + String.join(", ", columns)
            + (shown.size() < width ? ", ..." : "")
            + "; give --source and --target"
            + (flags.isEmpty()
                ? ", by name or by number from 1"
                : ", as in " + String.join(" or ", flags))
            + (names.isEmpty() && rows.stream().anyMatch(row -> row.filled() != width)
                ? ", or --format adjlist if a line lists all targets of a vertex"
                : ""));
  }

  /** Returns a column's name if that can be typed as it is and means no other; else its number. */
  String flag(int column) {
    boolean plain =
        name(column).matches("\\p{L}[\\p{L}\\d_.]{0,40}")
            && Values.indexOf(names, name(column)) == column;
    return plain ? name(column) : Integer.toString(column + 1);
  }
}
