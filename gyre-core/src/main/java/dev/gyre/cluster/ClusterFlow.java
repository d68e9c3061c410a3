package dev.gyre.cluster;

import dev.gyre.flow.Flows;
import dev.gyre.flow.TypeTable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The arcs from one cluster to another, or inside one. Where {@link Evidence#usesWeights weights
 * were not used}, each arc weighs 1. Immutable.
 */
public final class ClusterFlow {
  private final Flows flows;
  private final Flows searched;
  private final Numbering numbering;
  private final int a;
  private final int b;

  /** Takes the two clusters' places along the flow. */
  ClusterFlow(Summary summary, int a, int b) {
    this.flows = summary.byPlace();
    this.searched = summary.searched();
    this.numbering = summary.numbering();
    this.a = a;
    this.b = b;
  }

  /** Returns the cluster that the arcs leave. */
  public int from() {
    return numbering.number(a);
  }

  /** Returns the cluster that the arcs enter. */
  public int to() {
    return numbering.number(b);
  }

  /** Returns the number of arcs. */
  public long arcs() {
    return (long) flows.arcs().get(a, b);
  }

  /** Returns the number of arcs that is {@link Summary#expectedFlow expected by chance}. */
  public double expected() {
    return hasStrays() ? (double) arcs() : searched.arcs().expected(a, b);
  }

  private boolean hasStrays() {
    return Math.max(a, b) >= searched.k();
  }

  /** Returns the sum of the arcs' weights, in which negative weights cancel positive ones. */
  public double weight() {
    return positiveWeight() + negativeWeight();
  }

  /**
   * Returns the {@link #weight} if every cluster kept its total weight of each sign, and that
   * weight ignored clusters and direction.
   */
  public double expectedWeight() {
    if (hasStrays()) {
      return weight();
    }
    return searched
        .weights()
        .map(weights -> weights.positive().expected(a, b) - weights.negative().expected(a, b))
        .orElseGet(this::expected);
  }

  /** Returns the sum of the positive weights. */
  public double positiveWeight() {
    return flows.weights().map(weights -> weights.positive()).orElse(flows.arcs()).get(a, b);
  }

  /** Returns the sum of the negative weights, which is 0 or less. */
  public double negativeWeight() {
    // Subtracting from 0 never gives −0.
    return 0 - flows.weights().map(weights -> weights.negative().get(a, b)).orElse(0.0);
  }

  /**
   * Returns how many of the arcs have each type, the commonest first; nothing if types were not
   * used. An arc that has several types counts once for each.
   */
  public Map<String, Long> types() {
    return byType(TypeTable.Sum::arcs);
  }

  /** Returns the {@link #weight} of each type, the largest in magnitude first. */
  public Map<String, Double> typeWeights() {
    return byType(sum -> flows.weights().isPresent() ? sum.weight() : (double) sum.arcs());
  }

  private <T extends Number> Map<String, T> byType(Function<TypeTable.Sum, T> value) {
    Map<String, T> values = new LinkedHashMap<>();
    flows
        .types()
        .ifPresent(
            types ->
                types.between(a, b).stream()
                    .sorted(
                        Comparator.comparingDouble(
                            sum -> -Math.abs(value.apply(sum).doubleValue())))
                    .forEach(sum -> values.put(types.names().get(sum.type()), value.apply(sum))));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String toString() {
    return from() + " → " + to() + ": " + arcs() + " arcs";
  }
}
