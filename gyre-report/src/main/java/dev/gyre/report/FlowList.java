package dev.gyre.report;

import java.util.ArrayList;
import java.util.List;

/** The flows that have arcs, by source and then by target. Among many clusters they are few. */
record FlowList(List<Entry> all) {
  record Entry(int from, int to, double amount) {}

  static FlowList of(FlowPlaces places) {
    List<Entry> all = new ArrayList<>();
    for (int a = 0; a < places.k(); a++) {
      for (int b : places.targets(a)) {
        all.add(new Entry(a, b, places.flow(a, b)));
      }
    }
    return new FlowList(all);
  }
}
