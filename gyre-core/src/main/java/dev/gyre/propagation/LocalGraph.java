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
    DegreeClasses classes = classes(graph, degreeCorrected);
    classOf = classify(graph, classes);
    block = edges(classes, types, layers);
    noise = new NullModel(classes, classEnds(classes), layerArcs(types));
  }

  private static DegreeClasses classes(Digraph graph, boolean degreeCorrected) {
    double[] binSizes = new double[DegreeClasses.BINS];
    double[] binEnds = new double[DegreeClasses.BINS];
    for (int u = 0; u < graph.vertexCount(); u++) {
      int degree = graph.degree(u);
      if (degree > 0) {
        int bin = DegreeClasses.bin(degree);
        binSizes[bin]++;
        binEnds[bin] += degree;
      }
    }
    return new DegreeClasses(binSizes, binEnds, degreeCorrected);
  }

  private static short[] classify(Digraph graph, DegreeClasses classes) {
    short[] classOf = new short[graph.vertexCount()];
    for (int u = 0; u < classOf.length; u++) {
      classOf[u] = graph.degree(u) == 0 ? ISOLATED : (short) classes.of(graph.degree(u));
    }
    return classOf;
  }

  private EdgeBlock edges(DegreeClasses classes, ArcTypes types, WeightLayers layers) {
    int[] vertexAt = new int[2 * graph.edgeCount()];
    byte[] typeOf = new byte[graph.edgeCount()];
    int count = 0;
    for (int u = 0; u < classOf.length; u++) {
      // The last class has the highest degrees, so most vertices need no look at their neighbours.
      boolean keepsAll =
          classOf[u] == ISOLATED || !classes.setAside(classOf[u], classes.count() - 1, true);
      for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
        int v = graph.neighbour(e);
        boolean mutual = graph.hasArcIn(e);
        if (graph.hasArcOut(e)
            && (!mutual || u < v)
            && (keepsAll || !classes.setAside(classOf[u], classOf[v], mutual))) {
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

  private double[] classEnds(DegreeClasses classes) {
    double[] ends = new double[classes.count()];
    for (int u = 0; u < classOf.length; u++) {
      if (classOf[u] != ISOLATED) {
        ends[classOf[u]] += block.start(u + 1) - block.start(u);
      }
    }
    return ends;
  }

  private double[] layerArcs(ArcTypes types) {
    double[] arcs = new double[types.layers()];
    for (int type = 0; type < types.count(); type++) {
      int edges = block.tiling.edgeCount(type);
      if (types.isMutual(type)) {
        arcs[types.forwardLayer(type)] += ArcTypes.MUTUAL_SHARE * edges;
        arcs[types.backwardLayer(type)] += ArcTypes.MUTUAL_SHARE * edges;
      } else {
        arcs[type] += edges;
      }
    }
    return arcs;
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
