package dev.gyre.cli;

import dev.gyre.cluster.Scores;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How well two labellings agree, on the vertices that have a label in both. */
record Agreement(double ari, double nmi, long vertices) {
  /** Scores two labellings, unless no vertex has both labels. */
  static Optional<Agreement> of(int[] first, int[] second) {
    long both =
        IntStream.range(0, first.length).filter(u -> first[u] >= 0 && second[u] >= 0).count();
    return both == 0
        ? Optional.empty()
        : Optional.of(new Agreement(Scores.ari(first, second), Scores.nmi(first, second), both));
  }

  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("ari", ari);
    fields.put("nmi", nmi);
    fields.put("vertices", vertices);
    return fields;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "ARI %.4f, NMI %.4f, on ", ari, nmi)
        + Words.vertices(vertices);
  }
}
