package dev.gyre.io.table.columns;

import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Decimals;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What a column's first values are like, and how far another column shares them. */
final class Profile {
  /** What most cells hold. */
  enum Kind {
    TEXT,
    WHOLE,
    FRACTIONS,
    DATES,
    TRUTHS,
    NOTHING
  }

  private static final double MOST = 0.9;
  // Two columns that have this part of their names in common share them fully.
  private static final double FULL_SHARE = 0.4;
  private static final int FEW = 4;
  // Counts, ranks and ratings are below this, and meet by chance.
  private static final int SMALL = 100;

  final Kind kind;

  /** Whether some cells list several items, and whether all of those are numbers. */
  final boolean lists;

  final boolean listsNumbers;
  final boolean counter;
  final boolean timestamps;

  /** Whether the numbers never fall, and some rise. */
  final boolean rising;

  private final List<String> cells = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final double[] sorted;

  Profile(List<Row> rows, int column) {
    double[] numbers = new double[rows.size()];
    int count = 0;
    int present = 0;
    int fractions = 0;
    int dates = 0;
    int truths = 0;
    boolean falls = false;
    int items = 0;
    for (Row row : rows) {
      String cell = Invisibles.remove(row.cell(column));
      cells.add(Values.isMissing(cell) ? "" : Values.asWhole(cell));
      if (!Values.isMissing(cell)) {
        present++;
        double number = Decimals.ANY.parse(cell);
        if (Double.isNaN(number)) {
          fractions += Amounts.isAmount(cell) ? 1 : 0;
          dates += Values.isDate(cell) ? 1 : 0;
          truths += cell.length() > 1 && Values.truth(cell) >= 0 ? 1 : 0;
        } else {
          falls |= count > 0 && number < numbers[count - 1];
          fractions += number % 1 != 0 ? 1 : 0;
          numbers[count++] = number;
        }
        for (String name :
            Double.isNaN(number) ? Lists.namesIn(cell) : List.of(Values.asWhole(cell))) {
          counts.put(name, counts.getOrDefault(name, 0) + 1);
          items++;
        }
      }
    }
    sorted = Arrays.copyOf(numbers, count);
    Arrays.sort(sorted);
    // The first cell may be a label that was not taken for one.
    boolean likeMatrix = fractions > 0 && counts.containsKey("0") && count + 1 >= present;
    if (present == 0) {
      kind = Kind.NOTHING;
    } else if (count >= MOST * present || fractions >= MOST * present || likeMatrix) {
      kind = fractions > (1 - MOST) * present || likeMatrix ? Kind.FRACTIONS : Kind.WHOLE;
    } else {
      kind = dates >= MOST * present ? Kind.DATES : truths == present ? Kind.TRUTHS : Kind.TEXT;
    }
    lists = items > present;
    listsNumbers = lists && counts.keySet().stream().allMatch(Values::isNumber);
    counter = rows.size() > 1 && Values.isCounter(rows, column);
    timestamps = isNumeric() && Values.isTimestamps(rows, column);
    rising = kind == Kind.WHOLE && !falls && count > FEW && sorted[0] < sorted[count - 1];
  }

  boolean isNumeric() {
    return kind == Kind.WHOLE || kind == Kind.FRACTIONS;
  }

  int distinct() {
    return counts.size();
  }

  /** Returns whether the average value stands in two rows or more. */
  boolean repeats() {
    return 2 * distinct() <= cells.size();
  }

  /** Returns whether the column holds a few numbers that are years. */
  boolean isYears() {
    return kind == Kind.WHOLE
        && sorted[0] >= 1900
        && sorted[sorted.length - 1] <= 2050
        && 2 * distinct() <= sorted.length;
  }

  /** Returns whether the column has only zeros and ones, or one value, in more than a few rows. */
  boolean isFlat() {
    return cells.size() > FEW
        && (distinct() == 1
            || (kind == Kind.WHOLE && sorted[0] >= 0 && sorted[sorted.length - 1] <= 1));
  }

  boolean hasNegatives() {
    return sorted.length > 0 && sorted[0] < 0;
  }

  /** Returns from 0 to 1 how far two columns draw on one stock of names. */
  double share(Profile other) {
    int common = 0;
    for (String name : counts.keySet()) {
      common += other.counts.containsKey(name) ? 1 : 0;
    }
    if (common == 0) {
      return 0;
    }
    double jaccard = (double) common / (distinct() + other.distinct() - common);
    // Words never meet by chance, so a few in common say as much as many.
    double overlap = kind == Kind.TEXT ? Math.sqrt(jaccard / FULL_SHARE) : jaccard / FULL_SHARE;
    return Math.min(1, overlap) * Math.min(1, (double) common / FEW);
  }

