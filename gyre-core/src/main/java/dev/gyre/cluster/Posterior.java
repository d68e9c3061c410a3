package dev.gyre.cluster;

import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns chances into a {@link Clustering}. */
final class Posterior {
  private static final String ONE_RUN =
      "With one run, confidence leaves out how far another run would differ, so on real graphs it"
          + " is too high.";

  private Posterior() {}

  /**
   * How often each of several independent runs puts a vertex where their consensus does.
   *
   * @param byLabel the share for the vertices of each label
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
  record Runs(int count, double overall, double[] byLabel) {}

  /**
   * What the default method knows besides the chances.
   *
   * @param levels coarsest first, each as the group of every label but that of the strays
   * @param runs what the runs said
   * @param strays the label of the strays, or -1
   */
  record Extras(List<int[]> levels, @Nullable Runs runs, int strays) {
    static final Extras NONE = new Extras(List.of(), null, -1);
  }

  /** Each vertex goes to its likeliest cluster, with that chance as its confidence. */
  static Clustering of(Observation seen, Chances chances, Evidence evidence) {
    int[] rows = seen.widen(IntStream.range(0, chances.vertexCount()).toArray());
    return of(seen.graph(), rows, chances, evidence, Extras.NONE);
  }

  /** The same given each vertex's row of the chances, or -1 if it has no arc. */
  static Clustering of(
      Digraph graph, int[] rows, Chances chances, Evidence evidence, Extras extras) {
    int[] likeliest = chances.labels();
    int[] labels = Arrays.stream(rows).map(row -> row < 0 ? -1 : likeliest[row]).toArray();
    Flows counted = Flows.count(graph, labels, evidence.usesWeights(), evidence.usesTypes());
    int[] order = FlowOrder.of(counted, extras.strays);
    int[] places = FlowOrder.places(order, counted.k());
    Summary summary = summary(counted, order, evidence, extras);
    Clustering clustering =
        Clustering.of(graph, labels, places, summary).withOdds(new Odds(chances, rows, places));
    return order.length < 3
        ? clustering
        : clustering.withEmbedding(circle(rows, chances, places, order.length));
  }

  private static Embedding circle(int[] rows, Chances chances, int[] number, int k) {
    double[] x = Arrays.stream(number).mapToDouble(c -> Math.sin(2 * Math.PI * c / k)).toArray();
    double[] y = Arrays.stream(number).mapToDouble(c -> Math.cos(2 * Math.PI * c / k)).toArray();
    float[] points = new float[2 * rows.length];
    for (int u = 0; u < rows.length; u++) {
      int end = rows[u] < 0 ? 0 : chances.start(rows[u] + 1);
      for (int entry = chances.start(Math.max(0, rows[u])); entry < end; entry++) {
        int a = chances.cluster(entry);
        if (a < number.length && number[a] != Clustering.NONE) {
          points[2 * u] += (float) (chances.chance(entry) * x[a]);
          points[2 * u + 1] += (float) (chances.chance(entry) * y[a]);
        }
      }
    }
    return new Embedding(
        "the posterior, with each cluster at a corner and doubt in between", points);
  }

  /** Summarises the labels that are in use, which {@code order} lists along the flow. */
  static Summary summary(Flows counted, int[] order, Evidence evidence, Extras extras) {
    Flows flows = counted.select(order);
    boolean strays = extras.strays >= 0;
    int[] searched = Arrays.copyOf(order, order.length - (strays ? 1 : 0));
    List<int[]> groupings =
        extras.levels.stream()
            .map(groups -> Arrays.stream(searched).map(a -> groups[a]).toArray())
            .toList();
    Runs runs = extras.runs;
    Runs several = null;
    if (runs != null && runs.count > 1) {
      double[] shares =
          Arrays.stream(order).mapToDouble(a -> a == extras.strays ? 1 : runs.byLabel[a]).toArray();
      several = new Runs(runs.count, runs.overall, shares);
    } else if (runs != null && order.length > 1) {
      evidence = evidence.withWarning(ONE_RUN);
    }
    return new Summary(flows, strays, evidence, Level.of(flows, groupings, evidence), several);
  }
}
