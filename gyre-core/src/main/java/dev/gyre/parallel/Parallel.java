package dev.gyre.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Parallel loops whose results do not depend on the number of threads: the caller fixes the chunks,
 * and partial results come back in chunk order. Every loop stops when its caller is interrupted.
 */
public final class Parallel {
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "gyre-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** The threads that no loop is using. Loops inside loops share them. */
  private final AtomicInteger idle;

  /** Work on the indices {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  /** Work on a range of indices that adds to {@code sums}, which starts at zero. */
  @FunctionalInterface
  public interface SummingRange {
    void run(int from, int to, double[] sums);
  }

  public Parallel(int threads) {
    idle = new AtomicInteger(threads - 1);
  }

  /** Throws if the current thread is interrupted, and leaves it so. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Runs tasks 0 to {@code tasks - 1}, and returns when all have ended. */
  public void forEach(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore ended = new Semaphore(0);
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                checkInterrupt();
                task.accept(i);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              ended.release();
            }
          }
        };
    for (int helper = 1;
        helper < tasks && idle.getAndUpdate(n -> n > 0 ? n - 1 : n) > 0;
        helper++) {
      HELPERS.execute(
          () -> {
            drain.run();
            idle.incrementAndGet();
          });
    }
    drain.run();
    if (!ended.tryAcquire(tasks)) {
      // While this thread waits, the loops inside the remaining tasks may use another in its place.
      idle.incrementAndGet();
      ended.acquireUninterruptibly(tasks);
      idle.decrementAndGet();
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
    checkInterrupt();
  }

  /** Returns the result of each task, in order. */
  public <T> List<T> map(int tasks, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(tasks);
    forEach(tasks, i -> results.set(i, task.apply(i)));
    List<T> list = new ArrayList<>(tasks);
    for (int i = 0; i < tasks; i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /** Covers the indices 0 to {@code size - 1} with ranges of {@code chunk} indices. */
  public void forRanges(int size, int chunk, Range range) {
    forEach(chunks(size, chunk), i -> range.run(i * chunk, end(i, size, chunk)));
  }

  /** Like {@link #forRanges}, and returns the {@code width} sums added up in chunk order. */
  public double[] sum(int size, int chunk, int width, SummingRange range) {
    double[][] parts = new double[chunks(size, chunk)][];
    forEach(
        parts.length,
        i -> {
          parts[i] = new double[width];
          range.run(i * chunk, end(i, size, chunk), parts[i]);
        });
    double[] total = new double[width];
    for (double[] part : parts) {
      for (int j = 0; j < width; j++) {
        total[j] += part[j];
      }
    }
    return total;
  }

  private static int chunks(int size, int chunk) {
    return (int) ((size + (long) chunk - 1) / chunk);
  }

  private static int end(int index, int size, int chunk) {
    return (int) Math.min(size, (index + 1L) * chunk);
  }
}
