package dev.gyre.io.table.columns;

import dev.gyre.columns.Lexicon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows pairs of columns that belong together without being the two ends of an arc. */
final class FalsePairs {
  private static final Pattern CODED =
      Pattern.compile(
          "(.*?)((iso|alpha|fips|nuts|iata|icao)\\d?|codes?|ids?|names?|abbr|abbrev|label|title|symbol){0,3}");
  private static final List<String> RANGES =
      List.of("page", "pages", "line", "verse", "offset", "position", "pos");

  private final ArcNames names;
  private final List<Integer> columns;
  private final IntFunction<Profile> profiles;
  private final Map<Integer, List<Integer>> twins = new HashMap<>();

  FalsePairs(ArcNames names, List<Integer> columns, IntFunction<Profile> profiles) {
    this.names = names;
    this.columns = columns;
    this.profiles = profiles;
    for (int one : columns) {
      twins.put(
          one, columns.stream().filter(other -> other != one && nameOneThing(one, other)).toList());
    }
  }

  /**
   * Returns whether two columns are the same or have two codes for one thing, as coo and coo_iso.
   */
  boolean areOneThing(int one, int other) {
    return one == other || twins.getOrDefault(one, List.of()).contains(other);
  }

  /** Returns whether a pair cannot be the ends, whatever speaks for it. */
  boolean contains(int one, int other) {
    return areOneThing(one, other)
        || mixCodes(one, other)
        || mixCodes(other, one)
        || areRange(one, other)
        || (profiles.apply(one).listsNumbers && profiles.apply(other).listsNumbers);
  }

  private boolean nameOneThing(int one, int other) {
    Profile a = profiles.apply(one);
    Profile b = profiles.apply(other);
    if (!thing(one).isEmpty()
        && thing(one).equals(thing(other))
        && !code(one).equals(code(other))) {
      return a.agreesWith(b);
    }
    // Names that say nothing leave the values: several of them, which repeat, and always together.
    return names.points(one, other) < ArcNames.OPPOSED
        && names.points(other, one) < ArcNames.OPPOSED
        && columns.size() > 3
        && (a.kind == Profile.Kind.TEXT || b.kind == Profile.Kind.TEXT)
        && a.distinct() > 1
        && a.repeats()
        && (a.share(b) == 0 || a.loops(b) > 0)
        && a.mirrors(b);
  }

  /** Returns whether the second end also comes in the code of the first. */
  private boolean mixCodes(int one, int other) {
    return !code(one).equals(code(other))
        && twins.getOrDefault(other, List.of()).stream()
            .anyMatch(
                twin ->
                    twin != one
                        && thing(twin).equals(thing(other))
                        && code(twin).equals(code(one)));
  }

  /** Returns whether two columns were ruled out as the first and the last of a range. */
  boolean haveRange() {
    return columns.stream()
        .anyMatch(one -> columns.stream().anyMatch(other -> one < other && areRange(one, other)));
  }

  /** A first and a last page look like ends, but not beside a column that lists references. */
  private boolean areRange(int one, int other) {
    boolean named = names.name(one).hasAny(RANGES) && names.name(other).hasAny(RANGES);
    int points = names.points(one, other);
    boolean opposed =
        points >= ArcNames.OPPOSED && points < ArcNames.OUTRIGHT && !names.name(one).isNoun();
    return (named || opposed)
        && columns.stream()
            .anyMatch(
                third ->
                    third != one
                        && third != other
                        && profiles.apply(third).lists
                        && (named || names.name(third).hasAny(Lexicon.RELATIONS)))
        && profiles.apply(one).staysBelow(profiles.apply(other));
  }

  /** Returns a column's name without the words at its end that say how its things are coded. */
  private String thing(int column) {
    Matcher name = CODED.matcher(names.name(column).key());
    return name.matches() ? name.group(1) : "";
  }

  private String code(int column) {
    return names.name(column).key().substring(thing(column).length());
  }
}
