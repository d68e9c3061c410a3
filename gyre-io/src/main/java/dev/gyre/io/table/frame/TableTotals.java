package dev.gyre.io.table.frame;

import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** Knows a total by its label, or by being the sum of the rest. */
public final class TableTotals {
  /** The labels that programs give to totals, which are sought in every row of a long table. */
  public static final List<String> USUAL = List.of("Total", "TOTAL", "total", "Grand Total", "All");

  /** The fewest sums, or terms of one sum, that show a total where no label does. */
  public static final int FEWEST = 3;

  private static final Set<String> WORDS =
      Set.of(
          "total",
          "totals",
          "subtotal",
          "sum",
          "gesamt",
          "insgesamt",
          "summe",
          "gesamtsumme",
          "gesamtergebnis",
          "zwischensumme",
          "totale",
          "totales",
          "totaal",
          "totalt",
          "totaux",
          "somme",
          "suma",
          "summa",
          "razem",
          "celkem",
          "toplam",
          "итого",
          "всего",
          "合计",
          "总计",
          "合計",
          "総計",
          "計",
          "합계");
  // These name a total only alone: "All Saints" is a place.
  private static final Set<String> ALONE =
      Set.of("all", "overall", "alle", "ensemble", "average", "mean", "median", "σ", "∑");
  private static final int MOST_WORDS = 4;
  private static final double ROUNDING = 1e-3;

  /** Adds up values that a total may follow. */
  public static final class Sum {
    private double sum;
    private int terms;

    public void add(double value) {
      sum += value;
      terms++;
    }

    public boolean is(double value) {
      return isSum(value, sum);
    }

    /** Returns whether a value that equals this says anything, as a copy of one term does not. */
    public boolean isTelling() {
      return terms > 1;
    }
  }

  private TableTotals() {}

  /** Returns whether a label is like Total, Grand total or North total. */
  public static boolean isLabel(String cell) {
    if (Numbers.whole(cell) >= 0) {
      return false;
    }
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(cell.toLowerCase(Locale.ROOT), " _-:()*");
    while (tokens.hasMoreTokens() && words.size() <= MOST_WORDS) {
      words.add(tokens.nextToken());
    }
    return !words.isEmpty()
        && words.size() <= MOST_WORDS
        && (WORDS.contains(words.get(0))
            || WORDS.contains(words.get(words.size() - 1))
            || (words.size() == 1 && ALONE.contains(words.get(0))));
  }

  /** Returns whether a value is a sum, allowing for the rounding of fractions. */
  public static boolean isSum(double value, double sum) {
    return value == sum
        || ((value % 1 != 0 || sum % 1 != 0) && Math.abs(value - sum) <= ROUNDING * Math.abs(sum));
  }

  /** Returns the labels in one end's column whose rows add up the others of the other end. */
  public static Set<String> margins(List<Row> rows, int end, int otherEnd, int weight) {
    Map<String, Sum> sums = new HashMap<>();
    List<Row> labelled = new ArrayList<>();
    for (Row row : rows) {
      if (isLabel(row.cell(end))) {
        labelled.add(row);
      } else {
        sums.computeIfAbsent(row.cell(otherEnd), other -> new Sum())
            .add(Decimals.ANY.parse(row.cell(weight)));
      }
    }
    Set<String> margins = new HashSet<>();
    int right = 0;
    for (Row row : labelled) {
      Sum sum = sums.get(row.cell(otherEnd));
      if (sum != null && sum.is(Decimals.ANY.parse(row.cell(weight)))) {
        right++;
        if (sum.isTelling()) {
          margins.add(row.cell(end));
        }
      }
    }
    return 2 * right > labelled.size() ? margins : Set.of();
  }
}
