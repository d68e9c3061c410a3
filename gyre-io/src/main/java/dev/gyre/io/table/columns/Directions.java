package dev.gyre.io.table.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.columns.ColumnRoles;
import dev.gyre.columns.Lexicon;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Arrows;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The column that says which rows run both ways, or backwards. */
public final class Directions {
  /** How a row's arc runs. */
  public enum Way {
    FORWARD,
    BACKWARD,
    BOTH
  }

  private static final int MOST_REMEMBERED = ColumnRoles.MOST_TYPES;
  private static final List<String> NAMES =
      List.of("type", "edgetype", "direction", "directionality", "dir", "richtung");

  private final int column;
  // What a true cell means; FORWARD and BOTH only. Null if the column spells the way out.
  private final @Nullable Way ifTrue;

  // The way of each value so far, since a column of types or directions has few.
  private final DigraphBuilder cells = Digraph.builder();
  private final List<Way> ways = new ArrayList<>();

  private Directions(int column, @Nullable Way ifTrue) {
    this.column = column;
    this.ifTrue = ifTrue;
  }

  /** Returns the first such column among these, or null. */
  static @Nullable Directions find(SampledColumns table, List<Integer> columns) {
    Directions spelt = null;
    for (int column : columns) {
      String key = key(table.name(column));
      if (holdsArrows(table, column)) {
        return new Directions(column, null);
      } else if (ifTrue(key) != null) {
        if (holdsTruths(table, column)) {
          return new Directions(column, ifTrue(key));
        }
        spelt = spelt == null ? new Directions(column, null) : spelt;
      } else if (NAMES.contains(key) && (spelt == null || !key.endsWith("type"))) {
        spelt = new Directions(column, null);
      } else if (spelt == null && holdsWays(table, column)) {
        spelt = new Directions(column, null);
      }
    }
    return spelt;
  }

  /** Returns whether a field is called as those are that give a direction. */
  public static boolean isName(String name) {
    String key = key(name);
    return NAMES.contains(key) || ifTrue(key) != null;
  }

  /** Returns what one field of a link says about its direction, by the same words; or null. */
  public static @Nullable Way ofField(String name, String value) {
    return isName(name) ? stated(value, ifTrue(key(name))) : null;
  }

  /** Returns what a true cell means under a name, or null if the name does not say. */
  private static @Nullable Way ifTrue(String key) {
    return Lexicon.ONE_WAY.contains(key)
        ? Way.FORWARD
        : Lexicon.TWO_WAY.contains(key) ? Way.BOTH : null;
  }

  private static String key(String name) {
    return ArcNames.key(name).replaceFirst("^is", "");
  }

  static boolean holdsArrows(SampledColumns table, int column) {
    for (Row row : table.rows()) {
      if (!Arrows.isArrow(row.cell(column))) {
        return false;
      }
    }
    return !table.rows().isEmpty();
  }

  public int column() {
    return column;
  }

  /** Returns the way of a row. An empty cell leaves the arc as it is. */
  public Way of(Row row) {
    return of(row.cell(column));
  }

  public Way of(Records row) {
    return of(row.bytes(), row.from(column), row.to(column));
  }

  /** Returns the way that a cell of the column gives. */
  public Way of(byte[] utf8, int from, int to) {
    if (ways.size() == MOST_REMEMBERED) {
      return of(new String(utf8, from, to - from, UTF_8));
    }
    int cell = cells.vertex(utf8, from, to);
    if (cell == ways.size()) {
      ways.add(of(new String(utf8, from, to - from, UTF_8)));
    }
    return ways.get(cell);
  }

  private Way of(String cell) {
    return Objects.requireNonNullElse(stated(cell, ifTrue), Way.FORWARD);
  }

  private static @Nullable Way stated(String cell, @Nullable Way ifTrue) {
    int truth = ifTrue == null ? -1 : truth(cell);
    if (truth >= 0) {
      return (truth == 1) == (ifTrue == Way.BOTH) ? Way.BOTH : Way.FORWARD;
    }
    if (Arrows.isArrow(cell)) {
      return Arrows.pointsLeft(cell) == Arrows.pointsRight(cell)
          ? Way.BOTH
          : Arrows.pointsLeft(cell) ? Way.BACKWARD : Way.FORWARD;
    }
    // OpenStreetMap's oneway=-1 runs against the row.
    if (ifTrue == Way.FORWARD && cell.equals("-1")) {
      return Way.BACKWARD;
    }
    return ifTrue(ArcNames.key(cell));
  }

  /** Returns whether a column of any name tells one-way rows from two-way ones in words. */
  private static boolean holdsWays(SampledColumns table, int column) {
    boolean oneWay = false;
    boolean twoWay = false;
    for (Row row : table.rows()) {
      String key = ArcNames.key(row.cell(column));
      oneWay |= Lexicon.ONE_WAY.contains(key);
      twoWay |= Lexicon.TWO_WAY.contains(key);
      if (!key.isEmpty() && !Lexicon.ONE_WAY.contains(key) && !Lexicon.TWO_WAY.contains(key)) {
        return false;
      }
    }
    return oneWay && twoWay;
  }

  private static boolean holdsTruths(SampledColumns table, int column) {
    int truths = 0;
    for (Row row : table.rows()) {
      String cell = row.cell(column);
      truths += truth(cell) >= 0 || Values.isMissing(cell) || cell.equals("-1") ? 1 : 0;
      if (Numbers.parse(cell) > 1) {
        return false;
      }
    }
    return 2 * truths > table.rows().size();
  }

  private static int truth(String cell) {
    double number = Numbers.parse(cell);
    return number == 0 ? 0 : number == 1 || cell.equalsIgnoreCase("x") ? 1 : Values.truth(cell);
  }
}
