package dev.gyre.io.table.arcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.FileTypes;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import dev.gyre.io.table.cells.Records;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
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
  // Rows in one call of a kernel. Short runs let its compiled form take over sooner.
  private static final int RUN = 128;

  private final Records records;
  private final GraphSink sink;
  private final boolean typed;
  private final boolean parallel;
  private Batch filling = new Batch();
  private Batch spare = new Batch();
  private long total;
  // Set for the rest of a window once its numbers were interrupted, to keep batches large.
  private boolean namesOnly;
  private @Nullable ExecutorService worker;
  private @Nullable Future<?> running;

  /** Arcs between names in a text, and after them arcs between numbers. */
  private final class Batch implements Runnable {
    byte[] text = new byte[0];
    int[] bounds = new int[4 * RUN];
    double[] weights = new double[RUN];
    // The start and end of each arc's type in the text.
    int[] typeBounds = new int[2 * RUN];
    int[] types = new int[0];
    int count;
    int[] numbers = new int[2 * RUN];
    int numbered;
    boolean keepWeights;
    // Names that are not in the window, which follow it in the text.
    final ByteArrayOutputStream made = new ByteArrayOutputStream();
    // The places of arcs that stand for their source alone.
    final BitSet lone = new BitSet();

    @Override
    public void run() {
      int from = 0;
      for (int at = lone.nextSetBit(0); at >= 0; at = lone.nextSetBit(at + 1)) {
        addArcs(from, at);
        sink.builder().vertex(text, bounds[4 * at], bounds[4 * at + 1]);
        from = at + 1;
      }
      addArcs(from, count);
      lone.clear();
      made.reset();
      sink.builder().addArcs(numbers, numbered);
      count = 0;
      numbered = 0;
    }

    private void addArcs(int from, int to) {
      int[] part = from == 0 ? bounds : Arrays.copyOfRange(bounds, 4 * from, 4 * to);
      double[] amounts = from == 0 ? weights : Arrays.copyOfRange(weights, from, to);
      sink.builder().addArcs(text, part, keepWeights ? amounts : null, types(from, to), to - from);
    }

    private int @Nullable [] types(int from, int to) {
      if (!typed) {
        return null;
      }
      types = types.length < to - from ? new int[weights.length] : types;
      for (int i = from; i < to; i++) {
        types[i - from] = sink.types().of(text, typeBounds[2 * i], typeBounds[2 * i + 1]);
        if (types[i - from] == FileTypes.NONE) {
          return null;
        }
      }
      return types;
    }

    void makeRoom() {
      if (count + RUN > weights.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        weights = Arrays.copyOf(weights, 2 * weights.length);
        typeBounds = typed ? Arrays.copyOf(typeBounds, 2 * weights.length) : typeBounds;
      }
      if (2 * (numbered + RUN) > numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * numbers.length);
      }
    }
  }

  ArcBatches(Records records, GraphSink sink, boolean typed, int threads) {
    this.records = records;
    this.sink = sink;
    this.typed = typed;
    this.parallel = threads > 1;
  }

  /** Adds the arc between two cells of the current row, with the column of its type. */
  void add(int tail, int head, double weight, int type) {
    Batch batch = forNames();
    int at = 4 * batch.count;
    batch.bounds[at] = records.from(tail);
    batch.bounds[at + 1] = records.to(tail);
    batch.bounds[at + 2] = records.from(head);
    batch.bounds[at + 3] = records.to(head);
    if (typed) {
      batch.typeBounds[2 * batch.count] = records.from(type);
      batch.typeBounds[2 * batch.count + 1] = records.to(type);
    }
    batch.weights[batch.count++] = weight;
  }

  /** Adds an arc between names that no cell holds as they are. */
  void add(String tail, String head, double weight, String type) {
    if (filling.made.size() > Limits.LINE) {
      beforeOverwrite();
    }
    Batch batch = forNames();
    append(tail, batch.bounds, 4 * batch.count);
    append(head, batch.bounds, 4 * batch.count + 2);
    if (typed) {
      append(type, batch.typeBounds, 2 * batch.count);
    }
    batch.weights[batch.count++] = weight;
  }

  private void append(String text, int[] bounds, int at) {
    bounds[at] = records.bytes().length + filling.made.size();
    filling.made.writeBytes(text.getBytes(UTF_8));
    bounds[at + 1] = records.bytes().length + filling.made.size();
  }

  /** Adds a vertex in its turn, so that vertices keep the order in which they first appear. */
  void addVertex(String name) {
    add(name, "", 1, "");
    filling.lone.set(filling.count - 1);
  }

  /** Adds the next rows that have this shape, and returns how many there were. */
  int addPlainRows(Records.PlainShape shape) {
    Batch batch = filling;
    boolean pairs = shape.width() == 2 && shape.source() == 0;
    for (int most = 0; batch.numbered == most && pairs && !namesOnly; ) {
      batch.makeRoom();
      most += RUN;
      batch.numbered = records.plainNumbers(batch.numbers, batch.numbered, most);
    }
    if (batch.numbered > 0) {
      return batch.numbered;
    }
    int first = batch.count;
    for (int most = first; batch.count == most; ) {
      batch.makeRoom();
      most += RUN;
      batch.count = records.plainNames(shape, batch.bounds, batch.typeBounds, batch.count, most);
    }

    return batch.count - first;
  }

  @Override
  public void beforeOverwrite() {
    Batch batch = filling;
    namesOnly = false;
    if (batch.count == 0) {
      return;
    }
    int length = records.bytes().length;
    byte[] made = batch.made.toByteArray();
    batch.text =
        batch.text.length < length + made.length ? new byte[length + made.length] : batch.text;
    System.arraycopy(made, 0, batch.text, length, made.length);
    System.arraycopy(records.bytes(), 0, batch.text, 0, length);
    batch.keepWeights = sink.weights().areKept();
    total += batch.count + batch.numbered;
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

  private Batch forNames() {
    if (filling.numbered > 0) {
      beforeOverwrite();
      namesOnly = true;
    }
    filling.makeRoom();
    return filling;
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
