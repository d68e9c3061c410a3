package dev.gyre.model;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.covariates.EdgeList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The terms for weights and types, told one arc at a time: each residual and type is predicted from
 * the earlier ones in its cell. It shares no formula with the score.
 */
final class CovariateStory {
  private CovariateStory() {}

  static double score(Observation seen, int[] labels, CovariatePriors priors) {
    CovariateNull noise = seen.noise().covariates();
    EdgeList edges = seen.edges();
    Map<List<Object>, Double> past = new HashMap<>();
    double ofWeights = 0;
    double ofTypes = 0;
    double squares = 0;
    for (int end = 0; end < edges.ends().length && !noise.isEmpty(); end++) {
      if (!edges.hasArc(end)) {
        continue;
      }
      int a = labels[edges.vertex(end)];
      int b = labels[edges.vertex(end ^ 1)];
      double x = edges.residual(end) - noise.meanResidual();
      double held =
          add(past, List.of(a, b, "arcs"), 1) + (a == b ? priors.within() : priors.across());
      double mean = add(past, List.of(a, b, "sum"), x) / held;
      double variance = priors.variance() * (1 + 1 / held);
      ofWeights +=
          (1 - Math.log(variance / noise.residualVariance()) - (x - mean) * (x - mean) / variance)
              / 2;
      squares += x * x;
      for (int i = edges.firstType(end); i < edges.firstType(end + 1); i++) {
        double share = noise.frequencies()[edges.types()[i]];
        double same = add(past, List.of(a, b, edges.types()[i]), 1) + priors.mixing() * share;
        double all = add(past, List.of(a, b, "types"), 1) + priors.mixing();
        ofTypes += Math.log(same / all / share) / noise.typeRedundancy();
      }
    }
    if (!noise.hasWeights()) {
      return ofTypes;
    }
    // What the residuals lack of a variance of 1 counts as noise that no cell explains.
    ofWeights -= (noise.arcs() * noise.residualVariance() - squares) / (2 * priors.variance());
    return ofWeights / noise.weightRedundancy() + ofTypes;
  }

  /** Returns the sum so far, and adds to it. */
  private static double add(Map<List<Object>, Double> past, List<Object> key, double amount) {
    return past.merge(key, amount, Double::sum) - amount;
  }
}
