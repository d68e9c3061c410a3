package dev.gyre.io.table.printout;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import java.util.regex.Pattern;

/** The lines of a printout that are not rows. */
final class Decorations {
  /** Compiled only for a printout. */
  private static final class Footers {
    static final Pattern COUNT =
        Pattern.compile("(?i)\\W{0,9}\\d+ (rows?|records?|lignes?|zeilen?|filas?)\\b.{0,60}");
    static final Pattern SHORTENED =
        Pattern.compile(
            "(?i)only showing top \\d+ rows?|#.{0,12}\\d more rows?.*|.{0,60}\\(\\d+ shown\\).*"
                + "|.{0,50}omitted \\d+ rows.*|\\.\\.\\.?( +\\.\\.\\.)++|\u2502( +\u2026 +[\u2506\u2502])++");
  }

  private Decorations() {}

  static boolean isBar(char c) {
    return "|\u2502\u2503\u2506\u250a\u2551".indexOf(c) >= 0;
  }

  /** Returns whether a line is only a horizontal rule, with its corners and crossings. */
  static boolean isRule(String line) {
    int strokes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean stroke = c == '-' || c == '=' || (c >= 0x2500 && c <= 0x257f && !isBar(c));
      if (!stroke && !isBar(c) && "+: ".indexOf(c) < 0) {
        return false;
      }
      strokes += stroke ? 1 : 0;
    }
    // A row of a matrix, or of units, may be single dashes.
    return strokes > 1
        && (line.contains("--")
            || line.contains("==")
            || line.contains("|-")
            || line.contains(":-")
            || !(line.contains("-") || line.contains("=")));
  }

  static boolean isFence(String line) {
    return line.strip().startsWith("```") || line.strip().startsWith("~~~");
  }

  /**
   * Unlike in other text, several marks start no comment: knitr puts ## before each printed row.
   */
  static boolean isComment(String line) {
    String text = line.strip();
    return Lines.isComment(text) && !text.startsWith("##") && !text.startsWith("%%");
  }

  /** Returns whether a line is like "(12 rows)". */
  static boolean isCount(String line) {
    return Footers.COUNT.matcher(line).matches();
  }

  /** Refuses a line by which a program says that it printed only some rows. */
  static void requireAllRows(String line, long number) throws BadInput {
    if (line.length() < 1000 && Footers.SHORTENED.matcher(line.strip()).matches()) {
      throw new BadInput(number, "the printout leaves rows out; export the whole table as CSV");
    }
  }
}
