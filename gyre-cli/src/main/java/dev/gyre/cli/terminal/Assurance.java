package dev.gyre.cli.terminal;

import dev.gyre.cluster.Changes;
import dev.gyre.cluster.Summary;
import dev.gyre.io.source.Shown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Sentences on how a result holds up: across levels and runs, against guides, and over time. */
final class Assurance {
  private static final int LISTED = 3;

  /** Below this a guide is said to be ignored. */
  private static final double LEAST_TRUST = 0.05;

  private Assurance() {}

  /** Returns the sentences that apply, each after a space. */
  static String of(Summary summary) {
    StringBuilder text = new StringBuilder();
    List<Integer> sizes = summary.levels().stream().map(Assurance::groups).toList();
    if (!sizes.isEmpty()) {
      text.append(sizes.size() > 1 ? " Coarser levels have " : " A coarser level has ")
          .append(Phrases.list(sizes, sizes.size()))
          .append(summary.strays().isPresent() ? " groups and the strays" : " groups")
          .append(" (--levels).");
    }
    // Runs from one start are not independent, so their agreement says nothing.
    if (summary.k() > 1 && summary.agreement().isPresent() && summary.changes().isEmpty()) {
      text.append(runs(summary, summary.agreement().getAsDouble()));
    }
    summary.evidence().trust().forEach((guide, trust) -> text.append(guide(guide, trust)));
    return text.toString();
  }

  private static int groups(Summary level) {
    return level.k() - (level.strays().isPresent() ? 1 : 0);
  }

  private static String runs(Summary summary, double overall) {
    int least =
        Arrays.stream(summary.order())
            .boxed()
            .min(Comparator.comparingDouble(c -> summary.agreement(c).orElseThrow()))
            .orElseThrow();
    String worst = Phrases.percent(summary.agreement(least).orElseThrow());
    return " "
        + summary.runs()
        + " runs agree on "
        + Phrases.percent(overall)
        + " of vertices"
        + (worst.equals(Phrases.percent(overall))
            ? "."
            : ", and least on cluster " + least + " (" + worst + ").");
  }

  private static String guide(String name, double trust) {
    return " The guide "
        + Shown.quote(name)
        + (trust < LEAST_TRUST
            ? " says little about the arcs, and was all but ignored."
            : " was trusted to " + Phrases.percent(trust) + ".");
  }

  static String of(Changes changes) {
    List<String> events = new ArrayList<>();
    add(events, "Split: ", parts(changes.splits(), " into "));
    add(events, "Merged: ", parts(changes.merges(), " from "));
    add(events, "New clusters: ", changes.newClusters());
    add(events, "Gone: ", changes.lostClusters());
    return "Since the start, "
        + Phrases.vertices(changes.kept())
        + " kept their cluster, "
        + Phrases.number(changes.moved())
        + " moved, "
        + Phrases.number(changes.came())
        + " came and "
        + Phrases.number(changes.went())
        + " went."
        + String.join("", events);
  }

  private static List<String> parts(Map<Integer, List<Integer>> wholes, String word) {
    List<String> all = new ArrayList<>();
    wholes.forEach(
        (whole, parts) ->
            all.add(
                whole
                    + word
                    + (parts.size() > LISTED
                        ? parts.size() + " parts"
                        : String.join("+", parts.stream().map(Object::toString).toList()))));
    return all;
  }

  private static void add(List<String> events, String heading, List<?> items) {
    if (!items.isEmpty()) {
      events.add(" " + heading + Phrases.list(items, LISTED) + ".");
    }
  }
}
