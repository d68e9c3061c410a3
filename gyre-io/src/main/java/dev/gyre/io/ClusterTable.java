package dev.gyre.io;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import dev.gyre.io.write.Attributed;
import dev.gyre.io.write.IdType;
import dev.gyre.io.write.MembershipWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A clustering as {@link Clusterings} writes it, with further columns or rows. Immutable. */
public final class ClusterTable {
  private final Clustering clustering;
  private final @Nullable GraphFile file;
  private final boolean levels;
  private final List<String> others;
  private final boolean typedIds;

  private ClusterTable(
      Clustering clustering,
      @Nullable GraphFile file,
      boolean levels,
      List<String> others,
      boolean typedIds) {
    this.clustering = clustering;
    this.file = file;
    this.levels = levels;
    this.others = others;
    this.typedIds = typedIds;
  }

  /** Returns the table of each vertex, its cluster and its confidence. */
  public static ClusterTable of(Clustering clustering) {
    return new ClusterTable(clustering, null, false, List.of(), false);
  }

  /**
   * Returns this table with the file that GraphML and GEXF give back.
   *
   * @throws IllegalArgumentException if the clustering has fewer vertices than the file
   */
  public ClusterTable withFile(GraphFile read) {
    if (clustering.graph().vertexCount() < read.graph().vertexCount()) {
      throw new IllegalArgumentException("the clustering is of another graph than the file's");
    }
    return new ClusterTable(clustering, read, levels, others, typedIds);
  }

  /** Returns this table with or without {@code level1}, {@code level2}, … from the coarsest. */
  public ClusterTable withLevels(boolean wanted) {
    return new ClusterTable(clustering, file, wanted, others, typedIds);
  }

  /** Returns this table with last rows, in cluster -1, for vertices that the graph lacks. */
  public ClusterTable withVertices(List<String> names) {
    return new ClusterTable(clustering, file, levels, List.copyOf(names), typedIds);
  }

  /**
   * Returns this table with or without typed ids. With them, Parquet has a column {@code vertex} of
   * 64-bit integers if {@link #hasIntegerIds}, in the table and in the memberships alike. Other
   * formats do not change.
   */
  public ClusterTable withTypedIds(boolean wanted) {
    return new ClusterTable(clustering, file, levels, others, wanted);
  }

  /**
   * Returns whether the table has rows, and all their ids can be stored as 64-bit integers and read
   * back as the same text. That is not so for {@code 007}, {@code +7} or {@code 7.0}.
   */
  public boolean hasIntegerIds() {
    return IdType.of(vertices()) != IdType.TEXT;
  }

  /** Writes the table. The stream is flushed and left open. */
  public void write(OutputFormat format, OutputStream out) throws IOException {
    Map<String, int[]> further = new LinkedHashMap<>();
    for (Clustering level : levels ? clustering.levels() : List.<Clustering>of()) {
      further.put("level" + (further.size() + 1), column(level));
    }
    int[] clusters = column(clustering);
    Attributed result = new Attributed(vertices(), clusters, clustering, further);
    Clusterings.write(result, clusters, file, format, idType(), out);
  }

  /**
   * Writes a row of vertex, cluster and probability for each of the {@link Clustering#memberships}.
   *
   * @throws IllegalArgumentException if the format is one of graphs
   */
  public void writeMemberships(OutputFormat format, OutputStream out) throws IOException {
    switch (format) {
      case TSV, CSV -> MembershipWriter.table(clustering, format == OutputFormat.CSV, out);
      case JSON -> MembershipWriter.json(clustering, out);
      case PARQUET -> MembershipWriter.parquet(clustering, idType(), out);
      case GRAPHML, GEXF ->
          throw new IllegalArgumentException(
              "memberships are a table, which " + format + " is not");
    }
  }

  private Digraph vertices() {
    return clustering.graph().withVertices(others);
  }

  private IdType idType() {
    return typedIds ? IdType.of(vertices()) : IdType.TEXT;
  }

  private int[] column(Clustering level) {
    int n = level.graph().vertexCount();
    int[] column = Arrays.copyOf(level.clusters(), n + others.size());
    Arrays.fill(column, n, column.length, Clustering.NONE);
    return column;
  }
}
