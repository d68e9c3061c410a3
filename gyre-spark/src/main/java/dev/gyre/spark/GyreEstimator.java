package dev.gyre.spark;

import dev.gyre.cluster.Ranking;
import dev.gyre.spark.table.ArcTable;
import java.util.stream.IntStream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.IntArrayParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * {@link GyreClustering} as a stage of Spark ML, which can be saved, loaded and put in a pipeline.
 * It is fitted to a table of arcs, and each parameter means what the setter of its name does there.
 */
public final class GyreEstimator extends Estimator<GyreModel> implements DefaultParamsWritable {
  private final String uid;
  private final IntParam k;
  private final IntParam maxK;
  private final IntArrayParam candidates;
  private final Param<String> method;
  private final Param<String> srcCol;
  private final Param<String> dstCol;
  private final Param<String> weightCol;
  private final Param<String> typeCol;
  private final BooleanParam countRepeats;
  private final Param<String> startTable;
  private final BooleanParam levels;
  private final IntParam runs;
  private final Param<String> ranking;
  private final BooleanParam degreeCorrection;
  private final IntParam maxIter;
  private final IntParam driverArcs;
  private final IntParam numPartitions;
  private final IntParam checkpointInterval;
  private final LongParam seed;

  /** Starts from the defaults. */
  public GyreEstimator() {
    this(Identifiable.randomUID("gyre"));
  }

  /** Starts from the defaults, under the given name. */
  public GyreEstimator(String uid) {
    this.uid = uid;
    GyreClustering usual = new GyreClustering();
    k = new IntParam(this, "k", "the number of clusters; 0 lets auto choose");
    setDefault(k, 0);
    maxK = new IntParam(this, "maxK", "the bound on a K that is chosen; 0 for none");
    setDefault(maxK, 0);
    candidates =
        new IntArrayParam(
            this, "candidates", "the numbers of clusters to choose from; none for any");
    setDefault(candidates, new int[0]);
    method = new Param<>(this, "method", "auto, cnbt or cnbt-in");
    setDefault(method, usual.getMethod());
    srcCol = new Param<>(this, "srcCol", "the column of sources");
    setDefault(srcCol, usual.getSrcCol());
    dstCol = new Param<>(this, "dstCol", "the column of targets");
    setDefault(dstCol, usual.getDstCol());
    weightCol = new Param<>(this, "weightCol", "the column of weights; empty for none");
    setDefault(weightCol, "");
    typeCol = new Param<>(this, "typeCol", "the column of types; empty for none");
    setDefault(typeCol, "");
    countRepeats =
        new BooleanParam(this, "countRepeats", "whether an arc weighs its number of rows");
    setDefault(countRepeats, usual.getCountRepeats());
    startTable =
        new Param<>(this, "startTable", "the table or view of earlier clusters; empty for none");
    setDefault(startTable, "");
    levels = new BooleanParam(this, "levels", "whether the assignments have the coarser levels");
    setDefault(levels, usual.getLevels());
    runs = new IntParam(this, "runs", "the number of runs; 0 for until they agree");
    setDefault(runs, usual.getRuns());
    ranking = new Param<>(this, "ranking", "how cnbt ranks eigenvalues: REAL or ABS_REAL");
    setDefault(ranking, usual.getRanking().name());
    degreeCorrection =
        new BooleanParam(this, "degreeCorrection", "whether auto corrects for degree");
    setDefault(degreeCorrection, usual.getDegreeCorrection());
    maxIter = new IntParam(this, "maxIter", "the most sweeps of propagation from one start");
    setDefault(maxIter, usual.getMaxIter());
    driverArcs = new IntParam(this, "driverArcs", "the most arcs that the driver searches");
    setDefault(driverArcs, usual.getDriverArcs());
    numPartitions = new IntParam(this, "numPartitions", "the number of blocks; 0 for by size");
    setDefault(numPartitions, usual.getNumPartitions());
    checkpointInterval =
        new IntParam(this, "checkpointInterval", "the iterations between checkpoints");
    setDefault(checkpointInterval, usual.getCheckpointInterval());
    seed = new LongParam(this, "seed", "the seed of every random choice");
    setDefault(seed, usual.getSeed());
  }

  /** Returns the reader of saved stages. */
  public static MLReader<GyreEstimator> read() {
    return new DefaultParamsReadable<GyreEstimator>() {}.read();
  }

