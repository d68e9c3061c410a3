package dev.gyre.io.format.lines;

import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Shown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How the lines of an adjacency list are punctuated.
 *
 * @param afterSource what follows the source: a colon, an arrow, or the separators of a splitter
 * @param targets what splits the rest of the line
 */
record ListSyntax(String afterSource, Splitter targets) {
  private static final List<String> MARKS = List.of("->", "=>", "→", ":");
  private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|", Splitter.BLANKS);

  /**
   * Returns the syntax under which most sources are also targets, as they are only when the lines
   * are split rightly. Among equals the rarer punctuation wins, if the lines have it.
   */
  static ListSyntax of(List<String> lines, Hints hints) {
    String quotes = hints.quotes() ? "\"" : "";
    Character given = hints.delimiter();
    if (given != null) {
      String separators = given == ' ' ? Splitter.BLANKS : given.toString();
      return new ListSyntax(separators, new Splitter(separators, quotes));
    }
    ListSyntax best = new ListSyntax(Splitter.BLANKS, new Splitter(Splitter.BLANKS, quotes));
    int most = -1;
    for (ListSyntax syntax : candidates(lines, quotes)) {
      int score = syntax.score(lines);
      if (score > most) {
        best = syntax;
        most = score;
      }
    }
    return best;
  }

  /** Returns the source of a line and then its targets, of which some may be empty. */
  List<String> split(String line) {
    if (afterSource.equals(targets.separators())) {
      return targets.split(line);
    }
    List<String> parts;
    if (MARKS.contains(afterSource)) {
      int spaced = (line + " ").indexOf(afterSource + " ");
      int at = spaced >= 0 ? spaced : line.indexOf(afterSource);
      String source = Lines.trim(at < 0 ? line : line.substring(0, at));
      parts = new ArrayList<>(new Splitter("\n", targets.quotes()).split(source));
      parts.add(0, parts.isEmpty() ? "" : parts.remove(0));
      parts.add(at < 0 ? "" : Lines.trim(line.substring(at + afterSource.length())));
    } else {
      parts = new Splitter(afterSource, targets.quotes()).split(line, 1);
    }
    if (parts.size() > 1) {
      parts.addAll(targets.split(withoutBrackets(parts.remove(1))));
    }
    return parts;
  }

  /** Returns the syntax in words. */
  String describe() {
    return afterSource.equals(targets.separators())
        ? "separated by " + inWords(afterSource)
        : "which follow "
            + inWords(afterSource)
            + " and are separated by "
            + inWords(targets.separators());
  }

  private static List<ListSyntax> candidates(List<String> lines, String quotes) {
    List<String> heads = new ArrayList<>();
    for (String mark : MARKS) {
      // Names such as GO:0001 have a colon each.
      if (lines.stream().anyMatch(line -> line.contains(mark))
          && lines.stream().allMatch(line -> endsSource(mark, line))) {
        heads.add(mark);
      }
    }
    List<String> present =
        SEPARATORS.stream()
            .filter(s -> s.length() > 1 || lines.stream().anyMatch(line -> line.contains(s)))
            .toList();
    List<ListSyntax> candidates = new ArrayList<>();
    for (String head : heads) {
      present.forEach(tail -> candidates.add(new ListSyntax(head, new Splitter(tail, quotes))));
    }
    if (lines.stream()
        .allMatch(line -> line.matches("[^\\s,;]++(\\s++[^\\s,;]++([,;] ?[^\\s,;]++)*+)?"))) {
      // One word, a blank and a list: a source would hardly be the only name with a space.
      present.stream()
          .filter(tail -> tail.equals(",") || tail.equals(";"))
          .forEach(
              tail -> candidates.add(new ListSyntax(Splitter.BLANKS, new Splitter(tail, quotes))));
    }
    present.forEach(both -> candidates.add(new ListSyntax(both, new Splitter(both, quotes))));
    for (String head : present) {
      present.forEach(tail -> candidates.add(new ListSyntax(head, new Splitter(tail, quotes))));
    }
    return candidates;
  }

  private static boolean endsSource(String mark, String line) {
    int first = line.indexOf(mark);
    return first < 0
        ? line.indexOf(',') < 0 && line.indexOf('\t') < 0
        : (line + " ").contains(mark + " ") || first == line.lastIndexOf(mark);
  }

  private int score(List<String> lines) {
    Set<String> sources = new HashSet<>();
    Set<String> named = new HashSet<>();
    for (String line : lines) {
      List<String> names = split(line);
      if (!names.isEmpty()) {
        sources.add(names.get(0));
        named.addAll(names.subList(1, names.size()));
      }
    }
    // Too fine a split matches the first words of names, but leaves lines that share their source.
    named.retainAll(sources);
    return named.isEmpty() ? 0 : named.size() + sources.size();
  }

  private static String withoutBrackets(String list) {
    boolean enclosed =
        (list.startsWith("[") && list.indexOf(']') == list.length() - 1)
            || (list.startsWith("{") && list.indexOf('}') == list.length() - 1);
    return enclosed ? list.substring(1, list.length() - 1) : list;
  }

  private static String inWords(String punctuation) {
    return punctuation.equals(Splitter.BLANKS)
        ? "spaces"
        : punctuation.equals("\t") ? "tabs" : Shown.quote(punctuation);
  }
}
