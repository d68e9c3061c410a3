package dev.gyre.spark.graph;

import dev.gyre.cluster.Evidence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of the {@link ArcParts}' values a fit and its flows use.
 *
 * @param unit what the weights measure, or null if none are used
 * @param types the names of the types, or an empty list if none are used
 */
public record ArcSchema(@Nullable String unit, List<String> types) {
  /** Only whether each pair has an arc. */
  public static final ArcSchema PLAIN = new ArcSchema(null, List.of());

  public boolean hasWeights() {
    return unit != null;
  }

  public boolean hasTypes() {
    return !types.isEmpty();
  }

  public boolean isPlain() {
    return !hasWeights() && !hasTypes();
  }

  /** Returns the evidence with a record of what was used. */
  public Evidence recordIn(Evidence evidence) {
    return evidence.withWeights(hasWeights()).withTypes(hasTypes());
  }
}
