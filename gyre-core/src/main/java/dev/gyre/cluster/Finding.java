package dev.gyre.cluster;

import dev.gyre.spectrum.Spectrum;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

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
          ? "No groups were found. No split that was tried explains the arcs better than noise."
          : "All vertices are in one group, so the result shows no structure.";
    }
    return shape(summary) + sureness(summary);
  }

  private static String shape(Summary summary) {
    int k = summary.k();
    String groups = "The graph has " + k + " groups";
    String net =
        format(" The net flow is %.0f%% of the arcs between them.", 100 * summary.imbalance());
    return switch (summary.pattern()) {
      case NONE -> "These " + k + " groups are no better than noise: do not rely on them.";
      case CYCLE -> groups + " in a cycle, " + chain(k) + " → 0." + net;
      case HIERARCHY -> groups + " in a hierarchy, " + chain(k) + "." + net;
      case COMMUNITIES ->
          groups + format(" that are communities: %.0f%% of arcs stay inside.", inside(summary));
      case TWO_SIDED -> groups + " in a two-sided pattern: arcs mostly cross between the sides.";
      case MIXED -> groups + " in a mixed pattern of flow." + net;
    };
  }

  private static String sureness(Summary summary) {
    Optional<Fit> fit = summary.evidence().fit();
    Optional<Spectrum> spectrum = summary.evidence().spectrum().filter(s -> s.strength() > 0);
    String verdict = summary.structured() ? " They stand out from noise: the" : " The";
    if (fit.isPresent()) {
      return verdict
          + format(
              " model gains %,.0f nats of likelihood, where %,.0f are needed.",
              Math.max(0, fit.get().gain()), fit.get().penalty());
    }
    if (spectrum.isPresent()) {
      return verdict
          + format(
              " leading eigenvalue is %.2f times the radius of the bulk.",
              spectrum.get().strength());
    }
    return summary.structured() ? " They stand out from noise." : "";
  }

  private static String chain(int k) {
    return k > 5
        ? "0 → 1 → … → " + (k - 1)
        : String.join(" → ", IntStream.range(0, k).mapToObj(Integer::toString).toList());
  }

  private static double inside(Summary summary) {
    double inside = 0;
    double all = 0;
    for (int a = 0; a < summary.k(); a++) {
      inside += (double) summary.flow(a, a);
      for (int b = 0; b < summary.k(); b++) {
        all += (double) summary.flow(a, b);
      }
    }
    return 100 * inside / all;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
