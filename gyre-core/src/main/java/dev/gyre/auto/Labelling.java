package dev.gyre.auto;

import dev.gyre.model.Chances;
import dev.gyre.propagation.Beliefs;
import org.jspecify.annotations.Nullable;

/**
 * Labels on one machine. Nothing changes them.
 *
 * @param clusters the cluster of each observed vertex
 * @param beliefs those whose likeliest clusters they are, if propagation gave them
 * @param chances the same, once they have been asked for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Labelling(int[] clusters, @Nullable Beliefs beliefs, @Nullable Chances chances) {
  public static Labelling of(int[] clusters) {
    return new Labelling(clusters, null, null);
  }

  static Labelling of(Beliefs beliefs) {
    return new Labelling(beliefs.labels(), beliefs, null);
  }

  static Labelling of(Chances chances) {
    return new Labelling(chances.labels(), null, chances);
  }
}
