package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.Lexicon;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the words of a header say about the ends of its arcs, in the points of {@link Readings}. */
public final class ArcNames {
  /** Two names that say which column is which. */
  static final int OPPOSED = 6;

  /** The best-named source and target, which only impossible values outweigh. */
  static final int OUTRIGHT = 24;

  // Enough to prefer source and target to from and to, and those to a mixture, whatever they hold.
  private static final int SAME_FAMILY = 12;

  /** The points of the very words "source" and "target", which no values outweigh. */
  static final int LITERAL = OUTRIGHT + 2 * SAME_FAMILY;

  private static final int SAME_STEM = 3;
  private static final int HINT = 2;
  private static final List<String> FAMILIES =
      List.of(
          "from to",
          "src dst",
          "src dest",
          "src tgt",
          "src trg",
          "origin dest",
          "orig dest",
          "origin destination",
          "sender receiver",
          "sender recipient",
          "von nach",
          "quelle ziel");
  private static final List<String> ACTIVE = List.of("ing", "er", "or");
  private static final List<String> PASSIVE = List.of("ed", "ee");
  private static final int SHORTEST_VERB = 3;

  private final List<ColumnName> names = new ArrayList<>();
  private final Map<Integer, String> sources;
  private final Map<Integer, String> targets;

  ArcNames(List<String> header) {
    for (String name : header) {
      names.add(ColumnName.of(name));
    }
    sources = bestNamed(Lexicon.SOURCES);
    targets = bestNamed(Lexicon.TARGETS);
  }

  /** Returns a name in lower case with only its letters and digits. */
  public static String key(String name) {
    return ColumnName.of(name).key();
  }

