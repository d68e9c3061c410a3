package dev.gyre.spark;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.graph.Digraph;
import dev.gyre.spark.blocks.Lineage;
import dev.gyre.spark.numbering.NumberedGraph;
import dev.gyre.spark.table.ArcTable;
import dev.gyre.spark.table.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** The tests' one session, on two cores, and the ways into and out of it. */
public final class LocalSpark {

  /** More than the cores. */
  public static final int PARTITIONS = 3;

  private LocalSpark() {}

  /** Returns the session, with no checkpoint directory. */
  public static SparkSession session() {
    SparkSession session =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            // The fussier serialiser; standalone-check runs on Java's.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.shuffle.compress", false)
            .config("spark.broadcast.compress", false)
            .config("spark.sql.shuffle.partitions", PARTITIONS)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();
    session.sparkContext().setCheckpointDir(null);
    return session;
  }

  public static GyreClustering gyre(String method, int k) {
    return new GyreClustering().setMethod(method).setK(k).setNumPartitions(PARTITIONS);
  }

  /** One run with a budget so small that the search stays in the blocks. */
  public static GyreClustering inBlocks() {
    return new GyreClustering().setDriverArcs(2500).setRuns(1).setNumPartitions(2);
  }

  /** Removes all cached blocks behind Spark's back, as the loss of executors does. */
  public static void loseCache() {
    for (int rdd :
        CollectionConverters.asJava(
                SparkSession.active().sparkContext().getPersistentRDDs().keySet())
            .stream()
            .mapToInt(id -> (Integer) id)
            .toArray()) {
      SparkEnv.get().blockManager().master().removeRdd(rdd, true);
    }
  }

  /** Three communities, each a cycle of four groups. */
  public static PlantedGraph families() {
    double[][] rates = new double[12][12];
    for (int a = 0; a < 12; a++) {
      Arrays.fill(rates[a], a / 4 * 4, a / 4 * 4 + 4, 12);
      rates[a][a / 4 * 4 + (a + 1) % 4] = 120;
    }
    return BlockModel.blocks(IntStream.range(0, 12).map(a -> 80).toArray(), rates).sample(1);
  }

  /** Numbers the columns src and dst, and weight and type if they are there. */
  public static NumberedGraph read(Dataset<Row> arcs, int blocks, Lineage lineage) {
    String weight = Columns.has(arcs.schema(), "weight") ? "weight" : null;
    String type = Columns.has(arcs.schema(), "type") ? "type" : null;
    ArcTable table = new ArcTable(arcs, "src", "dst", new ArcTable.Values(weight, type, false));
    return NumberedGraph.read(table, blocks, lineage);
  }

  /** A table with the given columns, such as {@code "src int, dst int"}, filled row by row. */
  public static Dataset<Row> table(String columns, Object... cells) {
    StructType schema = StructType.fromDDL(columns);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < cells.length; i += schema.size()) {
      rows.add(RowFactory.create(Arrays.copyOfRange(cells, i, i + schema.size())));
    }
    return session().createDataFrame(rows, schema);
  }

  /** A graph's arcs, with its vertices' numbers as ids. */
  public static Dataset<Row> arcs(Digraph graph) {
    return table("src int, dst int", Arrays.stream(ends(graph)).boxed().toArray());
  }

  /** Each arc's source and target in turn. */
  public static int[] ends(Digraph graph) {
    int[] ends = new int[2 * (int) graph.arcCount()];
    int size = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1); e++) {
        if (graph.hasArcOut(e)) {
          ends[size++] = u;
          ends[size++] = graph.neighbour(e);
        }
      }
    }
    return ends;
  }

  /** The graph of each arc's source and target in turn. */
  public static Digraph graph(int vertices, int... ends) {
    int[] sources = new int[ends.length / 2];
    int[] targets = new int[sources.length];
    Arrays.setAll(sources, arc -> ends[2 * arc]);
    Arrays.setAll(targets, arc -> ends[2 * arc + 1]);
    return Digraph.of(vertices, sources, targets);
  }

  /** The cluster of each vertex of a graph; -1 for those that are in no arc. */
  public static int[] clusters(SparkClustering result, Digraph graph) {
    int[] clusters = new int[graph.vertexCount()];
    Arrays.fill(clusters, -1);
    result.assignments().collectAsList().forEach(row -> clusters[row.getInt(0)] = row.getInt(1));
    return clusters;
  }

  /** The rows by their vertex; fails if a vertex has two. */
  public static Map<Object, Row> byVertex(Dataset<Row> assignments) {
    Map<Object, Row> rows = new TreeMap<>();
    for (Row row : assignments.collectAsList()) {
      if (rows.put(row.get(0), row) != null) {
        throw new AssertionError("two rows for " + row.get(0));
      }
    }
    return rows;
  }
}
