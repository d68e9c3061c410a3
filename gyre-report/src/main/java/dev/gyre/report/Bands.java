package dev.gyre.report;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The rows and columns of the page's matrices: the clusters, or where those are too many to see,
 * runs of as many clusters each, in their order along the flow.
 */
final class Bands {
  /** A matrix is some 500 pixels wide, and a cell needs four. */
  private static final int MOST = 120;

  private final FlowPlaces places;
  private final int width;

  Bands(FlowPlaces places) {
    this.places = places;
    this.width = Math.max(1, (places.k() + MOST - 1) / MOST);
  }

  int count() {
    return (places.k() + width - 1) / width;
  }

  int of(int cluster) {
    return cluster / width;
  }

  Map<String, Object> data(FlowList flows) {
    double[] reach = new double[count()];
    for (int c = 0; c < places.k(); c++) {
      reach[of(c)] += places.reach(c);
    }
    double[][] sums = new double[count()][count()];
    flows.all().forEach(flow -> sums[of(flow.from())][of(flow.to())] += flow.amount());
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("width", width);
    data.put("reach", reach);
    data.put("flow", Words.compact(sums));
    return data;
  }
}
