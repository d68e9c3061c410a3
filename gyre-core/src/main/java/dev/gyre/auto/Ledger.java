package dev.gyre.auto;

import dev.gyre.run.Progress;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** The accounts of the runs, on any thread: what they have tried, and what they are doing now. */
public final class Ledger {
  private final Progress progress;
  private final Thread caller = Thread.currentThread();
  private final SortedMap<Integer, Double> scores = new TreeMap<>();
  private String stage = "";
  private String runs = "";
  private int begun;
  private int steps;
  private int sweeps;
  private boolean startGivenUp;

  public Ledger(Progress progress) {
    this.progress = progress;
    // One cluster is the null itself.
    scores.put(1, 0.0);
  }

  synchronized void beginRuns(int count) {
    runs = count == 1 ? "" : " (runs " + (begun + 1) + " to " + (begun + count) + ")";
    begun += count;
  }

  /** Sets the number of runs so far, some of which were made with no word of it. */
  synchronized void setRuns(int count) {
    begun = count;
  }

  synchronized void announce(String stage) {
    this.stage = stage;
    progress.report(stage + runs, ++steps, -1);
    if (caller.isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  synchronized void countSweep() {
    sweeps++;
    announce(stage);
  }

  synchronized <L> Solution<L> note(Solution<L> solution) {
    scores.merge(solution.k(), solution.score(), Math::max);
    return solution;
  }

  /** The best score of each K that was tried. */
  public synchronized SortedMap<Integer, Double> scores() {
    return new TreeMap<>(scores);
  }

  /** The sweeps of propagation. */
  public synchronized int sweeps() {
    return sweeps;
  }

  synchronized void giveUpStart() {
    startGivenUp = true;
  }

  /** Whether the earlier clusters fitted so badly that the runs began from nothing. */
  public synchronized boolean isStartGivenUp() {
    return startGivenUp;
  }
}
