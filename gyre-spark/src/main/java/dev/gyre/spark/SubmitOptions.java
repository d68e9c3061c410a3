package dev.gyre.spark;

import dev.gyre.cluster.Ranking;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.spark.table.Columns;
import dev.gyre.spark.table.TableFiles;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.spark.sql.types.StructType;

/** The arguments of {@link Submit}. They are read by hand, so that the jar needs no library. */
final class SubmitOptions {

  static final String HELP =
      """
      Usage: spark-submit [SPARK OPTIONS] gyre-spark-bundle.jar ARCS -o FOLDER [OPTIONS]

      Clusters a directed graph, and writes a table of vertex, cluster and confidence.

        ARCS                    a file, folder or glob of Parquet or CSV
        -k K[,K...]             the number of clusters, or a list for auto to choose from
        --max-k K               a bound on the K that auto chooses (default: none)
        -o, --output FOLDER     where the table goes; it must not exist yet
        --method M              auto (default), cnbt or cnbt-in
        --summary FILE          write the summary as JSON
        --sparse-summary        leave the dense tables flow and expectedFlow out of it
        --source COLUMN         the column of sources (default src, source or from)
        --target COLUMN         the column of targets (default dst, target or to)
        --weighted              use the weights in the column weight, or the third with no header
        --weight COLUMN         use the weights in this column, given by name or by number from 1
        --type COLUMN           use the types of arcs in this column, given likewise
        --count-repeats         without weights, an arc weighs its number of rows
        --levels                add a column for each coarser level
        --runs N                the runs whose consensus counts (default: until they agree)
        --start CLUSTERS        go on from an earlier result, in Parquet, .csv or .tsv
        --format F              parquet or csv; by default csv if ARCS ends in .csv or .tsv
        --output-format F       the same for FOLDER
        --delimiter D           of CSV input (default a comma; a tab for .tsv)
        --encoding E            of CSV input, such as windows-1252 (default UTF-8)
        --no-header             CSV input has no header: sources come first, then targets
        --seed S                the seed of every random choice (default 0)
        --eigenvalues R         real (default) or abs-real, for the cnbt methods
        --no-degree-correction  for auto
        --max-sweeps N          the most sweeps of auto from one start (default 100)
        --driver-arcs N         the largest graph that the driver searches (default 250000)
        --partitions P          the blocks to cut the graph into (default: by its size)
        --checkpoints FOLDER    shared storage for checkpoints (default: beside the output)
        -h, --help              print this
      """;

  private static final Set<String> FLAGS =
      Set.of(
          "--no-header",
          "--no-degree-correction",
          "--weighted",
          "--levels",
          "--count-repeats",
          "--sparse-summary");
  private static final Set<String> VALUED =
      Set.of(
          ("-k --output --method --summary --source --target --format --output-format --delimiter"
                  + " --seed --eigenvalues --max-sweeps --partitions --checkpoints"
                  + " --max-k --weight --type --runs --start --encoding --driver-arcs")
              .split(" "));

  private static final List<List<String>> ENDS =
      List.of(List.of("src", "dst"), List.of("source", "target"), List.of("from", "to"));

  private final Map<String, String> given = new HashMap<>();
  final TableFiles input;
  final TableFiles output;
  final Charset encoding;
  final GyreClustering clustering = new GyreClustering();

  /** Throws {@link IllegalArgumentException} for bad usage. */
  SubmitOptions(String... args) {
    List<String> inputs = parse(List.of(args).iterator());
    if (inputs.size() != 1) {
      throw new IllegalArgumentException(
          inputs.isEmpty()
              ? "name the arcs to read"
              : "name one file, folder or glob of arcs, not " + inputs);
    }
    input = new TableFiles(inputs.get(0), get("--format"));
    output = new TableFiles(required("--output", "-o FOLDER"), get("--output-format"));
    if (!input.isCsv()
        && (!hasHeader() || get("--delimiter").or(() -> get("--encoding")).isPresent())) {
      throw new IllegalArgumentException(
          "--delimiter, --encoding and --no-header need --format csv");
    }
    encoding = charset(get("--encoding").orElse("UTF-8"));
    configure();
  }

  private List<String> parse(Iterator<String> args) {
    List<String> inputs = new ArrayList<>();
    while (args.hasNext()) {
      String arg = args.next();
      String[] parts = arg.split("=", 2);
      String name = parts[0].equals("-o") ? "--output" : parts[0];
      if (!arg.startsWith("-")) {
        inputs.add(arg);
      } else if (given.containsKey(name)) {
        throw new IllegalArgumentException(parts[0] + " is given twice");
      } else if (FLAGS.contains(arg)) {
        given.put(arg, "");
      } else if (!VALUED.contains(name)) {
        throw new IllegalArgumentException("there is no option " + arg);
      } else {
        String value = parts.length == 2 ? parts[1] : args.hasNext() ? args.next() : "";
        if (value.isEmpty()) {
          throw new IllegalArgumentException(parts[0] + " needs a value");
        }
        given.put(name, value);
      }
    }
    return inputs;
  }

