package dev.gyre.spark.engine;

import dev.gyre.model.Chances;
import dev.gyre.spark.blocks.Blocks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A label for each unit.
 *
 * @param blocks kept
 * @param bound above all labels
 * @param chances kept; those whose likeliest clusters the labels are, if any
 */
record BlockLabels(Blocks<int[]> blocks, int bound, @Nullable Blocks<Chances> chances) {
  BlockLabels(Blocks<int[]> blocks, int bound) {
    this(blocks, bound, null);
  }

  /** Keeps the chances. */
  static BlockLabels of(Blocks<Chances> chances, int bound) {
    return new BlockLabels(chances.keep().map(Chances::labels).keep(), bound, chances);
  }

  /** Each unit's chance of belonging elsewhere. */
  Blocks<float[]> doubts() {
    return Objects.requireNonNull(chances)
        .map(
            own -> {
              float[] doubts = new float[own.vertexCount()];
              for (int u = 0; u < doubts.length; u++) {
                doubts[u] = 1 - own.chance(own.start(u));
              }
              return doubts;
            });
  }

  /** The chances that it holds, or else chances that are sure of the labels. */
  Blocks<Chances> chancesOrSure() {
    return chances != null ? chances : blocks.map(Chances::sureOf);
  }
}
