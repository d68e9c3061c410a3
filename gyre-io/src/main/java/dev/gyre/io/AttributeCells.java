package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cluster.Attribute;
import dev.gyre.columns.Missing;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.table.cells.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the cells of an attribute: as numbers in any form that weights may have, or as words. */
final class AttributeCells {
  /** So many cells show whether a column is worth reading as numbers. */
  private static final int SAMPLE = 200;

  private static final double LEAST_NUMBERS = 0.9;

  /** A leading zero marks a code, such as 007, and more than 15 digits an id. */
  private static final Pattern CODE = Pattern.compile("[-+]?(0\\d+|\\d{16,})");

  /** Letters after a space are a unit. Others more often make a name, as in A12 or 3rd. */
  private static final Pattern QUANTITY = Pattern.compile("[-+\u2212]?\\d.*\\h\\p{L}\\S*");

  private AttributeCells() {}

  /** Adds a note if a column that looks like numbers has to be read as words. */
  static Attribute read(String name, List<String> cells, Dialect dialect, Consumer<String> notes) {
    Attribute plain = Attribute.of(name, cells);
    if (plain.isNumeric() || !looksNumeric(cells)) {
      return plain;
    }
    List<String> texts = cells.stream().map(AttributeCells::text).toList();
    if (texts.stream().anyMatch(CODE.asMatchPredicate())) {
      return plain;
    }
    List<Row> rows =
        texts.stream().filter(text -> !isGap(text)).map(text -> Row.of(0, List.of(text))).toList();
    Amounts amounts = new Amounts(rows, 0, 1, dialect);
    double[] numbers = new double[texts.size()];
    for (int u = 0; u < numbers.length; u++) {
      String text = texts.get(u);
      byte[] bytes = text.getBytes(UTF_8);
      numbers[u] = isGap(text) ? Double.NaN : amounts.parse(bytes, 0, bytes.length);
      if (Double.isNaN(numbers[u]) && !isGap(text)) {
        notes.accept(
            Shown.quote(name)
                + " is read as words, since "
                + Shown.quote(text)
                + " is not clearly a number.");
        return plain;
      }
    }
    return Attribute.ofNumbers(name, numbers);
  }

  private static boolean looksNumeric(List<String> cells) {
    List<String> sample =
        cells.stream()
            .map(AttributeCells::text)
            .filter(text -> !isGap(text))
            .limit(SAMPLE)
            .toList();
    long numbers = sample.stream().filter(AttributeCells::isNumber).count();
    return numbers > 0 && (double) numbers >= LEAST_NUMBERS * sample.size();
  }

  private static boolean isNumber(String text) {
    return Amounts.isNumberOrAmount(text)
        || (QUANTITY.matcher(text).matches()
            && Amounts.startsWithQuantity(List.of(Row.of(0, List.of(text))), 0));
  }

  private static String text(String cell) {
    return Invisibles.remove(cell).strip();
  }

  private static boolean isGap(String text) {
    return Missing.isGap(text) || Missing.isSign(text);
  }
}
