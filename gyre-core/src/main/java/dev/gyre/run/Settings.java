package dev.gyre.run;

import java.util.Objects;

/**
 * How a computation runs: its seed, its threads and who hears of its progress. Immutable.
 *
 * <p>Results depend on the seed and never on the number of threads. When the calling thread is
 * interrupted, work stops with a {@link java.util.concurrent.CancellationException} and the thread
 * stays interrupted.
 */
public final class Settings {
  private final long seed;
  private final int threads;
  private final Progress progress;

  private Settings(long seed, int threads, Progress progress) {
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns seed 0, every core and no progress reports. */
  public static Settings defaults() {
    return new Settings(0, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Returns these settings with another seed. */
  public Settings withSeed(long seed) {
    return new Settings(seed, threads, progress);
  }

  /** Returns these settings with another number of threads, at least 1. */
  public Settings withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Settings(seed, threads, progress);
  }

  /** Returns these settings with another listener. */
  public Settings withProgress(Progress progress) {
    return new Settings(seed, threads, Objects.requireNonNull(progress));
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads that work at once. */
  public int threads() {
    return threads;
  }

  /** Returns the listener. */
  public Progress progress() {
    return progress;
  }
}
