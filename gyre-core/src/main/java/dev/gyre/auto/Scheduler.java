package dev.gyre.auto;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** Makes runs of the {@link Policy} on a backend, and compares them. */
final class Scheduler<L> {
  /** Each run after the first makes up for this share of vertices that runs place differently. */
  private static final double DISSENT_PER_RUN = 0.025;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final int mostSweeps;
  private final Policy<L> policy;

  Scheduler(Backend<L> backend, Ledger ledger, int mostSweeps) {
    this.backend = backend;
    this.ledger = ledger;
    this.mostSweeps = mostSweeps;
    policy = new Policy<>(backend, ledger, mostSweeps);
  }

  Backend<L> backend() {
    return backend;
  }

  Effort effort() {
    return Effort.of(backend.noise());
  }

  /** The policy for steps that run alone. Later runs share the spectra that it solves. */
  Policy<L> policy() {
    return policy;
  }

  /** Makes so many runs side by side, and says so. */
  List<Solution<L>> make(int count, BiFunction<Policy<L>, Integer, Solution<L>> run) {
    ledger.beginRuns(count);
    return sideBySide(count, run);
  }

  /** Takes so many independent steps, each with a policy of its own and its number. */
  <R> List<R> sideBySide(int count, BiFunction<Policy<L>, Integer, R> step) {
    return backend.sideBySide(
        count, (own, i) -> step.apply(new Policy<>(own, ledger, mostSweeps), i));
  }

  /** Whether the runs place few enough vertices otherwise than the best one does. */
  boolean agree(List<Solution<L>> runs) {
    List<Solution<L>> ranked = ranked(runs);
    return ranked.stream()
            .skip(1)
            .mapToDouble(
                run -> 1 - backend.overlap(ranked.get(0).labels(), run.labels()).agreement())
            .average()
            .orElse(0)
        <= DISSENT_PER_RUN * (runs.size() - 1);
  }

  /** The runs, the highest score first. */
  static <L> List<Solution<L>> ranked(List<Solution<L>> runs) {
    return runs.stream().sorted(Comparator.comparingDouble(run -> -run.score())).toList();
  }
}