  /** Loads a saved stage. */
  public static GyreEstimator load(String path) {
    return read().load(path);
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public GyreEstimator copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    clustering().check();
    if (!getWeightCol().isEmpty()) {
      ArcTable.weightColumn(schema, getWeightCol());
    }
    if (!getTypeCol().isEmpty()) {
      ArcTable.typeColumn(schema, getTypeCol());
    }
    return GyreModel.withClusters(schema, getSrcCol(), getDstCol());
  }

  @Override
  public GyreModel fit(Dataset<?> arcs) {
    transformSchema(arcs.schema());
    GyreClustering clustering = clustering();
    if (!getStartTable().isEmpty()) {
      clustering.setStart(arcs.sparkSession().table(getStartTable()));
    }
    return new GyreModel(uid, clustering.run(arcs))
        .setSrcCol(getSrcCol())
        .setDstCol(getDstCol())
        .setParent(this);
  }

  private GyreClustering clustering() {
    if (IntStream.of(getK(), getMaxK(), getCandidates().length).filter(set -> set != 0).count()
        > 1) {
      throw new IllegalArgumentException("set only one of k, maxK and candidates");
    }
    GyreClustering clustering =
        new GyreClustering()
            .setMaxK(getMaxK())
            .setMethod(getMethod())
            .setSrcCol(getSrcCol())
            .setDstCol(getDstCol())
            .setWeightCol(getWeightCol().isEmpty() ? null : getWeightCol())
            .setTypeCol(getTypeCol().isEmpty() ? null : getTypeCol())
            .setCountRepeats(getCountRepeats())
            .setLevels(getLevels())
            .setRuns(getRuns())
            .setRanking(Ranking.valueOf(getRanking()))
            .setDegreeCorrection(getDegreeCorrection())
            .setMaxIter(getMaxIter())
            .setDriverArcs(getDriverArcs())
            .setNumPartitions(getNumPartitions())
            .setCheckpointInterval(getCheckpointInterval())
            .setSeed(getSeed());
    return getK() != 0
        ? clustering.setK(getK())
        : getCandidates().length > 0 ? clustering.setCandidates(getCandidates()) : clustering;
  }

  /** The number of clusters; 0 lets auto choose. */
  public IntParam k() {
    return k;
  }

  /** Sets {@link #k}. */
  public GyreEstimator setK(int value) {
    set(k, value);
    return this;
  }

  /** Returns {@link #k}. */
  public int getK() {
    return (int) getOrDefault(k);
  }

  /** The bound on a K that is chosen; 0 for none. */
  public IntParam maxK() {
    return maxK;
  }

  /** Sets {@link #maxK}. */
  public GyreEstimator setMaxK(int value) {
    set(maxK, value);
    return this;
  }

  /** Returns {@link #maxK}. */
  public int getMaxK() {
    return (int) getOrDefault(maxK);
  }

  /** The numbers of clusters to choose from; none for any. */
  public IntArrayParam candidates() {
    return candidates;
  }

  /** Sets {@link #candidates}. */
  public GyreEstimator setCandidates(int... value) {
    set(candidates, value);
    return this;
  }

  /** Returns {@link #candidates}. */
  public int[] getCandidates() {
    return getOrDefault(candidates);
  }

  /** The method: auto, cnbt or cnbt-in. */
  public Param<String> method() {
    return method;
  }

  /** Sets {@link #method}. */
  public GyreEstimator setMethod(String value) {
    set(method, value);
    return this;
  }

  /** Returns {@link #method}. */
  public String getMethod() {
    return getOrDefault(method);
  }

  /** The column of sources. */
  public Param<String> srcCol() {
    return srcCol;
  }

  /** Sets {@link #srcCol}. */
  public GyreEstimator setSrcCol(String value) {
    set(srcCol, value);
    return this;
  }

  /** Returns {@link #srcCol}. */
  public String getSrcCol() {
    return getOrDefault(srcCol);
  }

  /** The column of targets. */
  public Param<String> dstCol() {
    return dstCol;
  }

  /** Sets {@link #dstCol}. */
  public GyreEstimator setDstCol(String value) {
    set(dstCol, value);
    return this;
  }

  /** Returns {@link #dstCol}. */
  public String getDstCol() {
    return getOrDefault(dstCol);
  }

  /** The column of weights; empty for none. */
  public Param<String> weightCol() {
    return weightCol;
  }

  /** Sets {@link #weightCol}. */
  public GyreEstimator setWeightCol(String value) {
    set(weightCol, value);
    return this;
  }

  /** Returns {@link #weightCol}. */
  public String getWeightCol() {
    return getOrDefault(weightCol);
  }

  /** The column of types; empty for none. */
  public Param<String> typeCol() {
    return typeCol;
  }

