package dev.gyre.model;

import dev.gyre.covariates.CovariateNull;
import java.util.Arrays;

/**
 * The term of the {@link Score} for weights. The residuals in a cell are normal around the cell's
 * own mean, which is integrated out under a normal prior. A cell with n arcs whose residuals sum to
 * S then scores S² / (2σ²(n + λ)) − ½ ln(1 + n / λ), and the whole graph pays for σ² against the
 * null's variance.
 */
final class WeightTerm {
  /** Where weights are exact, what is left is the misfit of the sizes, which must not count. */
  private static final double LEAST_VARIANCE = 0.1;

  private final CovariateNull noise;
  private final double mean;
  private final Cells across = new Cells();
  private final Cells within = new Cells();

  /** Cells that hold equally many arcs are one bar of a histogram. */
  private static final class Cells {
    private static final int BARS = 64;

    // By bar: its arcs in each cell, its cells, and the sum of their S².
    private double[] bars = new double[3 * (BARS + 16)];
    private int end = 3 * BARS;

    void add(double arcs, double residuals) {
      int at = 3 * (int) Math.min(BARS, arcs);
      if (at != 3 * arcs || at == 3 * BARS) {
        bars = end < bars.length ? bars : Arrays.copyOf(bars, 2 * end);
        at = end;
        end += 3;
      }
      bars[at] = arcs;
      bars[at + 1]++;
      bars[at + 2] += residuals * residuals;
    }

    /** Σ S² / (n + λ): the squared residuals that the cells' means explain. */
    double explained(double prior) {
      double sum = 0;
      for (int at = 0; at < end; at += 3) {
        sum += bars[at + 2] / (bars[at] + prior);
      }
      return sum;
    }

    /** Σ ½ ln(1 + n / λ): the price of those means. */
    double price(double prior) {
      double sum = 0;
      for (int at = 0; at < end; at += 3) {
        sum += bars[at + 1] == 0 ? 0 : bars[at + 1] * LogGamma.log(1 + bars[at] / prior);
      }
      return sum / 2;
    }

    double fit(double prior, double variance) {
      return Maximum.of(
          x -> explained(x) / (2 * variance) - price(x),
          Math.min(prior, CovariatePriors.HIGHEST_START),
          CovariatePriors.LEAST,
          CovariatePriors.MOST);
    }
  }

  WeightTerm(CovariateNull noise) {
    this.noise = noise;
    mean = noise.meanResidual();
  }

  void add(boolean inside, double arcs, double residuals) {
    if (arcs > 0) {
      (inside ? within : across).add(arcs, residuals - mean * arcs);
    }
  }

  double score(CovariatePriors priors) {
    double unexplained =
        noise.arcs() * noise.residualVariance() - explained(priors.across(), priors.within());
    double gain =
        noise.arcs() * (1 - Math.log(priors.variance() / noise.residualVariance()))
            - unexplained / priors.variance();
    return gain / 2 / noise.weightRedundancy() - penalty(priors);
  }

  double penalty(CovariatePriors priors) {
    return (across.price(priors.across()) + within.price(priors.within()))
        / noise.weightRedundancy();
  }

  private double explained(double acrossPrior, double withinPrior) {
    return across.explained(acrossPrior) + within.explained(withinPrior);
  }

  CovariatePriors fit(CovariatePriors near) {
    double variance = variance(near.across(), near.within());
    double acrossPrior = across.fit(near.across(), variance);
    double withinPrior = within.fit(near.within(), variance);
    return new CovariatePriors(
        acrossPrior, withinPrior, variance(acrossPrior, withinPrior), near.mixing());
  }

  /**
   * The vertices' terms were fitted without groups, so in a sparse graph each has absorbed some of
   * its neighbours' cell means. A smaller variance would split groups to explain that again.
   */
  private double variance(double acrossPrior, double withinPrior) {
    double left = noise.residualVariance() - explained(acrossPrior, withinPrior) / noise.arcs();
    double leak = noise.leak();
    return Math.max(left, Math.max(LEAST_VARIANCE, leak / (1 + leak)));
  }
}
