package dev.gyre.cluster;

import dev.gyre.columns.Missing;
import dev.gyre.graph.Digraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Something that is known of a graph's vertices: a named column of text or numbers, with gaps. It
 * can describe clusters, or guide them. Immutable.
 */
public final class Attribute {
  private static final int QUANTILES = 8;
  private static final int FEWEST_DIGITS = 4;

  /** So many whole numbers may be codes, as of departments, which a range would blur. */
  private static final int MOST_CODES = 64;

  /** A leading zero marks a code, such as 007, and more than 15 digits an id. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?!0\\d)(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private final String name;
  private final int[] codes;
  private final List<String> lows;
  private final List<String> highs;
  private final boolean numeric;

  private Attribute(
      String name, int[] codes, List<String> lows, List<String> highs, boolean numeric) {
    this.name = name;
    this.codes = codes;
    this.lows = lows;
    this.highs = highs;
    this.numeric = numeric;
  }

  /**
   * Returns a column from the cells of a table, one for each vertex: numbers if all are, or else
   * text. A cell that is null, blank or a mark such as {@code NA} is a gap.
   */
  public static Attribute of(String name, List<? extends @Nullable String> cells) {
    List<@Nullable String> values = new ArrayList<>(cells.size());
    double[] numbers = new double[cells.size()];
    boolean numeric = true;
    for (String cell : cells) {
      String value = cell == null ? "" : cell.strip();
      boolean gap = Missing.isGap(value);
      numeric = numeric && (gap || NUMBER.matcher(value).matches());
      numbers[values.size()] = gap || !numeric ? Double.NaN : Double.parseDouble(value);
      values.add(gap ? null : value);
    }
    return numeric ? ofNumbers(name, numbers) : ofText(name, values);
  }

  /** Returns a column with a value for each vertex, or null for a gap. */
  public static Attribute ofText(String name, List<? extends @Nullable String> values) {
    Map<String, Integer> seen = new LinkedHashMap<>();
    int[] codes = new int[values.size()];
    int u = 0;
    for (String value : values) {
      codes[u++] = value == null ? -1 : seen.computeIfAbsent(value, first -> seen.size());
    }
    List<String> distinct = List.copyOf(seen.keySet());
    return new Attribute(name, codes, distinct, distinct, false);
  }

  /**
   * Returns a column with a number for each vertex, or NaN for a gap. The numbers are cut into
   * eight ranges of about equal counts, unless they are few and whole, as codes are.
   */
  public static Attribute ofNumbers(String name, double[] numbers) {
    // Adding 0 turns −0 into 0.
    double[] sorted =
        Arrays.stream(numbers).filter(Double::isFinite).map(x -> x + 0).sorted().toArray();
    int[] firsts = firstsOfRanges(sorted);
    double[] least = Arrays.stream(firsts).mapToDouble(i -> sorted[i]).toArray();
    int[] codes = new int[numbers.length];
    for (int u = 0; u < codes.length; u++) {
      int at = Arrays.binarySearch(least, numbers[u] + 0);
      codes[u] = !Double.isFinite(numbers[u]) ? -1 : at >= 0 ? at : -at - 2;
    }
    double[] most = new double[firsts.length];
    Arrays.setAll(most, r -> sorted[(r + 1 < firsts.length ? firsts[r + 1] : sorted.length) - 1]);
    // The fewest digits that tell the ranges apart.
    int digits = FEWEST_DIGITS;
    while (Set.copyOf(texts(least, digits)).size() < least.length) {
      digits++;
    }
    return new Attribute(name, codes, texts(least, digits), texts(most, digits), true);
  }

  private static int[] firstsOfRanges(double[] sorted) {
    int n = sorted.length;
    int[] firsts = IntStream.range(0, n).filter(i -> i == 0 || sorted[i] > sorted[i - 1]).toArray();
    boolean whole = Arrays.stream(firsts).allMatch(i -> sorted[i] == Math.rint(sorted[i]));
    if (firsts.length <= QUANTILES
        || (whole && firsts.length <= Math.min(MOST_CODES, 2 * Math.sqrt(n)))) {
      return firsts;
    }
    // Equal numbers stay together, and what follows a long tie is shared out afresh.
    IntStream.Builder chosen = IntStream.builder();
    int left = QUANTILES;
    int due = 0;
    for (int first : firsts) {
      if (first >= due) {
        chosen.add(first);
        due = first + (n - first) / left--;
      }
    }
    return chosen.build().toArray();
  }

  /** Rounds to significant digits, but never before the point. */
  private static List<String> texts(double[] numbers, int digits) {
    return Arrays.stream(numbers)
        .mapToObj(BigDecimal::valueOf)
        .map(x -> x.round(new MathContext(Math.max(digits, x.precision() - x.scale()))))
        .map(x -> x.stripTrailingZeros().toPlainString())
        .toList();
  }

  /** Returns the column's name. */
  public String name() {
    return name;
  }

  /** Returns whether the column holds numbers. */
  public boolean isNumeric() {
    return numeric;
  }

  /**
   * Returns the distinct texts in order of first appearance, or the ranges of numbers ascending.
   */
  public List<String> values() {
    return numeric ? IntStream.range(0, lows.size()).mapToObj(c -> span(c, c)).toList() : lows;
  }

  /** Returns the place of a vertex's value among the {@link #values}, or -1 for a gap. */
  public int code(int vertex) {
    return codes[vertex];
  }

  /** Each vertex's {@link #code}. */
  int[] kinds(Digraph graph) {
    if (codes.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "attribute '"
              + name
              + "' has "
              + codes.length
              + " values for "
              + graph.vertexCount()
              + " vertices: give each vertex one, or a gap");
    }
    return codes.clone();
  }

  /** The values from one code to another, in words. */
  String span(int first, int last) {
    String low = lows.get(first);
    return low.equals(highs.get(last)) ? low : low + " to " + highs.get(last);
  }
}
