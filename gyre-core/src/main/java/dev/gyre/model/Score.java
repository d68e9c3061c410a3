package dev.gyre.model;

import static dev.gyre.model.LogGamma.rise;
import static dev.gyre.model.LogGamma.xLogX;

/**
 * The one score: the log Bayes factor, in nats, of a partition against the {@link NullModel}. It is
 * 0 for one cluster, so the highest score also chooses K.
 *
 * <p>Each arc draws the cluster at one end given that at the other, from a row of flows that is
 * integrated out under a Dirichlet prior, and then a vertex of that cluster by its degree. The
 * score is the mean of the two directions of that story, plus the chance of the labels. What the
 * arcs carry adds a {@link WeightTerm} and a {@link TypeTerm}.
 *
 * <p>A new term that depends only on each cluster's {@link Margins} goes in {@link #cluster}, and
 * must be 0 for an empty one. Any other goes in {@link #of}, with its change in {@link Prices} or,
 * if it depends on K, in {@link #closing}.
 */
public final class Score {
  private Score() {}

  /**
   * The score of beliefs that have this entropy. The K! orders of their clusters count only as far
   * as the beliefs tell them apart: the entropy holds the rest already.
   */
  public static double ofBeliefs(Tally tally, Priors priors, double entropy) {
    double told = xLogX(tally.noise.vertices()) - entropy;
    for (int a = 0; a < tally.k; a++) {
      told -= xLogX(tally.size(a));
    }
    double orders = LogGamma.of(priors.k() + 1.0);
    return of(tally, priors) + entropy - Math.max(0, orders - Math.max(0, told));
  }

  /** The score of a labelling's tally. */
  public static double of(Tally tally, Priors priors) {
    if (priors.k() == 1) {
      return 0;
    }
    return flows(tally, priors.k(), priors.across(), priors.within())
        + ofCovariates(tally, priors)
        + labels(tally.noise, priors.k())
        + degrees(tally, priors.correction(), priors.mixing());
  }

  /** The part of the score that the weights and types give. */
  public static double ofCovariates(Tally tally, Priors priors) {
    return tally.covariates.score(priors.covariates());
  }

  /**
   * The price of the rates: how far the table of flows, integrated over them, falls short of its
   * likelihood at the best rates.
   */
  public static double penalty(Tally tally, Priors priors) {
    double best =
        tally.across.xLogX() + tally.within.xLogX() + tally.covariates.penalty(priors.covariates());
    for (int a = 0; a < tally.k; a++) {
      best -= (xLogX(tally.degree(a, 0)) + xLogX(tally.degree(a, 1))) / 2;
    }
    return priors.k() == 1 ? 0 : best - flows(tally, priors.k(), priors.across(), priors.within());
  }

  /** What the score rises by once the priors give up the room of one emptied cluster. */
  public static double closing(NullModel noise, double[] margins, Priors priors) {
    int k = priors.k();
    return k < 2
        ? 0
        : rows(noise, margins, priors.row() - priors.across())
            - rows(noise, margins, priors.row())
            + labels(noise, k - 1)
            - labels(noise, k);
  }

  /** The Dirichlet-multinomial of the table of flows. */
  static double flows(Tally tally, int k, double across, double within) {
    double echo = tally.noise.echo();
    return rows(tally.noise, tally.margins, (k - 1) * across + within)
        + (tally.across.rise(across, echo) + tally.within.rise(within, echo)) / echo;
  }

  private static double rows(NullModel noise, double[] margins, double row) {
    double empty = LogGamma.of(row) / noise.echo();
    double sum = 0;
    for (int at = 0; at < margins.length; at += Margins.WIDTH) {
      sum +=
          empty
              - (term(margins[at + Margins.ENDS], row, noise.echo())
                      + term(margins[at + Margins.ENDS + 1], row, noise.echo()))
                  / 2;
    }
    return sum;
  }

  /** A count's part of a Dirichlet-multinomial, up to a constant. */
  static double term(double count, double prior, double echo) {
    return LogGamma.of(echo * count + prior) / echo;
  }

  /** The chance of the labels but for ln N_a!, with any sizes and in any order of clusters. */
  private static double labels(NullModel noise, int k) {
    return LogGamma.of(k + 1.0) - rise(k, noise.vertices());
  }

  /** The terms that depend on the correction, less what they are for a single cluster. */
  static double degrees(Tally tally, Correction correction, double[] mixing) {
    NullModel noise = tally.noise;
    double[] whole = new double[Margins.WIDTH];
    double sum = LogGamma.of(noise.vertices() + 1) - noise.handicap(correction);
    for (int a = 0; a < tally.k; a++) {
      sum += cluster(tally.margins, a * Margins.WIDTH, correction);
      Margins.add(whole, 0, 1, tally.margins, a);
    }
    sum -= cluster(whole, 0, correction);
    for (int trait = 0; trait < mixing.length; trait++) {
      sum += noise.traits().counts(trait, correction) ? kinds(tally, trait, mixing[trait]) : 0;
    }
    return sum;
  }

  /** The terms of one cluster that need no prior: its size, and how its arcs find its members. */
  static double cluster(double[] margins, int at, Correction correction) {
    double size = margins[at + Margins.SIZE];
    double out = margins[at + Margins.ENDS];
    double in = margins[at + Margins.ENDS + 1];
    double sides = (xLogX(out) + xLogX(in)) / 2;
    double saturation =
        Saturation.term(margins[at + Margins.CROWDED], out)
            + Saturation.term(margins[at + Margins.CROWDED + 1], in);
    return LogGamma.ofFactorial(size)
        + switch (correction) {
          case IN_AND_OUT -> saturation - sides;
          case TOTAL -> saturation + sides - xLogX(out + in);
          case NONE -> size <= 0 ? 0 : sides - (out + in) * LogGamma.log(size);
        };
  }

  /** The Dirichlet-multinomial of each cluster's kinds, less that of the whole graph's mix. */
  static double kinds(Tally tally, int trait, double mixing) {
    Traits traits = tally.noise.traits();
    double sum = 0;
    for (int kind = traits.firstKind(trait); kind < traits.firstKind(trait + 1); kind++) {
      sum += tally.ofKind(kind).rise(mixing * traits.frequency(kind), 1);
      sum -= tally.noise.vertices() * xLogX(traits.frequency(kind));
    }
    return sum - tally.sizes().rise(mixing, 1);
  }
}
