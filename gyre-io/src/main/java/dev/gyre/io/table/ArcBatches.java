package dev.gyre.io.table;

import dev.gyre.io.source.GraphSink;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Hands the arcs of an edge list to the builder a window at a time. On a large file a second thread
 * numbers the names of one batch while the next is split; batches keep their order.
 */
final class ArcBatches implements Records.Listener, AutoCloseable {
  private static final int ARCS_BEFORE_A_THREAD = 1 << 15;

  private final Records records;
  private final GraphSink sink;
  private final boolean weighted;
  private final boolean parallel;
  private Batch filling = new Batch();
  private Batch spare = new Batch();
  private long total;
  private @Nullable ExecutorService worker;
  private @Nullable Future<?> running;

  private final class Batch implements Runnable {
    byte[] text = new byte[0];
    int[] bounds = new int[4 * 64];
    double[] weights = new double[64];
    int count;
    boolean keepWeights;

    @Override
    public void run() {
      sink.builder().addArcs(text, bounds, keepWeights ? weights : null, count);
      count = 0;
    }

    void makeRoom() {
      if (count == weights.length) {
        bounds = Arrays.copyOf(bounds, 8 * count);
        weights = Arrays.copyOf(weights, 2 * count);
      }
    }
  }

  ArcBatches(Records records, GraphSink sink, boolean weighted, int threads) {
    this.records = records;
    this.sink = sink;
    this.weighted = weighted;
    this.parallel = threads > 1;
  }

  /** Adds the arc between two cells of the current row. */
  void add(int tail, int head, double weight) {
    Batch batch = filling;
    batch.makeRoom();
    int at = 4 * batch.count;
    batch.bounds[at] = records.from(tail);
    batch.bounds[at + 1] = records.to(tail);
    batch.bounds[at + 2] = records.from(head);
    batch.bounds[at + 3] = records.to(head);
    batch.weights[batch.count++] = weight;
  }

  /** Adds the next rows that are just a source and a target, and returns how many there were. */
  int addPlainRows(DataRows rows, boolean headed) {
    Batch batch = filling;
    int first = batch.count;
    int end;
    do {
      batch.makeRoom();
      // Short runs let the compiled loop take over sooner.
      end = Math.min(batch.weights.length, batch.count + 256);
      batch.count = records.plainPairs(batch.bounds, batch.count, end);
    } while (batch.count == end);
    if (headed) {
      dropHeaders(rows, batch, first, records.bytes());
    }
    return batch.count - first;
  }

  @Override
  public void beforeOverwrite() {
    Batch batch = filling;
    if (batch.count == 0) {
      return;
    }
    byte[] bytes = records.bytes();
    batch.text = batch.text.length < bytes.length ? new byte[bytes.length] : batch.text;
    System.arraycopy(bytes, 0, batch.text, 0, bytes.length);
    batch.keepWeights = weighted && sink.keepsWeights();
    total += batch.count;
    await();
    if (parallel && total > ARCS_BEFORE_A_THREAD) {
      worker = worker != null ? worker : Executors.newSingleThreadExecutor();
      running = worker.submit(batch);
      filling = spare;
      spare = batch;
    } else {
      batch.run();
    }
  }

  /** Returns when the builder has every arc. */
  void finish() {
    beforeOverwrite();
    await();
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.shutdown();
    }
  }

  private static void dropHeaders(DataRows rows, Batch batch, int first, byte[] bytes) {
    int kept = first;
    for (int i = first; i < batch.count; i++) {
      if (rows.isHeader(bytes, batch.bounds, 4 * i)) {
        rows.countRepeatedHeader();
      } else if (kept++ < i) {
        System.arraycopy(batch.bounds, 4 * i, batch.bounds, 4 * (kept - 1), 4);
      }
    }
    batch.count = kept;
  }

  private void await() {
    try {
      if (running != null) {
        running.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
