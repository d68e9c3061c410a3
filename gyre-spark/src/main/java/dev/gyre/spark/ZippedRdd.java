package dev.gyre.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Dependency;
import org.apache.spark.OneToOneDependency;
import org.apache.spark.Partition;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * {@code zipPartitions} for any number of parents. Gram–Schmidt reads a whole basis in each step,
 * and chains of pairwise zips would soon be too deep to serialise. A task runs where the first
 * parent that is cached lies.
 */
final class ZippedRdd<T> extends RDD<T> {

  /** Makes a partition from the same partition of each parent. */
  interface Body<T> extends Serializable {
    Iterator<T> apply(int partition, List<Iterator<?>> parents);
  }

  private final Body<T> body;

  ZippedRdd(List<RDD<?>> parents, Body<T> body) {
    super(parents.get(0).context(), oneToOne(parents), tag());
    this.body = body;
  }

  static <T> ClassTag<T> tag() {
    return ClassTag.apply(Object.class);
  }

  private static Seq<Dependency<?>> oneToOne(List<RDD<?>> parents) {
    List<Dependency<?>> dependencies = new ArrayList<>();
    parents.forEach(parent -> dependencies.add(new OneToOneDependency<>(parent)));
    return CollectionConverters.asScala(dependencies).toList();
  }

  private List<RDD<?>> parents() {
    List<RDD<?>> parents = new ArrayList<>();
    CollectionConverters.asJava(dependencies()).forEach(parent -> parents.add(parent.rdd()));
    return parents;
  }

  @Override
  public Partition[] getPartitions() {
    List<RDD<?>> parents = parents();
    Partition[] partitions = new Partition[parents.get(0).getNumPartitions()];
    for (int i = 0; i < partitions.length; i++) {
      Partition[] zipped = new Partition[parents.size()];
      for (int j = 0; j < zipped.length; j++) {
        zipped[j] = parents.get(j).partitions()[i];
      }
      partitions[i] = new Zipped(i, zipped);
    }
    return partitions;
  }

  @Override
  public scala.collection.Iterator<T> compute(Partition partition, TaskContext context) {
    Partition[] zipped = ((Zipped) partition).parents;
    List<Iterator<?>> inputs = new ArrayList<>();
    for (RDD<?> parent : parents()) {
      inputs.add(CollectionConverters.asJava(parent.iterator(zipped[inputs.size()], context)));
    }
    return CollectionConverters.asScala(body.apply(partition.index(), inputs));
  }

  private static final class Zipped implements Partition {
    private final int index;
    private final Partition[] parents;

    Zipped(int index, Partition[] parents) {
      this.index = index;
      this.parents = parents;
    }

    @Override
    public int index() {
      return index;
    }
  }
}
