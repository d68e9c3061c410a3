package dev.gyre.spark;

import dev.gyre.cluster.Ranking;
import dev.gyre.cluster.Summary;
import dev.gyre.embedding.Assignment;
import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Finds the groups of a directed graph that is given as a DataFrame of arcs. Like Spark ML's {@code
 * PowerIterationClustering}, it is set up by chained setters and run by {@link #assignClusters}.
 *
 * <pre>{@code
 * Dataset<Row> clusters = new GyreClustering().setK(3).setSrcCol("payer").setDstCol("payee")
 *     .assignClusters(payments);
 * }</pre>
 *
 * <p>A product or a sweep takes two shuffles, of at most one value for each arc and each vertex.
 * The same arcs, seed and number of partitions give the same result, whatever the order of the rows
 * and whichever executors fail. To survive such failures it needs {@code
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
  private int numPartitions;
  private int checkpointInterval = 10;
  private Settings settings = Settings.defaults();

  /** Starts from the defaults. K, or its candidates, must still be set. */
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

  /** Sets the most sweeps of {@code auto} from one start: at least 4, and 100 by default. */
  public GyreClustering setMaxIter(int sweeps) {
    require(sweeps >= 4, "a fit needs at least 4 sweeps, not " + sweeps);
    maxIter = sweeps;
    return this;
  }

  /** Returns the most sweeps from one start. */
  public int getMaxIter() {
    return maxIter;
  }

  /** Sets the number of blocks that the graph is cut into. The default, 0, means √rows / 128. */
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
   * once, and other columns are ignored.
   *
   * @param arcs a table with a column of sources and one of targets, both strings or both integers
   * @throws IllegalArgumentException if a column is missing or of another type, an id is null, or K
   *     is not set or above the number of vertices that have arcs
   * @throws CancellationException if the thread is interrupted
   */
  public SparkClustering run(Dataset<?> arcs) {
    check();
    ArcTable table = new ArcTable(arcs, srcCol, dstCol);
    try (Lineage lineage = new Lineage(arcs.sparkSession().sparkContext(), checkpointInterval)) {
      settings.progress().report("numbering vertices", 0, -1);
      BlockGraph graph = BlockGraph.read(table, numPartitions, lineage);
      Labelling found = label(graph);
      settings.progress().report("counting flows", 0, -1);
      Flows flows = found.flows(graph);
      int[] order = FlowOrder.of(flows);
      Flows ordered = flows.select(order);
      return new SparkClustering(
          ResultTable.of(arcs.sparkSession(), graph, table.idType(), found, order),
          Summary.of(ordered.sizes(), ordered.arcs(), found.evidence()),
          graph,
          settings.seed());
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
    require(candidates.length > 0, "K is not set: give K, or a short list of candidates");
    require(
        !choosesK || method.equals("auto"),
        "only auto chooses K: give " + method + " one K, not candidates");
  }

  private Labelling label(BlockGraph graph) {
    if (!choosesK) {
      Assignment.checkK(graph.bulk().linked(), getK());
    }
    return method.equals("auto")
        ? new BlockAuto(graph, degreeCorrection, maxIter, settings).label(candidates, choosesK)
        : BlockCnbt.label(graph, getK(), method, ranking, settings);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
