package dev.gyre.spark;

import dev.gyre.linalg.Parallel;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.storage.StorageLevel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Tuple2;
import scala.runtime.AbstractFunction1;

/**
 * Runs the jobs of one clustering, and owns all that they leave behind: cached blocks, shuffle
 * files and checkpoints. Every so often it checkpoints what is kept, and removes the rest.
 */
final class Lineage implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Lineage.class);

  private final SparkContext spark;
  private final int interval;
  private final String tag = "gyre-" + UUID.randomUUID();

  /** Oldest first, so that none depends on a later one. */
  private final List<Blocks<?>> kept = new ArrayList<>();

  private final List<RDD<?>> dropped = new ArrayList<>();
  private final List<RDD<?>> checkpoints = new ArrayList<>();
  private final List<Integer> shuffles = new ArrayList<>();

  /** Checkpoints after {@code interval} iterations, of two shuffles each. */
  Lineage(SparkContext spark, int interval) {
    this.spark = spark;
    this.interval = interval;
    spark.addJobTag(tag);
    if (!isReliable() && !spark.isLocal()) {
      LOG.warn(
          "No checkpoint directory is set, so losing an executor will fail this clustering."
              + " Call SparkContext.setCheckpointDir first.");
    }
  }

  /** Whether checkpoints outlive executors. */
  boolean isReliable() {
    return spark.getCheckpointDir().isDefined();
  }

  /** Sends each record to the partition that its key names. */
  <V> RDD<Tuple2<Integer, V>> shuffle(RDD<Tuple2<Integer, V>> records, int partitions) {
    ShuffledRDD<Integer, V, V> shuffled =
        new ShuffledRDD<>(
            records,
            new HashPartitioner(partitions),
            ZippedRdd.tag(),
            ZippedRdd.tag(),
            ZippedRdd.tag());
    // As compact as Kryo for primitive arrays, and far quicker to set up for each small slice.
    shuffled.setSerializer(new JavaSerializer(spark.getConf()));
    shuffles.add(((ShuffleDependency<?, ?, ?>) shuffled.dependencies().head()).shuffleId());
    return shuffled;
  }

  /** Like {@link #shuffle}, and makes each partition's parcels, in any order, into its block. */
  @SuppressWarnings("unchecked")
  <V, T> Blocks<T> deliver(
      RDD<Tuple2<Integer, V>> parcels, int partitions, Blocks.Step<List<V>, T> unpack) {
    ZippedRdd.Body<T> body =
        (partition, parents) -> {
          List<V> received = new ArrayList<>();
          parents.get(0).forEachRemaining(p -> received.add(((Tuple2<Integer, V>) p)._2()));
          return List.of(unpack.apply(received)).iterator();
        };
    return new Blocks<>(
        this, new ZippedRdd<>(List.of(shuffle(parcels, partitions)), body), List.of());
  }

  void keep(Blocks<?> blocks) {
    blocks.rdd().persist(StorageLevel.MEMORY_AND_DISK());
    kept.add(blocks);
  }

  boolean keeps(Blocks<?> blocks) {
    return kept.contains(blocks);
  }

  void drop(Blocks<?> blocks) {
    if (kept.remove(blocks)) {
      dropped.add(blocks.rdd());
    }
  }

  <T> List<T> collect(Blocks<T> results) {
    List<T> collected = run(results.rdd());
    results.markComputed();
    if (shuffles.size() >= 2L * interval) {
      cut();
    } else {
      settle();
      releaseDropped();
    }
    return collected;
  }

  /** Computes what is kept but was not needed yet, while its inputs are still cached. */
  private void settle() {
    for (int i = kept.size() - 1; i >= 0; i--) {
      if (!kept.get(i).isComputed()) {
        compute(kept.get(i).rdd());
        kept.get(i).markComputed();
      }
    }
  }

  /** Checkpoints all that is kept, after which nothing earlier is needed again. */
  void cut() {
    for (int i = kept.size() - 1; i >= 0; i--) {
      if (!checkpoints.contains(kept.get(i).rdd())) {
        checkpoint(kept.get(i));
      }
    }
    releaseDropped();
    releaseFiles();
  }

  /** Spark checkpoints only an RDD that no job has used, so a copy takes the blocks over. */
  @SuppressWarnings("unchecked")
  private <T> void checkpoint(Blocks<T> blocks) {
    RDD<T> old = blocks.rdd();
    RDD<T> copy = new ZippedRdd<>(List.of(old), (i, parents) -> (Iterator<T>) parents.get(0));
    copy.persist(StorageLevel.MEMORY_AND_DISK());
    if (isReliable()) {
      copy.checkpoint();
    } else {
      copy.localCheckpoint();
    }
    checkpoints.add(copy);
    dropped.add(old);
    blocks.moveTo(copy);
    compute(copy);
    blocks.markComputed();
    dropped.remove(old);
    release(old);
  }

  /**
   * Returns the blocks in a form that outlives this lineage and takes no cache: a checkpoint if
   * there is a directory for one, and otherwise shuffle files.
   */
  @SuppressWarnings("unchecked")
  <T> RDD<T> publish(Blocks<T> blocks) {
    if (isReliable()) {
      checkpoint(blocks.keep());
      checkpoints.remove(blocks.rdd());
      return blocks.rdd();
    }
    ZippedRdd.Body<Tuple2<Integer, Object>> post =
        (i, parents) -> List.of(new Tuple2<Integer, Object>(i, parents.get(0).next())).iterator();
    RDD<Tuple2<Integer, Object>> parcels = new ZippedRdd<>(List.of(blocks.rdd()), post);
    RDD<T> stored = deliver(parcels, parcels.getNumPartitions(), all -> (T) all.get(0)).rdd();
    compute(stored);
    shuffles.remove(shuffles.size() - 1);
    return stored;
  }

  private void compute(RDD<?> rdd) {
    run(new ZippedRdd<>(List.of(rdd), (i, parents) -> List.of(i).iterator()));
  }

  @SuppressWarnings("unchecked")
  private <T> List<T> run(RDD<T> rdd) {
    Parallel.checkInterrupt();
    return (List<T>) Arrays.asList((Object[]) spark.runJob(rdd, new First<T>(), ZippedRdd.tag()));
  }

  private void releaseDropped() {
    dropped.forEach(this::release);
    dropped.clear();
  }

  private void release(RDD<?> rdd) {
    if (rdd.isCheckpointed() && rdd.getCheckpointFile().isEmpty()) {
      // RDD.unpersist would log a warning for each local checkpoint.
      spark.unpersistRDD(rdd.id(), false);
    } else {
      rdd.unpersist(false);
    }
  }

  /** Spark would wait for the driver to collect garbage, which an idle driver seldom does. */
  private void releaseFiles() {
    if (spark.cleaner().isDefined()) {
      shuffles.forEach(id -> spark.cleaner().get().doCleanupShuffle(id, false));
    }
    shuffles.clear();
    List<RDD<?>> stale = new ArrayList<>(checkpoints);
    kept.forEach(blocks -> stale.remove(blocks.rdd()));
    checkpoints.removeAll(stale);
    for (RDD<?> rdd : stale) {
      if (rdd.getCheckpointFile().isDefined()) {
        delete(new Path(rdd.getCheckpointFile().get()));
      }
    }
  }

  private void delete(Path path) {
    try {
      path.getFileSystem(spark.hadoopConfiguration()).delete(path, true);
    } catch (IOException e) {
      LOG.warn("The checkpoint {} could not be deleted: {}", path, e.toString());
    }
  }

  @Override
  public void close() {
    spark.removeJobTag(tag);
    // Spark's calls would fail on a pending interrupt, or swallow it.
    boolean interrupted = Thread.interrupted();
    try {
      if (!spark.isStopped()) {
        spark.cancelJobsWithTag(tag);
        List.copyOf(kept).forEach(this::drop);
        releaseDropped();
        releaseFiles();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A class, because Spark would analyse a lambda's bytecode anew for each job. */
  private static final class First<T>
      extends AbstractFunction1<scala.collection.Iterator<T>, Object> implements Serializable {
    @Override
    public Object apply(scala.collection.Iterator<T> partition) {
      return partition.next();
    }
  }
}
