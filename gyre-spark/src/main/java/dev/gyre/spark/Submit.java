package dev.gyre.spark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gyre.cluster.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The entry point for {@code spark-submit}; {@code --help} lists its options. */
public final class Submit {

  private final SubmitOptions options;
  private final SparkSession session;
  private final Configuration hadoop;
  private final PrintStream err;

  private Submit(SubmitOptions options, SparkSession session, PrintStream err) {
    this.options = options;
    this.session = session;
    this.hadoop = session.sparkContext().hadoopConfiguration();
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
    Path output = fresh(options.output.path());
    Optional<String> summary = options.get("--summary");
    if (summary.isPresent() && fresh(summary.get()).equals(output)) {
      throw new IllegalArgumentException("the summary and the table need paths of their own");
    }
    // Without this, a row with too many cells would pass as long as it had the two that are read.
    session.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    Dataset<Row> arcs =
        options.input.read(session, options.hasHeader(), options.get("--delimiter"));
    Path checkpoints =
        new Path(
            options.get("--checkpoints").map(Path::new).orElse(output.getParent()),
            "_gyre-checkpoints-" + UUID.randomUUID());
    try {
      session.sparkContext().setCheckpointDir(checkpoints.toString());
      options.clustering.setProgress(
          (stage, done, total) -> say(err, done > 0 ? stage + ": " + done : stage));
      SparkClustering result = options.clustering.run(arcs);
      write(result.assignments(), output);
      if (summary.isPresent()) {
        write(result.fields(), new Path(summary.get()));
      }
      describe(result);
    } finally {
      checkpoints.getFileSystem(hadoop).delete(checkpoints, true);
    }
  }

  /** Refuses now, and not after hours of work, a path that is taken. */
  private Path fresh(String name) throws IOException {
    Path path = new Path(name);
    FileSystem files = path.getFileSystem(hadoop);
    if (files.exists(path)) {
      throw new IOException(name + " exists already: remove it, or name another path");
    }
    Path full = files.makeQualified(path);
    if (!files.mkdirs(full.getParent())) {
      throw new IOException("the folder of " + name + " cannot be made: name another path");
    }
    return full;
  }

  private void write(Dataset<Row> assignments, Path output) throws IOException {
    fresh(options.output.path());
    boolean whole = false;
    try {
      options.output.write(assignments);
      whole = true;
    } finally {
      if (!whole) {
        output.getFileSystem(hadoop).delete(output, true);
      }
    }
  }

  private void write(Map<String, Object> fields, Path file) throws IOException {
    FileSystem files = file.getFileSystem(hadoop);
    Path draft = new Path(file.getParent(), "_" + file.getName() + "." + UUID.randomUUID());
    try {
      try (OutputStream out = files.create(draft)) {
        out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(fields));
        out.write('\n');
      }
      if (!files.rename(draft, file)) {
        throw new IOException("the summary could not be moved to " + file);
      }
    } finally {
      files.delete(draft, false);
    }
  }

  private void describe(SparkClustering result) {
    Summary summary = result.summary();
    say(err, "read " + result.fields().get("input"));
    say(err, summary.finding());
    say(err, "sizes " + result.fields().get("sizes"));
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
