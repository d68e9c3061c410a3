package dev.gyre.io.table.frame;

import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the rows between a header and its data: rules, types, units, questions and the rest of the
 * header.
 */
public final class Subheadings {
  private static final int MOST = 4;
  private static final int FEWEST_ROWS = 2;

  /** Compiled only for a row without numbers. */
  private static final class Forms {
    static final Pattern TYPE =
        Pattern.compile(
            "(?i)<(chr|dbl|int|fct|fctr|lgl|ord|num|char|date|dttm|time|list|int64)>|"
                + "(n?(var)?char(acter)?( varying)?|(big|small|tiny|u|huge)?int(eger)?|float|double( precision)?"
                + "|decimal|numeric|number|real|str(ing)?|text|object|bool(ean)?|date(time)?|timestamp"
                + "|category|factor|long|[iuf](?=8|16|32|64))\\d{0,3}( ?[(\\[][\\w, ]*[)\\]])?");
    static final Pattern NUMERIC = Pattern.compile("(?i)<?(dbl|int|long|float|double|real)>?");
    static final Pattern RULE = Pattern.compile("[-=\u2500-\u257f]{3,}|--");
    static final Pattern SURVEY = Pattern.compile("\\{\"ImportId\".*|(Open-Ended )?Response");
    static final Pattern QUESTION =
        Pattern.compile(
            "^(Wh\\w+|How|To wh\\w+|With wh\\w+) .*\\?|:$|^(Your|Please|Select|Enter|Choose|Name (of|the|your|a|one|up))\\b| your? ");
    static final Pattern UNIT =
        Pattern.compile("(?i)|-|\u2013|[(\\[].*[)\\]]|#?units?:?|id|name|code");
  }

  private Subheadings() {}

  /** Returns how many of the rows under a header are not yet data. */
  public static int count(Row header, List<Row> rows) {
    int count = 0;
    while (count < Math.min(MOST, rows.size() - 1)
        && isSubheading(header, rows.get(count), rows.subList(count + 1, rows.size()))) {
      count++;
    }
    return count;
  }

  /** Completes names that span several columns, or are left out, from the row below them. */
  static List<String> join(List<String> names, Row below) {
    List<String> joined = new ArrayList<>();
    String spanning = "";
    for (int column = 0; column < Math.max(names.size(), below.filled()); column++) {
      String name = column < names.size() ? names.get(column) : "";
      String part = below.cell(column);
      boolean spans =
          name.isEmpty()
              || Collections.frequency(names, name) > 1
              || ((column + 1 >= names.size() || names.get(column + 1).isEmpty())
                  && !below.cell(column + 1).isEmpty());
      spanning = name.isEmpty() ? spanning : name;
      joined.add(spans && !part.isEmpty() ? (spanning + " " + part).strip() : name);
    }
    return joined;
  }

  /** Returns whether a row says nothing about what its columns are called. */
  static boolean isRuleOrTypes(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()
          && !(cell.equals("-") && Forms.RULE.matcher(row.cell(0)).matches())
          && !Forms.RULE.matcher(cell).matches()
          && !Forms.TYPE.matcher(cell).matches()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a row holds the questions of a survey, or what its tool says about them. */
  static boolean isProse(Row row, List<Row> below) {
    int sentences = 0;
    for (int column = 0; column < row.filled(); column++) {
      String cell = row.cell(column);
      int longest = 0;
      boolean asks = isQuestion(cell);
      for (Row other : below) {
        if (!Forms.SURVEY.matcher(other.cell(column)).matches()) {
          longest = Math.max(longest, Footnotes.words(other.cell(column)));
          asks = asks && !isQuestion(other.cell(column));
        }
      }
      int words = Footnotes.words(cell);
      boolean sentence = words >= Footnotes.SENTENCE && words >= longest + 2;
      sentences +=
          Forms.SURVEY.matcher(cell).matches()
                  || asks
                  || (sentence && words >= Footnotes.SENTENCE + 2 * longest)
              ? 2
              : sentence ? 1 : 0;
    }
    return sentences > 1 && below.size() >= FEWEST_ROWS;
  }

  private static boolean isQuestion(String cell) {
    return cell.indexOf(' ') > 0 && Forms.QUESTION.matcher(cell).find();
  }

  /** In a graph of types, "int" above a column of words is one of them. */
  private static boolean misnamesText(Row row, List<Row> below) {
    Row last = below.get(below.size() - 1);
    for (int column = 0; column < row.filled(); column++) {
      if (Forms.NUMERIC.matcher(row.cell(column)).matches()
          && !Values.isMissing(last.cell(column))
          && !Values.hasDigit(last.cell(column))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSubheading(Row header, Row row, List<Row> below) {
    if (row.filled() > Sample.COLUMNS) {
      return false;
    }
    for (String cell : row.cells()) {
      if (Values.isNumber(cell)
          || (!Values.isMissing(cell)
              && !header.cells().contains(cell)
              && Values.reappears(cell, row, below))) {
        return false;
      }
    }
    if (row.cells().equals(header.cells()) || misnamesText(row, below)) {
      return false;
    }
    if (isRuleOrTypes(row) && (row.used() > 1 || Forms.RULE.matcher(row.cell(0)).matches())) {
      return true;
    }
    if (isProse(row, below)) {
      return true;
    }
    boolean units = true;
    boolean overNumbers = false;
    boolean fillsGap = false;
    boolean names = false;
    for (int column = 0; column < row.filled(); column++) {
      String cell = row.cell(column);
      boolean unit = Forms.UNIT.matcher(cell).matches();
      boolean numbers =
          !cell.isEmpty()
              && Amounts.share(
                      below.subList(Math.min(below.size() - 1, MOST / 2), below.size()), column)
                  == 1;
      units &= unit;
      // Beside names (12) is an amount, and alone (000) is a unit.
      boolean amount = row.used() > 2 ? Amounts.isNumberOrAmount(cell) : Amounts.isAmount(cell);
      overNumbers |= numbers && column > 1 && !Values.isMissing(cell) && !amount;
      fillsGap |=
          column > 0 && !cell.isEmpty() && header.cell(column).isEmpty() && column < header.size();
      names |= column < 2 && !unit && !numbers && Values.hasDigit(cell);
    }
    return below.size() >= FEWEST_ROWS
        && !names
        && (overNumbers
            || (units && row.used() > 1 && !below.get(0).cell(0).matches("[(\\[].*"))
            || (fillsGap && new HashSet<>(row.cells()).size() < row.filled()));
  }
}
