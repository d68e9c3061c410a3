package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.List;
import java.util.Random;

/** Whether groups are claimed in tables whose amounts are only size × size × noise. */
final class SizesTable {
  private static final double TARGET = 0.95;

  /** How an amount is drawn around the product of two sizes. */
  enum Amount {
    LARGE("large amounts"),
    ROUNDED("rounded small counts"),
    POISSON("Poisson counts");

    private final String title;

    Amount(String title) {
      this.title = title;
    }

    double draw(double product, Random random) {
      return switch (this) {
        case LARGE -> 10_000 * product * noise(random);
        case ROUNDED -> Math.rint(2 * product * noise(random));
        case POISSON -> poisson(2 * product, random);
      };
    }
  }

  /** Each ordered pair of vertices is in the table with the chance {@code density}. */
  record Shape(String title, int vertices, double density) {}

  private static final List<Shape> SHAPES =
      List.of(new Shape("full", 80, 1), new Shape("sparse", 500, 0.03));

  private SizesTable() {}

  static void print(Trials trials) {
    Markdown.header("amounts", "table", "trials", "no groups", "K = 1", "target: 19 of 20");
    for (Amount amount : Amount.values()) {
      for (Shape shape : SHAPES) {
        List<Clustering> runs =
            trials.run(
                20, seed -> Trials.cluster(new Auto(), table(shape, amount, new Random(seed)), 0));
        long none = runs.stream().filter(SizesTable::claimsNoGroups).count();
        Markdown.row(
            amount.title,
            shape.title(),
            runs.size(),
            none,
            runs.stream().filter(found -> found.k() == 1).count(),
            Trials.verdict((double) none / runs.size() >= TARGET));
      }
    }
  }

  private static boolean claimsNoGroups(Clustering found) {
    return found.k() == 1 || DegreeTables.beyondDegrees(found).equals("false");
  }

  /** Sizes are log-normal. A pair whose amount is 0 has no row, as in a file of counts. */
  static Digraph table(Shape shape, Amount amount, Random random) {
    DigraphBuilder builder = Digraph.builder();
    double[] sizes = new double[shape.vertices()];
    for (int u = 0; u < sizes.length; u++) {
      builder.addVertex(Integer.toString(u));
      sizes[u] = Math.exp(random.nextGaussian());
    }
    for (int u = 0; u < sizes.length; u++) {
      for (int v = 0; v < sizes.length; v++) {
        if (u != v && random.nextDouble() < shape.density()) {
          double weight = amount.draw(sizes[u] * sizes[v], random);
          if (weight > 0) {
            builder.addArc(u, v, weight);
          }
        }
      }
    }
    return builder.build();
  }

  private static double noise(Random random) {
    return Math.exp(0.5 * random.nextGaussian());
  }

  /** Counts the arrivals of a process of rate 1 until the time {@code mean}. */
  private static int poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
