package dev.gyre.spark;

import static org.apache.spark.sql.functions.col;

import dev.gyre.cluster.Clustering;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** One block of the result, and the DataFrame of them all. Of keys and names, one is empty. */
final class ResultTable implements Serializable {

  private final long[] keys;
  private final String[] names;
  private final int[] clusters;

  /** Empty if the method has none. */
  private final float[] confidence;

  private ResultTable(long[] keys, String[] names, int[] clusters, float[] confidence) {
    this.keys = keys;
    this.names = names;
    this.clusters = clusters;
    this.confidence = confidence;
  }

  /** Stores the result, in which label {@code order[c]} is cluster c. */
  static Dataset<Row> of(
      SparkSession session, BlockGraph graph, DataType idType, Labelling found, int[] order) {
    int[] rank = new int[found.k()];
    for (int cluster = 0; cluster < order.length; cluster++) {
      rank[order[cluster]] = cluster;
    }
    Blocks<int[]> clusters =
        found.labels().map(own -> Arrays.stream(own).map(a -> a < 0 ? a : rank[a]).toArray());
    Blocks<float[]> confidence =
        found.confidence() == null ? found.labels().map(own -> new float[0]) : found.confidence();
    Blocks<Names> names = graph.names();
    Blocks<ResultTable> blocks =
        names == null
            ? graph
                .routing()
                .owners()
                .zip(
                    clusters, confidence, (o, c, p) -> new ResultTable(o.keys, new String[0], c, p))
            : names.zip(
                clusters, confidence, (n, c, p) -> new ResultTable(new long[0], n.ofVertex, c, p));
    JavaRDD<Row> rows =
        JavaRDD.fromRDD(graph.lineage().publish(blocks), ZippedRdd.<ResultTable>tag())
            .flatMap(ResultTable::rows);
    StructType schema =
        new StructType()
            .add("vertex", names == null ? DataTypes.LongType : idType, false)
            .add("cluster", DataTypes.IntegerType, false)
            .add("confidence", DataTypes.DoubleType, true);
    return session.createDataFrame(rows, schema).withColumn("vertex", col("vertex").cast(idType));
  }

  private Iterator<Row> rows() {
    return IntStream.range(0, clusters.length).mapToObj(this::row).iterator();
  }

  private Row row(int u) {
    boolean rated = confidence.length > 0 && clusters[u] != Clustering.NONE;
    return RowFactory.create(
        names.length > 0 ? names[u] : Long.valueOf(Keys.toId(keys[u])),
        clusters[u],
        rated ? Double.valueOf(confidence[u]) : null);
  }
}
