package dev.gyre.io.format.lines;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells LGL from a table with comments, in which "# 1" above "2 7" would be an arc from 2 to 7. */
public final class LglDetection {
  /** A target and perhaps a weight, with the word after the last # above them. */
  private record Row(String source, List<String> words) {
    String target() {
      return words.get(0);
    }
  }

  private LglDetection() {}

  /**
   * Returns whether the first lines of a file are LGL.
   *
   * @throws BadInput if they can just as well be an edge list
   */
  public static boolean fits(List<String> lines) throws BadInput {
    Set<String> sources = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    String source = null;
    for (String line : lines) {
      List<String> words = Splitter.WORDS.split(line);
      if (words.size() == 2 && words.get(0).equals("#")) {
        source = words.get(1);
        sources.add(source);
      } else if (source != null && !words.get(0).equals("#") && LglReader.isTarget(words)) {
        rows.add(new Row(source, words));
      } else {
        return false;
      }
    }
    boolean linked =
        sources.size() > 1 && rows.stream().map(Row::target).anyMatch(sources::contains);
    boolean numberedTargets = rows.stream().map(Row::target).allMatch(LglDetection::isWhole);
    boolean unweighted = rows.stream().anyMatch(row -> row.words.size() == 1);
    if (!numberedTargets || !sources.stream().allMatch(LglDetection::isWhole)) {
      return linked && (!numberedTargets || unweighted || hasFractions(rows));
    }
    if (rows.stream().map(Row::source).distinct().count() < 2) {
      // Comments at the top of a table, such as its size, have all the rows below them.
      return unweighted && (linked || rows.stream().allMatch(row -> row.words.size() == 1));
    }
    return unweighted || hasFractions(rows) || arePairsLgl(rows, linked);
  }

  /**
   * Judges rows of two whole numbers each. In LGL a vertex seldom lists itself, or a target twice.
   */
  private static boolean arePairsLgl(List<Row> rows, boolean linked) throws BadInput {
    if (rows.stream().allMatch(row -> row.words.get(0).equals(row.source))
        || rows.stream().allMatch(row -> row.words.get(1).equals(row.source))) {
      // The comments head groups of arcs with one end in common.
      return false;
    }
    Set<List<String>> arcs = new HashSet<>();
    boolean simple = true;
    for (Row row : rows) {
      simple &= arcs.add(List.of(row.source, row.target())) && !row.target().equals(row.source);
    }
    if (simple != linked) {
      throw new BadInput(
          "this can be LGL with weights, or an edge list with numbers in its comments;"
              + " give --format lgl or --format edgelist");
    }
    return linked;
  }

  private static boolean hasFractions(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.words.size() == 2 && !isWhole(row.words.get(1)));
  }

  private static boolean isWhole(String word) {
    return Numbers.whole(word) >= 0;
  }
}
