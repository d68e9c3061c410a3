package dev.gyre.auto;

import dev.gyre.model.Chances;
import dev.gyre.propagation.Beliefs;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Labels on one machine. Nothing changes them.
 *
 * @param clusters the cluster of each observed vertex
 * @param beliefs those whose likeliest clusters they are, if propagation gave them
 * @param chances the same, once they have been asked for
 * @param doubt the mean chance that a vertex belongs elsewhere, if the moves have estimated it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Labelling(
    int[] clusters, @Nullable Beliefs beliefs, @Nullable Chances chances, OptionalDouble doubt) {
  public static Labelling of(int[] clusters) {
    return new Labelling(clusters, null, null, OptionalDouble.empty());
  }

  static Labelling of(int[] clusters, double doubt) {
    return new Labelling(clusters, null, null, OptionalDouble.of(doubt));
  }

  static Labelling of(Beliefs beliefs) {
    return new Labelling(beliefs.labels(), beliefs, null, OptionalDouble.empty());
  }

  static Labelling of(Chances chances) {
    return new Labelling(chances.labels(), null, chances, OptionalDouble.empty());
  }

  /** The chances that it holds, or else chances that are sure of the clusters. */
  Chances chancesOrSure() {
    return chances != null
        ? chances
        : beliefs != null ? beliefs.chances() : Chances.sureOf(clusters);
  }
}
