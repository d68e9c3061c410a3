package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.columns.ColumnRoles.Measure;
import dev.gyre.columns.Lexicon;
import dev.gyre.io.source.FileWeights;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the column or attribute of weights. By default it must seem to hold amounts. A user who
 * asks for weights also gets the only column of distances, say.
 */
public final class WeightColumn {
  private final SampledColumns table;
  private final List<Integer> free;
  private final int source;
  private final int firstEnd;
  private final int column;
  private final boolean taken;

  /**
   * Takes the columns that have no role yet, and the ends' columns, which are -1 for attributes.
   */
  WeightColumn(
      SampledColumns table,
      List<Integer> free,
      int source,
      int target,
      int given,
      boolean required) {
    this.table = table;
    this.free = free;
    this.source = source;
    this.firstEnd = Math.min(source, target);
    int likeliest = given >= 0 ? given : likeliest();
    boolean stands = likeliest >= 0 && (given >= 0 || required || doubt(likeliest) == null);
    int amount = stands ? likeliest : among(amounts(), -1);
    taken = amount >= 0;
    column = taken ? amount : likeliest;
  }

  /** Chooses among the attributes of edges. */
  public static WeightColumn ofAttributes(SampledColumns attributes) {
    return new WeightColumn(attributes, attributes.all(), -1, -1, -1, false);
  }

  /** Returns the column, which may be one that is not {@link #isTaken taken}, or -1. */
  public int column() {
    return column;
  }

  public boolean isTaken() {
    return taken;
  }

  /** Tells the weights where they are, or why numbers were left aside. */
  public void describeTo(FileWeights weights) {
    if (taken) {
      weights.locate(table.key(column), table.name(column));
      return;
    }
    if (column >= 0) {
      weights.passOver();
    }
    List<Integer> amounts = amounts();
    if (amounts.size() > 1) {
      weights.advise(
          "No weights were taken, because several columns could hold them ("
              + Shown.list(amounts.stream().map(table::name).toList())
              + "); choose one with --weight.");
      return;
    }
    for (int other : column >= 0 ? List.of(column) : free) {
      String doubt = holdsNumbers(other) ? doubt(other) : null;
      if (doubt != null) {
        weights.advise(
            "No weights were taken from "
                + table.describe(other)
                + ", which seems to "
                + doubt
                + "; to use it, give --weight "
                + table.flag(other)
                + ".");
        return;
      }
    }
  }

  /** Takes the best-named column of numbers, or else the only one. */
  private int likeliest() {
    for (String word : Lexicon.WEIGHTS) {
      for (int other : free) {
        if (name(other).key().equals(word)
            && (word.contains("weight")
                || holdsNumbers(other)
                || Amounts.startsWithQuantity(table.rows(), other))) {
          return other;
        }
      }
    }
    for (int other : free) {
      if (name(other).key().contains("weight")) {
        return other;
      }
    }
    return among(free.stream().filter(this::mayWeigh).toList(), firstEnd);
  }

  /** Returns the only column that is named as an amount, or else the only one after a column. */
  private int among(List<Integer> columns, int after) {
    if (table.names().isEmpty()) {
      return !columns.isEmpty() && columns.get(0).equals(free.get(0)) && free.get(0) > firstEnd
          ? free.get(0)
          : -1;
    }
    List<Integer> named = columns.stream().filter(c -> ColumnRoles.namesAmount(name(c))).toList();
    List<Integer> best =
        named.size() == 1 ? named : columns.stream().filter(c -> c > after).toList();
    return best.size() == 1 ? best.get(0) : -1;
  }

  /** Returns the columns that seem to hold amounts. Without a header only the first can. */
  private List<Integer> amounts() {
    return free.stream()
        .limit(table.names().isEmpty() ? 1 : free.size())
        .filter(
            c ->
                holdsNumbers(c)
                    && doubt(c) == null
                    && (ColumnRoles.namesAmount(name(c)) || !isDetail(name(c))))
        .toList();
  }

  private boolean mayWeigh(int other) {
    ColumnName name = name(other);
    return holdsNumbers(other)
        && !Values.isTimestamps(table.rows(), other)
        && !ColumnRoles.datesOrIdentifies(name)
        && !isDetail(name);
  }

  /** Returns what speaks against a column, to follow "seems to"; or null. */
  private @Nullable String doubt(int other) {
    ColumnName name = name(other);
    boolean amount = ColumnRoles.namesAmount(name);
    Measure measure = ColumnRoles.measure(name);
    if (measure == null && !amount) {
      measure =
          name.key().isEmpty() && source >= 0
              ? NumberShapes.likely(table.rows(), other, source)
              : NumberShapes.clear(table.rows(), other);
    }
    if (measure != null) {
      return "hold " + measure.plural();
    }
    if (amount || name.key().isEmpty()) {
      return null;
    }
    if (ColumnRoles.describesAnEnd(name)) {
      return "describe a vertex";
    }
    if (other < firstEnd && NumberShapes.areKeys(table.rows(), other)) {
      return "hold " + Measure.IDS.plural();
    }
    return NumberShapes.areFlags(table.rows(), other) ? "hold flags" : null;
  }

  private static boolean isDetail(ColumnName name) {
    return name.hasAny(Lexicon.DETAILS) || ColumnName.isNoun(name.key());
  }

  private boolean holdsNumbers(int other) {
    return Amounts.share(table.rows(), other) >= 0.5;
  }

  private ColumnName name(int other) {
    return ColumnName.of(table.name(other));
  }
}
