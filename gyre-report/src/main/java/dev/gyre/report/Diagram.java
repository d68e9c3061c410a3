package dev.gyre.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one flow diagram draws: a whole level, or the parts of one group. Those parts need have no
 * arcs among themselves, so the groups that it has most flow with stand beside them, unopened.
 */
final class Diagram {
  private static final int NEIGHBOURS = 6;

  private final int[] own;
  private final int count;
  private final List<Integer> beside;

  // Over the diagram's own groups, and then those beside them.
  private final double[][] flow;

  private Diagram(int[] own, int count, List<Integer> beside) {
    this.own = own;
    this.count = count;
    this.beside = beside;
    flow = new double[own.length + beside.size()][own.length + beside.size()];
  }

  static Diagram whole(FlowPlaces level, int[] drawn) {
    Diagram diagram = new Diagram(drawn, level.groupCount(), List.of());
    for (int i = 0; i < drawn.length; i++) {
      for (int j = 0; j < drawn.length; j++) {
        diagram.flow[i][j] = level.flow(drawn[i], drawn[j]);
      }
    }
    return diagram;
  }

  /** The diagram of each group of the level above that has several parts at this level. */
  static Map<Integer, Diagram> inside(FlowPlaces level, int[] parents, FlowList flows) {
    List<Map<Integer, Double>> traffic = new ArrayList<>();
    IntStream.rangeClosed(0, Arrays.stream(parents).max().orElseThrow())
        .forEach(g -> traffic.add(new TreeMap<>()));
    for (FlowList.Entry entry : flows.all()) {
      int from = parents[entry.from()];
      int to = parents[entry.to()];
      if (from != to) {
        traffic.get(from).merge(to, entry.amount(), Double::sum);
        traffic.get(to).merge(from, entry.amount(), Double::sum);
      }
    }
    Map<Integer, Diagram> diagrams = new TreeMap<>();
    level
        .all()
        .boxed()
        .collect(Collectors.groupingBy(c -> parents[c]))
        .forEach(
            (group, parts) -> {
              if (parts.size() > 1) {
                int[] drawn =
                    level.largest(parts.stream().mapToInt(c -> c), LevelDiagrams.MOST_DRAWN);
                diagrams.put(group, new Diagram(drawn, parts.size(), busiest(traffic.get(group))));
              }
            });
    for (FlowList.Entry entry : flows.all()) {
      for (int group :
          IntStream.of(parents[entry.from()], parents[entry.to()]).distinct().toArray()) {
        Diagram diagram = diagrams.get(group);
        if (diagram != null) {
          diagram.add(entry, group, parents);
        }
      }
    }
    return diagrams;
  }

  private static List<Integer> busiest(Map<Integer, Double> traffic) {
    return traffic.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(NEIGHBOURS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void add(FlowList.Entry entry, int group, int[] parents) {
    int from = index(entry.from(), group, parents);
    int to = index(entry.to(), group, parents);
    if (from >= 0 && to >= 0) {
      flow[from][to] += entry.amount();
    }
  }

  /** Below 0 for what is not drawn. */
  private int index(int part, int group, int[] parents) {
    if (parents[part] == group) {
      return Arrays.binarySearch(own, part);
    }
    int at = beside.indexOf(parents[part]);
    return at < 0 ? -1 : own.length + at;
  }

  int[] own() {
    return own;
  }

  Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("own", own);
    data.put("count", count);
    data.put("beside", beside);
    data.put("flow", Sparse.of(flow));
    return data;
  }
}
