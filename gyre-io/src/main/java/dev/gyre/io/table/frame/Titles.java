package dev.gyre.io.table.frame;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.List;
import java.util.Locale;

/** Tells the titles and comments at the top of a table from its first row. */
public final class Titles {
  public static final int MOST = 30;

  private static final int SHORTEST_WORD = 4;

  private Titles() {}

  /** Returns the index of the sample's first row that is a header or data. */
  public static int skip(Sample sample, Hints hints) throws BadInput {
    int first = afterMetadata(sample);
    while (first < sample.rows.size()
        && (sample.rows.get(first).marked()
            ? isComment(sample, first, hints)
            : first < MOST && !Boolean.FALSE.equals(hints.header()) && isTitle(sample, first))) {
      first++;
    }
    return first;
  }

  /**
   * Returns the index of the first row under a block of metadata, or 0. Such a block ends with a
   * line that says so, or its lines start with a tag, as in {@code <NUMBER OF NODES> 24}.
   */
  static int afterMetadata(Sample sample) {
    int end = 0;
    for (int i = 0; i + 1 < Math.min(MOST, sample.rows.size()); i++) {
      Row row = sample.rows.get(i);
      String line = String.join(" ", row.cells()).strip();
      if (Character.isDigit(row.cell(0).isEmpty() ? ' ' : row.cell(0).charAt(0))) {
        break;
      }
      boolean tagged = i == end && line.startsWith("<") && line.matches("<\\p{Lu}+( \\p{Lu}+)+>.*");
      String lower = line.toLowerCase(Locale.ROOT);
      if (tagged
          || (lower.contains("end")
              && lower.matches("\\W*end[ _-](of[ _-])?(meta ?data|header|preamble)\\W*"))) {
        end = i + 1;
      }
    }
    return end;
  }

  /** Returns whether the rows above a likely header can all be titles. */
  static boolean allAbove(Sample sample, int header) {
    List<Row> below = sample.rows.subList(header, sample.rows.size());
    int shaped = 0;
    for (Row row : sample.rows.subList(Math.min(header, afterMetadata(sample)), header)) {
      if (!row.marked() && row.used() >= 2 && row.size() == sample.width) {
        shaped++;
        if (row.startsWithTwoIntegers()
            || Values.reappears(row.cell(0), row, below)
            || Values.reappears(row.cell(1), row, below)) {
          return false;
        }
      }
    }
    // Many rows of the right shape are a block of facts only if a gap sets them apart.
    return shaped <= 2 || gapAfter(sample, header - 1);
  }

  private static boolean isComment(Sample sample, int index, Hints hints) throws BadInput {
    Row row = sample.rows.get(index);
    String first = row.cell(0);
    if (row.filled() < 2
        || (sample.dialect.blanks() && row.size() != sample.width)
        || first.endsWith(":")) {
      return true;
    }
    if (hints.header() != null) {
      return false;
    }
    if (sample.numeric) {
      boolean comment = Numbers.whole(first.substring(1)) >= 0 || Numbers.whole(row.cell(1)) < 0;
      if (!comment && sample.dialect.blanks() && !Values.reappears(first, row, sample.rows)) {
        throw unclear(row);
      }
      return comment;
    }
    if (Values.reappears(first, row, sample.rows)
        || Values.reappears(row.cell(1), row, sample.rows)) {
      return false;
    }
    if (first.contains(" ")) {
      return true;
    }
    if (sample.dialect.blanks()
        && !Values.isNumber(row.cell(row.filled() - 1))
        && !hasOtherMarkedNames(sample, index)) {
      throw unclear(row);
    }
    return false;
  }

  private static BadInput unclear(Row row) {
    return new BadInput(
        row.line(),
        Shown.quote(String.join(" ", row.cells()))
            + " could be a comment or a row; give --header to skip it, or --no-header to read it");
  }

  private static boolean hasOtherMarkedNames(Sample sample, int index) {
    boolean pastTop = false;
    for (Row row : sample.rows.subList(index + 1, sample.rows.size())) {
      pastTop |= !row.marked();
      if (row.size() == sample.width
          && (row.cell(1).startsWith("#") || (pastTop && row.marked()))) {
        return true;
      }
    }
    return !pastTop;
  }

  private static boolean isTitle(Sample sample, int index) {
    Row row = sample.rows.get(index);
    if (index + 1 == sample.rows.size() || sample.width < 2) {
      return false;
    }
    List<Row> below = sample.rows.subList(index + 1, sample.rows.size());
    String last = row.cell(row.filled() - 1);
    String first = row.used() == 1 ? last : row.cell(0);
    if (Values.isNumber(first) || Values.reappears(first, row, below)) {
      return false;
    }
    boolean setApart = gapAfter(sample, index) && !gapAfter(sample, index + 1);
    if (row.used() == 1) {
      return setApart || sample.numeric || first.length() >= SHORTEST_WORD;
    }
    if (groupsColumns(row, below)) {
      return true;
    }
    boolean subheaded =
        row.used() == sample.width
            && (!sample.dialect.blanks() || Subheadings.isRuleOrTypes(below.get(0)))
            && Subheadings.count(row, below) > 0;
    boolean wordsFollow =
        sample.numeric
            && !subheaded
            && !Values.isNumber(below.get(0).cell(0))
            && !below.get(0).marked();
    if (row.size() == sample.width || Heading.lacksCorner(sample, index)) {
      return wordsFollow && below.get(0).size() == sample.width && !Values.isNumber(last);
    }
    boolean prose =
        sample.dialect.blanks()
            && row.size() > sample.width
            && row.cells().stream().noneMatch(cell -> Values.reappears(cell, row, below));
    return sample.numeric
        || setApart
        || (prose
            && below.size() > 2
            && !(row.size() == 3 && (Values.isNumber(last) || Values.isDictionary(last))));
  }

  /** Titles of groups of columns leave gaps over a full row of words that appear nowhere else. */
  private static boolean groupsColumns(Row row, List<Row> below) {
    Row next = below.get(0);
    int first = row.cell(0).isEmpty() ? 1 : 0;
    // One empty cell at the start is only the corner of a header.
    boolean gaps =
        row.cell(1).isEmpty()
            || (row.cell(first + 1).isEmpty()
                && row.filled() > first + 1
                && next.cell(0).isEmpty());
    return gaps
        && next.used() > row.used()
        && (first > 0 || row.cells().stream().noneMatch(Values::isNumber))
        && next.cells().stream()
            .noneMatch(cell -> Values.isNumber(cell) || Values.reappears(cell, next, below));
  }

  private static boolean gapAfter(Sample sample, int index) {
    return index + 1 < sample.rows.size()
        && sample.rows.get(index + 1).line() > sample.rows.get(index).line() + 1;
  }
}
