package dev.gyre.io.table.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table's lines split into cells.
 *
 * @param delimiter the character between cells; a space stands for any run of spaces and tabs
 * @param quotes whether a cell that starts with a double quote runs to the closing one
 * @param sheet whether the rows come from a workbook, where a break inside a cell is no new line
 * @param schema the columns of typed rows, which are counted from 1 under a header on line 0
 */
public record Dialect(char delimiter, boolean quotes, boolean sheet, @Nullable Schema schema) {
  /** Cells between blanks, with quotes. */
  public static final Dialect BLANKS = new Dialect(' ', true, false);

  public static final Dialect SHEET = new Dialect('\t', true, true);

  public static final Dialect TABS = new Dialect('\t', true, false);

  public Dialect(char delimiter, boolean quotes, boolean sheet) {
    this(delimiter, quotes, sheet, null);
  }

  /** Returns the dialect of typed rows that {@link #withTabs} has laid out. */
  public static Dialect of(Schema schema) {
    return new Dialect('\t', true, true, schema);
  }

  /** Returns whether the rows were typed, so that every row is data and an empty cell is null. */
  public boolean typed() {
    return schema != null;
  }

  /** Returns the line, without its end, that {@link #TABS} splits into these cells. */
  public static String withTabs(List<String> cells) {
    return appendWithTabs(cells, new StringBuilder()).toString();
  }

  /** Like {@link #withTabs}, at the end of other text. */
  public static StringBuilder appendWithTabs(List<String> cells, StringBuilder line) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      line.append(i > 0 ? "\t" : "")
          .append(isPlain(cell) ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }
    return line;
  }

  /** Returns whether a cell is safe from being trimmed, split, or taken for a comment. */
  private static boolean isPlain(String cell) {
    int last = cell.length() - 1;
    for (int at = 0; at <= last; at++) {
      char c = cell.charAt(at);
      if (c < ' ' || c == '"' || ((at == 0 || at == last) && (c == ' ' || c > '~'))) {
        return false;
      }
    }
    return last < 0 || "#%/{".indexOf(cell.charAt(0)) < 0;
  }

  public boolean blanks() {
    return delimiter == ' ';
  }

  /** Returns the delimiter in words. */
  public String separator() {
    return switch (delimiter) {
      case ' ' -> "spaces";
      case '\t' -> "tabs";
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '|' -> "bars";
      default -> "'" + delimiter + "'";
    };
  }
}