  /** Returns whether the numbers are so small that any two such columns share some. */
  boolean isSmall() {
    return sorted.length > 0 && sorted[sorted.length / 2] < SMALL;
  }

  /** Returns the part of two columns' joint range of numbers that both cover. */
  double commonRange(Profile other) {
    double joint = Math.max(high(), other.high()) - Math.min(low(), other.low());
    double common = Math.min(high(), other.high()) - Math.max(low(), other.low());
    return common > 0 && joint < Double.POSITIVE_INFINITY ? common / joint : 0;
  }

  /** Returns whether the middle of either column's numbers lies in or near the other's range. */
  boolean isNear(Profile other) {
    return covers(other) || other.covers(this);
  }

  /** Returns whether the numbers start about where the other column's do. */
  boolean startsWith(Profile other) {
    return Math.abs(low() - other.low()) <= high() - low() + FEW;
  }

  /** Returns whether the numbers run far past the other column's. */
  boolean exceeds(Profile other) {
    return high() - other.high() > other.high() - other.low();
  }

  /**
   * Returns whether several numbers lie on a grid, as a clock's ticks do, and the other's do not.
   */
  boolean stepsUnlike(Profile other) {
    long step = step();
    return distinct() > FEW && step > 1 && other.step() % step != 0;
  }

  private long step() {
    long step = 0;
    for (double number : sorted) {
      for (long rest = (long) (number - low()); rest != 0; ) {
        long next = step % rest;
        step = rest;
        rest = next;
      }
    }
    return step;
  }

  /** Returns the rows in which both columns have the same value. */
  int loops(Profile other) {
    int loops = 0;
    for (int i = 0; i < cells.size(); i++) {
      loops += !cells.get(i).isEmpty() && cells.get(i).equals(other.cells.get(i)) ? 1 : 0;
    }
    return loops;
  }

  /** Returns how many such rows two unrelated columns would have. */
  double loopsByChance(Profile other) {
    double pairs = 0;
    for (Map.Entry<String, Integer> name : counts.entrySet()) {
      pairs += name.getValue() * other.counts.getOrDefault(name.getKey(), 0);
    }
    return pairs / Math.max(1, cells.size());
  }

  /** Returns the part of the rows in which the other column is this one's number, or next to it. */
  double followedBy(Profile other) {
    int following = 0;
    for (int i = 0; i < cells.size(); i++) {
      following +=
          Math.abs(Numbers.whole(cells.get(i)) - Numbers.whole(other.cells.get(i))) == 1 ? 1 : 0;
    }
    return (double) following / cells.size();
  }

  /** Returns whether another column names the same things one for one, as a name does an id. */
  boolean mirrors(Profile other) {
    int own = new HashSet<>(cells).size();
    return own < cells.size()
        && Math.min(own, new HashSet<>(other.cells).size()) > MOST * pairs(other);
  }

  /** Returns whether the cells of either column settle those of the other. */
  boolean agreesWith(Profile other) {
    return Math.max(new HashSet<>(cells).size(), new HashSet<>(other.cells).size())
        > MOST * pairs(other);
  }

  /** Returns the number of different rows that two columns make. */
  private int pairs(Profile other) {
    Set<List<String>> pairs = new HashSet<>();
    for (int i = 0; i < cells.size(); i++) {
      pairs.add(List.of(cells.get(i), other.cells.get(i)));
    }
    return pairs.size();
  }

  /** Returns whether no row has a larger number than it has in the other column. */
  boolean staysBelow(Profile other) {
    return kind == Kind.WHOLE
        && other.kind == Kind.WHOLE
        && cells.size() > FEW
        && IntStream.range(0, cells.size())
            .allMatch(i -> !(Numbers.parse(cells.get(i)) > Numbers.parse(other.cells.get(i))));
  }

  private boolean covers(Profile other) {
    double middle = other.sorted[other.sorted.length / 2];
    double slack = (high() - low()) / FEW + 1;
    return middle >= low() - slack && middle <= high() + slack;
  }

  private double low() {
    return sorted[0];
  }

  private double high() {
    return sorted[sorted.length - 1];
  }
}
