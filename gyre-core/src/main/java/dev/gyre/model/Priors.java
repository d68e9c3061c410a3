package dev.gyre.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What the {@link Score} holds fixed while vertices move, and what is fitted between their sweeps.
 *
 * @param correction which degrees are given
 * @param k the clusters that there is room for; one that has been emptied still has its price
 * @param across β, the arcs imagined in each cell between two clusters. It comes out far below 1
 *     where the table of flows is sparse, which is what lets K grow into the hundreds
 * @param within the same for the cell inside a cluster
 * @param mixing for each trait, the vertices imagined in each cluster with the whole graph's mix of
 *     kinds. The fewer, the more the trait tells
 * @param covariates those of the weights and types
 */
@SuppressWarnings("ArrayRecordComponent")
public record Priors(
    Correction correction,
    int k,
    double across,
    double within,
    double[] mixing,
    CovariatePriors covariates)
    implements Serializable {
  private static final double LEAST = 1e-7;

  /** At most a flat prior, so that a table that is as even as noise is never free. */
  private static final double MOST_ACROSS = 1;

  private static final double MOST_WITHIN = 100;
  private static final double LEAST_MIXING = 0.05;
  private static final double MOST_MIXING = 1e4;

  /** A place for {@link #fit} to start from. */
  public static Priors initial(NullModel noise) {
    double[] mixing = new double[noise.traits().count()];
    Arrays.fill(mixing, 10);
    return new Priors(noise.corrections().get(0), 1, 0.3, 1, mixing, CovariatePriors.INITIAL);
  }

  /** The same priors with room for K clusters. */
  public Priors withK(int clusters) {
    return new Priors(correction, clusters, across, within, mixing, covariates);
  }

  /** The priors under which a tally scores best, with one of the given corrections. */
  public Priors fit(Tally tally, List<Correction> corrections) {
    // Groups that only the covariates show have such a table, and must not pay for it.
    boolean bounded = tally.noise.covariates().isEmpty();
    double mostAcross = bounded ? MOST_ACROSS : CovariatePriors.MOST;
    double mostWithin = bounded ? MOST_WITHIN : CovariatePriors.MOST;
    double[] flows = {across, within};
    for (int round = 0; round < 2; round++) {
      flows[0] =
          Maximum.of(x -> Score.flows(tally, tally.k, x, flows[1]), flows[0], LEAST, mostAcross);
      flows[1] =
          Maximum.of(x -> Score.flows(tally, tally.k, flows[0], x), flows[1], LEAST, mostWithin);
    }
    double[] mixes = mixing.clone();
    for (int t = 0; t < mixes.length; t++) {
      int trait = t;
      if (corrections.stream().anyMatch(each -> tally.noise.traits().counts(trait, each))) {
        mixes[t] =
            Maximum.of(x -> Score.kinds(tally, trait, x), mixes[t], LEAST_MIXING, MOST_MIXING);
      }
    }
    Correction best = corrections.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corrections.size() && corrections.size() > 1; i++) {
      double score = Score.degrees(tally, corrections.get(i), mixes);
      best = score > most ? corrections.get(i) : best;
      most = Math.max(most, score);
    }
    return new Priors(best, tally.k, flows[0], flows[1], mixes, tally.covariates.fit(covariates));
  }

  /** By vertex class and cluster, the logarithm of the cluster's odds before any arc is seen. */
  public double[] logShares(Tally tally) {
    Traits traits = tally.noise.traits();
    double[] byKind = new double[traits.kinds() * k];
    for (int trait = 0; trait < mixing.length; trait++) {
      for (int kind = traits.firstKind(trait); kind < traits.firstKind(trait + 1); kind++) {
        for (int a = 0; a < k; a++) {
          double held = tally.ofKind(a, kind) + mixing[trait] * traits.frequency(kind);
          double mix =
              traits.counts(trait, correction) ? held / (tally.size(a) + mixing[trait]) : 1;
          byKind[kind * k + a] = Math.log(trait == 0 ? mix * (tally.size(a) + 0.5) : mix);
        }
      }
    }
    double[] shares = new double[tally.noise.classes().count() * k];
    for (int i = 0; i < tally.noise.classes().count(); i++) {
      for (int trait = 0; trait < mixing.length; trait++) {
        for (int a = 0, row = traits.kind(trait, i) * k; a < k; a++) {
          shares[i * k + a] += byKind[row + a];
        }
      }
    }
    return shares;
  }

  /** ρ, the arcs imagined in a whole row of the table. */
  double row() {
    return (k - 1) * across + within;
  }
}
