package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.format;
import static dev.gyre.cluster.Wording.percent;

import dev.gyre.spectrum.Spectrum;
import java.util.Optional;

/** Puts a {@link Summary} into plain sentences. */
final class Finding {
  private Finding() {}

  static String of(Summary summary) {
    int k = summary.k();
    if (k == 0) {
      return "The graph has no arcs, so it has no groups.";
    }
    if (k == 1) {
      boolean searched =
          summary.evidence().fit().filter(f -> f.candidates().size() > 1).isPresent();
      return searched
          ? "No groups were found. No split that was tried explains "
              + data(summary.evidence())
              + " better than noise."
          : "All vertices are in one group, so the result shows no structure.";
    }
    if (!summary.structured()) {
      return "These "
          + k
          + " groups are no better than noise: do not rely on them."
          + sureness(summary, " They");
    }
    if (!summary.evidence().beyondDegrees().orElse(true)) {
      return "These "
          + k
          + " groups only sort vertices by their degrees. How many arcs each vertex sends and"
          + " receives explains the graph as well as they do.";
    }
    int level = summary.leadingLevel();
    boolean finest = level == summary.levels().size();
    Summary leading = (finest ? summary : summary.levels().get(level)).withoutStrays();
    String contrasts = Contrasts.of(leading);
    String subject = contrasts.isEmpty() ? " They" : " The groups";
    return "The graph has "
        + Shape.of(leading)
        + contrasts
        + (finest
            ? ""
            : subject + format(" divide into %,d finer clusters.", summary.withoutStrays().k()))
        + sureness(summary, finest ? subject : " They")
        + strays(summary);
  }

  private static String strays(Summary summary) {
    return summary.strays().stream()
        .mapToObj(
            cluster ->
                format(
                    " One more cluster, %d, holds the %,d vertices of small separate components.",
                    cluster, summary.size(cluster)))
        .findAny()
        .orElse("");
  }

  private static String data(Evidence evidence) {
    if (evidence.usesWeights()) {
      return evidence.usesTypes() ? "the arcs, weights and types" : "the arcs and their weights";
    }
    return evidence.usesTypes() ? "the arcs and their types" : "the arcs";
  }

  private static String sureness(Summary summary, String subject) {
    Optional<Fit> fit = summary.evidence().fit().filter(f -> f.penalty() > 0);
    Optional<Spectrum> spectrum = summary.evidence().spectrum().filter(s -> s.strength() > 0);
    String verdict = summary.structured() ? subject + " stand out from noise: the" : " The";
    if (fit.isPresent()) {
      double ratio = Math.max(0, fit.get().gain()) / fit.get().penalty();
      String much =
          ratio < 1 ? percent(ratio) + " of" : ratio < 1.05 ? "just" : format("%,.1f times", ratio);
      return verdict + " evidence is " + much + " what is needed.";
    }
    if (spectrum.isPresent()) {
      return verdict
          + format(
              " leading eigenvalue is %.2f times the radius of the bulk.",
              spectrum.get().strength());
    }
    return summary.structured() ? subject + " stand out from noise." : "";
  }
}
