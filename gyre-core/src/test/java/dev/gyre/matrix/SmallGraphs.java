package dev.gyre.matrix;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The graphs on which the paper's statements are checked. */
public final class SmallGraphs {
  public static final String SEEDED = "dev.gyre.matrix.SmallGraphs#seeded";

  private SmallGraphs() {}

  /** The appendix's example; its v₁ is vertex 0. */
  public static Digraph appendix() {
    return Digraph.of(4, new int[] {0, 1, 0, 1, 2, 3}, new int[] {1, 0, 2, 2, 3, 1});
  }

  /** Graphs with mutual pairs, leaves, isolated vertices and several components. */
  public static Stream<Named<Digraph>> seeded() {
    return Stream.concat(
        Stream.of(
            Named.of("appendix", appendix()),
            Named.of("no arcs", Digraph.of(2, new int[0], new int[0])),
            Named.of("tree", Digraph.of(4, new int[] {0, 2, 1}, new int[] {1, 1, 3})),
            Named.of("ring", ring(5))),
        IntStream.range(0, 12).mapToObj(seed -> Named.of("seed " + seed, random(seed))));
  }

  public static Digraph ring(int n) {
    return Digraph.of(
        n, IntStream.range(0, n).toArray(), IntStream.range(0, n).map(u -> (u + 1) % n).toArray());
  }

  /** Joins each ordered pair independently. */
  public static Digraph uniform(int n, double p, long seed) {
    DigraphBuilder builder = Digraph.builder();
    addPart(builder, 0, n, p, new Random(seed));
    return builder.build();
  }

  private static Digraph random(int seed) {
    Random random = new Random(7919L * seed + 1);
    DigraphBuilder builder = Digraph.builder();
    int n = 4 + seed % 3;
    addPart(builder, 0, n, 0.45, random);
    builder.addArc("leaf", String.valueOf(random.nextInt(n)));
    if (seed % 2 == 0) {
      builder.addArc("leaf", "twig");
    }
    addPart(builder, n, seed % 4, 0.6, random);
    return builder.build();
  }

  private static void addPart(DigraphBuilder builder, int first, int n, double p, Random random) {
    IntStream.range(first, first + n).forEach(u -> builder.vertex(String.valueOf(u)));
    for (int u = first; u < first + n; u++) {
      for (int v = first; v < first + n; v++) {
        if (u != v && random.nextDouble() < p) {
          builder.addArc(String.valueOf(u), String.valueOf(v));
        }
      }
    }
  }
}