  public static List<String> keys(List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      keys.add(key(name));
    }
    return keys;
  }

  /** Returns whether a name is that of a thing that may be a vertex, or of its id. */
  public static boolean isNoun(String name) {
    return ColumnName.isNoun(key(name));
  }

  /** Returns whether a row names a source and a target in so many words. */
  public static boolean areCertain(List<String> cells) {
    if (isData(cells)) {
      return false;
    }
    ArcNames header = new ArcNames(cells);
    return !header.sources.isEmpty() && !header.targets.isEmpty();
  }

  /** Returns whether a row reads like a header, though it could also be an arc. */
  public static boolean arePlausible(List<String> cells) {
    if (isData(cells)) {
      return false;
    }
    ArcNames header = new ArcNames(cells.subList(0, Math.min(cells.size(), Sample.COLUMNS)));
    for (ColumnName one : header.names) {
      for (ColumnName other : header.names) {
        String stem = commonStem(one, other, Lexicon.PAIRED);
        if ((one.key().length() > 1 && opposition(one, other) > 0)
            || (stem != null && (isTerm(stem) || stem.equals("v") || stem.startsWith("col")))) {
          return true;
        }
      }
    }
    List<String> ends = List.of(header.name(0).key(), header.name(1).key());
    return (isTerm(header.name(0)) && isTerm(header.name(1)))
        || areSpread(cells)
        || ends.contains("source")
        || ends.contains("target");
  }

  /**
   * Returns whether a row is like {@code id, friend1, friend2}: a plain name, then numbered ones.
   */
  public static boolean areSpread(List<String> cells) {
    for (int i = 1; i + 1 < Math.min(cells.size(), Sample.COLUMNS); i++) {
      String stem =
          commonStem(ColumnName.of(cells.get(i)), ColumnName.of(cells.get(i + 1)), "1", "2");
      if (stem != null && !stem.isEmpty() && Character.isLetter(stem.charAt(0))) {
        return !cells.get(0).isEmpty() && !Values.hasDigit(cells.get(0));
      }
    }
    return false;
  }

  /** Returns whether any cell has a word that headers use. */
  public static boolean areSuggestive(List<String> cells) {
    for (String cell : cells) {
      ColumnName name = ColumnName.of(cell);
      if (name.isNoun() || name.hasAny(Lexicon.RELATIONS) || gives(name) || takes(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a name is that of an id, a weight, a time or another detail of an arc. */
  public static boolean isOfADetail(String cell) {
    ColumnName name = ColumnName.of(cell);
    return name.words().contains("id")
        || (name.key().length() > 1 && Lexicon.WEIGHTS.contains(name.key()))
        || Lexicon.TIMES.contains(name.key());
  }

  ColumnName name(int column) {
    return column < names.size() ? names.get(column) : ColumnName.of("");
  }

  /** Returns the columns that are called source or target outright. */
  Set<Integer> outright() {
    Set<Integer> columns = new HashSet<>(sources.keySet());
    columns.addAll(targets.keySet());
    return columns;
  }

  boolean isSource(int column) {
    return sources.containsKey(column);
  }

  /** Returns how strongly the names say that arcs run from one column to another. */
  int points(int source, int target) {
    if (sources.containsKey(source) && targets.containsKey(target)) {
      String family = sources.get(source) + " " + targets.get(target);
      return OUTRIGHT
          + SAME_FAMILY * (family.equals("source target") ? 2 : FAMILIES.contains(family) ? 1 : 0);
    }
    ColumnName from = name(source);
    ColumnName to = name(target);
    if (from.key().isEmpty() || to.key().isEmpty()) {
      return 0;
    }

    // Nouns say that these are the ends, but not which is which.
    int things = thingness(from) + thingness(to);
    int opposed = opposition(from, to);
    if (opposed > 0) {
      return opposed + things;
    }
    String stem = commonStem(from, to, Lexicon.PAIRED);
    if (stem != null) {
      return things + (ColumnName.isNoun(stem) ? OPPOSED + SAME_STEM : SAME_STEM);
    }
    int told =
        (leadsWith(from, Lexicon.SOURCES, Lexicon.GIVERS, to) || isAgent(from) ? 1 : 0)
            + (leadsWith(to, Lexicon.TARGETS, Lexicon.TAKERS, from) ? 1 : 0);
    return things + HINT * told + (areAlike(from, to) ? HINT : 0);
  }

  /** Returns whether one column says what another's thing does, as requires does of package. */
  boolean isPredicateOf(int column, int subject) {
    return name(subject).isNoun()
        && !name(subject).hasAny(Lexicon.RELATIONS)
        && name(column).words().stream()
            .anyMatch(word -> word.endsWith("s") && Lexicon.RELATIONS.contains(word));
  }

  private static int thingness(ColumnName name) {
    return name.hasAny(Lexicon.RELATIONS) ? HINT : name.isNoun() ? 1 : 0;
  }

  /** Returns the points of names such as src_host and dst_host, or payer and beneficiary. */
  private static int opposition(ColumnName from, ColumnName to) {
    if (from.key().equals(to.key())) {
      return 0;
    }
    boolean opposed = gives(from) && takes(to);
    boolean sameStem = false;
    for (String word : rolesOf(from)) {
      for (String other : Lexicon.TARGETS) {
        sameStem |= commonStem(from, to, word, other) != null;
      }
      for (String other : to.words()) {
        sameStem |= Lexicon.TAKERS.contains(other) && commonStem(from, to, word, other) != null;
      }
    }
    for (String word : from.words()) {
      for (String other : to.words()) {
        if (areActiveAndPassive(word, other)) {
          opposed = true;
          sameStem |= commonStem(from, to, word, other) != null;
        }
      }
    }
    // Beside origin_port, any other word before port is the other end.
    if (from.words().size() > 1
        && to.words().size() == from.words().size()
        && (gives(from) != gives(to) || takes(from) != takes(to))) {
      List<String> rest = from.words().subList(1, from.words().size());
      opposed |=
          rest.equals(to.words().subList(1, to.words().size()))
              && !Lexicon.FILLERS.contains(String.join("", rest))
              && !takes(from)
              && !gives(to);
    }
    boolean bare = false;
    for (String[] pair : Lexicon.OPPOSITES) {
      String stem = commonStem(from, to, pair[0], pair[1]);
      bare |= stem != null && stem.isEmpty();
      sameStem |= stem != null && !stem.isEmpty();
      // A word of one or two letters means too many things to count without the same stem.
      boolean first = pair[0].length() > 2 && from.words().contains(pair[0]);
      boolean second = pair[1].length() > 2 && to.words().contains(pair[1]);
      opposed |=
          (first && second)
              || (from.key().equals(pair[0]) && first && takes(to))
              || (to.key().equals(pair[1]) && second && gives(from));
    }
    return sameStem ? OPPOSED + SAME_STEM : opposed || bare ? OPPOSED : 0;
  }

  /** Returns the words for a source that a name has, apart or run together with others. */
  private static List<String> rolesOf(ColumnName name) {
    List<String> roles = new ArrayList<>();
    for (Collection<String> words : List.of(Lexicon.SOURCES, Lexicon.GIVERS, List.of("start"))) {
      for (String word : words) {
        if (name.key().contains(word)) {
          roles.add(word);
        }
      }
    }
    return roles;
  }

  private static boolean gives(ColumnName name) {
    return isAgent(name) || name.hasAny(Lexicon.SOURCES) || name.hasAny(Lexicon.GIVERS);
  }

  private static boolean takes(ColumnName name) {
    return !isAgent(name) && (name.hasAny(Lexicon.TARGETS) || name.hasAny(Lexicon.TAKERS));
  }

  private static boolean isAgent(ColumnName name) {
    int by = name.words().indexOf("by");
    return by > 0 && Lexicon.DONE_BY.contains(name.words().get(by - 1));
  }

  /** One word settles the sides in from_city or cited_paper, but not in inherits_from. */
  private static boolean leadsWith(
      ColumnName name, List<String> outright, Set<String> roles, ColumnName other) {
    if (name.words().contains("by")) {
      return false;
    }
    for (String word : outright) {
      String rest = name.without(word);
      if (rest != null
          && (name.words().get(0).equals(word)
              || rest.equals(other.key())
              || Lexicon.FILLERS.contains(rest))) {
        return true;
      }
    }
    return name.hasAny(roles);
  }

  /** Caller and callee, citing and cited, mentor and mentee. */
  private static boolean areActiveAndPassive(String one, String other) {
    for (String active : ACTIVE) {
      for (String passive : PASSIVE) {
        int verb = one.length() - active.length();
        if (verb >= SHORTEST_VERB
            && one.endsWith(active)
            && (other.equals(one.substring(0, verb) + passive)
                || (one.startsWith("at", verb - 2)
                    && other.equals(one.substring(0, verb - 2) + passive)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether two names share a word that says more than "id". */
  private static boolean areAlike(ColumnName one, ColumnName other) {
    for (String word : one.words()) {
      if (!word.equals("id") && !word.equals("name") && other.words().contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String commonStem(
      ColumnName one, ColumnName other, List<String[]> pairs) {
    for (String[] pair : pairs) {
      String stem = commonStem(one, other, pair[0], pair[1]);
      if (stem != null) {
        return stem;
      }
    }
    return null;
  }

  private static @Nullable String commonStem(
      ColumnName one, ColumnName other, String mark, String otherMark) {
    String stem = one.key().contains(mark) ? one.without(mark) : null;
    String otherStem = stem == null ? null : other.without(otherMark);
    if (stem == null || otherStem == null) {
      return null;
    }
    // German joins some words with an s: Herkunftsland, Zielland.
    boolean joined =
        Math.min(stem.length(), otherStem.length()) > 2
            && (stem.equals("s" + otherStem) || otherStem.equals("s" + stem));
    return joined || stem.equals(otherStem) ? stem : null;
  }

  private static boolean isTerm(String key) {
    return ColumnName.isNoun(key) || Lexicon.RELATIONS.contains(key);
  }

  private static boolean isTerm(ColumnName name) {
    return isTerm(name.key())
        || isAgent(name)
        || name.hasAny(Lexicon.GIVERS)
        || name.hasAny(Lexicon.TAKERS)
        || (name.words().size() == 2
            && isTerm(name.words().get(0))
            && List.of("id", "to", "on", "by", "of", "from", "with").contains(name.words().get(1)));
  }

  /** Returns the columns that have one of these words with the least beside it, and the word. */
  private Map<Integer, String> bestNamed(List<String> words) {
    Map<Integer, String> columns = new HashMap<>();
    int best = Integer.MAX_VALUE;
    for (int column = 0; column < names.size(); column++) {
      ColumnName name = names.get(column);
      for (String word : words) {
        String rest = name.key().contains(word) ? name.without(word) : null;
        int rank = rest == null ? -1 : Lexicon.FILLERS.indexOf(rest);
        if (rest != null && (rest.isEmpty() || rank >= 0) && rank <= best) {
          if (rank < best) {
            columns.clear();
          }
          best = rank;
          columns.put(column, word);
        }
      }
    }
    return columns;
  }

  /** Saves the search on the commonest rows, which start with two numbers. */
  private static boolean isData(List<String> cells) {
    return cells.size() < 2
        || (Numbers.whole(cells.get(0)) >= 0 && Numbers.whole(cells.get(1)) >= 0);
  }
}