  private void configure() {
    get("-k").ifPresent(this::setK);
    get("--max-k").ifPresent(k -> clustering.setMaxK(positive("--max-k", k)));
    get("--method").ifPresent(clustering::setMethod);
    get("--runs").ifPresent(n -> clustering.setRuns(positive("--runs", n)));
    get("--driver-arcs").ifPresent(n -> clustering.setDriverArcs(integer("--driver-arcs", n)));
    clustering.setLevels(given.containsKey("--levels"));
    clustering.setCountRepeats(given.containsKey("--count-repeats"));
    get("--seed").ifPresent(seed -> clustering.setSeed(number("--seed", seed)));
    get("--partitions").ifPresent(p -> clustering.setNumPartitions(integer("--partitions", p)));
    get("--max-sweeps").ifPresent(n -> clustering.setMaxIter(integer("--max-sweeps", n)));
    get("--eigenvalues").map(SubmitOptions::ranking).ifPresent(clustering::setRanking);
    clustering.setDegreeCorrection(get("--no-degree-correction").isEmpty());
    List<String> unused =
        clustering.getMethod().equals("auto")
            ? List.of("--eigenvalues")
            : List.of(
                ("--no-degree-correction --max-sweeps --max-k --weighted --weight --type"
                        + " --count-repeats --levels --runs --start --driver-arcs")
                    .split(" "));
    for (String option : unused) {
      if (given.containsKey(option)) {
        throw new IllegalArgumentException(
            option + " does not apply to the method " + clustering.getMethod());
      }
    }
    clustering.check();
  }

  private void setK(String list) {
    if (given.containsKey("--max-k")) {
      throw new IllegalArgumentException("give -k or --max-k, not both");
    }
    int[] ks = Arrays.stream(list.split(",", -1)).mapToInt(k -> integer("-k", k)).toArray();
    if (ks.length == 1) {
      clustering.setK(ks[0]);
    } else {
      clustering.setCandidates(ks);
    }
  }

  /** Takes the columns that were named, and else the usual ones among those that are there. */
  void nameColumns(boolean header, StructType schema) {
    Predicate<String> isThere = name -> Columns.has(schema, name);
    List<String> usual =
        header
            ? ENDS.stream()
                .filter(pair -> pair.stream().allMatch(isThere))
                .findFirst()
                .orElse(ENDS.get(0))
            : List.of("_c0", "_c1");
    clustering.setSrcCol(get("--source").orElse(usual.get(0)));
    clustering.setDstCol(get("--target").orElse(usual.get(1)));
    clustering.setTypeCol(get("--type").map(name -> column(name, schema)).orElse(null));
    clustering.setWeightCol(
        get("--weight")
            .map(name -> column(name, schema))
            .or(
                () ->
                    get("--weighted")
                        .map(
                            on ->
                                header ? ColumnRoles.usualWeight(isThere).orElse("weight") : "_c2"))
            .orElse(null));
  }

  /** A number from 1 stands for the column in that place, unless it is a column's name. */
  private static String column(String given, StructType schema) {
    int number = given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : 0;
    return number < 1 || number > schema.size() || Columns.has(schema, given)
        ? given
        : schema.fieldNames()[number - 1];
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("there is no encoding \"" + name + "\"", e);
    }
  }

  private static int positive(String option, String text) {
    int value = integer(option, text);
    if (value < 1) {
      throw new IllegalArgumentException(option + " must be at least 1, not " + value);
    }
    return value;
  }

  private static Ranking ranking(String name) {
    return switch (name) {
      case "real" -> Ranking.REAL;
      case "abs-real" -> Ranking.ABS_REAL;
      default ->
          throw new IllegalArgumentException(
              "--eigenvalues is real or abs-real, not \"" + name + "\"");
    };
  }

  private static int integer(String option, String text) {
    long value = number(option, text);
    if (value != (int) value) {
      throw new IllegalArgumentException(text + " is out of range for " + option);
    }
    return (int) value;
  }

  private static long number(String option, String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(option + " needs a whole number, not \"" + text + "\"", e);
    }
  }

  private String required(String option, String usage) {
    return get(option).orElseThrow(() -> new IllegalArgumentException("give " + usage));
  }

  Optional<String> get(String option) {
    return Optional.ofNullable(given.get(option));
  }

  boolean hasHeader() {
    return get("--no-header").isEmpty();
  }
}
