package dev.gyre.spark;

import dev.gyre.auto.Goal;
import dev.gyre.cluster.Ranking;
import dev.gyre.cluster.Summaries;
import dev.gyre.cluster.Summary;
import dev.gyre.cluster.Verdict;
import dev.gyre.embedding.Assignment;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.engine.AutoOptions;
import dev.gyre.spark.engine.AutoRun;
import dev.gyre.spark.engine.BlockCnbt;
import dev.gyre.spark.engine.Found;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.numbering.Earlier;
import dev.gyre.spark.numbering.NumberedGraph;
import dev.gyre.spark.table.ArcTable;
import dev.gyre.spark.table.ResultTable;
import dev.gyre.spark.table.StartTable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the groups of a directed graph that is given as a DataFrame of arcs. Like Spark ML's {@code
 * PowerIterationClustering}, it is set up by chained setters and run by {@link #assignClusters}.
 *
 * <pre>{@code
 * Dataset<Row> clusters = new GyreClustering().setSrcCol("payer").setDstCol("payee")
 *     .assignClusters(payments);
 * }</pre>
 *
 * <p>The same arcs, seed and number of partitions give the same result, whatever the order of the
 * rows and whichever executors fail. To survive such failures it needs {@code
 * SparkContext.setCheckpointDir}.
 */
public final class GyreClustering {

  private static final List<String> METHODS = List.of("auto", "cnbt", "cnbt-in");

  private int[] candidates = {};
  private boolean choosesK;
  private String method = "auto";
  private String srcCol = "src";
  private String dstCol = "dst";
  private Ranking ranking = Ranking.REAL;
  private boolean degreeCorrection = true;
  private int maxIter = 100;
  private int maxK;
  private int runs;
  private boolean levels;
  private @Nullable String weightCol;
  private @Nullable String typeCol;
  private boolean countRepeats;
  private @Nullable Dataset<?> start;
  private int driverArcs = 250_000;
  private int numPartitions;
  private int checkpointInterval = 10;
  private Settings settings = Settings.defaults();

  /** Starts from the defaults. K is chosen unless it is set. */
  public GyreClustering() {}

  /** Sets the number of clusters, in place of any candidates. */
  public GyreClustering setK(int k) {
    candidates = new int[] {Assignment.checkK(k)};
    choosesK = false;
    return this;
  }

  /** Returns the number of clusters, or 0 if it is not set or is to be chosen. */
  public int getK() {
    return choosesK || candidates.length == 0 ? 0 : candidates[0];
  }

  /**
   * Lets {@code auto} choose K from a short list; each candidate costs a fit. K = 1, no structure,
   * is always among them.
   */
  public GyreClustering setCandidates(int... ks) {
    require(ks.length > 0, "give at least one candidate for K");
    candidates = Arrays.stream(ks).map(Assignment::checkK).sorted().distinct().toArray();
    choosesK = true;
    return this;
  }

  /** Returns the candidates for K in ascending order; none if K is given. */
  public int[] getCandidates() {
    return choosesK ? candidates.clone() : new int[0];
  }

  /** Lets {@code auto} choose K up to a bound, in place of K or candidates; 0 means no bound. */
  public GyreClustering setMaxK(int maxK) {
    this.maxK = maxK == 0 ? 0 : Assignment.checkK(maxK);
    candidates = new int[0];
    choosesK = false;
    return this;
  }

  /** Returns the bound on a K that is chosen, or 0 if there is none. */
  public int getMaxK() {
    return maxK;
  }

  /** Sets the runs whose consensus {@code auto} gives. The default, 0, means until they agree. */
  public GyreClustering setRuns(int runs) {
    require(runs >= 0, "the number of runs must not be negative, as " + runs + " is");
    this.runs = runs;
    return this;
  }

  /** Returns the number of runs, or 0 if their agreement decides. */
  public int getRuns() {
    return runs;
  }

  /** Sets whether the result has a column for each coarser level that {@code auto} finds. */
  public GyreClustering setLevels(boolean levels) {
    this.levels = levels;
    return this;
  }

  /** Returns whether the result has columns of levels. */
  public boolean getLevels() {
    return levels;
  }

  /**
   * Names the column of weights for {@code auto}; null, the default, for none. Weights may be
   * negative, and those of repeated rows add up. A pair whose rows all weigh 0 is left out.
   */
  public GyreClustering setWeightCol(@Nullable String name) {
    weightCol = name;
    return this;
  }

  /** Returns the column of weights, or null. */
  public @Nullable String getWeightCol() {
    return weightCol;
  }

  /**
   * Names the column of the arcs' types for {@code auto}; null, the default, for none. A pair may
   * have several types, each in a row of its own. Rows with a null have the type of the empty name.
   */
  public GyreClustering setTypeCol(@Nullable String name) {
    typeCol = name;
    return this;
  }

  /** Returns the column of types, or null. */
  public @Nullable String getTypeCol() {
    return typeCol;
  }

  /**
   * Sets whether {@code auto} takes an arc's number of rows as its weight; false by default. It has
   * no effect with a column of weights, which always add up.
   */
  public GyreClustering setCountRepeats(boolean countRepeats) {
    this.countRepeats = countRepeats;
    return this;
  }

  /** Returns whether an arc weighs its number of rows. */
  public boolean getCountRepeats() {
    return countRepeats;
  }

  /**
   * Lets {@code auto} go on from a table of {@code vertex} and {@code cluster}, such as an earlier
   * result, whose clusters then keep their numbers. Null, the default, starts afresh.
   */
  public GyreClustering setStart(@Nullable Dataset<?> earlier) {
    start = earlier;
    return this;
  }

  /** Returns the table to go on from, or null. */
  public @Nullable Dataset<?> getStart() {
    return start;
  }

  /**
   * Sets the budget of {@code auto}: the most arcs of a graph, whole or contracted, that the driver
   * searches. It is 250,000 by default. Allow the driver up to 1 KB for each.
   */
  public GyreClustering setDriverArcs(int arcs) {
    require(arcs >= 100, "the driver needs a budget of at least 100 arcs, not " + arcs);
    driverArcs = arcs;
    return this;
  }

  /** Returns the most arcs that the driver searches. */
  public int getDriverArcs() {
    return driverArcs;
  }

  /** Sets the method: {@code auto}, the default, or the paper's {@code cnbt} or {@code cnbt-in}. */
  public GyreClustering setMethod(String method) {
    require(
        METHODS.contains(method),
        "the method \"" + method + "\" does not run on Spark: choose one of " + METHODS);
    this.method = method;
    return this;
  }

  /** Returns the method. */
  public String getMethod() {
    return method;
  }

  /** Names the column of the arcs' sources; {@code src} by default. */
  public GyreClustering setSrcCol(String name) {
    srcCol = Objects.requireNonNull(name);
    return this;
  }

  /** Returns the column of the arcs' sources. */
  public String getSrcCol() {
    return srcCol;
  }

  /** Names the column of the arcs' targets; {@code dst} by default. */
  public GyreClustering setDstCol(String name) {
    dstCol = Objects.requireNonNull(name);
    return this;
  }

  /** Returns the column of the arcs' targets. */
  public String getDstCol() {
    return dstCol;
  }

  /** Sets how the two {@code cnbt} methods rank eigenvalues; by real part by default. */
  public GyreClustering setRanking(Ranking ranking) {
    this.ranking = Objects.requireNonNull(ranking);
    return this;
  }

  /** Returns how eigenvalues are ranked. */
  public Ranking getRanking() {
    return ranking;
  }

  /** Sets whether {@code auto} corrects for degree, as it does by default. */
  public GyreClustering setDegreeCorrection(boolean degreeCorrection) {
    this.degreeCorrection = degreeCorrection;
    return this;
  }

  /** Returns whether {@code auto} corrects for degree. */
  public boolean getDegreeCorrection() {
    return degreeCorrection;
  }

  /** Sets the most sweeps of propagation from one start: at least 4, and 100 by default. */
  public GyreClustering setMaxIter(int sweeps) {
    require(sweeps >= 4, "a fit needs at least 4 sweeps, not " + sweeps);
    maxIter = sweeps;
    return this;
  }

  /** Returns the most sweeps from one start. */
  public int getMaxIter() {
    return maxIter;
  }

  /**
   * Sets the number of blocks that the graph is cut into. The default, 0, leaves it to the size of
   * the input.
   */
  public GyreClustering setNumPartitions(int partitions) {
    require(
        partitions >= 0, "the number of partitions must not be negative, as " + partitions + " is");
    numPartitions = partitions;
    return this;
  }

  /** Returns the number of blocks, or 0 if the size of the input decides. */
  public int getNumPartitions() {
    return numPartitions;
  }

  /** Sets the products or sweeps between two checkpoints: from 1 to 25, and 10 by default. */
  public GyreClustering setCheckpointInterval(int iterations) {
    // A longer lineage can overflow the stack when Spark serialises a task.
    require(
        iterations >= 1 && iterations <= 25,
        "the checkpoint interval must be from 1 to 25, not " + iterations);
    checkpointInterval = iterations;
    return this;
  }

  /** Returns the products or sweeps between two checkpoints. */
  public int getCheckpointInterval() {
    return checkpointInterval;
  }

  /** Sets the seed of every random choice; 0 by default. */
  public GyreClustering setSeed(long seed) {
    settings = settings.withSeed(seed);
    return this;
  }

  /** Returns the seed. */
  public long getSeed() {
    return settings.seed();
  }

  /** Sets who hears, on the calling thread, how the work is going. */
  public GyreClustering setProgress(Progress progress) {
    settings = settings.withProgress(progress);
    return this;
  }

  /** Returns the {@link SparkClustering#assignments} of {@link #run}. */
  public Dataset<Row> assignClusters(Dataset<?> arcs) {
    return run(arcs).assignments();
  }

  /**
   * Clusters the arcs now, and leaves nothing cached. Self-loops are dropped, a repeated arc counts
   * once unless weights or counts are asked for, and other columns are ignored.
   *
   * @param arcs a table with a column of sources and one of targets, both strings or both integers
   * @throws IllegalArgumentException if a column is missing or of another type, an id is null, or K
   *     is above the number of vertices that have arcs
   * @throws CancellationException if the thread is interrupted
   */
  public SparkClustering run(Dataset<?> arcs) {
    check();
    ArcTable table =
        new ArcTable(arcs, srcCol, dstCol, new ArcTable.Values(weightCol, typeCol, countRepeats));
    StartTable earlier = start == null ? null : new StartTable(start, table);
    try (Lineage lineage = new Lineage(arcs.sparkSession().sparkContext(), checkpointInterval)) {
      settings.progress().report("numbering vertices", 0, -1);
      NumberedGraph read = NumberedGraph.read(table, numPartitions, lineage);
      Found found = cluster(read, earlier == null ? null : Earlier.read(earlier, read));
      Summary summary = found.summary();
      if (table.hasWeights() && read.counts().arcs() > 0 && !read.graph().schema().hasWeights()) {
        summary = Summaries.judged(summary, summary.evidence().withWarning(Verdict.ALL_ZERO));
      }
      Dataset<Row> rows =
          ResultTable.store(
              ResultTable.of(read.ids(), found.places(), found.confidence()),
              arcs.sparkSession(),
              table.idType(),
              summary,
              levels ? summary.levels().size() : 0);
      return new SparkClustering(rows, summary, read, settings.seed());
    } catch (Exception e) {
      // Spark throws this checked exception without declaring it.
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      throw e;
    }
  }

  /** Throws if the settings do not go together. */
  void check() {
    if (!method.equals("auto")) {
      require(getK() > 0, "only auto chooses K: give " + method + " one K");
      require(
          weightCol == null && start == null && runs == 0 && !levels,
          "only auto takes weights, a start, runs or levels: leave them out for " + method);
      require(
          typeCol == null && !countRepeats,
          "only auto takes types or counts repeats: leave them out for " + method);
    }
  }

  private Found cluster(NumberedGraph read, @Nullable Earlier earlier) {
    BlockGraph graph = read.graph();
    int k = getK();
    if (k > 0) {
      Assignment.checkK(read.counts().vertices() - read.counts().isolated(), k);
      // Vertices whose arcs all weigh 0 are in no cluster.
      k = (int) Math.min(k, graph.bulk().linked());
    }
    if (!method.equals("auto")) {
      return BlockCnbt.cluster(graph, k, method, ranking, settings);
    }
    AutoOptions options = new AutoOptions(degreeCorrection, maxIter, runs, driverArcs, settings);
    AutoRun auto = new AutoRun(graph, options, earlier);
    return choosesK
        ? auto.clusterAmong(candidates)
        : auto.cluster(k > 0 ? new Goal(k, k) : maxK > 0 ? new Goal(1, maxK) : Goal.ANY_K);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
