package dev.gyre.model;

import static dev.gyre.model.LogGamma.xLogX;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * How well the degrees are explained without any groups. A model that takes fewer degrees as given
 * must gain this much more to be the equal of one that takes them all, so that slicing a continuum
 * of degrees wins nothing.
 */
public final class DegreeLaws {
  /** Bounds the beta law away from two spikes: pure sources and pure sinks are two groups. */
  private static final double LEAST_SHAPE = 0.05;

  private static final double MOST_SHAPE = 1e6;

  private DegreeLaws() {}

  /**
   * The nats by which a beta-binomial law for the share of a vertex's arcs that leave it, fitted
   * for each doubling of degree, beats a toss of a coin for each arc.
   */
  static double ofDirections(VertexClasses classes) {
    Map<Integer, IntStream.Builder> doublings = new TreeMap<>();
    for (int i = 0; i < classes.count(); i++) {
      doublings
          .computeIfAbsent(Math.getExponent(classes.degree(i)), d -> IntStream.builder())
          .add(i);
    }
    double gain = 0;
    for (IntStream.Builder doubling : doublings.values()) {
      gain += betaBinomial(classes, doubling.build().toArray());
    }
    return gain;
  }

  /**
   * The part of a fit's score that it owes to explaining the degrees better than the null does. The
   * rest it owes to where the arcs go.
   */
  public static double owedTo(Tally tally, Priors priors) {
    return Math.max(0, owedToRates(tally, priors))
        + owedToSize(tally, priors)
        + owedToCapacity(tally);
  }

  /**
   * The null expects more arcs among a few hubs than their pairs can hold, so a cluster of them
   * gains from what the degrees force. That is the information in the 2 × 2 table of such a cluster
   * against the rest, when it is full.
   */
  private static double owedToCapacity(Tally tally) {
    double m = tally.noise.arcs();
    double gain = 0;
    for (int a = 0; a < tally.k; a++) {
      double out = tally.degree(a, 0);
      double in = tally.degree(a, 1);
      double full = Math.max(0, tally.size(a) * (tally.size(a) - 1) / 2);
      if (full < out * in / m) {
        double cells =
            xLogX(full) + xLogX(out - full) + xLogX(in - full) + xLogX(m - out - in + full);
        gain += cells + xLogX(m) - xLogX(out) - xLogX(m - out) - xLogX(in) - xLogX(m - in);
      }
    }
    return gain;
  }

  /**
   * In a table of counts, the pairs of large vertices all have arcs, and those of small ones are
   * cut off at 0. Tiers of size gain a little from that, and their labels come almost free, since
   * degrees predict them. So with weights, that discount is no evidence.
   */
  private static double owedToSize(Tally tally, Priors priors) {
    if (!tally.noise.covariates().hasWeights()) {
      return 0;
    }
    return Math.max(0, Score.kinds(tally, Traits.DEGREE, priors.mixing()[Traits.DEGREE]));
  }

  private static double owedToRates(Tally tally, Priors priors) {
    if (priors.correction() == Correction.IN_AND_OUT) {
      return 0;
    }
    NullModel noise = tally.noise;
    int k = tally.k;
    double[] logShares = priors.logShares(tally);
    double gain = 0;
    for (int i = 0; i < noise.classes().count(); i++) {
      double[] plain = Arrays.copyOfRange(logShares, i * k, (i + 1) * k);
      double[] told = plain.clone();
      for (int a = 0; a < k; a++) {
        double exposed =
            priors.correction() == Correction.TOTAL
                ? (tally.degree(a, 0) + tally.degree(a, 1)) / 2
                : tally.size(a) * noise.arcs() / noise.vertices();
        for (int side = 0; side < 2; side++) {
          double rate = (tally.degree(a, side) + 1e-9) / (exposed + 1e-9);
          told[a] += noise.classes().degree(i, side) * Math.log(rate);
          told[a] -= noise.exposure(i, side, priors.correction()) * (rate - 1);
        }
      }
      gain += noise.classes().size(i) * (logSum(told) - logSum(plain));
    }
    return gain - noise.handicap(priors.correction());
  }

  private static double logSum(double[] logs) {
    double most = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      most = Math.max(most, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - most);
    }
    return most + Math.log(sum);
  }

  private static double betaBinomial(VertexClasses classes, int[] members) {
    DoubleBinaryOperator gain =
        (odds, shape) -> {
          double a = shape * odds / (1 + odds);
          double sum = 0;
          for (int i : members) {
            sum +=
                classes.size(i)
                    * (LogGamma.rise(a, classes.degree(i, 0))
                        + LogGamma.rise(shape - a, classes.degree(i, 1))
                        - LogGamma.rise(shape, classes.degree(i))
                        + classes.degree(i) * Math.log(2));
          }
          return sum;
        };
    double[] at = {1, 4};
    for (int round = 0; round < 2; round++) {
      at[0] = Maximum.of(odds -> gain.applyAsDouble(odds, at[1]), at[0], 1e-6, 1e6);
      at[1] = Maximum.of(shape -> gain.applyAsDouble(at[0], shape), at[1], LEAST_SHAPE, MOST_SHAPE);
    }
    // Akaike's price for the two parameters.
    return Math.max(0, gain.applyAsDouble(at[0], at[1]) - 1);
  }

  /**
   * The nats by which the degrees' own histogram beats one Poisson law, less a nat for each of its
   * bars.
   */
  static double ofTotals(VertexClasses classes) {
    Map<Long, Double> bars = new HashMap<>();
    double ends = 0;
    for (int i = 0; i < classes.count(); i++) {
      bars.merge(Math.round(classes.degree(i)), classes.size(i), Double::sum);
      ends += classes.size(i) * classes.degree(i);
    }
    double n = classes.vertices();
    double mean = Math.max(1e-9, ends / n);
    double gain = 0;
    for (Map.Entry<Long, Double> bar : bars.entrySet()) {
      double degree = (double) bar.getKey();
      double poisson = degree * Math.log(mean) - mean - LogGamma.of(degree + 1);
      gain += bar.getValue() * (Math.log(bar.getValue() / n) - poisson) - 1;
    }
    return Math.max(0, gain);
  }
}
