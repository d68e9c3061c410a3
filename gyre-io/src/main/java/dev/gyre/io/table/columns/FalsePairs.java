package dev.gyre.io.table.columns;

import dev.gyre.columns.Lexicon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Knows pairs of columns that belong together without being the two ends of an arc. */
final class FalsePairs {
  private static final Pattern CODE =
      Pattern.compile(
          "(iso|alpha|fips|nuts|m49|iata|icao)\\d?|codes?|ids?|names?|abbr|abbrev|label|title|symbol");
  private static final List<String> ENDS_OF_ARCS =
      List.of("node", "vertex", "id", "station", "stop", "state");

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
        || areRange(one, other);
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

  /** A first and a last page look like ends, but not beside a column that lists references. */
  private boolean areRange(int one, int other) {
    return names.points(one, other) < ArcNames.OUTRIGHT
        && !names.name(one).key().isEmpty()
        && !names.name(one).hasAny(ENDS_OF_ARCS)
        && profiles.apply(one).staysBelow(profiles.apply(other))
        && columns.stream()
            .anyMatch(
                third ->
                    third != one
                        && third != other
                        && profiles.apply(third).lists
                        && names.name(third).hasAny(Lexicon.RELATIONS));
  }

  /** Returns a column's name without the words at its end that say how its things are coded. */
  private String thing(int column) {
    List<String> words = names.name(column).words();
    int end = words.size();
    while (end > 0) {
      if (CODE.matcher(words.get(end - 1)).matches()) {
        end--;
      } else if (end > 1 && CODE.matcher(words.get(end - 2) + words.get(end - 1)).matches()) {
        end -= 2;
      } else {
        break;
      }
    }
    return String.join("", words.subList(0, end));
  }

  private String code(int column) {
    return names.name(column).key().substring(thing(column).length());
  }
}
