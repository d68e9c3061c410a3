package dev.gyre.cli.terminal;

import dev.gyre.cluster.ClusterFlow;
import dev.gyre.cluster.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The largest flows between the groups of one level, by weight where weights were used. */
final class StrongestFlows {
  private static final int FLOWS = 5;

  /** A flow with its types takes a line of its own, so there is room for fewer. */
  private static final int TYPED_FLOWS = 3;

  private static final int TYPES = 3;
  private static final int LONGEST_TYPE = 24;

  private final Summary summary;
  private final String at;
  private final String group;
  private final List<ClusterFlow> strongest;
  private boolean signed;
  private double inside;
  private double between;

  private StrongestFlows(Summary summary, int level) {
    this.summary = summary;
    at = level > 0 ? " at level " + level : "";
    group = level > 0 ? "group" : "cluster";
    Comparator<ClusterFlow> weakestFirst =
        Comparator.comparingDouble(StrongestFlows::magnitude)
            .thenComparingInt(flow -> -flow.from())
            .thenComparingInt(flow -> -flow.to());
    PriorityQueue<ClusterFlow> kept = new PriorityQueue<>(weakestFirst);
    for (ClusterFlow flow : summary.flows()) {
      if (flow.from() == summary.strays().orElse(-1)) {
        continue;
      }
      double amount = magnitude(flow);
      double back = magnitude(back(flow));
      signed |= flow.negativeWeight() < 0;
      inside += flow.from() == flow.to() ? amount : 0;
      between += flow.from() == flow.to() ? 0 : amount;
      if (amount > back || (amount == back && flow.from() < flow.to())) {
        kept.add(flow);
      }
      if (kept.size() > (summary.evidence().usesTypes() ? TYPED_FLOWS : FLOWS)) {
        kept.remove();
      }
    }
    strongest = kept.stream().sorted(weakestFirst.reversed()).toList();
  }

  /** Takes the level's number from 1, or 0 for the clusters. */
  static List<String> lines(Summary summary, int level) {
    return new StrongestFlows(summary, level).lines();
  }

  private List<String> lines() {
    if (strongest.isEmpty()) {
      return List.of("No arc runs between " + group + "s" + at + ".");
    }
    String heading =
        "Strongest flows"
            + at
            + summary.weightUnit().map(unit -> " (and back):").orElse(", in arcs (and arcs back):");
    if (!summary.evidence().usesTypes()) {
      List<String> flows = strongest.stream().map(flow -> Screen.tied(amounts(flow))).toList();
      return Screen.wrap(heading + " " + String.join("; ", flows) + ". " + balance());
    }
    List<String> lines = new ArrayList<>(List.of(heading));
    strongest.forEach(flow -> lines.add(withTypes("  " + amounts(flow), flow)));
    lines.addAll(Screen.wrap(balance()));
    return lines;
  }

  private String amounts(ClusterFlow flow) {
    // The first amount names the unit for all.
    String unit =
        summary
            .weightUnit()
            .filter(name -> flow.equals(strongest.get(0)))
            .map(name -> " " + Phrases.unit(name))
            .orElse("");
    return flow.from()
        + " → "
        + flow.to()
        + ": "
        + amount(flow)
        + unit
        + " ("
        + amount(back(flow))
        + ")";
  }

  private String amount(ClusterFlow flow) {
    if (summary.weightUnit().isEmpty()) {
      return Phrases.number(flow.arcs());
    }
    String positive = Phrases.amount(flow.positiveWeight());
    if (flow.negativeWeight() == 0) {
      return signed && flow.arcs() > 0 ? "+" + positive : positive;
    }
    String negative = Phrases.amount(flow.negativeWeight());
    return flow.positiveWeight() == 0 ? negative : "+" + positive + "/" + negative;
  }

  /** Adds the largest types, as many as fit on the line. */
  private static String withTypes(String start, ClusterFlow flow) {
    List<String> types =
        flow.typeWeights().entrySet().stream().limit(TYPES).map(StrongestFlows::type).toList();
    for (int shown = types.size(); ; shown--) {
      String line =
          start
              + ", of which "
              + String.join(", ", types.subList(0, shown))
              + (shown < flow.types().size() ? ", …" : "");
      if (shown == 1 || Screen.width(line) <= Screen.SCREEN) {
        return line;
      }
    }
  }

  private static String type(Map.Entry<String, Double> sum) {
    return Phrases.amount(sum.getValue())
        + (sum.getKey().isEmpty()
            ? " with no type"
            : " '" + Screen.cut(sum.getKey(), LONGEST_TYPE) + "'");
  }

  private String balance() {
    double share = inside / (inside + between);
    boolean strays = summary.strays().isPresent();
    String start =
        summary
            .weightUnit()
            .map(unit -> (signed ? "absolute " : "") + Phrases.unit(unit))
            .map(
                unit ->
                    (strays ? "the " : "The ")
                        + group
                        + "s keep "
                        + Phrases.share(share)
                        + " of the "
                        + unit
                        + " inside")
            .orElse(Phrases.percent(share) + " of arcs stay inside a " + group);
    return (strays ? "Strays aside, " : "")
        + start
        + "; the imbalance of the rest is "
        + Phrases.percent(summary.weightImbalance().orElse(summary.imbalance()))
        + ".";
  }

  private ClusterFlow back(ClusterFlow flow) {
    return summary.between(flow.to(), flow.from());
  }

  private static double magnitude(ClusterFlow flow) {
    return flow.positiveWeight() - flow.negativeWeight();
  }
}
