package dev.gyre.io.table.frame;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data starts, and what its columns are called.
 *
 * @param header the row of names, if the table has one outside its comments
 * @param names the name of each column of the data, or none
 * @param body the sample's rows of data, without those that may be comments
 * @param firstLine the line on which the data starts
 * @param guessed whether the words alone left open if the first row is a header
 */
public record Heading(
    @Nullable Row header, List<String> names, List<Row> body, long firstLine, boolean guessed) {
  private static final int FEW_ROWS = 3;

  /** The column names of one kind of table. */
  public interface Vocabulary {
    /** Returns whether a row can only be a header. */
    boolean isCertain(List<String> cells);

    /** Returns whether a row is a header unless its cells are also among the data. */
    boolean isPlausible(List<String> cells);

    /** Returns whether a row has any word of a header, which counts if all else fits. */
    default boolean isSuggestive(List<String> cells) {
      return false;
    }
  }

  public static Heading find(Sample sample, Hints hints, Vocabulary words, List<String> notes)
      throws BadInput {
    if (sample.dialect.typed()) {
      return ofTypedRows(sample.rows);
    }
    boolean none = Boolean.FALSE.equals(hints.header());
    int known = none ? -1 : findByNames(sample, hints, words);
    int first = known >= 0 ? known : Titles.skip(sample, hints);
    int metadata = Math.min(first, Titles.afterMetadata(sample));
    if (metadata > 0) {
      notes.add("Skipped " + Shown.count(metadata, "line") + " of metadata.");
    }
    for (Row row : sample.rows.subList(metadata, first)) {
      if (!row.marked() || row.size() == sample.width) {
        notes.add(
            "Skipped the "
                + (row.marked() ? "comment " : "title ")
                + Shown.quote(String.join(" ", row.cells()).strip())
                + " on line "
                + row.line()
                + ".");
      }
    }
    if (first == sample.rows.size()) {
      return new Heading(
          null,
          List.of(),
          List.of(),
          first == 0 ? 2 : sample.rows.get(first - 1).line() + 1,
          false);
    }
    Row row = sample.rows.get(first);
    List<String> commented = none || known >= 0 ? List.of() : inComment(sample, hints, words);
    boolean told = known >= 0 || (Boolean.TRUE.equals(hints.header()) && commented.isEmpty());
    if (told || (hints.header() == null && isHeader(sample, first, words))) {
      return headed(sample, first, !told, notes);
    }
    return new Heading(
        null,
        commented,
        Footnotes.trim(body(sample, first), sample.dialect),
        row.line(),
        hints.header() == null && commented.isEmpty());
  }

  private static Heading ofTypedRows(List<Row> rows) {
    Row header = !rows.isEmpty() && rows.get(0).line() == 0 ? rows.get(0) : null;
    return header == null
        ? new Heading(null, List.of(), rows, 1, false)
        : new Heading(header, header.cells(), rows.subList(1, rows.size()), 1, false);
  }

  private static Heading headed(Sample sample, int index, boolean guessed, List<String> notes)
      throws BadInput {
    Row header = sample.rows.get(index);
    List<Row> rows = Footnotes.trim(body(sample, index + 1), sample.dialect);
    int skipped = sample.verbatim ? 0 : Subheadings.count(header, rows);
    List<Row> body = rows.subList(skipped, rows.size());
    List<String> names = align(sample, header, body);
    Row last = skipped == 0 ? header : rows.get(skipped - 1);
    if (skipped > 0) {
      names = Subheadings.isRuleOrTypes(rows.get(0)) ? names : Subheadings.join(names, rows.get(0));
      notes.add(
          "Skipped "
              + Shown.count(skipped, "line")
              + (Subheadings.isProse(rows.get(0), body) ? " of prose" : " of rules, types or units")
              + " under the header, up to "
              + Shown.quote(String.join(" ", last.cells()).strip())
              + " on line "
              + last.line()
              + ".");
    }
    return new Heading(header, names, body, last.line() + 1, guessed);
  }

  /** Returns whether a row is one cell short of all that follow, as R writes a header. */
  static boolean lacksCorner(Sample sample, int index) {
    Row row = sample.rows.get(index);
    List<Row> body = body(sample, index + 1);
    if (row.size() != sample.width - 1
        || body.isEmpty()
        || Values.distinct(body, 0).size() < body.size()) {
      return false;
    }
    for (Row other : body) {
      if (other.size() != sample.width) {
        return false;
      }
    }
    return (row.quoted() && body.get(0).quoted())
        || row.cells().contains(body.get(0).cell(0))
        || Values.isCounter(body, 0);
  }

  private static int findByNames(Sample sample, Hints hints, Vocabulary words) {
    for (int i = Titles.afterMetadata(sample); i < Math.min(Titles.MOST, sample.rows.size()); i++) {
      Row row = sample.rows.get(i);
      // Between blanks, "flights from Rome to Oslo" has the words of a header but not its shape.
      boolean shaped =
          !sample.dialect.blanks()
              || row.size() == sample.width
              || row.size() == sample.width - 1
              || sample.rows.size() < FEW_ROWS;
      if (shaped
          && row.used() >= 2
          && (words.isCertain(row.cells()) || hasNamed(row.cells(), hints))
          && Titles.allAbove(sample, i)) {
        return hasNamed(row.cells(), hints) ? i : lastHeader(sample, i, words);
      }
    }
    return -1;
  }

  /**
   * Metadata may quote an older header. The real one then follows a gap or a short line, over data.
   */
  private static int lastHeader(Sample sample, int first, Vocabulary words) {
    boolean apart = false;
    for (int i = first + 1; i + FEW_ROWS < sample.rows.size() && i < Titles.MOST; i++) {
      Row row = sample.rows.get(i);
      List<Row> below = sample.rows.subList(i + 1, sample.rows.size());
      apart |= row.used() < 2 || row.line() > sample.rows.get(i - 1).line() + 1;
      if (row.used() >= 2) {
        boolean header =
            apart
                && row.size() == sample.width
                && !hasNumber(row)
                && !row.cells().equals(sample.rows.get(first).cells())
                && words.isPlausible(row.cells())
                && row.cells().stream()
                    .noneMatch(cell -> Values.hasDigit(cell) || Values.reappears(cell, row, below));
        return header && first > 0 ? i : first;
      }
    }
    return first;
  }

  private static boolean hasNamed(List<String> cells, Hints hints) {
    for (String name :
        new @Nullable String[] {hints.source(), hints.target(), hints.weight(), hints.type()}) {
      if (name != null && Numbers.whole(name) < 0 && Values.indexOf(cells, name) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the column names in the last comment at the top, as SNAP and NumPy write them. */
  private static List<String> inComment(Sample sample, Hints hints, Vocabulary words) {
    if (sample.comments.isEmpty()) {
      return List.of();
    }
    String text = sample.comments.get(sample.comments.size() - 1);
    text = text.substring(text.replace('\t', ' ').indexOf(' ') + 1);
    char delimiter = sample.dialect.delimiter();
    boolean delimited = delimiter != ' ' && text.indexOf(delimiter) >= 0;
    List<String> cells = new ArrayList<>();
    for (String cell :
        (delimited ? text : text.replace('\t', ' '))
            .replace(delimited ? delimiter : ' ', '\n')
            .split("\n", -1)) {
      if (delimited || !cell.isEmpty()) {
        cells.add(cell.strip());
      }
    }
    return cells.size() == sample.width && (words.isCertain(cells) || hasNamed(cells, hints))
        ? cells
        : List.of();
  }

  private static boolean isHeader(Sample sample, int index, Vocabulary words) throws BadInput {
    Row row = sample.rows.get(index);
    List<Row> rows = Footnotes.trim(body(sample, index + 1), sample.dialect);
    int subheadings = hasNumber(row) ? 0 : Subheadings.count(row, rows);
    List<Row> body = rows.subList(subheadings, rows.size());
    if (subheadings > 0
        && (Subheadings.isRuleOrTypes(rows.get(0)) || Subheadings.isProse(rows.get(0), body))
        && !Values.reappears(row.cell(1), row, body)) {
      return true;
    }
    int first = 0;
    while (row.cell(first).isEmpty()) {
      first++;
    }
    if (isUnnamed(row, first, body)) {
      return true;
    }
    String one = row.cell(first);
    String other = row.cell(first + 1);
    if (other.isEmpty()
        || other.equals(one)
        || Values.isNumber(one)
        || Values.isNumber(other)
        || Values.reappears(one, row, body)
        || Values.reappears(other, row, body)) {
      return false;
    }
    List<String> cells = row.cells().subList(first, row.filled());
    boolean alone = sample.whole && isOnlyLonePair(body, first);
    if ((words.isPlausible(cells)
            || (alone
                && (words.isSuggestive(cells)
                    || differsInCase(row, body, first)
                    || headsAThirdColumn(row, body, first + 2))))
        && !isOneOfASeries(one, body, first)
        && !hasNumber(row)) {
      return true;
    }
    for (int column = first; column < Math.min(row.filled(), Sample.COLUMNS); column++) {
      boolean word =
          !Values.isMissing(row.cell(column)) && !Amounts.isNumberOrAmount(row.cell(column));
      if (word && !hasNumber(row) && Amounts.share(body, column) >= 0.9) {
        if (column < first + 2
            && body.size() < FEW_ROWS
            && row.filled() == first + 2
            && (Values.hasDigit(one) || Values.isMissing(one) || Values.isMissing(other))) {
          throw unclear(row);
        }
        return true;
      }
      if (word
          && !Values.hasDigit(row.cell(column))
          && (Values.isDates(body, column)
              || (isOverLists(row, body, column) && !hasNumber(row)))) {
        return true;
      }
    }
    return lacksCorner(sample, index);
  }

  private static boolean isOverLists(Row row, List<Row> body, int column) {
    return body.size() > 1
        && Character.isLetter(row.cell(column).charAt(0))
        && Lists.fill(body, column);
  }

  /** Returns whether each of several rows shares a name with another, as a header does not. */
  private static boolean isOnlyLonePair(List<Row> body, int first) {
    int end = first + (Values.numberShare(body, first + 2) > 0 ? 2 : 3);
    Map<String, Integer> counts = new HashMap<>();
    for (Row row : body) {
      for (int column = first; column < end; column++) {
        counts.merge(row.cell(column), 1, Integer::sum);
      }
    }
    for (Row row : body) {
      if (counts.getOrDefault(row.cell(first), 0) + counts.getOrDefault(row.cell(first + 1), 0)
          == 2) {
        return false;
      }
    }
    return body.size() >= FEW_ROWS;
  }

  /** Returns whether a third word, too, is missing from a column whose values repeat. */
  private static boolean headsAThirdColumn(Row header, List<Row> body, int column) {
    Set<String> values = Values.distinct(body, column);
    values.addAll(Values.distinct(body, column - 1));
    return !Values.isMissing(header.cell(column))
        && !values.contains(header.cell(column))
        && values.size() <= body.size() + Values.distinct(body, column - 1).size() / 2
        && Values.numberShare(body, column) == 0;
  }

  /** Returns whether both words are in another case or script than every name under them. */
  private static boolean differsInCase(Row header, List<Row> body, int first) {
    for (int column = first; column < first + 2; column++) {
      String word = header.cell(column);
      for (Row row : body) {
        if (Values.hasDigit(word) || style(row.cell(column)).equals(style(word))) {
          return false;
        }
      }
    }
    return body.size() > 2 * FEW_ROWS;
  }

  private static String style(String name) {
    return name.isEmpty()
        ? ""
        : Character.isUpperCase(name.charAt(0))
            + " "
            + name.chars().anyMatch(Character::isLowerCase)
            + Character.UnicodeScript.of(name.codePointAt(0));
  }

  /** Returns the refusal of a first row that could be either. */
  public static BadInput unclear(Row row) {
    return new BadInput(
        row.line(),
        Shown.list(row.cells())
            + " could be a header or data; say which with --header or --no-header");
  }

  /** Without names of its own, pandas leaves the index's cell empty and numbers the columns. */
  private static boolean isUnnamed(Row row, int first, List<Row> body) {
    if (body.isEmpty() || first > 1) {
      return false;
    }
    boolean numbered = true;
    for (int column = first; column < row.filled(); column++) {
      numbered &= Numbers.whole(row.cell(column)) == column - first;
    }
    if (first == 1) {
      return !Values.isEmpty(body, 0)
          && (numbered || (row.filled() > 2 && Values.isCounter(body, 0)));
    }
    return numbered
        && row.filled() >= 2
        && Values.numberShare(body, 0) == 0
        && !Values.reappears("0", row, body.stream().map(Heading::firstCell).toList())
        && (row.filled() > 2 || !Values.reappears("1", row, body));
  }

  private static Row firstCell(Row row) {
    return new Row(row.line(), 1, List.of(row.cell(0)), false, false);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(Values::isNumber);
  }

  /** Returns whether a name like node1 is followed by others like node7. */
  private static boolean isOneOfASeries(String name, List<Row> body, int column) {
    String stem = name.substring(0, name.length() - 1);
    return stem.length() > 0
        && (Values.hasDigit(name) || stem.length() > FEW_ROWS)
        && body.stream().anyMatch(row -> row.cell(column).startsWith(stem));
  }

  /** Lines the names up with the data, where a column of row names has none. */
  private static List<String> align(Sample sample, Row header, List<Row> body) throws BadInput {
    List<String> names = new ArrayList<>();
    for (String cell : header.cells()) {
      names.add(cell.strip());
    }
    boolean longer = !body.isEmpty();
    for (Row row : body) {
      longer &= row.filled() == header.size() + 1;
    }
    if (longer && Values.distinct(body, 0).size() == body.size()) {
      boolean numberLast = Values.numberShare(body, header.size()) == 1;
      boolean quoted = header.quoted() && body.get(0).quoted();
      if ((quoted || !numberLast)
          && Values.numberShare(body, 0) == 1
          && (quoted || Values.numberShare(body, 1) == 0 || Values.isCounter(body, 0))) {
        names.add(0, "");
      } else if (Values.isCounter(body, 0) && Values.numberShare(body, 1) == 0) {
        names.add(0, "");
      } else if (Values.isCounter(body, 0)
          || (!numberLast && !body.get(0).cell(2).startsWith("{"))) {
        throw new BadInput(
            header.line(),
            "the header has "
                + header.size()
                + " names but the rows have "
                + sample.width
                + " cells, so the first could be row names; add the missing name");
      }
    }
    return names;
  }

  private static List<Row> body(Sample sample, int first) {
    List<Row> rows = sample.rows.subList(first, sample.rows.size());
    List<Row> body = new ArrayList<>();
    for (Row row : rows) {
      if (!row.marked() || (row.size() == sample.width && !sample.numeric)) {
        body.add(row);
      }
    }
    return body;
  }
}
