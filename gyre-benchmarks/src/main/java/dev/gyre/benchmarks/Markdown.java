package dev.gyre.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the benchmarks' tables. */
public final class Markdown {
  private Markdown() {}

  public static void header(String... names) {
    System.out.println();
    row((Object[]) names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  /** Prints a row. A double gets three decimals. */
  public static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Writes a number, or a dash for NaN. */
  public static String number(double value, int decimals) {
    return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
