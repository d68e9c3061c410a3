package dev.gyre.spark;

import dev.gyre.graph.Digraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

/**
 * The graph of standalone-check and of the measurements. Vertex u is in group u mod 3 and sends
 * three arcs, each to the next group with probability 0.8. An arc depends on its number alone, so
 * the graph can be made at any size without passing through one machine.
 */
public final class PlantedCycle {

  static final int ARCS_PER_VERTEX = 3;

  private PlantedCycle() {}

  /** Takes the number of vertices and a folder. */
  public static void main(String[] args) {
    SparkSession session = SparkSession.builder().getOrCreate();
    write(session, Long.parseLong(args[0]), args[1]);
    session.stop();
  }

  static long target(long vertices, long arc) {
    SplittableRandom random = new SplittableRandom(Keys.ofId(arc));
    int draw = random.nextInt(10);
    int step = draw < 8 ? 1 : draw == 8 ? 2 : 0;
    return 3 * random.nextLong(vertices / 3) + (arc % vertices + step) % 3;
  }

  static void write(SparkSession session, long vertices, String folder) {
    UDF1<Long, Long> target = arc -> target(vertices, arc);
    session.udf().register("target", target, DataTypes.LongType);
    session
        .range(0, ARCS_PER_VERTEX * vertices, 1, 8)
        .selectExpr("id % " + vertices + " as src", "target(id) as dst")
        .write()
        .parquet(folder);
  }

  static Digraph inMemory(int vertices) {
    int arcs = ARCS_PER_VERTEX * vertices;
    return Digraph.of(
        vertices,
        IntStream.range(0, arcs).map(arc -> arc % vertices).toArray(),
        IntStream.range(0, arcs).map(arc -> (int) target(vertices, arc)).toArray());
  }
}
