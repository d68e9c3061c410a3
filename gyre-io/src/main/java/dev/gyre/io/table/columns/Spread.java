package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.Lexicon;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds targets that are spread over numbered columns, as in {@code id, friend1, friend2}. */
final class Spread {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");
  private static final List<String> ENDINGS = List.of("st", "nd", "rd", "th");
  private static final double SHARED = 0.25;

  private Spread() {}

  /** Returns the source's column and then the targets', or nothing. */
  static List<Integer> find(
      SampledColumns table, ArcNames names, List<Integer> free, int givenSource) {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int column : free) {
      String stem = stem(names.name(column));
      if (stem != null && column != givenSource) {
        families.computeIfAbsent(stem, key -> new ArrayList<>()).add(column);
      }
    }
    List<Integer> best = List.of();
    double most = 0;
    for (Map.Entry<String, List<Integer>> family : families.entrySet()) {
      List<Integer> targets = family.getValue();
      for (int source : givenSource >= 0 ? List.of(givenSource) : free) {
        double fit =
            targets.size() > 1 && (source < targets.get(0) || source == givenSource)
                ? fit(table, names, source, family.getKey(), targets)
                : 0;
        if (fit > most) {
          most = fit;
          best = new ArrayList<>(targets);
          best.add(0, source);
        }
      }
    }
    return best;
  }

  /** Returns 0 unless a column can be the source of these, and more the better it fits. */
  private static double fit(
      SampledColumns table, ArcNames names, int source, String stem, List<Integer> targets) {
    Profile from = new Profile(table.rows(), source);
    Profile first = new Profile(table.rows(), targets.get(0));
    double share = 0;
    int loops = 0;
    int last = targets.get(targets.size() - 1);
    boolean gaps =
        4 * table.rows().stream().filter(row -> Values.isMissing(row.cell(last))).count()
            > table.rows().size();
    for (int target : targets) {
      Profile to = new Profile(table.rows(), target);
      share = Math.max(share, from.share(to));
      loops += from.loops(to);
      if (to.kind != first.kind && to.kind != Profile.Kind.NOTHING) {
        return 0;
      }
    }
    boolean relation =
        Lexicon.TARGETS.contains(stem) || names.name(targets.get(0)).hasAny(Lexicon.RELATIONS);
    boolean words = first.kind == Profile.Kind.TEXT;
    if ((!words && first.kind != Profile.Kind.WHOLE) || 4 * loops > table.rows().size()) {
      return 0;
    }
    if (share < SHARED) {
      // Without shared names only the words can show it: student, choice1, choice2.
      return relation
              && (names.isSource(source)
                  || (targets.size() > 2 && names.name(source).isNoun() && words))
          ? SHARED / 2
          : 0;
    }
    // Two numbered columns are more often the two ends, and a row's number meets theirs by chance.
    return relation
            || words
            || (loops == 0
                && from.distinct() == table.rows().size()
                && (targets.size() > 2 || gaps))
        ? share
        : 0;
  }

  /** Returns a name without its number, or null if it has none or nothing else. */
  private static @Nullable String stem(ColumnName name) {
    StringBuilder stem = new StringBuilder();
    boolean numbered = false;
    for (int i = 0; i < name.words().size(); i++) {
      String word = name.words().get(i);
      boolean letter = i > 0 && i == name.words().size() - 1 && word.matches("[a-h]");
      if (Numbers.whole(word) >= 0 || ORDINALS.contains(word) || letter) {
        numbered = true;
      } else if (!(numbered && ENDINGS.contains(word))) {
        stem.append(word);
      }
    }
    return numbered && stem.length() > 0 ? stem.toString() : null;
  }
}
