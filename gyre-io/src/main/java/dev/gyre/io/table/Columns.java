package dev.gyre.io.table;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds columns by what the user calls them, and those that hold nothing of interest. */
final class Columns {
  /** Guesses look no further to the right. */
  static final int SEARCHED = 64;

  private static final Set<String> INDEX_NAMES =
      Set.of(
          "", "unnamed0", "index", "idx", "row", "rowid", "rownames", "no", "nr", "edge", "edgeid");

  private Columns() {}

  /** Returns the first column with this name, in this letter case if there is one; or -1. */
  static int indexOf(List<String> names, String name) {
    int exact = names.indexOf(name);
    for (int i = 0; exact < 0 && i < names.size(); i++) {
      if (names.get(i).strip().equalsIgnoreCase(name.strip())) {
        return i;
      }
    }
    return exact;
  }

  /** Returns the column that an option names or numbers from 1. */
  static int given(String option, String value, Heading heading, int width) throws BadInput {
    int named = indexOf(heading.names(), value);
    long number = Numbers.whole(value);
    if (named < 0 && (number < 1 || number > Math.max(width, heading.names().size()))) {
      String known =
          heading.names().isEmpty()
              ? "give a number from 1 to " + width
              : "the columns are " + Shown.list(heading.names());
      throw new BadInput(option + " " + Shown.quote(value) + " is not a column; " + known);
    }
    return named >= 0 ? named : (int) number - 1;
  }

  /** Returns the columns that are neither an empty margin nor an index, leaving at least two. */
  static List<Integer> ofInterest(Heading heading, int width) {
    List<String> names = heading.names();
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < Math.min(SEARCHED, Math.max(width, names.size())); column++) {
      boolean named = column < names.size() && !names.get(column).isEmpty();
      if (named || !Values.isEmpty(heading.body(), column)) {
        columns.add(column);
      }
    }
    while (columns.size() > 2
        && columns.get(0) < names.size()
        && isIndex(heading, columns.get(0))) {
      columns.remove(0);
    }
    return columns.size() >= 2 ? columns : List.of(0, 1);
  }

  private static boolean isIndex(Heading heading, int column) {
    String key = ArcNames.key(heading.names().get(column));
    return INDEX_NAMES.contains(key)
        && (key.isEmpty() || key.equals("unnamed0") || Values.isCounter(heading.body(), column));
  }
}
