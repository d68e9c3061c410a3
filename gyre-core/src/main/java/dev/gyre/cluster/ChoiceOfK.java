package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.format;

import dev.gyre.cluster.Fit.Candidate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Says what decided the number of clusters. */
final class ChoiceOfK {
  private static final int RUNNERS_UP = 3;

  private ChoiceOfK() {}

  static String of(Summary summary) {
    String all = "K = " + summary.k();
    List<Candidate> tried = summary.evidence().fit().map(Fit::candidates).orElse(List.of());
    if (tried.isEmpty()) {
      return all + ".";
    }
    // The candidates count only the clusters that the search saw.
    int hubs = summary.evidence().hubClusters();
    int found = summary.searched().k() - hubs;
    List<String> added = new ArrayList<>();
    if (hubs > 0) {
      added.add(hubs + (hubs == 1 ? " cluster" : " clusters") + " set apart for hubs");
    }
    summary.strays().ifPresent(cluster -> added.add("the strays"));
    String without =
        added.isEmpty()
            ? ""
            : " with " + String.join(" and ", added) + "; without them, K = " + found;
    return all + without + ", " + reason(summary, tried, found);
  }

  private static String reason(Summary summary, List<Candidate> tried, int found) {
    List<Candidate> ranked =
        tried.stream()
            .sorted(
                Comparator.<Candidate>comparingDouble(one -> -one.score())
                    .thenComparing(one -> one.k() != found))
            .toList();
    Candidate best = ranked.get(0);
    if (best.k() != found) {
      return (summary.runs() > 1 ? "where the vote of the runs ended" : "where the search ended")
          + ". The best score was at K = "
          + best.k()
          + ".";
    }
    // Beside levels, the scores of neighbouring K are too fine a point.
    if (!summary.levels().isEmpty()) {
      return "chosen for the best score.";
    }
    String others =
        ranked.stream()
            .skip(1)
            .limit(RUNNERS_UP)
            .map(one -> "K = " + one.k() + " " + score(one))
            .collect(Collectors.joining(", "));
    return "chosen for the best score "
        + score(best)
        + "."
        + (others.isEmpty() ? "" : " Runners-up: " + others + ".");
  }

  private static String score(Candidate candidate) {
    return format("(%,d)", Math.round(candidate.score()));
  }
}
