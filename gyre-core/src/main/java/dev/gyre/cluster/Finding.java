package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.format;

import dev.gyre.spectrum.Spectrum;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;

/** Puts a {@link Summary} into plain sentences. */
final class Finding {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private Finding() {}

  static String of(Summary summary) {
    return groups(summary) + strays(summary);
  }

  private static String groups(Summary summary) {
    int k = summary.searched().k();
    if (k == 0) {
      return "The graph has no arcs, so it has no groups.";
    }
    if (k == 1) {
      return oneGroup(summary.evidence());
    }
    if (!summary.structured()) {
      return format("These %,d groups are no better than noise: do not rely on them.", k)
          + doubt(summary);
    }
    if (!summary.evidence().beyondDegrees().orElse(true)) {
      return format("These %,d groups only sort vertices by their degrees.", k)
          + " How many arcs each vertex sends and receives explains the graph as well as they do.";
    }
    int level = summary.leadingLevel();
    boolean finest = level == summary.levels().size();
    Summary leading = (finest ? summary : summary.levels().get(level)).withoutStrays();
    String contrasts = Contrasts.of(leading);
    String subject = contrasts.isEmpty() ? " They" : " The groups";
    return "The graph has "
        + Shape.of(leading)
        + contrasts
        + (finest ? subject : subject + format(" divide into %,d finer clusters. These", k))
        + " stand out from noise"
        + strength(summary)
        + ".";
  }

  private static String oneGroup(Evidence evidence) {
    if (evidence.hasStraysAlone()) {
      return "No groups were found. The graph consists of small separate components, such as"
          + " single pairs, and no arc joins one to another.";
    }
    return evidence.fit().filter(fit -> fit.candidates().size() > 1).isPresent()
        ? "No groups were found. No split that was tried explains "
            + data(evidence)
            + " better than noise."
        : "All vertices are in one group, so the result shows no structure.";
  }

  private static String strays(Summary summary) {
    return summary.strays().stream()
        .mapToObj(
            cluster ->
                format(
                    " All this leaves out cluster %d, the strays: %,d vertices in small separate"
                        + " components.",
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

  private static String strength(Summary summary) {
    double bits = summary.bitsPerArc().orElse(0);
    if (bits > 0) {
      return ": they save " + twoDigits(bits) + " bits per arc";
    }
    return eigenvalue(summary).map(clause -> ": the " + clause).orElse("");
  }

  private static String doubt(Summary summary) {
    OptionalDouble bits = summary.bitsPerArc();
    if (bits.isPresent() && bits.getAsDouble() < 0) {
      return " They take more bits to describe than they save.";
    }
    return eigenvalue(summary).map(clause -> " The " + clause + ".").orElse("");
  }

  private static Optional<String> eigenvalue(Summary summary) {
    return summary
        .evidence()
        .spectrum()
        .map(Spectrum::strength)
        .filter(strength -> strength > 0)
        .map(times -> format("leading eigenvalue is %.2f times the radius of the bulk", times));
  }

  private static String twoDigits(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(TWO_DIGITS);
    return rounded.setScale(Math.max(1, rounded.scale())).toPlainString();
  }
}
