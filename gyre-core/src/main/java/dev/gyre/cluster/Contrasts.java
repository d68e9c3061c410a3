package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.share;

import dev.gyre.flow.FlowTable;
import dev.gyre.flow.TypeTable;
import dev.gyre.flow.WeightTables;

/** Sentences on the flows that stand apart most: by sign, by type or by amount. */
final class Contrasts {
  /** How many times chance a flow must be to be named. The report draws such flows dark. */
  private static final double NOTABLE = 1.2;

  private Contrasts() {}

  /** Returns the sentences that apply to one level, each after a space. */
  static String of(Summary summary) {
    return summary
            .byPlace()
            .weights()
            .filter(WeightTables::isSigned)
            .map(w -> signs(summary, w))
            .orElse("")
        + summary.byPlace().types().map(types -> types(summary, types)).orElse("");
  }

  /**
   * Says whether negative arcs cross between groups, and names the flow that they most set apart.
   */
  private static String signs(Summary summary, WeightTables weights) {
    FlowTable negative = weights.negative();
    FlowTable all = weights.magnitude();
    if (weights.positive().total() == 0) {
      return " All weights are negative.";
    }
    double overall = negative.total() / all.total();
    double most = 0;
    String sentence = "";
    for (int a = 0; a < negative.k(); a++) {
      for (int b : negative.targets(a)) {
        double share = negative.get(a, b) / all.get(a, b);
        double nats =
            Marks.nats(negative.get(a, b) / all.total(), all.get(a, b) / all.total(), overall, 1);
        if (share > overall && nats > most) {
          most = nats;
          sentence =
              " Of the weight "
                  + flow(summary, a, b)
                  + ", "
                  + share(share)
                  + " is negative, against "
                  + share(overall)
                  + " overall.";
        }
      }
    }
    return " Arcs between groups carry "
        + share(1 - negative.insideShare())
        + " of the negative weight and "
        + share(1 - weights.positive().insideShare())
        + " of the positive."
        + sentence;
  }

  /** Names the flow that most exceeds chance, for a pattern that has no name. */
  static String ofAmounts(Summary summary) {
    FlowTable table = summary.byPlace().amounts();
    double most = 0;
    String sentence = "";
    for (int a = 0; a < table.k(); a++) {
      for (int b : table.targets(a)) {
        double ratio = table.get(a, b) / table.expected(a, b);
        // The cell's term of the Poisson deviance.
        double excess = table.get(a, b) / table.total() * (Math.log(ratio) - 1 + 1 / ratio);
        if (ratio >= NOTABLE && Double.isFinite(ratio) && excess > most) {
          most = excess;
          sentence =
              Wording.format(
                  " The flow %s is %,.1f times what chance would give.",
                  flow(summary, a, b), ratio);
        }
      }
    }
    return sentence;
  }

  /** Names the type and flow with the most evidence of an excess, unless chance could give that. */
  private static String types(Summary summary, TypeTable types) {
    FlowTable arcs = summary.byPlace().arcs();
    double most = Marks.needed((double) summary.k() * summary.k() * types.names().size());
    String sentence = "";
    for (int a = 0; a < summary.k(); a++) {
      for (TypeTable.Sum sum : types.from(a)) {
        double inFlow = arcs.get(a, sum.to());
        double share = (double) sum.arcs() / inFlow;
        double overall = (double) types.total(sum.type()) / arcs.total();
        double nats =
            Marks.nats((double) sum.arcs(), inFlow, (double) types.total(sum.type()), arcs.total());
        if (share > overall && nats > most) {
          most = nats;
          String name = types.names().get(sum.type());
          sentence =
              " Of the arcs "
                  + flow(summary, a, sum.to())
                  + ", "
                  + share(share)
                  + (name.isEmpty() ? " have no type" : " are '" + Wording.name(name) + "'")
                  + ", against "
                  + share(overall)
                  + " of all arcs.";
        }
      }
    }
    return sentence;
  }

  private static String flow(Summary summary, int a, int b) {
    Numbering numbers = summary.numbering();
    return a == b
        ? "inside group " + numbers.number(a)
        : "from group " + numbers.number(a) + " to group " + numbers.number(b);
  }
}
