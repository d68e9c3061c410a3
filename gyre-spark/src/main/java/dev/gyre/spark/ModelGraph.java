package dev.gyre.spark;

import dev.gyre.propagation.ArcTypes;
import dev.gyre.propagation.DegreeClasses;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.NullModel;
import java.util.Arrays;

/**
 * A {@link BlockGraph} made ready for propagation.
 *
 * @param edges the edges that are not set aside
 */
record ModelGraph(BlockGraph graph, Blocks<EdgeBlock> edges, NullModel noise) {

  private static final ArcTypes TYPES = new ArcTypes(1);

  /** Takes a graph that has an arc. */
  static ModelGraph of(BlockGraph graph, boolean degreeCorrected) {
    int bins = DegreeClasses.BINS;
    double[] histogram = graph.degrees().sum(ModelGraph::histogram);
    DegreeClasses classes =
        new DegreeClasses(
            Arrays.copyOf(histogram, bins),
            Arrays.copyOfRange(histogram, bins, 2 * bins),
            degreeCorrected);
    Blocks<int[]> classOf =
        graph
            .routing()
            .scatter(Cargo.counts(), graph.degrees())
            .map(near -> Arrays.stream(near).mapToInt(d -> classes.of((double) d)).toArray());
    Blocks<EdgeBlock> edges =
        graph.edges().zip(classOf, (all, near) -> select(all, near, classes)).keep();
    int count = classes.count();
    double[] sums = graph.edges().zip(classOf, (all, near) -> ends(all, near, classes)).sum(e -> e);
    double[] layerArcs = {sums[count]};
    return new ModelGraph(
        graph, edges, new NullModel(classes, Arrays.copyOf(sums, count), layerArcs));
  }

  /** The vertices in each bin, and then their degrees. */
  private static double[] histogram(long[] degrees) {
    double[] histogram = new double[2 * DegreeClasses.BINS];
    for (double degree : degrees) {
      if (degree > 0) {
        histogram[DegreeClasses.bin(degree)]++;
        histogram[DegreeClasses.BINS + DegreeClasses.bin(degree)] += degree;
      }
    }
    return histogram;
  }

  private static EdgeBlock select(Edges edges, int[] classOf, DegreeClasses classes) {
    int[] vertexAt = new int[2 * edges.edgeCount()];
    byte[] types = new byte[edges.edgeCount()];
    int[] count = {0};
    edges.forEach(
        (u, v, mutual) -> {
          if (!classes.setAside(classOf[u], classOf[v], mutual)) {
            int edge = count[0]++;
            vertexAt[2 * edge] = u;
            vertexAt[2 * edge + 1] = v;
            types[edge] = (byte) (mutual ? TYPES.mutual(0, 0) : TYPES.oneWay(0));
          }
        });
    return new EdgeBlock(
        classOf.length, Arrays.copyOf(vertexAt, 2 * count[0]), Arrays.copyOf(types, count[0]));
  }

  /** The ends in each degree class, and then the arcs of the one layer. */
  private static double[] ends(Edges edges, int[] classOf, DegreeClasses classes) {
    double[] sums = new double[classes.count() + 1];
    edges.forEach(
        (u, v, mutual) -> {
          if (!classes.setAside(classOf[u], classOf[v], mutual)) {
            sums[classOf[u]]++;
            sums[classOf[v]]++;
            sums[classes.count()] += mutual ? 2 * ArcTypes.MUTUAL_SHARE : 1;
          }
        });
    return sums;
  }
}
