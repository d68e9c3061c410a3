package dev.gyre.propagation;

import dev.gyre.graph.Digraph;
import java.util.Arrays;

/** A graph made ready for propagation on one machine: its edges, degree classes and null model. */
public final class LocalGraph {
  /** The degree class of a vertex without arcs. */
  static final short ISOLATED = -1;

  private final Digraph graph;
  final EdgeBlock block;
  final short[] classOf;
  private final NullModel noise;

  /** O(m). The graph must have an arc. */
  public LocalGraph(Digraph graph, boolean degreeCorrected, boolean weighted) {
    this.graph = graph;
    WeightLayers layers = new WeightLayers(graph, weighted);
    ArcTypes types = new ArcTypes(layers.count());
    double[] binSizes = new double[DegreeClasses.BINS];
    double[] binEnds = new double[DegreeClasses.BINS];
    for (int u = 0; u < graph.vertexCount(); u++) {
      if (graph.degree(u) > 0) {
        binSizes[DegreeClasses.bin(graph.degree(u))]++;
        binEnds[DegreeClasses.bin(graph.degree(u))] += graph.degree(u);
      }
    }
    DegreeClasses classes = new DegreeClasses(binSizes, binEnds, degreeCorrected);
    classOf = new short[graph.vertexCount()];
    for (int u = 0; u < classOf.length; u++) {
      classOf[u] = graph.degree(u) == 0 ? ISOLATED : (short) classes.of(graph.degree(u));
    }
    block = edges(classes, types, layers);
    double[] classEnds = new double[classes.count()];
    double[] layerArcs = new double[types.layers()];
    for (int edge = 0; edge < block.edgeCount(); edge++) {
      int type = block.types[edge];
      classEnds[classOf[block.vertexAt[2 * edge]]]++;
      classEnds[classOf[block.vertexAt[2 * edge + 1]]]++;
      if (types.isMutual(type)) {
        layerArcs[types.forwardLayer(type)] += ArcTypes.MUTUAL_SHARE;
        layerArcs[types.backwardLayer(type)] += ArcTypes.MUTUAL_SHARE;
      } else {
        layerArcs[type]++;
      }
    }
    noise = new NullModel(classes, classEnds, layerArcs);
  }

  private EdgeBlock edges(DegreeClasses classes, ArcTypes types, WeightLayers layers) {
    int[] vertexAt = new int[2 * graph.edgeCount()];
    byte[] typeOf = new byte[graph.edgeCount()];
    int count = 0;
    for (int u = 0; u < classOf.length; u++) {
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        int v = graph.neighbour(e);
        boolean mutual = graph.hasArcIn(e);
        if (graph.hasArcOut(e) && (!mutual || u < v) && !classes.setAside(classOf[u], classOf[v])) {
          vertexAt[2 * count] = u;
          vertexAt[2 * count + 1] = v;
          int layer = layers.of(u, v);
          typeOf[count++] =
              (byte) (mutual ? types.mutual(layer, layers.of(v, u)) : types.oneWay(layer));
        }
      }
    }
    return count == typeOf.length
        ? new EdgeBlock(classOf.length, vertexAt, typeOf)
        : new EdgeBlock(
            classOf.length, Arrays.copyOf(vertexAt, 2 * count), Arrays.copyOf(typeOf, count));
  }

  public Digraph graph() {
    return graph;
  }

  public NullModel noise() {
    return noise;
  }

  public EdgeBlock block() {
    return block;
  }
}
