package dev.gyre.report;

import dev.gyre.graph.Digraph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The adjacency matrix, ordered by cluster and then by degree, in bins that straddle no band. */
final class BinnedAdjacency {
  /** Up to here, each vertex has its own row and column. */
  private static final int MAX_UNBINNED = 240;

  private static final int MIN_BINS = 60;
  private static final int MAX_BINS = 160;

  private BinnedAdjacency() {}

  static Map<String, Object> data(FlowPlaces places, DegreeOrder order, Bands bands) {
    Digraph graph = places.graph();
    int[] sizes = new int[bands.count()];
    for (int c = 0; c < places.k(); c++) {
      sizes[bands.of(c)] += order.of(c).length;
    }
    int[] bins = binsPerBand(graph, sizes);
    int[] binSizes = new int[Arrays.stream(bins).sum()];
    int[] binOf = new int[graph.vertexCount()];
    int[] vertices =
        IntStream.range(0, places.k()).flatMap(c -> Arrays.stream(shuffleTies(order, c))).toArray();
    for (int band = 0, first = 0, at = 0; band < bins.length; first += bins[band++]) {
      for (int i = 0; i < sizes[band]; i++) {
        int bin = first + (int) ((long) i * bins[band] / sizes[band]);
        binOf[vertices[at++]] = bin;
        binSizes[bin]++;
      }
    }
    double[][] arcs = new double[binSizes.length][binSizes.length];
    for (int u = 0; u < binOf.length; u++) {
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        arcs[binOf[u]][binOf[graph.neighbour(e)]] += places.amount(e);
      }
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("bins", bins);
    data.put("binSizes", binSizes);
    data.put("arcs", Words.compact(arcs));
    return data;
  }

  /** The file's order among vertices of one degree would show as a pattern inside the blocks. */
  private static int[] shuffleTies(DegreeOrder ranking, int cluster) {
    int[] byDegree = ranking.of(cluster);
    Random random = new Random(0);
    int[] order = byDegree.clone();
    int run = 0;
    for (int i = 1; i < order.length; i++) {
      run = ranking.strength(byDegree[i]) == ranking.strength(byDegree[i - 1]) ? run : i;
      int j = run + random.nextInt(i - run + 1);
      order[i] = order[j];
      order[j] = byDegree[i];
    }
    return order;
  }

  /** A sparse graph gets fewer bins, so that a cell holds enough arcs to show a density. */
  private static int[] binsPerBand(Digraph graph, int[] sizes) {
    int vertices = Arrays.stream(sizes).sum();
    double filled = Math.sqrt((double) graph.arcCount());
    double wanted =
        vertices <= MAX_UNBINNED ? vertices : Math.max(MIN_BINS, Math.min(MAX_BINS, filled));
    return Arrays.stream(sizes)
        .map(size -> Math.max(1, (int) Math.round(wanted * size / vertices)))
        .toArray();
  }
}
