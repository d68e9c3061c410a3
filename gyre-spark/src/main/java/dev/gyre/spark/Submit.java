package dev.gyre.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cluster.Summary;
import dev.gyre.spark.table.Destinations;
import dev.gyre.spark.table.TableFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The entry point for {@code spark-submit}; {@code --help} lists its options. */
public final class Submit {

  private static final int SHOWN_SIZES = 50;
  private static final long QUIET_NANOS = 10_000_000_000L;

  private final SubmitOptions options;
  private final SparkSession session;
  private final PrintStream err;
  private String lastStage = "";
  private long lastReport;

  private Submit(SubmitOptions options, SparkSession session, PrintStream err) {
    this.options = options;
    this.session = session;
    this.err = err;
  }

  /** Exits with 1 for bad input or a failed computation, and with 2 for bad usage. */
  public static void main(String[] args) {
    int status = run(args, () -> SparkSession.builder().getOrCreate(), System.out, System.err);
    SparkSession.getDefaultSession().foreach(Submit::stop);
    if (status != 0) {
      System.exit(status);
    }
  }

  private static SparkSession stop(SparkSession session) {
    session.stop();
    return session;
  }

  /** Returns the exit status. Spark starts only once the arguments are known to be good. */
  static int run(String[] args, Supplier<SparkSession> spark, PrintStream out, PrintStream err) {
    if (List.of(args).contains("--help") || List.of(args).contains("-h")) {
      out.print(SubmitOptions.HELP);
      return 0;
    }
    SubmitOptions options;
    try {
      options = new SubmitOptions(args);
    } catch (IllegalArgumentException e) {
      say(err, e.getMessage() + "; --help lists the options");
      return 2;
    }
    try {
      new Submit(options, spark.get(), err).cluster();
      return 0;
    } catch (Exception e) {
      if (!(e instanceof IllegalArgumentException
          || e instanceof IOException
          || e instanceof SparkThrowable)) {
        throw new IllegalStateException(e);
      }
      say(err, cause(e));
      return 1;
    }
  }

  private void cluster() throws IOException {
    Destinations outputs =
        new Destinations(
            session.sparkContext().hadoopConfiguration(),
            options.output,
            options.get("--summary"),
            options.get("--checkpoints"));
    GyreClustering clustering = options.clustering;
    Dataset<Row> arcs = arcs();
    List<String> texts = new ArrayList<>(List.of(clustering.getSrcCol(), clustering.getDstCol()));
    Optional.ofNullable(clustering.getTypeCol()).ifPresent(texts::add);
    options.input.checkText(arcs, options.encoding, texts);
    options.get("--start").map(this::start).ifPresent(clustering::setStart);
    try {
      // With no executor to lose, checkpoints would only cost time.
      if (!session.sparkContext().isLocal() || options.get("--checkpoints").isPresent()) {
        session.sparkContext().setCheckpointDir(outputs.checkpoints());
      }
      clustering.setProgress(this::report);
      SparkClustering result = clustering.run(arcs);
      boolean dense =
          options.get("--summary").isPresent() && options.get("--sparse-summary").isEmpty();
      Map<String, Object> fields = dense ? result.fields() : result.sparseFields();
      outputs.write(result.assignments(), fields);
      describe(result.summary(), fields);
    } finally {
      outputs.deleteCheckpoints();
    }
  }

  /** Reads the arcs, and settles the columns that were not named. */
  private Dataset<Row> arcs() {
    Dataset<Row> arcs = read(options.hasHeader());
    List<String> names = List.of(arcs.columns());
    if (options.hasHeader()
        && options.input.isCsv()
        && options.get("--source").or(() -> options.get("--target")).isEmpty()
        && names.size() > 1
        && names.stream().limit(2).allMatch(name -> name.matches("-?[0-9]+"))) {
      say(err, "the first row holds numbers, so it is read as an arc and not as a header");
      Dataset<Row> whole = read(false);
      options.nameColumns(false, whole.schema());
      return whole;
    }
    options.nameColumns(options.hasHeader(), arcs.schema());
    return arcs;
  }

  private Dataset<Row> read(boolean header) {
    return options.input.read(session, header, options.get("--delimiter"), options.encoding);
  }

  private Dataset<Row> start(String path) {
    TableFiles files = new TableFiles(path, Optional.empty());
    Dataset<Row> table = files.read(session, true, Optional.empty(), UTF_8);
    files.checkText(table, UTF_8, List.of("vertex"));
    return files.unguarded(table);
  }

  /** Says each stage once, and then only now and then that it goes on. */
  private void report(String stage, long done, long total) {
    long now = System.nanoTime();
    if (!stage.equals(lastStage) || now - lastReport > QUIET_NANOS) {
      say(err, stage.equals(lastStage) ? stage + ": " + done : stage);
      lastStage = stage;
      lastReport = now;
    }
  }

  private void describe(Summary summary, Map<String, Object> fields) {
    say(err, "read " + fields.get("input"));
    say(err, summary.finding());
    if (summary.k() <= SHOWN_SIZES) {
      say(err, "sizes " + fields.get("sizes"));
    }
    summary.evidence().warnings().forEach(warning -> say(err, "warning: " + warning));
  }

  /** The first line of the failure and of its root, which Spark wraps several times. */
  private static String cause(Throwable failure) {
    List<String> lines = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = Objects.toString(cause.getMessage(), cause.toString());
      lines.add(message.lines().findFirst().orElse(""));
    }
    String first = lines.get(0);
    String root = lines.get(lines.size() - 1);
    return first.contains(root) ? first : first + " Cause: " + root;
  }

  private static void say(PrintStream err, String line) {
    // A column's name or a bad row may hold a terminal's control codes.
    err.println("gyre: " + line.replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
  }
}
