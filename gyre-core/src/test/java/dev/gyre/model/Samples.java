package dev.gyre.model;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Seeded graphs for the tests of the model and its search. Vertex u is planted in u mod K. */
public final class Samples {
  private Samples() {}

  /** A builder with vertices 0 to n − 1. */
  public static DigraphBuilder vertices(int n) {
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n).forEach(u -> builder.addVertex("v" + u));
    return builder;
  }

  /** The graph of these arcs, each a source and a target. */
  public static Digraph arcs(int n, int... ends) {
    DigraphBuilder builder = vertices(n);
    for (int i = 0; i < ends.length; i += 2) {
      builder.addArc(ends[i], ends[i + 1]);
    }
    return builder.build();
  }

  /** The planted labels. */
  public static int[] labels(int n, int k) {
    return IntStream.range(0, n).map(u -> u % k).toArray();
  }

  /**
   * Each vertex sends so many arcs.
   *
   * @param target from the source's group and a throw of 0 to 99, the target's group, or -1 for any
   */
  public static Digraph planted(int k, int size, int arcs, long seed, IntBinaryOperator target) {
    SplittableRandom random = new SplittableRandom(seed);
    DigraphBuilder builder = vertices(k * size);
    for (int arc = 0; arc < k * size * arcs; arc++) {
      int b = target.applyAsInt(arc / arcs % k, random.nextInt(100));
      builder.addArc(arc / arcs, (b < 0 ? random.nextInt(k) : b) + k * random.nextInt(size));
    }
    return builder.build();
  }

  /** Groups that send nine arcs in ten to the group so many steps on: 0 makes communities. */
  public static Digraph clear(int k, int size, int step) {
    return planted(k, size, 12, 1, (a, dice) -> dice < 90 ? (a + step) % k : -1);
  }

  /**
   * Uneven degrees, random weights, up to three types for an arc, and a share of the edges mutual.
   * No vertex is isolated.
   */
  public static Digraph rough(int n, int edges, double mutual, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DigraphBuilder builder = vertices(n);
    boolean[][] joined = new boolean[n][n];
    for (int made = 0; made < edges; ) {
      int u = made < n ? made : random.nextInt(n);
      int v = random.nextInt(1 + random.nextInt(n));
      if (u != v && !joined[u][v]) {
        joined[u][v] = true;
        joined[v][u] = true;
        addTypes(builder, u, v, random);
        if (random.nextDouble() < mutual) {
          addTypes(builder, v, u, random);
        }
        made++;
      }
    }
    return builder.build();
  }

  private static void addTypes(DigraphBuilder builder, int u, int v, SplittableRandom random) {
    SplittableRandom own = new SplittableRandom(Double.doubleToLongBits(random.nextDouble()));
    for (int rows = 1 + own.nextInt(5) / 2; rows > 0; rows--) {
      int type = builder.type("t" + own.nextInt(1 + own.nextInt(12)));
      builder.addTypedArc(u, v, type, Math.exp(own.nextDouble(3)));
    }
  }

  /** Random labels that use each of 0 to K − 1. */
  public static int[] anyLabels(int n, int k, SplittableRandom random) {
    return IntStream.range(0, n).map(u -> u < k ? u : random.nextInt(k)).toArray();
  }

  /** The labels, with a share of them drawn again at random. */
  public static int[] spoil(int[] labels, int k, double share, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Arrays.stream(labels)
        .map(a -> random.nextDouble() < share ? random.nextInt(k) : a)
        .toArray();
  }

  /** The vertices of a graph without weights or guides. */
  public static Units units(Digraph graph) {
    return Units.of(Observation.whole(graph, Observation.Options.PLAIN));
  }

  /** A partition under priors that are fitted from nothing. */
  public static Partition partition(Units units, int[] labels) {
    NullModel noise = units.noise();
    return new Partition(units, new Grouping(labels), Priors.initial(noise), noise.corrections());
  }
}
