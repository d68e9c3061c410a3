package dev.gyre.io.table.cells;

import dev.gyre.io.source.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How the cells of a column list several names: {@code a, b} or {@code ['a', 'b']}. */
public final class Lists {
  // The last two are so common inside names that they need more evidence.
  private static final List<Character> SEPARATORS = List.of(';', '|', ',', '\n', '/', ' ');
  private static final double MOST = 0.8;

  private final char separator;
  private final boolean bracketed;

  /** The form of {@link #join}. */
  public static final Lists JOINED = new Lists(',', true);

  private Lists(char separator, boolean bracketed) {
    this.separator = separator;
    this.bracketed = bracketed;
  }

  /** Returns the way of a column's lists, or null if its cells are names, such as "Doe, Jane". */
  public static @Nullable Lists find(List<Row> rows, int column, int otherEnd) {
    List<String> cells = new ArrayList<>();
    Set<String> others = Values.distinct(rows, otherEnd);
    for (Row row : rows) {
      if (!Values.isMissing(row.cell(column))) {
        cells.add(row.cell(column));
      }
    }
    Lists inBrackets = inBrackets(cells, others);
    if (inBrackets != null) {
      return inBrackets;
    }
    String all = String.join("", cells);
    for (char separator : SEPARATORS) {
      if (all.indexOf(separator) >= 0
          && count(others, separator) == 0
          && separates(separator, cells, others)) {
        return new Lists(separator, false);
      }
    }
    return null;
  }

  /** Returns the names that a cell may hold, before it is known whether its column has lists. */
  public static List<String> namesIn(String cell) {
    for (char separator : SEPARATORS.subList(0, SEPARATORS.size() - 2)) {
      if (cell.indexOf(separator) >= 0) {
        return new Lists(separator, true).split(cell);
      }
    }
    return new Lists(',', true).split(cell);
  }

  /** Returns whether a column has only lists in brackets or lists of numbers, as no name is. */
  public static boolean fill(List<Row> rows, int column) {
    boolean several = false;
    for (Row row : rows) {
      String cell = row.cell(column);
      List<String> items = namesIn(cell);
      boolean inBrackets = cell.startsWith("[") && cell.endsWith("]");
      if (!inBrackets && !items.stream().allMatch(Values::isNumber)) {
        return false;
      }
      several |= items.size() > 1;
    }
    return several;
  }

  /** Refuses a row whose two ends both list several names. */
  public static void requireOneEnd(int sources, int targets, long line) throws BadInput {
    if (sources > 1 && targets > 1) {
      throw new BadInput(line, "both ends are lists; explode one of them");
    }
  }

