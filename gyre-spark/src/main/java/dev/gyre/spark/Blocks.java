package dev.gyre.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.rdd.RDD;
import scala.Tuple2;

/**
 * A distributed value with one block in each partition. It is computed by the next job that needs
 * it, and only blocks that are {@link #keep kept} may be used after that job.
 *
 * <p>A step must not change its inputs, which may be cached, and must give the same bits when Spark
 * runs it again.
 */
final class Blocks<T> {

  interface Step<A, R> extends Serializable {
    R apply(A a);
  }

  interface Step2<A, B, R> extends Serializable {
    R apply(A a, B b);
  }

  interface Step3<A, B, C, R> extends Serializable {
    R apply(A a, B b, C c);
  }

  private final Lineage lineage;
  private RDD<T> rdd;
  private List<? extends Blocks<?>> sources;
  private boolean computed;

  Blocks(Lineage lineage, RDD<T> rdd, List<? extends Blocks<?>> sources) {
    for (Blocks<?> source : sources) {
      if (source.computed && !lineage.keeps(source)) {
        throw new IllegalStateException("blocks were used after their release");
      }
    }
    this.lineage = lineage;
    this.rdd = rdd;
    this.sources = sources;
  }

  /** Block i holds block i of each of the given values. */
  @SuppressWarnings("unchecked")
  static <T> Blocks<List<T>> together(List<Blocks<T>> values) {
    return combine(List.copyOf(values), blocks -> (List<T>) blocks);
  }

  private static <R> Blocks<R> combine(List<? extends Blocks<?>> sources, Step<List<?>, R> step) {
    ZippedRdd.Body<R> body =
        (partition, parents) ->
            List.of(step.apply(parents.stream().map(Blocks::only).toList())).iterator();
    List<RDD<?>> parents = sources.stream().<RDD<?>>map(source -> source.rdd()).toList();
    Blocks<?> first = sources.get(0);
    return new Blocks<>(first.lineage, new ZippedRdd<>(parents, body), sources);
  }

  /** Reads to the end, which frees Spark's lock on a cached block. */
  private static Object only(Iterator<?> partition) {
    Object block = partition.next();
    if (partition.hasNext()) {
      throw new IllegalStateException("a partition holds more than one block");
    }
    return block;
  }

  @SuppressWarnings("unchecked")
  <R> Blocks<R> map(Step<T, R> step) {
    return combine(List.of(this), in -> step.apply((T) in.get(0)));
  }

  /** Tasks run where this value is cached, so the larger of the two should be this one. */
  @SuppressWarnings("unchecked")
  <B, R> Blocks<R> zip(Blocks<B> b, Step2<T, B, R> step) {
    return combine(List.of(this, b), in -> step.apply((T) in.get(0), (B) in.get(1)));
  }

  @SuppressWarnings("unchecked")
  <B, C, R> Blocks<R> zip(Blocks<B> b, Blocks<C> c, Step3<T, B, C, R> step) {
    return combine(
        List.of(this, b, c), in -> step.apply((T) in.get(0), (B) in.get(1), (C) in.get(2)));
  }

  /**
   * One shuffle: item j of block i becomes item i of block j. Items thus have a fixed order however
   * they arrive, and so have the sums over them.
   */
  @SuppressWarnings("unchecked")
  static <M> Blocks<List<M>> exchange(Blocks<List<M>> outgoing) {
    int count = outgoing.rdd.getNumPartitions();
    ZippedRdd.Body<Tuple2<Integer, Object>> post =
        (from, parents) -> {
          List<?> items = (List<?>) only(parents.get(0));
          return IntStream.range(0, count)
              .mapToObj(to -> new Tuple2<Integer, Object>(to, new Object[] {from, items.get(to)}))
              .iterator();
        };
    ZippedRdd.Body<List<M>> sort =
        (to, parents) -> {
          List<M> items = new ArrayList<>(Collections.nCopies(count, null));
          for (Iterator<?> records = parents.get(0); records.hasNext(); ) {
            Object[] letter = (Object[]) ((Tuple2<?, ?>) records.next())._2();
            items.set((Integer) letter[0], (M) letter[1]);
          }
          return Stream.of(items).iterator();
        };
    RDD<?> shuffled = outgoing.lineage.shuffle(new ZippedRdd<>(List.of(outgoing.rdd), post), count);
    return new Blocks<>(
        outgoing.lineage, new ZippedRdd<>(List.of(shuffled), sort), List.of(outgoing));
  }

  /** Caches the blocks, and has them checkpointed in due course, until {@link #drop}. */
  Blocks<T> keep() {
    lineage.keep(this);
    return this;
  }

  /** Releases the blocks after the next job, which may still need them. */
  void drop() {
    lineage.drop(this);
  }

  /** Keeps the next version of a value, and drops this one. */
  Blocks<T> replaceBy(Blocks<T> next) {
    next.keep();
    drop();
    return next;
  }

  /** Runs a job that brings a small result of each block to the driver, in block order. */
  <R> List<R> collect(Step<T, R> step) {
    return lineage.collect(map(step));
  }

  /** Runs a job that adds up a few numbers of each block, in block order. */
  double[] sum(Step<T, double[]> step) {
    List<double[]> parts = collect(step);
    double[] sum = new double[parts.get(0).length];
    for (double[] part : parts) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += part[i];
      }
    }
    return sum;
  }

  RDD<T> rdd() {
    return rdd;
  }

  /** Swaps in an RDD with the same blocks. */
  void moveTo(RDD<T> copy) {
    rdd = copy;
  }

  boolean isComputed() {
    return computed;
  }

  void markComputed() {
    if (!computed) {
      computed = true;
      sources.forEach(Blocks::markComputed);
      sources = List.of();
    }
  }
}
