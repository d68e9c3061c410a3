package dev.gyre.cluster;

import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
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

  /** Each vertex goes to its likeliest cluster, with that chance as its confidence. */
  static Clustering of(Observation seen, Chances chances, Evidence evidence) {
    return of(seen, chances, evidence, List.of(), null);
  }

  /** Adds coarser levels, coarsest first, each as the group of every label, and what runs said. */
  static Clustering of(
      Observation seen,
      Chances chances,
      Evidence evidence,
      List<int[]> levels,
      @Nullable Runs runs) {
    int[] labels = seen.widen(chances.labels());
    Flows counted = Flows.count(seen.graph(), labels, evidence.usesWeights(), evidence.usesTypes());
    int[] order = FlowOrder.of(counted);
    int[] places = FlowOrder.places(order, counted.k());
    Summary summary = summary(counted, order, evidence, levels, runs);
    int[] rows = seen.widen(IntStream.range(0, chances.vertexCount()).toArray());
    Clustering clustering =
        Clustering.of(seen.graph(), labels, places, summary)
            .withOdds(new Odds(chances, rows, places));
    return order.length < 3
        ? clustering
        : clustering.withEmbedding(circle(seen, chances, places, order.length));
  }

  private static Embedding circle(Observation seen, Chances chances, int[] number, int k) {
    double[] x = Arrays.stream(number).mapToDouble(c -> Math.sin(2 * Math.PI * c / k)).toArray();
    double[] y = Arrays.stream(number).mapToDouble(c -> Math.cos(2 * Math.PI * c / k)).toArray();
    float[] points = new float[2 * seen.graph().vertexCount()];
    for (int u = 0; u < chances.vertexCount(); u++) {
      for (int entry = chances.start(u); entry < chances.start(u + 1); entry++) {
        int a = chances.cluster(entry);
        if (a < number.length && number[a] != Clustering.NONE) {
          points[2 * seen.vertex(u)] += (float) (chances.chance(entry) * x[a]);
          points[2 * seen.vertex(u) + 1] += (float) (chances.chance(entry) * y[a]);
        }
      }
    }
    return new Embedding(
        "the posterior, with each cluster at a corner and doubt in between", points);
  }

  /** Summarises the labels that are in use, which {@code order} lists along the flow. */
  static Summary summary(
      Flows counted, int[] order, Evidence evidence, List<int[]> levels, @Nullable Runs runs) {
    Flows flows = counted.select(order);
    List<int[]> groupings =
        levels.stream().map(groups -> Arrays.stream(order).map(a -> groups[a]).toArray()).toList();
    Runs several = null;
    if (runs != null && runs.count > 1) {
      double[] shares = Arrays.stream(order).mapToDouble(a -> runs.byLabel[a]).toArray();
      several = new Runs(runs.count, runs.overall, shares);
    } else if (runs != null && order.length > 1) {
      evidence = evidence.withWarning(ONE_RUN);
    }
    return new Summary(flows, evidence, Level.of(flows, groupings, evidence), several);
  }
}
