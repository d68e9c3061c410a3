package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.Lexicon;
import dev.gyre.io.source.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Weighs every pair of columns as the two ends of the arcs. The words of the header, the values and
 * the position each give points, and the best reading is taken only if it leads by {@link #CLEAR}.
 * The points are set by what should outweigh what, as each constant says.
 */
final class Readings {
  private static final double CLEAR = 3;

  // Position. With nothing else to go by, the first two columns win; shared names overrule them.
  private static final double ADJACENT = 1;
  private static final double LEADING = 4;
  // Without a header the first two are the convention, and more so where their numbers mingle.
  private static final double CONVENTION = 9;
  private static final double MINGLED = 16;

  // Values. Words in common are surer than numbers in common, and large numbers than small.
  private static final double SHARED_WORDS = 8;
  private static final double SHARED_NUMBERS = 5;
  private static final double SAME_RANGE = 2;
  // An id and a list of its references need no names in common.
  private static final double LISTED = 5;
  private static final double NO_LOOPS = 3;
  private static final double UNLIKE = 2;

  // Doubts about one column. From RULED_OUT up, it is no end unless its name says so.
  private static final double SLIGHT = 2;
  private static final double RULED_OUT = 6;
  private static final double IMPOSSIBLE = 30;

  private static final int SOME_ROWS = 8;
  private static final int MANY_ROWS = 20;

  /** Arcs from one column to another, with the points of the header's words and of everything. */
  private record Reading(int source, int target, int words, double points) {}

  private record Doubt(double points, String reason) {}

  private final SampledColumns table;
  private final ArcNames names;
  private final List<Integer> order;
  private final int givenSource;
  private final int givenTarget;
  private final Map<Integer, Profile> profiles = new HashMap<>();
  private final Map<Integer, Doubt> doubts = new HashMap<>();

  /** Takes the columns that may be ends, and the one that the user gave or -1 for each end. */
  Readings(SampledColumns table, ArcNames names, List<Integer> free, int source, int target) {
    this.table = table;
    this.names = names;
    givenSource = source;
    givenTarget = target;
    order = new ArrayList<>(free);
    int given = Math.max(source, target);
    if (given >= 0) {
      order.remove(Integer.valueOf(given));
      order.add(0, given);
    }
  }

  /** Returns the source's and the target's column. */
  int[] choose() throws BadInput {
    if (order.size() < 2) {
      throw table.unsure("there are too few columns", List.of());
    }
    if (order.size() == 2) {
      Reading only = directed(order.get(0), order.get(1));
      return new int[] {only.source(), only.target()};
    }
    for (int column : order) {
      profiles.put(column, new Profile(table.rows(), column));
      doubts.put(
          column,
          column == givenSource || column == givenTarget ? new Doubt(0, "") : findDoubt(column));
    }
    FalsePairs pairs = new FalsePairs(names, order, this::profile);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < (isGiven() ? 1 : order.size()); i++) {
      for (int j = i + 1; j < order.size(); j++) {
        if (!pairs.contains(order.get(i), order.get(j))) {
          readings.add(weigh(i, j));
        }
      }
    }
    if (readings.isEmpty()) {
      throw table.unsure("they all stand for the same thing", List.of());
    }
    readings.sort(Comparator.comparingDouble(reading -> -reading.points()));
    Reading best = readings.get(0);
    Reading rival =
        readings.stream()
            .skip(1)
            .filter(other -> !isSameGraph(best, other, pairs))
            .findFirst()
            .orElse(null);
    check(best, rival);
    if (!isGiven()
        && best.words() < ArcNames.OPPOSED
        && !profile(best.target()).lists
        && pairs.haveRange()) {
      throw table.unsure("the two that look most like ends hold a range", List.of());
    }
    Reading leftmost = best;
    for (Reading other : readings) {
      leftmost =
          other.source() < leftmost.source()
                  && other.words() >= best.words() - 2
                  && best.words() < ArcNames.OUTRIGHT
                  && isSameGraph(best, other, pairs)
              ? other
              : leftmost;
    }
    return new int[] {leftmost.source(), leftmost.target()};
  }

  private void check(Reading best, @Nullable Reading rival) throws BadInput {
    List<int[]> offers = new ArrayList<>(List.of(new int[] {best.source(), best.target()}));
    if (rival != null) {
      offers.add(new int[] {rival.source(), rival.target()});
    }
    for (int column : List.of(best.source(), best.target())) {
      double doubt = doubt(column, best.source(), best.target(), best.words()).points();
      if (doubt >= (best.words() >= ArcNames.OPPOSED ? IMPOSSIBLE : RULED_OUT)) {
        throw table.unsure(table.describe(column) + " " + doubt(column).reason(), offers);
      }
    }
    if (rival != null && best.points() - rival.points() < CLEAR) {
      throw table.unsure(
          rival.words() >= ArcNames.OPPOSED && best.words() >= ArcNames.OPPOSED
              ? "several columns are named like a source or a target"
              : "more than one pair could",
          offers);
    }
    // Numbers alone may cast doubt on the convention, but are too weak to replace it.
    if (table.names().isEmpty()
        && !areFirstTwo(best.source(), best.target())
        && profile(best.source()).isNumeric()) {
      throw table.unsure("there is no header, and the first two do not look like the ends", offers);
    }
  }

  private Reading weigh(int i, int j) {
    int one = order.get(i);
    int other = order.get(j);
    Reading named = directed(one, other);
    double points = named.words() + values(profile(one), profile(other));
    if (profile(named.target()).lists && names.isPredicateOf(named.target(), named.source())) {
      points += LISTED;
    }
    points += named.words() >= ArcNames.OUTRIGHT ? 0 : position(i, j);
    for (int column : List.of(one, other)) {
      points -= doubt(column, one, other, named.words()).points();
    }
    return new Reading(named.source(), named.target(), named.words(), points);
  }

  /** Arcs run from left to right unless the user or the words say otherwise. */
  private Reading directed(int left, int right) {
    int forth = names.points(left, right);
    int back = names.points(right, left);
    boolean turned =
        isGiven()
            ? left == givenTarget
            : back > forth || (back == forth && names.isPredicateOf(left, right));
    return turned ? new Reading(right, left, back, 0) : new Reading(left, right, forth, 0);
  }

  private static double values(Profile one, Profile other) {
    if (one.isNumeric() != other.isNumeric()) {
      return one.share(other) > 0 ? SHARED_NUMBERS * one.share(other) : -UNLIKE;
    }
    double points = (one.isNumeric() ? SHARED_NUMBERS : SHARED_WORDS) * one.share(other);
    if (one.kind == Profile.Kind.WHOLE && other.kind == Profile.Kind.WHOLE) {
      points += SAME_RANGE * one.commonRange(other);
      points /= one.isSmall() && other.isSmall() ? 2 : 1;
    }
    // An arc seldom ends where it starts. The expected number of loops is the log-odds of none.
    double expected = one.loopsByChance(other);
    int loops = one.loops(other);
    if (loops == 0) {
      return points + Math.min(NO_LOOPS, expected);
    }
    return loops > 1 && 2 * loops > expected ? points / 2 : points;
  }

  private double position(int i, int j) {
    double adjacent = j == i + 1 ? ADJACENT : 0;
    for (int k = 0; k < j; k++) {
      if (k != i && doubt(order.get(k)).points() < RULED_OUT) {
        // A column that counts the rows may be their number, or else the vertex that each is about.
        return adjacent + (i == 1 && j == 2 && profile(order.get(0)).counter ? LEADING / 2 : 0);
      }
    }
    if (isContested(i, j)) {
      return adjacent;
    }
    if (j > 1 || !table.names().isEmpty()) {
      return adjacent + LEADING;
    }
    return adjacent
        + convention(profile(order.get(0)), profile(order.get(1)), profile(order.get(2)));
  }

  /** Returns the points of the first two columns of a table without a header. */
  private double convention(Profile first, Profile second, Profile third) {
    if (first.kind != Profile.Kind.WHOLE || second.kind != Profile.Kind.WHOLE) {
      return first.share(second) > 0 ? MINGLED : CONVENTION;
    }
    boolean nextTwo = second.share(third) > first.share(second) && second.loops(third) == 0;
    // A cycle or a path also counts in its first column, but then the second follows it.
    if (first.counter
        && third.kind == Profile.Kind.WHOLE
        && Math.min(second.distinct(), third.distinct()) > 1
        && first.followedBy(second) < 0.5
        && table.rows().size() >= (nextTwo ? SOME_ROWS : MANY_ROWS)) {
      return 0;
    }
    boolean clock =
        (first.isYears()
                && !first.startsWith(second)
                && third.kind == Profile.Kind.WHOLE
                && second.commonRange(third) > 0.5)
            || (first.rising && first.stepsUnlike(second));
    return clock
        ? LEADING
        : first.isNear(second) && !(first.rising && nextTwo && first.exceeds(second))
            ? MINGLED
            : CONVENTION;
  }

  /**
   * Columns with no name in common are right for a two-sided graph, if no other could be a side.
   */
  private boolean isContested(int i, int j) {
    Profile one = profile(order.get(i));
    Profile other = profile(order.get(j));
    if (one.share(other) > 0) {
      return false;
    }
    for (int column : order.subList(j + 1, order.size())) {
      Profile further = profile(column);
      boolean text =
          further.kind == Profile.Kind.TEXT
              && (!table.names().isEmpty() || further.share(one) + further.share(other) > 0);
      if (doubt(column).points() < RULED_OUT && (text || (j > 1 && further.kind == other.kind))) {
        return true;
      }
    }
    return false;
  }

  /** Returns what speaks against a column as either end, by its values and then by its name. */
  private Doubt findDoubt(int column) {
    Profile values = profile(column);
    ColumnName name = names.name(column);
    if (values.kind == Profile.Kind.DATES) {
      return new Doubt(IMPOSSIBLE, "holds dates");
    } else if (values.kind == Profile.Kind.TRUTHS
        || (values.kind == Profile.Kind.NOTHING && !table.rows().isEmpty())) {
      return new Doubt(RULED_OUT, "holds no names");
    } else if (values.kind == Profile.Kind.FRACTIONS) {
      return new Doubt(RULED_OUT, "holds fractions, like weights or a column of a matrix");
    } else if (values.timestamps
        || (values.isYears() && !table.names().isEmpty())
        || (values.isNumeric() && name.hasAny(Lexicon.TIMES) && !name.isNoun())) {
      return new Doubt(RULED_OUT, "seems to hold times");
    } else if ((values.isNumeric() || values.listsNumbers) && !name.isNoun() && isMeasure(name)) {
      return new Doubt(RULED_OUT, "seems to hold amounts");
    }
    int signs =
        (values.counter || values.rising ? 1 : 0)
            + (values.isFlat() || values.hasNegatives() ? 1 : 0)
            + (name.hasAny(Lexicon.DETAILS) && !name.words().contains("code") ? 1 : 0);
    return new Doubt(SLIGHT * Math.min(2, signs), "");
  }

  private static boolean isMeasure(ColumnName name) {
    return (name.hasAny(Lexicon.WEIGHTS)
            && (name.words().size() == 1 || !name.hasAny(List.of("n", "w"))))
        || name.hasAny(Lexicon.QUANTITIES)
        || name.hasAny(Lexicon.MEASURES);
  }

  /** Odd values are still names, as 1.2 or 2004 may be, if the other end has them too. */
  private Doubt doubt(int column, int one, int other, int words) {
    if (words >= ArcNames.LITERAL) {
      return new Doubt(0, "");
    }
    Profile a = profile(one);
    Profile b = profile(other);
    boolean alike = a.kind == b.kind && (a.share(b) > 0 || (a.timestamps && b.timestamps));
    boolean excused =
        alike
            && (areFirstTwo(one, other)
                || words >= ArcNames.OUTRIGHT
                || (a.isYears() && words < ArcNames.OPPOSED && a.loops(b) == 0))
            && doubt(column).points() < IMPOSSIBLE
            && !isMeasure(names.name(column))
            && !names.name(column).hasAny(Lexicon.TIMES)
            && (a.kind != Profile.Kind.FRACTIONS || a.loops(b) == 0)
            && (!a.counter || table.names().isEmpty());
    return excused ? new Doubt(0, "") : doubt(column);
  }

  /** Ids and the names beside them give one graph, so either will do. */
  private boolean isSameGraph(Reading one, Reading other, FalsePairs pairs) {
    if (one.source() != other.source()
        && one.target() != other.target()
        && pairs.areOneThing(one.source(), other.source())
        && pairs.areOneThing(one.target(), other.target())) {
      return true;
    }
    return one.words() >= ArcNames.OPPOSED
        && profile(one.source()).mirrors(profile(other.source()))
        && profile(one.target()).mirrors(profile(other.target()));
  }

  private boolean areFirstTwo(int one, int other) {
    return order.subList(0, 2).containsAll(List.of(one, other));
  }

  private boolean isGiven() {
    return givenSource >= 0 || givenTarget >= 0;
  }

  private Profile profile(int column) {
    return Objects.requireNonNull(profiles.get(column));
  }

  private Doubt doubt(int column) {
    return Objects.requireNonNull(doubts.get(column));
  }
}
