package dev.gyre.flow;

/**
 * The weights of the flows between clusters, with the two signs apart.
 *
 * @param unit what they measure, such as "people"
 * @param positive the sums of the positive weights
 * @param negative the magnitudes of the sums of the negative weights
 * @param magnitude the two added up
 */
public record WeightTables(
    String unit, FlowTable positive, FlowTable negative, FlowTable magnitude) {

  static WeightTables of(String unit, FlowTable positive, FlowTable negative) {
    if (negative.total() == 0) {
      return new WeightTables(unit, positive, negative, positive);
    }
    TableBuilder both = new TableBuilder(positive.k());
    for (int a = 0; a < positive.k(); a++) {
      for (FlowTable sign : new FlowTable[] {positive, negative}) {
        for (int b : sign.targets(a)) {
          both.add(a, b, sign.get(a, b));
        }
      }
    }
    return new WeightTables(unit, positive, negative, both.build());
  }

  public boolean isSigned() {
    return negative.total() > 0;
  }

  WeightTables merge(int[] groups) {
    return of(unit, positive.merge(groups), negative.merge(groups));
  }

  /** The nats per unit of weight that the clusters of an arc's ends tell of its sign. */
  public double signInformation() {
    if (!isSigned()) {
      return 0;
    }
    double all = magnitude.total();
    double nats = 0;
    for (FlowTable sign : new FlowTable[] {positive, negative}) {
      for (int a = 0; a < sign.k(); a++) {
        for (int b : sign.targets(a)) {
          double expected = magnitude.get(a, b) / all * (sign.total() / all);
          nats += FlowTable.information(sign.get(a, b) / all, expected);
        }
      }
    }
    return nats;
  }
}
