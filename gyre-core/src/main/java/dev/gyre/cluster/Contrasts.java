package dev.gyre.cluster;

import static dev.gyre.cluster.Wording.share;

import dev.gyre.flow.FlowTable;
import dev.gyre.flow.TypeTable;
import dev.gyre.flow.WeightTables;

/** Sentences on where the negative arcs lie, and on the type that most sets a flow apart. */
final class Contrasts {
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

  private static String signs(Summary summary, WeightTables weights) {
    FlowTable negative = weights.negative();
    if (weights.positive().total() == 0) {
      return " All weights are negative.";
    }
    int from = 0;
    int to = 0;
    for (int a = 0; a < negative.k(); a++) {
      for (int b : negative.targets(a)) {
        if (negative.get(a, b) > negative.get(from, to)) {
          from = a;
          to = b;
        }
      }
    }
    return " Arcs between groups carry "
        + share(1 - negative.insideShare())
        + " of the negative weight and "
        + share(1 - weights.positive().insideShare())
        + " of the positive; those "
        + flow(summary, from, to)
        + " carry the most negative weight ("
        + share(negative.get(from, to) / negative.total())
        + ").";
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
