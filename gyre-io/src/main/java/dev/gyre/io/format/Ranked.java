package dev.gyre.io.format;

import org.jspecify.annotations.Nullable;

/** Keeps the best of several attributes that could serve, such as a weight and a value. */
final class Ranked {
  private @Nullable String value;
  private String name = "";
  private int rank;

  void offer(String candidateName, @Nullable String candidate, int candidateRank) {
    if (candidateRank > rank && candidate != null && !candidate.isBlank()) {
      name = candidateName;
      value = candidate;
      rank = candidateRank;
    }
  }

  @Nullable String value() {
    return value;
  }

  /** Returns the name of the best, which is empty if the format has one place for it. */
  String name() {
    return name;
  }
}
