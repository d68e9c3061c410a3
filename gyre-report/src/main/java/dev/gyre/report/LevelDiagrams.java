package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Mark;
import dev.gyre.cluster.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The levels from the coarsest to the clusters, each with the flow diagrams that show it. */
final class LevelDiagrams {
  /** The most groups that the page draws and describes one by one. */
  static final int MOST_DRAWN = 60;

  private static final int LEADERS = 4;

  /** Thousands of groups share so many names, and have one each at least. */
  private static final int ALL_LEADERS = 4_000;

  private static final int LONGEST_TEXT = 60;

  private LevelDiagrams() {}

  static List<Map<String, Object>> data(FlowPlaces clusters, FlowList flows, DegreeOrder order) {
    List<FlowPlaces> levels =
        Stream.concat(
                clusters.clustering().levels().stream().map(clusters::at), Stream.of(clusters))
            .toList();
    List<Map<String, Object>> all = new ArrayList<>();
    for (FlowPlaces level : levels) {
      Map<String, Object> data = own(level);
      int[] drawn = level.largest(level.groups(), MOST_DRAWN);
      Set<Integer> named = new TreeSet<>();
      // A coarser level's groups may stand beside any other.
      (level.equals(clusters) ? Arrays.stream(drawn) : level.all()).forEach(named::add);
      data.put("whole", Diagram.whole(level, drawn).data());
      if (!all.isEmpty()) {
        FlowPlaces above = levels.get(all.size() - 1);
        int[] parents = new int[level.k()];
        clusters.all().map(c -> order.of(c)[0]).forEach(u -> parents[level.of(u)] = above.of(u));
        FlowList between = all.size() + 1 == levels.size() ? flows : FlowList.of(level);
        Map<Integer, Object> inside = new TreeMap<>();
        for (Map.Entry<Integer, Diagram> one : Diagram.inside(level, parents, between).entrySet()) {
          inside.put(one.getKey(), one.getValue().data());
          Arrays.stream(one.getValue().own()).forEach(named::add);
        }
        data.put("parents", parents);
        data.put("inside", inside);
      }
      data.put("leaders", leaders(level, order, named));
      all.add(data);
    }
    return all;
  }

  private static Map<String, Object> own(FlowPlaces level) {
    Summary summary = level.clustering().summary();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("pattern", summary.pattern().toString());
    data.put("sizes", level.all().map(level::size).toArray());
    data.put("reach", level.all().mapToObj(c -> Words.compact(level.reach(c))).toList());
    data.put(
        "marks", level.all().mapToObj(c -> marks(level.clustering(), level.number(c))).toList());
    return data;
  }

  private static String marks(Clustering level, int cluster) {
    return level.summary().marks(cluster).stream()
        .limit(2)
        .map(Mark::toString)
        .map(text -> Words.shorten(text, LONGEST_TEXT))
        .collect(Collectors.joining(", "));
  }

  /** The names of the best-connected vertices of some groups. */
  private static Map<Integer, List<String>> leaders(
      FlowPlaces level, DegreeOrder order, Set<Integer> wanted) {
    Map<Integer, List<String>> leaders = new TreeMap<>();
    wanted.forEach(c -> leaders.put(c, new ArrayList<>()));
    int most = Math.max(1, Math.min(LEADERS, ALL_LEADERS / Math.max(1, wanted.size())));
    for (int u : order.all()) {
      List<String> names = leaders.get(level.of(u));
      if (names != null && names.size() < most) {
        names.add(Words.shorten(level.name(u), LONGEST_TEXT));
      }
    }
    return leaders;
  }
}
