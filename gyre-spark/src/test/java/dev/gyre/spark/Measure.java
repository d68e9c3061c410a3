package dev.gyre.spark;

import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clusterer;
import dev.gyre.cluster.CnbtSpectral;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/**
 * Prints the time and the shuffled bytes of each stage of a clustering, beside the time on one
 * machine. The script {@code measure} runs it.
 */
public final class Measure extends SparkListener {

  private static final class Stage {
    double seconds;
    long bytes;
    long iterations;
  }

  private final SparkSession session;
  private final Map<String, Stage> stages = new LinkedHashMap<>();
  private volatile long written;
  private long counted;
  private long last;
  private long since = System.nanoTime();
  private Stage current = new Stage();

  private Measure(SparkSession session) {
    this.session = session;
    session.sparkContext().addSparkListener(this);
  }

  /** Takes the number of vertices, the method, and a folder to work in. */
  public static void main(String[] args) {
    int vertices = Integer.parseInt(args[0]);
    String method = args[1];
    SparkSession session = SparkSession.builder().getOrCreate();
    session.sparkContext().setCheckpointDir(args[2] + "/checkpoints");
    PlantedCycle.write(session, vertices, args[2] + "/arcs");

    Measure measure = new Measure(session);
    SparkClustering result =
        new GyreClustering()
            .setMethod(method)
            .setK(3)
            .setProgress((stage, done, total) -> measure.report(stage, done))
            .run(session.read().parquet(args[2] + "/arcs"));
    measure.charge();
    session.stop();
    measure.print(PlantedCycle.ARCS_PER_VERTEX * (double) vertices);
    System.out.println("partitions: " + result.fields().get("partitions"));

    Clusterer local = method.equals("auto") ? new Auto().withK(3) : new CnbtSpectral(3);
    long start = System.nanoTime();
    local.cluster(PlantedCycle.inMemory(vertices));
    System.out.printf(Locale.ROOT, "one machine: %.1f s%n", (System.nanoTime() - start) / 1e9);
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    written += end.taskMetrics().shuffleWriteMetrics().bytesWritten();
  }

  /** A stage runs from its first report to the next stage's, so its first step is not its own. */
  private void report(String name, long done) {
    Stage stage = stages.computeIfAbsent(name, key -> new Stage());
    charge();
    stage.iterations += stage == current ? done - last : 0;
    last = done;
    current = stage;
  }

  private void charge() {
    try {
      session.sparkContext().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
    current.seconds += (System.nanoTime() - since) / 1e9;
    current.bytes += written - counted;
    counted = written;
    since = System.nanoTime();
  }

  private void print(double arcs) {
    String row = "%-26s %8s %10s %12s %18s%n";
    System.out.printf(row, "stage", "seconds", "iterations", "s/iteration", "B/arc/iteration");
    stages.forEach(
        (name, stage) -> {
          double iterations = Math.max(1, stage.iterations);
          System.out.printf(
              Locale.ROOT,
              "%-26s %8.1f %10d %12.2f %18.1f%n",
              name,
              stage.seconds,
              stage.iterations,
              stage.seconds / iterations,
              stage.bytes / arcs / iterations);
        });
    double seconds = stages.values().stream().mapToDouble(stage -> stage.seconds).sum();
    System.out.printf(Locale.ROOT, "Spark: %.1f s%n", seconds);
  }
}
