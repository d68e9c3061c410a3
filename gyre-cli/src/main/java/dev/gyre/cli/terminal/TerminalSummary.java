package dev.gyre.cli.terminal;

import static dev.gyre.cli.terminal.Screen.tied;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@code cluster} read and found, on one screen. */
public final class TerminalSummary {
  private static final int SCREEN_ROWS = 24;
  private static final int LEAST_TABLE_ROWS = 10;
  private static final int FEWEST_TABLE_LINES = 4;
  private static final int LEVEL_ROWS = 6;

  /** A K with its score, which stay on one line. */
  private static final Pattern SOME_K = Pattern.compile("K = \\d+( \\([-\\d,]+\\))?");

  private TerminalSummary() {}

  /** Takes the name to show for each vertex, and the K that was asked for, if any. */
  public static List<String> lines(
      String input,
      List<String> notes,
      Clustering clustering,
      IntFunction<String> names,
      @Nullable Integer asked) {
    Summary summary = clustering.summary();
    List<String> lines = new ArrayList<>(Screen.wrap(InputAccount.of(input, notes, clustering)));
    lines.add("");
    lines.addAll(Screen.wrap(summary.finding()));
    Clustering leading = clustering.leadingLevel();
    int level = summary.levels().indexOf(leading.summary()) + 1;
    List<String> below = new ArrayList<>();
    if (summary.k() > 0) {
      lines.addAll(Screen.wrap(choice(summary, asked) + Assurance.of(summary)));
    }
    if (summary.k() > 1) {
      below.addAll(StrongestFlows.lines(leading.summary(), level));
    }
    summary.changes().ifPresent(changes -> below.addAll(Screen.wrap(Assurance.of(changes))));
    for (String warning : summary.evidence().warnings()) {
      below.addAll(Screen.wrap("Warning: " + warning));
    }
    if (level > 0) {
      int most = Math.max(FEWEST_TABLE_LINES, room(lines, below));
      lines.add("");
      lines.addAll(new ClusterList(leading, names, "level" + level).lines(LEVEL_ROWS, most));
    }
    // The leading level comes first, and may leave the clusters no room.
    if (summary.k() > 0 && (level == 0 || room(lines, below) >= FEWEST_TABLE_LINES)) {
      int most = Math.max(FEWEST_TABLE_LINES, room(lines, below));
      lines.add("");
      lines.addAll(
          new ClusterList(clustering, names, "#")
              .lines(Math.max(LEAST_TABLE_ROWS, most - 2), most));
    }
    if (!below.isEmpty()) {
      lines.add("");
      lines.addAll(below);
    }
    if (lines.size() >= SCREEN_ROWS) {
      lines.removeIf(String::isEmpty);
    }
    return lines.stream().map(Screen::untied).toList();
  }

  /** The lines under a table's heading. Blank lines give way, and one is left for --truth. */
  private static int room(List<String> above, List<String> below) {
    return SCREEN_ROWS
        - (int) above.stream().filter(line -> !line.isEmpty()).count()
        - below.size()
        - 2;
  }

  /** Says which K it is, and why. */
  private static String choice(Summary summary, @Nullable Integer asked) {
    String method = "Method " + summary.evidence().method() + ", ";
    if (asked != null) {
      return method
          + tied("K = " + summary.k())
          + (asked == summary.k() ? ", as asked." : " of the " + asked + " asked for.");
    }
    boolean bound = summary.evidence().fit().filter(Fit::boundDecided).isPresent();
    return method
        + SOME_K.matcher(summary.choiceOfK()).replaceAll(k -> tied(k.group()))
        + (bound ? " The bound, --max-k, decided." : "");
  }
}
