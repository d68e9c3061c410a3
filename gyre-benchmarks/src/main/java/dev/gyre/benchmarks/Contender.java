package dev.gyre.benchmarks;

import java.util.Arrays;

/** The programs that {@link RivalsCommand} runs, in the order of its table. */
enum Contender {
  GYRE("gyre", "Gyre"),
  ONE_RUN("one-run", "Gyre, `--runs 1`"),
  RELEASE_1_1("1.1.0", "1.1.0"),
  RELEASE_1_0("1.0.0", "1.0.0"),
  LEIDEN("leiden", "Leiden"),
  GRAPH_TOOL("graph-tool", "graph-tool");

  private final String word;
  private final String title;

  Contender(String word, String title) {
    this.word = word;
    this.title = title;
  }

  static Contender named(String word) {
    return Arrays.stream(values())
        .filter(contender -> contender.word.equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no rival "
                        + word
                        + ": choose from "
                        + Arrays.stream(values()).skip(1).map(rival -> rival.word).toList()));
  }

  String title() {
    return title;
  }

  /** Whether it is another project's program. Only those are stopped at the time limit. */
  boolean isOutside() {
    return this == LEIDEN || this == GRAPH_TOOL;
  }
}
