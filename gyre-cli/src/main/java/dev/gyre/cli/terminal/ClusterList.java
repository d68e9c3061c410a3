package dev.gyre.cli.terminal;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Mark;
import dev.gyre.cluster.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Each cluster's size, marks and best-connected members, side by side where there are many. */
final class ClusterList {
  private static final int MEMBERS = 4;
  private static final int MAX_COLUMNS = 3;

  /** A member's name is cut no shorter than this to stand beside a mark. */
  private static final int SHORTEST_NAME = 12;

  private final IntFunction<String> names;
  private final Summary summary;
  private final String heading;
  private final int[] clusters;
  private final int[][] members;
  private final boolean marked;
  private final boolean plainValues;
  private final int numberWidth;
  private final int sizeWidth;

  /** Takes what stands over the clusters' numbers. */
  ClusterList(Clustering clustering, IntFunction<String> names, String heading) {
    this.names = names;
    this.summary = clustering.summary();
    this.heading = heading;
    this.clusters = Arrays.stream(summary.order()).sorted().toArray();
    this.members = bestConnected(clustering);
    Set<String> marking = new HashSet<>();
    Arrays.stream(clusters)
        .forEach(c -> summary.marks(c).forEach(mark -> marking.add(mark.attribute())));
    this.marked = !marking.isEmpty();
    // Words from the only attribute that marks anything speak for themselves; numbers do not.
    this.plainValues =
        marking.size() == 1
            && Arrays.stream(clusters)
                .boxed()
                .flatMap(c -> summary.marks(c).stream())
                .allMatch(mark -> mark.value().matches("(?s)\\p{L}.*"));
    long largest = Arrays.stream(clusters).mapToLong(summary::size).max().orElse(0);
    this.numberWidth =
        Math.max(heading.length(), Integer.toString(clusters[clusters.length - 1]).length());
    this.sizeWidth = Math.max("size".length(), Phrases.number(largest).length());
  }

  /**
   * Returns the table in the fewest columns that need no more rows than there is room for.
   *
   * @param most the lines under the heading, beyond which the smallest clusters are left out
   */
  List<String> lines(int room, int most) {
    int widest = marked || heading.length() > 1 ? MAX_COLUMNS - 1 : MAX_COLUMNS;
    int places = widest * (summary.k() <= widest * most ? most : most - 1);
    int[] shown =
        Arrays.stream(clusters)
            .boxed()
            .sorted(Comparator.comparingLong(c -> -summary.size(c)))
            .limit(places)
            .mapToInt(c -> c)
            .sorted()
            .toArray();
    int columns = Math.min(widest, (shown.length - 1) / Math.min(room, places / widest) + 1);
    int rows = (shown.length - 1) / columns + 1;
    int width = (Screen.SCREEN + 2) / columns - 2;
    String members = columns == 1 ? "best-connected members" : "best-connected";
    String header = start(heading, "size") + (marked ? "marks; " : "") + members;
    header = header.length() > width ? start(heading, "size") + "members" : header;
    List<String> lines = new ArrayList<>();
    lines.add((Screen.padRight(header, width) + "  ").repeat(columns).stripTrailing());
    for (int row = 0; row < rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int i = row; i < shown.length; i += rows) {
        line.append(Screen.padRight(cell(shown[i], width), width)).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    if (shown.length < summary.k()) {
      lines.add("These are the " + shown.length + " largest; --summary has the size of each.");
    }
    return lines;
  }

  private String start(String number, String size) {
    return Screen.padLeft(number, numberWidth) + " " + Screen.padLeft(size, sizeWidth) + "  ";
  }

  private String cell(int cluster, int width) {
    String start = start(Integer.toString(cluster), Phrases.number(summary.size(cluster)));
    int room = Math.max(1, width - start.length());
    List<String> traits = new ArrayList<>();
    if (cluster == summary.strays().orElse(-1)) {
      traits.add("(strays)");
    }
    summary.marks(cluster).forEach(mark -> traits.add(words(mark)));
    String marks = fill(traits, room, 2 * room / 3);
    List<String> shown =
        Arrays.stream(members[summary.place(cluster)])
            .limit(MEMBERS)
            .filter(u -> u >= 0)
            .mapToObj(names)
            .toList();
    if (marks.isEmpty()) {
      return start + fill(shown, room, room);
    }
    int rest = room - Screen.width(marks) - 2;
    boolean fits = rest >= Math.min(SHORTEST_NAME, Screen.width(shown.get(0))) && rest > 0;
    return start + marks + (fits ? "; " + fill(shown, rest, rest) : "");
  }

  private String words(Mark mark) {
    return plainValues ? Phrases.percent(mark.share()) + " " + mark.value() : mark.toString();
  }

  /** Returns the first item, cut to the room, and as many more as fit whole in the second width. */
  private static String fill(List<String> items, int room, int forMore) {
    String text = items.isEmpty() ? "" : Screen.cut(items.get(0), room);
    for (int i = 1; i < items.size(); i++) {
      String longer = text + ", " + Screen.cut(items.get(i), room);
      if (Screen.width(longer) > forMore) {
        break;
      }
      text = longer;
    }
    return text;
  }

  /** Returns each cluster's vertices with the most neighbours or weight, best first, then -1. */
  private static int[][] bestConnected(Clustering clustering) {
    double[] strengths = clustering.strengths();
    int[][] best = new int[clustering.k()][MEMBERS + 1];
    Arrays.stream(best).forEach(row -> Arrays.fill(row, -1));
    for (int u = 0; u < strengths.length; u++) {
      if (clustering.cluster(u) != Clustering.NONE) {
        int[] row = best[clustering.summary().place(clustering.cluster(u))];
        int at = MEMBERS;
        for (; at > 0 && (row[at - 1] < 0 || strengths[row[at - 1]] < strengths[u]); at--) {
          row[at] = row[at - 1];
        }
        row[at] = u;
      }
    }
    return best;
  }
}
