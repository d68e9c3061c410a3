package dev.gyre.model;

import dev.gyre.covariates.ArcClasses;
import dev.gyre.covariates.CovariateNull;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Tally} that holds the cells' weights and types, where the graph has them.
 */
final class CovariateTally {
  final @Nullable WeightTerm weights;
  final @Nullable TypeTerm types;

  /** The cells are still to be added. */
  CovariateTally(CovariateNull noise, double[] frequencies) {
    weights = noise.hasWeights() ? new WeightTerm(noise) : null;
    types = noise.hasTypes() ? new TypeTerm(frequencies, noise.typeRedundancy()) : null;
  }

  /** Tallies the arcs of each of the {@link ArcClasses} from cluster to cluster, K × K by rows. */
  static CovariateTally ofClasses(CovariateNull noise, int k, double[][] arcs) {
    if (noise.isEmpty()) {
      return new CovariateTally(noise, noise.frequencies());
    }
    CovariateTally tally = new CovariateTally(noise, noise.groupFrequencies());
    ClassCell cell = new ClassCell(noise);
    for (int i = 0; i < k * k; i++) {
      cell.read(arcs, i);
      if (tally.weights != null) {
        tally.weights.add(i / k == i % k, cell.arcs(), cell.residuals());
      }
      if (tally.types != null) {
        tally.types.addCell(cell.arcs());
        for (int group = 0; group < noise.classes().groups(); group++) {
          tally.types.addType(group, cell.arcs(group));
        }
      }
    }
    return tally;
  }

  double score(CovariatePriors priors) {
    return (weights == null ? 0 : weights.score(priors))
        + (types == null ? 0 : types.score(priors.mixing()));
  }

  double penalty(CovariatePriors priors) {
    return (weights == null ? 0 : weights.penalty(priors))
        + (types == null ? 0 : types.penalty(priors.mixing()));
  }

  CovariatePriors fit(CovariatePriors near) {
    CovariatePriors fit = weights == null ? near : weights.fit(near);
    return types == null
        ? fit
        : new CovariatePriors(fit.across(), fit.within(), fit.variance(), types.fit(fit.mixing()));
  }
}
