package dev.gyre.io.table.printout;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.table.cells.Arrows;
import dev.gyre.io.table.cells.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines with an arrow between two names, and perhaps a weight after a colon or in brackets. */
final class Arrowed implements Layout {
  private static final int TITLES = 2;

  /** Compiled only for such a file. */
  private static final class Ending {
    static final Pattern WEIGHT =
        Pattern.compile("(?:: |[,;] ?|\t|  | \\(| \\[)(-?\\d[\\d.]{0,30}+)[)\\]]?$");
  }

  private final boolean weighted;

  private Arrowed(boolean weighted) {
    this.weighted = weighted;
  }

  static @Nullable Arrowed find(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    int others = 0;
    for (String line : lines) {
      if (line.isBlank() || Decorations.isComment(line) || Decorations.isFence(line)) {
        continue;
      }
      List<String> cells = split(line);
      if (cells.size() == 1 ? ++others > TITLES + rows.size() / 4 : !isArc(cells)) {
        return null;
      }
      if (cells.size() > 1) {
        rows.add(cells);
      }
    }
    if (rows.size() <= others || isColumnOfArrows(lines) || isHeadedTable(lines)) {
      return null;
    }
    return new Arrowed(rows.stream().allMatch(row -> Ending.WEIGHT.matcher(row.get(2)).find()));
  }

  @Override
  public String rewrite(String line, long number) throws BadInput {
    if (line.isBlank() || Decorations.isComment(line) || Decorations.isFence(line)) {
      return Decorations.isFence(line) ? "" : line;
    }
    List<String> cells = split(line);
    if (cells.size() > 3) {
      throw new BadInput(number, "the line has several arrows; write one arc on each line");
    }
    Matcher weight = weighted && cells.size() == 3 ? Ending.WEIGHT.matcher(cells.get(2)) : null;
    if (weight != null && weight.find()) {
      cells.add(weight.group(1));
      cells.set(2, cells.get(2).substring(0, weight.start()).strip());
    }
    cells.replaceAll(Arrowed::unquoted);
    return Dialect.withTabs(cells);
  }

  @Override
  public String note() {
    return "Read each line as two names with an arrow between them.";
  }

  /** Under a header of these words between tabs, an arrow is a name or a part of one. */
  private static boolean isHeadedTable(List<String> lines) {
    return lines.get(0).replace("\"", "").startsWith("source\ttarget")
        && lines.stream().allMatch(line -> line.contains("\t"));
  }

  /** An arrow may also be part of one cell in a delimited row. */
  private static boolean isArc(List<String> cells) {
    String left = cells.get(0).replace(", ", " ");
    return !left.isEmpty()
        && !cells.get(2).isEmpty()
        && (cells.size() == 3 || !cells.get(2).matches(".*[\\s,;|].*"))
        && left.chars().noneMatch(c -> ",;|\t".indexOf(c) >= 0)
        && ",;|".indexOf(cells.get(2).charAt(0)) < 0;
  }

  /** Rows such as "a -> b 5" and "a b a->b" are cells between blanks, and are read so. */
  private static boolean isColumnOfArrows(List<String> lines) {
    for (String line : lines) {
      if (!line.isBlank()
          && !Decorations.isComment(line)
          && !line.matches(
              "\\s*+(\\S++\\s++[-<=>\u2192]++\\s++\\S*[^\\s:,]\\s++[-\\d.,eE]++|(\\S++)\\s++(\\S++)\\s++\\2\\W+\\3)\\s*+")) {
        return false;
      }
    }
    return true;
  }

  /** Returns names with the arrows between them. */
  private static List<String> split(String line) {
    String text = line.strip();
    text = text.endsWith(";") || text.endsWith(",") ? text.substring(0, text.length() - 1) : text;
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int from = text.startsWith("- ") || text.startsWith("* ") ? 2 : 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      quoted ^= c == '"';
      String arrow =
          quoted || Character.isLetterOrDigit(c) || c <= ' ' ? null : Arrows.at(text, at);
      if (arrow != null) {
        cells.add(text.substring(from, at).strip());
        cells.add(arrow);
        from = at + arrow.length();
        at = from - 1;
      }
    }
    cells.add(text.substring(from).strip());
    return cells;
  }

  private static String unquoted(String name) {
    return name.startsWith("\"") && name.indexOf('"', 1) == name.length() - 1
        ? name.substring(1, name.length() - 1)
        : name;
  }
}
