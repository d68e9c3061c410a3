package dev.gyre.benchmarks;

import java.util.Map;

/**
 * The outcomes of all programs on one graph, and Gyre's ratios to the others. A ratio that was not
 * measured is NaN.
 *
 * @param graph the graph's name, or its file's name without the folder
 * @param arcs the arcs of the whole graph
 * @param k the number of clusters that was asked for, or 0
 * @param heldOut whether the programs got nine tenths of the pairs
 * @param outcomes those of the programs that ran
 */
record Race(String graph, long arcs, int k, boolean heldOut, Map<Contender, Outcome> outcomes) {
  String title() {
    return "`"
        + graph.replace("|", "\\|")
        + "`"
        + (k > 0 ? ", `-k " + k + "`" : "")
        + (heldOut ? ", 90%" : "");
  }

  Outcome of(Contender contender) {
    return outcomes.getOrDefault(contender, Outcome.ABSENT);
  }

  Outcome ours() {
    return of(Contender.GYRE);
  }

  double speedOver(Contender rival) {
    return of(rival).cost().seconds() / ours().cost().seconds();
  }

  double memoryOver(Contender rival) {
    return ours().cost().megabytes() / of(rival).cost().megabytes();
  }

  /** NaN also if the rival predicts nothing. */
  double bitsOver(Contender rival) {
    return of(rival).bits() > 0 ? ours().bits() / of(rival).bits() : Double.NaN;
  }
}
