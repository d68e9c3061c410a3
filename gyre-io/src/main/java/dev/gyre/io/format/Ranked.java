package dev.gyre.io.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps the best of several attributes that could serve, such as a label and a name. */
final class Ranked {
  private @Nullable String value;
  private int rank;

  /** Returns how well an attribute serves as a vertex's name: 0 for not at all. */
  static int labelRank(String attribute) {
    return switch (attribute.toLowerCase(Locale.ROOT)) {
      case "label" -> 4;
      case "name" -> 3;
      case "shared name", "shared_name" -> 1;
      default -> 0;
    };
  }

  void offer(@Nullable String candidate, int candidateRank) {
    if (candidateRank > rank && candidate != null && !candidate.isBlank()) {
      value = candidate;
      rank = candidateRank;
    }
  }

  @Nullable String value() {
    return value;
  }
}
