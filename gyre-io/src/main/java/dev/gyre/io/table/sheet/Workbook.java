package dev.gyre.io.table.sheet;

import dev.gyre.io.source.Archive;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Xml;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sheet to read in an Excel workbook. Its parts go through {@link Xml}, so that they keep
 * to the same limits as every other file, which a spreadsheet library would not.
 */
public final class Workbook {
  /** The likelihood of a sheet whose header leaves no doubt. */
  public static final int CERTAIN = 2;

  private static final int MOST_SHEETS_TRIED = 32;

  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SheetCells cells = new SheetCells();

  private record Sheet(String name, String part, boolean hidden) {}

  /** The text of a sheet, and its dialect unless that has to be detected. */
  public record Table(Lookahead text, @Nullable Dialect dialect) {}

  private record Relation(String type, String part) {}

  public Workbook(Archive archive) throws IOException {
    this.archive = archive;
    String main = "xl/workbook.xml";
    for (Relation relation : relations("").values()) {
      main = relation.type().equals("officeDocument") ? relation.part() : main;
    }
    if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
      throw new BadInput("this Office file is not an .xlsx workbook; save it as .xlsx or .csv");
    }
    Map<String, Relation> relations = relations(main);
    readSheets(new Xml(archive.text(main)), relations);
    for (Relation relation : relations.values()) {
      if (relation.type().equals("sharedStrings")) {
        cells.readStrings(new Xml(archive.text(relation.part())));
      } else if (relation.type().equals("styles") && archive.has(relation.part())) {
        cells.readStyles(new Xml(archive.text(relation.part())));
      }
    }
  }

  /**
   * Returns the text of the sheet that is given, or else of the one that holds the table.
   *
   * @param likelihood how much a sheet is like the table, from 0 to {@link #CERTAIN}
   * @param usualNames a pattern for the names of such sheets
   */
  public Table open(
      @Nullable String given,
      ToIntFunction<Sample> likelihood,
      String usualNames,
      List<String> notes)
      throws IOException {
    Table table = open(choose(given, likelihood, usualNames, notes));
    if (table.dialect() == null) {
      notes.add("The sheet has a whole row in each cell of column A, and was read as CSV.");
    }
    return table;
  }

  private Sheet choose(
      @Nullable String given,
      ToIntFunction<Sample> likelihood,
      String usualNames,
      List<String> notes)
      throws IOException {
    if (given != null) {
      int index = Values.indexOf(names(sheets), given);
      long number = index >= 0 ? index + 1 : Numbers.whole(given);
      if (number < 1 || number > sheets.size()) {
        throw new BadInput(
            "there is no sheet "
                + Shown.quote(given)
                + "; the sheets are "
                + Shown.list(names(sheets)));
      }
      return sheets.get((int) number - 1);
    }
    List<Sheet> best = new ArrayList<>();
    int most = 0;
    for (Sheet sheet : sheets) {
      int rank = sheet.hidden() ? -1 : rank(sheet, likelihood, usualNames);
      if (rank > most) {
        most = rank;
        best.clear();
      }
      if (rank == most) {
        best.add(sheet);
      }
    }
    if (best.size() != 1) {
      throw new BadInput(
          best.isEmpty()
              ? "no visible sheet has two columns of cells; check the workbook"
              : "the sheets "
                  + Shown.list(names(best))
                  + " could each be meant; choose one with --sheet");
    }
    if (sheets.size() > 1) {
      notes.add("Read the sheet " + Shown.quote(best.get(0).name()) + "; --sheet chooses another.");
    }
    return best.get(0);
  }

  /** A sure header counts most, then the sheet's name, then its values. No table at all is -1. */
  private int rank(Sheet sheet, ToIntFunction<Sample> likelihood, String usualNames)
      throws IOException {
    int named = sheet.name().toLowerCase(Locale.ROOT).matches(usualNames) ? CERTAIN : 0;
    if (sheets.size() > MOST_SHEETS_TRIED) {
      return named;
    }
    Table table = open(sheet);
    Sample sample = Sample.of(table.text(), Hints.NONE, table.dialect(), cells -> false);
    if (sample.rows.stream().noneMatch(row -> row.used() >= 2)) {
      return -1;
    }
    int likely = sheets.size() == 1 ? 0 : likelihood.applyAsInt(sample);
    // One column of notes has commas too.
    if (table.dialect() == null && likely + named == 0 && sheets.size() > 1) {
      return -1;
    }
    return named + (likely == CERTAIN ? 2 * CERTAIN : likely);
  }

  private Table open(Sheet sheet) throws IOException {
    Lookahead text = new Lookahead(new SheetText(new Xml(archive.text(sheet.part())), cells));
    char delimiter = PastedText.delimiter(Sample.of(text, Hints.NONE, Dialect.SHEET, row -> false));
    return delimiter == 0
        ? new Table(text, Dialect.SHEET)
        : new Table(new Lookahead(new PastedText(text, delimiter)), null);
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::name).toList();
  }

  private void readSheets(Xml xml, Map<String, Relation> relations) throws IOException {
    while (xml.child()) {
      if (xml.name().equals("workbookPr")) {
        cells.countDaysFrom1904(xml.attribute("date1904", "").matches("1|true"));
      }
      while (xml.child()) {
        Relation relation =
            xml.name().equals("sheet") ? relations.get(xml.attribute("id", "")) : null;
        if (relation != null && relation.type().equals("worksheet")) {
          boolean hidden = !xml.attribute("state", "visible").equals("visible");
          sheets.add(new Sheet(xml.attribute("name", ""), relation.part(), hidden));
        }
        xml.skip();
      }
    }
  }

  /** Returns the parts that a part refers to, by their ids. */
  private Map<String, Relation> relations(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Relation> relations = new HashMap<>();
    if (archive.has(list)) {
      Xml xml = new Xml(archive.text(list));
      while (xml.child()) {
        String type = xml.attribute("Type", "");
        String target = xml.attribute("Target", "");
        relations.put(
            xml.attribute("Id", ""),
            new Relation(type.substring(type.lastIndexOf('/') + 1), resolve(folder, target)));
        xml.skip();
      }
    }
    return relations;
  }

  /** Returns the part that a relation's target names, which may go up with "..". */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
