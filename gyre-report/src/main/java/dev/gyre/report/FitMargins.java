package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * How much better each vertex's arcs fit its own cluster than the best other one, in nats. Each
 * cluster gives an arc's direction and far cluster the probability that they have among its own
 * arcs. It ranks vertices under any method that sees only pairs, those without a confidence too.
 *
 * <p>An arc's kind is b if it goes to cluster b, and K + b if it comes from there. Its log
 * probability in a cluster is that of an unseen kind, plus a lift if the cluster has such arcs.
 */
final class FitMargins {
  /** Half an arc more in every count keeps the logarithm of an unseen flow finite. */
  private static final double PRIOR = 0.5;

  /** An arc speaks for this many clusters at most as the rival, so the cost is free of K. */
  private static final int SHORTLIST = 64;

  private final FlowPlaces places;
  private final int k;
  private final double[] unseen;
  private final Lifts[] lifts;
  private final Lifts[] shortlists;

  /** The two smallest clusters, which fit best where no cluster has any of a vertex's kinds. */
  private final int[] smallest;

  private final Tally kinds;
  private final Tally rivals;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Lifts(int[] clusters, double[] nats) {
    double of(int cluster) {
      int at = Arrays.binarySearch(clusters, cluster);
      return at < 0 ? 0 : nats[at];
    }
  }

  /** Sums of positive terms under a few of many keys. */
  private static final class Tally {
    final double[] sums;
    final int[] keys;
    int count;

    Tally(int range) {
      sums = new double[range];
      keys = new int[range + 1];
    }

    void add(int key, double term) {
      keys[count] = key;
      count += sums[key] == 0 ? 1 : 0;
      sums[key] += term;
    }

    void clear() {
      while (count > 0) {
        sums[keys[--count]] = 0;
      }
    }
  }

  private FitMargins(FlowPlaces places, FlowList flows) {
    this.places = places;
    k = places.k();
    double[] ends = new double[k];
    List<List<FlowList.Entry>> byKind = new ArrayList<>();
    IntStream.range(0, 2 * k).forEach(kind -> byKind.add(new ArrayList<>()));
    for (FlowList.Entry flow : flows.all()) {
      ends[flow.from()] += flow.amount();
      ends[flow.to()] += flow.amount();
      byKind.get(flow.to()).add(flow);
      byKind.get(k + flow.from()).add(flow);
    }
    unseen = Arrays.stream(ends).map(e -> StrictMath.log(PRIOR / (e + 2 * k * PRIOR))).toArray();
    lifts = new Lifts[2 * k];
    Arrays.setAll(lifts, kind -> liftsOf(byKind.get(kind), kind < k));
    shortlists = Arrays.stream(lifts).map(this::shortlist).toArray(Lifts[]::new);
    smallest = highest(unseen, 2);
    kinds = new Tally(2 * k);
    rivals = new Tally(k);
  }

  /** Returns 0 for a vertex without a cluster, and for all if there is one cluster. O(m). */
  static float[] of(FlowPlaces places, FlowList flows) {
    float[] margins = new float[places.graph().vertexCount()];
    if (places.k() > 1) {
      FitMargins model = new FitMargins(places, flows);
      for (int u = 0; u < margins.length; u++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("the report was interrupted");
        }
        margins[u] = places.of(u) == Clustering.NONE ? 0 : (float) model.margin(u);
      }
    }
    return margins;
  }

  private double margin(int u) {
    Digraph graph = places.graph();
    int arcs = 0;
    kinds.clear();
    for (int e = graph.rowStart(u), end = graph.rowStart(u + 1); e < end; e++) {
      int far = places.of(graph.neighbour(e));
      if (graph.hasArcOut(e)) {
        kinds.add(far, 1);
        arcs++;
      }
      if (graph.hasArcIn(e)) {
        kinds.add(k + far, 1);
        arcs++;
      }
    }
    int own = places.of(u);
    return fit(own, arcs) - fit(rival(own, arcs), arcs);
  }

  private int rival(int own, int arcs) {
    rivals.clear();
    for (int i = 0; i < kinds.count; i++) {
      Lifts likeliest = shortlists[kinds.keys[i]];
      double times = kinds.sums[kinds.keys[i]];
      for (int j = 0; j < likeliest.clusters.length; j++) {
        rivals.add(likeliest.clusters[j], times * likeliest.nats[j]);
      }
    }
    int best = smallest[smallest[0] == own ? 1 : 0];
    double most = arcs * unseen[best];
    for (int i = 0; i < rivals.count; i++) {
      int c = rivals.keys[i];
      double fit = rivals.sums[c] + arcs * unseen[c];
      if (fit > most && c != own) {
        most = fit;
        best = c;
      }
    }
    return best;
  }

  private double fit(int cluster, int arcs) {
    double fit = arcs * unseen[cluster];
    for (int i = 0; i < kinds.count; i++) {
      fit += kinds.sums[kinds.keys[i]] * lifts[kinds.keys[i]].of(cluster);
    }
    return fit;
  }

  private static Lifts liftsOf(List<FlowList.Entry> flows, boolean ofSenders) {
    return new Lifts(
        flows.stream().mapToInt(flow -> ofSenders ? flow.from() : flow.to()).toArray(),
        flows.stream().mapToDouble(flow -> StrictMath.log(1 + flow.amount() / PRIOR)).toArray());
  }

  private Lifts shortlist(Lifts all) {
    double[] likelihood = new double[all.nats.length];
    Arrays.setAll(likelihood, i -> all.nats[i] + unseen[all.clusters[i]]);
    int[] best = highest(likelihood, SHORTLIST);
    Arrays.sort(best);
    return new Lifts(
        Arrays.stream(best).map(i -> all.clusters[i]).toArray(),
        Arrays.stream(best).mapToDouble(i -> all.nats[i]).toArray());
  }

  private static int[] highest(double[] values, int count) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .limit(count)
        .mapToInt(i -> i)
        .toArray();
  }
}