  /** Returns a cell that holds these items exactly, with an empty one for no value. */
  public static String join(List<String> items) {
    StringJoiner cell = new StringJoiner(", ", "[", "]");
    items.forEach(item -> cell.add('"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
    return cell.toString();
  }

  /** Returns the way of a column that mostly has an item for each of another's lists, or null. */
  public @Nullable Lists beside(List<Row> rows, int own, int other) {
    for (char mark : SEPARATORS) {
      Lists way = new Lists(mark, true);
      int lists = 0;
      int matched = 0;
      for (Row row : rows) {
        int length = items(row.cell(own)).size();
        if (length > 1 || (length == 1 && inside(row.cell(other)) != null)) {
          lists++;
          matched += way.items(row.cell(other)).size() == length ? 1 : 0;
        }
      }
      if (matched > 0 && matched >= MOST * lists) {
        return way;
      }
    }
    return null;
  }

  /** Returns the names in a cell, which may be none. */
  public List<String> split(String cell) {
    List<String> names = items(cell);
    names.removeIf(String::isEmpty);
    return names;
  }

  /** Returns the items in a cell, with an empty one for a gap. Quotes keep an item's spaces. */
  public List<String> items(String cell) {
    String inside = bracketed ? inside(cell) : null;
    String text = inside == null ? cell : inside;
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    char quote = 0;
    boolean quoted = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : separator;
      if (quote != 0 && at < text.length()) {
        if (c == quote) {
          quote = 0;
        } else {
          item.append(c == '\\' && at + 1 < text.length() ? text.charAt(++at) : c);
        }
      } else if (c == separator) {
        if (quoted || !item.toString().isBlank() || (separator != ' ' && at < text.length())) {
          items.add(quoted ? item.toString() : item.toString().strip());
        }
        item.setLength(0);
        quoted = false;
      } else if (inside != null && (c == '\'' || c == '"') && item.isEmpty()) {
        quote = c;
        quoted = true;
      } else if (c != ' ' || !(item.isEmpty() || quoted)) {
        item.append(c);
      }
    }
    return items;
  }

  private static @Nullable Lists inBrackets(List<String> cells, Set<String> others) {
    int lists = 0;
    boolean filled = false;
    boolean sure = false;
    for (String cell : cells) {
      String inside = inside(cell);
      if (inside != null) {
        lists++;
        filled |= !inside.isEmpty();
        sure |=
            inside.isEmpty()
                || inside.startsWith("'")
                || inside.startsWith("\"")
                || (cell.startsWith("[") && inside.contains(","));
      }
    }
    if (!filled || others.stream().anyMatch(other -> inside(other) != null)) {
      return null;
    }
    List<String> bracketed = cells.stream().filter(cell -> inside(cell) != null).toList();
    // NumPy prints no commas.
    boolean commas = count(bracketed, ',') > 0;
    boolean spaced =
        !commas
            && bracketed.stream()
                .anyMatch(cell -> cell.contains("' '") || cell.matches(".[\\d ]* [\\d ]*."));
    Lists way = new Lists(spaced ? ' ' : !commas && count(bracketed, ';') > 0 ? ';' : ',', true);
    boolean known =
        bracketed.stream().anyMatch(cell -> !Collections.disjoint(way.split(cell), others));
    // R writes a list of one without its brackets.
    boolean all = lists == cells.size() || bracketed.get(0).startsWith("c(");
    return all && (sure || known) ? way : null;
  }

  /** The parts of a list are names that stand alone elsewhere; those of a name are not. */
  private static boolean separates(char separator, List<String> cells, Set<String> others) {
    Set<String> names = new HashSet<>(others);
    names.addAll(cells);
    Lists way = new Lists(separator, false);
    Set<Integer> lengths = new HashSet<>();
    Set<String> first = new HashSet<>();
    Set<String> later = new HashSet<>();
    int parts = 0;
    int known = 0;
    int lists = 0;
    for (String cell : new HashSet<>(cells)) {
      List<String> split = way.split(cell);
      lengths.add(split.size());
      if (split.size() > 1) {
        lists++;
        first.add(split.get(0));
        later.addAll(split.subList(1, split.size()));
        for (String part : split) {
          parts++;
          known += names.contains(part) ? 1 : 0;
        }
      }
    }
    if (separator == ' ' || separator == '/') {
      return lists > 2 && known >= MOST * parts && 4 * lists > cells.size();
    }
    // In "Reno, NV" each part keeps its place, and in a list it does not.
    boolean shuffled =
        lists > 2
            && lengths.size() > 1
            && !Collections.disjoint(first, later)
            && 4 * lists > cells.size();
    return 2 * known > parts || (shuffled && (separator != ',' || lengths.size() > 2));
  }

  private static int count(Collection<String> cells, char mark) {
    int count = 0;
    for (String cell : cells) {
      count += cell.indexOf(mark) >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns what stands between a cell's brackets, or null if it has none. */
  private static @Nullable String inside(String cell) {
    if (cell.equals("set()") || cell.equals("character(0)")) {
      return "";
    }
    int open = cell.startsWith("c(") ? 1 : 0;
    int kind = cell.length() < open + 2 ? -1 : "[{(".indexOf(cell.charAt(open));
    return kind >= 0 && cell.charAt(cell.length() - 1) == "]})".charAt(kind)
        ? cell.substring(open + 1, cell.length() - 1).strip()
        : null;
  }
}