  /** Sets {@link #typeCol}. */
  public GyreEstimator setTypeCol(String value) {
    set(typeCol, value);
    return this;
  }

  /** Returns {@link #typeCol}. */
  public String getTypeCol() {
    return getOrDefault(typeCol);
  }

  /** Whether an arc weighs its number of rows. */
  public BooleanParam countRepeats() {
    return countRepeats;
  }

  /** Sets {@link #countRepeats}. */
  public GyreEstimator setCountRepeats(boolean value) {
    set(countRepeats, value);
    return this;
  }

  /** Returns {@link #countRepeats}. */
  public boolean getCountRepeats() {
    return (boolean) getOrDefault(countRepeats);
  }

  /** The table or view of earlier clusters; empty for none. */
  public Param<String> startTable() {
    return startTable;
  }

  /** Sets {@link #startTable}. */
  public GyreEstimator setStartTable(String value) {
    set(startTable, value);
    return this;
  }

  /** Returns {@link #startTable}. */
  public String getStartTable() {
    return getOrDefault(startTable);
  }

  /** Whether the assignments have the coarser levels. */
  public BooleanParam levels() {
    return levels;
  }

  /** Sets {@link #levels}. */
  public GyreEstimator setLevels(boolean value) {
    set(levels, value);
    return this;
  }

  /** Returns {@link #levels}. */
  public boolean getLevels() {
    return (boolean) getOrDefault(levels);
  }

  /** The number of runs; 0 for until they agree. */
  public IntParam runs() {
    return runs;
  }

  /** Sets {@link #runs}. */
  public GyreEstimator setRuns(int value) {
    set(runs, value);
    return this;
  }

  /** Returns {@link #runs}. */
  public int getRuns() {
    return (int) getOrDefault(runs);
  }

  /** How cnbt ranks eigenvalues: REAL or ABS_REAL. */
  public Param<String> ranking() {
    return ranking;
  }

  /** Sets {@link #ranking}. */
  public GyreEstimator setRanking(String value) {
    set(ranking, value);
    return this;
  }

  /** Returns {@link #ranking}. */
  public String getRanking() {
    return getOrDefault(ranking);
  }

  /** Whether auto corrects for degree. */
  public BooleanParam degreeCorrection() {
    return degreeCorrection;
  }

  /** Sets {@link #degreeCorrection}. */
  public GyreEstimator setDegreeCorrection(boolean value) {
    set(degreeCorrection, value);
    return this;
  }

  /** Returns {@link #degreeCorrection}. */
  public boolean getDegreeCorrection() {
    return (boolean) getOrDefault(degreeCorrection);
  }

  /** The most sweeps of propagation from one start. */
  public IntParam maxIter() {
    return maxIter;
  }

  /** Sets {@link #maxIter}. */
  public GyreEstimator setMaxIter(int value) {
    set(maxIter, value);
    return this;
  }

  /** Returns {@link #maxIter}. */
  public int getMaxIter() {
    return (int) getOrDefault(maxIter);
  }

  /** The most arcs that the driver searches. */
  public IntParam driverArcs() {
    return driverArcs;
  }

  /** Sets {@link #driverArcs}. */
  public GyreEstimator setDriverArcs(int value) {
    set(driverArcs, value);
    return this;
  }

  /** Returns {@link #driverArcs}. */
  public int getDriverArcs() {
    return (int) getOrDefault(driverArcs);
  }

  /** The number of blocks; 0 for by size. */
  public IntParam numPartitions() {
    return numPartitions;
  }

  /** Sets {@link #numPartitions}. */
  public GyreEstimator setNumPartitions(int value) {
    set(numPartitions, value);
    return this;
  }

  /** Returns {@link #numPartitions}. */
  public int getNumPartitions() {
    return (int) getOrDefault(numPartitions);
  }

  /** The iterations between checkpoints. */
  public IntParam checkpointInterval() {
    return checkpointInterval;
  }

  /** Sets {@link #checkpointInterval}. */
  public GyreEstimator setCheckpointInterval(int value) {
    set(checkpointInterval, value);
    return this;
  }

  /** Returns {@link #checkpointInterval}. */
  public int getCheckpointInterval() {
    return (int) getOrDefault(checkpointInterval);
  }

  /** The seed of every random choice. */
  public LongParam seed() {
    return seed;
  }

  /** Sets {@link #seed}. */
  public GyreEstimator setSeed(long value) {
    set(seed, value);
    return this;
  }

  /** Returns {@link #seed}. */
  public long getSeed() {
    return (long) getOrDefault(seed);
  }
}
