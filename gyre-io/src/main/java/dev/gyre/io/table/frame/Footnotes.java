package dev.gyre.io.table.frame;

import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;

/** Tells the notes under a table, or among its rows, from rows whose cells are names. */
public final class Footnotes {
  private static final Set<String> HEADS =
      Set.of(
          "source",
          "sources",
          "note",
          "notes",
          "footnote",
          "footnotes",
          "nb",
          "key",
          "legend",
          "quelle",
          "hinweis",
          "anmerkung",
          "fuente",
          "fonte",
          "nota",
          "notas",
          "remarque",
          "bron",
          "источник",
          "примечание",
          "注",
          "出典",
          "来源");
  static final int SENTENCE = 4;

  private final Dialect dialect;
  private final Set<String> names = new HashSet<>();
  private int longestName;
  private int fewestCells = Integer.MAX_VALUE;
  private boolean namesArePunctuated;
  private boolean running;

  /** Learns what names look like from the first half of the sample, where no notes stand. */
  public Footnotes(List<Row> body, Dialect dialect) {
    this.dialect = dialect;
    for (Row row : body.subList(0, (body.size() + 1) / 2)) {
      if (row.used() > 1) {
        String first = firstText(row);
        for (int column = Math.min(row.filled(), Sample.COLUMNS) - 1; column >= 0; column--) {
          names.add(row.cell(column));
        }
        longestName = Math.max(longestName, words(first));
        fewestCells = Math.min(fewestCells, row.used());
        namesArePunctuated |= isPunctuated(first);
      }
    }
    names.remove("");
  }

  /** Returns the rows without the notes and totals at their end. */
  static List<Row> trim(List<Row> body, Dialect dialect) {
    Footnotes notes = new Footnotes(body, dialect);
    int width = body.isEmpty() ? 0 : body.get(0).used();
    int end = 0;
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      int used = row.used();
      boolean apart = i > 0 && row.line() > body.get(i - 1).line() + 1;
      boolean total = used < width && TableTotals.isLabel(firstText(row));
      end = notes.isNote(row, apart, used < 2) || total ? end : i + 1;
    }
    return end == 0 ? body : body.subList(0, end);
  }

  /** Returns whether the last row was a note, so that the next may well be one. */
  public boolean areRunning() {
    return running;
  }

  /** Takes the rows in order, each with whether a gap is above it and whether it lacks an end. */
  public boolean isNote(Row row, boolean apart, boolean incomplete) {
    String first = firstText(row);
    if (names.contains(first) || names.isEmpty() || (!incomplete && Numbers.whole(first) >= 0)) {
      running = false;
      return false;
    }
    String text = dialect.blanks() ? String.join(" ", row.cells()) : first;
    boolean unusual = isPunctuated(text) && !namesArePunctuated;
    boolean sentence = words(text) >= Math.max(SENTENCE, longestName + 2);
    if (incomplete) {
      running |= unusual || sentence || isRule(text) || (row.size() == 1 && isPhrase(text));
      running |= apart && (words(text) > 1 || HEADS.contains(head(text)));
    } else if (!running && !apart && isShapedAsData(row)) {
      return false;
    } else if (unusual || sentence || running || apart) {
      // Both ends are filled, so only a note with a delimiter in it may be one.
      boolean strange =
          row.cells().stream().noneMatch(cell -> names.contains(cell) || Values.isNumber(cell));
      boolean prose = sentence ? unusual || running : unusual && text.endsWith(":");
      boolean headed = HEADS.contains(head(text));
      boolean misshapen = row.used() < fewestCells && (running || sentence || (apart && headed));
      running = (unusual && headed) || (strange && (misshapen || ((apart || running) && prose)));
    }
    return running;
  }

  /** A note that a delimiter has cut is not quoted, and does not go on with a vertex's name. */
  private boolean isShapedAsData(Row row) {
    return row.used() >= fewestCells
        && ((row.quoted() && !row.cell(0).endsWith(":"))
            || row.cells().stream()
                .anyMatch(cell -> names.contains(cell) && !Values.isNumber(cell)));
  }

  private static boolean isRule(String text) {
    return text.length() > 2 && text.chars().allMatch(c -> "_-=*`~".indexOf(c) >= 0);
  }

  /** Returns whether a text is too long for a name, and is no row with the wrong delimiter. */
  private boolean isPhrase(String text) {
    return words(text) > longestName + 1
        && Arrays.stream(text.split("\\s+"))
            .noneMatch(word -> names.contains(word) || Values.hasDigit(word));
  }

  private static String firstText(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  /** Returns whether a text is like "Source: a survey", "(12 rows)", "* rounded" or a sentence. */
  private static boolean isPunctuated(String text) {
    int words = words(text);
    return text.contains(": ")
        || text.endsWith(":")
        || text.indexOf('\uff1a') >= 0
        || (words > 1 && "*\u2020\u00a9([".indexOf(text.charAt(0)) >= 0)
        || (words > 1 && text.indexOf(") ") == 1)
        || (words >= SENTENCE && text.endsWith("."));
  }

  private static String head(String text) {
    int colon = text.replace('\uff1a', ':').indexOf(':');
    return (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
  }

  static int words(String text) {
    return text.indexOf(' ') < 0 ? 1 : new StringTokenizer(text).countTokens();
  }
}
