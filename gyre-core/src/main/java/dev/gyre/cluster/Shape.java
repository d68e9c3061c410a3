package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.percent;
import static dev.gyre.cluster.Wording.share;

import dev.gyre.flow.FlowTable;
import dev.gyre.flow.Flows;
import dev.gyre.flow.WeightTables;
import java.util.Arrays;
import java.util.List;

/** Describes the pattern of one level's flows, in the words that follow "The graph has". */
final class Shape {
  /** Flows that tell less than this share of what types or signs tell are not the main finding. */
  private static final double MINOR = 0.2;

  private Shape() {}

  static String of(Summary summary) {
    Flows flows = summary.byPlace();
    String groups = Wording.format("%,d groups", summary.k());
    double byKind = Math.max(flows.typeInformation(), flows.signInformation());
    if (summary.pattern() == Pattern.MIXED && flows.amounts().information() < MINOR * byKind) {
      return groups
          + " that differ mainly in the "
          + (flows.typeInformation() >= flows.signInformation() ? "types" : "signs")
          + " of their arcs, and little in where the arcs go.";
    }
    if (flows.weights().isEmpty() && flows.types().isEmpty()) {
      return groups + byArcs(summary);
    }
    return groups + inUnit(summary, flows.weights().map(Shape::unit).orElse("arcs"));
  }

  private static String unit(WeightTables weights) {
    return (weights.isSigned() ? "absolute " : "") + Wording.name(weights.unit());
  }

  private static String byArcs(Summary summary) {
    String net = " The net flow is " + percent(summary.imbalance()) + " of the arcs between them.";
    return switch (summary.pattern()) {
      case CYCLE -> inCycle(summary) + net;
      case HIERARCHY -> inHierarchy(summary) + net;
      case COMMUNITIES ->
          " that are communities: "
              + percent(summary.byPlace().arcs().insideShare())
              + " of arcs stay inside.";
      case TWO_SIDED -> " in a two-sided pattern: arcs mostly cross between the sides.";
      case MIXED, NONE -> " in a mixed pattern of flow." + net;
    };
  }

  /** The unit is a column's name, singular or plural, so it is never the subject of a verb. */
  private static String inUnit(Summary summary, String unit) {
    FlowTable table = summary.byPlace().amounts();
    String keep = " keep " + share(table.insideShare()) + " of the " + unit + " inside";
    String chance = ", against " + share(table.expectedInsideShare()) + " by chance.";
    String send = " The groups" + keep + ", and send ";
    return switch (summary.pattern()) {
      case CYCLE ->
          inCycle(summary) + send + share(table.ringShare()) + " of the rest to the next group.";
      case HIERARCHY ->
          inHierarchy(summary)
              + send
              + share(table.forwardShare())
              + " of the rest down the hierarchy.";
      case COMMUNITIES -> " that are communities: they" + keep + chance;
      case TWO_SIDED ->
          " in a two-sided pattern: they send "
              + share((1 + table.crossingExcess()) / 2)
              + " of the "
              + unit
              + " from one side to the other.";
      case MIXED, NONE ->
          " in a mixed pattern of flow. They" + keep + chance + Contrasts.ofAmounts(summary);
    };
  }

  private static String inCycle(Summary summary) {
    return " in a cycle, " + chain(summary) + " → " + summary.order()[0] + ".";
  }

  private static String inHierarchy(Summary summary) {
    return " in a hierarchy, " + chain(summary) + ".";
  }

  private static String chain(Summary summary) {
    List<String> all = Arrays.stream(summary.order()).mapToObj(Integer::toString).toList();
    return String.join(
        " → ",
        all.size() > 5 ? List.of(all.get(0), all.get(1), "…", all.get(all.size() - 1)) : all);
  }
}
