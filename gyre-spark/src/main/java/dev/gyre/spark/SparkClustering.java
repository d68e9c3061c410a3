package dev.gyre.spark;

import dev.gyre.cluster.Summary;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.numbering.NumberedGraph;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The cluster of each vertex, as a DataFrame, with the summary that one machine would give. */
public final class SparkClustering {

  private final Dataset<Row> assignments;
  private final Summary summary;
  private final Map<String, Object> ofRun = new LinkedHashMap<>();

  SparkClustering(Dataset<Row> assignments, Summary summary, NumberedGraph read, long seed) {
    this.assignments = assignments;
    this.summary = summary;
    BlockGraph graph = read.graph();
    NumberedGraph.Counts counts = read.counts();
    Map<String, Object> input = new LinkedHashMap<>();
    input.put("vertices", counts.vertices());
    input.put("arcs", counts.arcs());
    input.put("selfLoops", counts.selfLoops());
    input.put("repeatedArcs", counts.repeatedArcs());
    input.put("mutualPairs", counts.mutualPairs());
    input.put("isolated", counts.isolated());
    if (graph.schema().hasWeights()) {
      input.put("selfLoopWeight", read.selfLoopWeight());
      input.put("zeroWeightArcs", counts.arcs() - graph.arcCount());
    }
    ofRun.put("seed", seed);
    ofRun.put("partitions", graph.blockCount());
    ofRun.put("input", Collections.unmodifiableMap(input));
  }

  /**
   * Returns one row for each vertex, in no order. Reading it clusters nothing anew.
   *
   * <ul>
   *   <li>{@code vertex} has the type of the input's ids.
   *   <li>{@code cluster} is numbered from 0 along the flow, and is −1 for a vertex that has no arc
   *       to or from another, or only arcs that weigh 0.
   *   <li>{@code confidence} is the chance that the vertex belongs with that cluster; null for
   *       cluster −1 and for a method that has none.
   *   <li>{@code level1}, {@code level2} and so on, if levels were asked for, are the coarser
   *       groups, from the coarsest.
   * </ul>
   */
  public Dataset<Row> assignments() {
    return assignments;
  }

  /** Returns the sizes, flows, pattern and evidence. */
  public Summary summary() {
    return summary;
  }

  /**
   * Returns {@link Summary#fields}, followed by {@code seed}, {@code partitions} and, under {@code
   * input}, the counts of what was read and dropped.
   */
  public Map<String, Object> fields() {
    return followedByRun(summary.fields());
  }

  /**
   * Returns the {@link #fields} without the tables of K × K cells, as in {@link
   * Summary#sparseFields}.
   */
  public Map<String, Object> sparseFields() {
    return followedByRun(summary.sparseFields());
  }

  private Map<String, Object> followedByRun(Map<String, Object> ofSummary) {
    Map<String, Object> all = new LinkedHashMap<>(ofSummary);
    all.putAll(ofRun);
    return Collections.unmodifiableMap(all);
  }
}
