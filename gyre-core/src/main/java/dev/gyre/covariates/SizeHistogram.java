package dev.gyre.covariates;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums of the errors of a fit to the log weights, by the combined size of an arc's ends. They are
 * all that is needed to refit the {@link WeightLink} and the noise, wherever the arcs are held.
 *
 * @param lowest the size at which the first bin starts
 * @param step the width of a bin
 */
record SizeHistogram(double lowest, double step) implements Serializable {
  static final int BINS = 512;

  // A bin's sums: of its arcs, their sizes, their errors and their squared errors.
  private static final int ARCS = 0;
  private static final int SIZES = 1;
  private static final int ERRORS = 2;
  private static final int SQUARES = 3;
  private static final int SUMS = 4;

  static final int LENGTH = BINS * SUMS;

  /** The bins cover this many standard deviations of the log weights on each side of the mean. */
  private static final int REACH = 8;

  /** A variance from this many arcs is good to about 15%. */
  private static final int ARCS_PER_RANGE = 100;

  private static final int MOST_RANGES = 16;

  /**
   * A range in which nearly all counts are 1 has no noise, and would magnify any misfit. So each
   * gets at least this share of the mean variance, which left no tiers in simulated tables.
   */
  private static final double LEAST_NOISE = 0.4;

  private static final double[] WIDTH_TRIALS = {1, 0.7, 0.85, 1.2, 1.4};

  static SizeHistogram around(double mean, double deviation) {
    return new SizeHistogram(mean - REACH * deviation, 2 * REACH * deviation / BINS);
  }

  int bin(double size) {
    return Math.max(0, Math.min(BINS - 1, (int) ((size - lowest) / step)));
  }

  static void add(double[] sums, int bin, double size, double error, double square) {
    sums[bin * SUMS + ARCS]++;
    sums[bin * SUMS + SIZES] += size;
    sums[bin * SUMS + ERRORS] += error;
    sums[bin * SUMS + SQUARES] += square;
  }

  /** For each bin, 1 over the variance of the errors, interpolated between ranges of sizes. */
  double[] precisions(double[] sums) {
    double[] all = new double[SUMS];
    for (int i = 0; i < LENGTH; i++) {
      all[i % SUMS] += sums[i];
    }
    List<double[]> ranges = ranges(sums, all[ARCS]);
    double least = LEAST_NOISE * all[SQUARES] / all[ARCS] + 1e-6 * step * step;
    double[] precisions = new double[BINS];
    for (int bin = 0, next = 0; bin < BINS; bin++) {
      double size = lowest + (bin + 0.5) * step;
      while (next < ranges.size() && ranges.get(next)[SIZES] / ranges.get(next)[ARCS] < size) {
        next++;
      }
      double[] low = ranges.get(Math.max(0, next - 1));
      double[] high = ranges.get(Math.min(ranges.size() - 1, next));
      double from = low[SIZES] / low[ARCS];
      double gap = high[SIZES] / high[ARCS] - from;
      double share = gap > 0 ? (size - from) / gap : 0;
      double variance = (1 - share) * low[SQUARES] / low[ARCS] + share * high[SQUARES] / high[ARCS];
      precisions[bin] = 1 / Math.max(variance, least);
    }
    return precisions;
  }

  /** Joins neighbouring bins into ranges of about equally many arcs. */
  private static List<double[]> ranges(double[] sums, double arcs) {
    double enough = Math.max(ARCS_PER_RANGE, arcs / MOST_RANGES);
    List<double[]> ranges = new ArrayList<>(List.of(new double[SUMS]));
    double left = arcs;
    for (int at = 0; at < LENGTH; at += SUMS) {
      if (ranges.get(ranges.size() - 1)[ARCS] >= enough && left >= enough / 2) {
        ranges.add(new double[SUMS]);
      }
      for (int i = 0; i < SUMS; i++) {
        ranges.get(ranges.size() - 1)[i] += sums[at + i];
      }
      left -= sums[at + ARCS];
    }
    return ranges;
  }

  /**
   * The link, among a few near the one that gave these errors, that fits the bins' means best. The
   * sizes will adapt to it, so each is judged with the shift and scale that suit it.
   */
  static WeightLink refit(WeightLink link, double[] sums, double[] precisions, double centre) {
    WeightLink best = link;
    double least = Double.POSITIVE_INFINITY;
    for (double factor : WIDTH_TRIALS) {
      WeightLink trial = new WeightLink(link.floor(), factor * link.width());
      double[] line = {0, 0};
      double misfit = 0;
      for (int step = 0; step < 3; step++) {
        misfit = gaussNewton(link, trial, sums, precisions, centre, line);
      }
      // A change must gain a nat, or the width would drift where the floor is out of reach.
      best = misfit < least - 2 ? trial : best;
      least = misfit < least - 2 ? misfit : least;
    }
    return best;
  }

  /** Returns χ² under a shift and a scale of the sizes, and improves those two in place. */
  private static double gaussNewton(
      WeightLink link,
      WeightLink trial,
      double[] sums,
      double[] precisions,
      double centre,
      double[] line) {
    double[] normal = {1e-9, 0, 1e-9};
    double[] gradient = new double[2];
    double misfit = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double arcs = sums[bin * SUMS + ARCS];
      if (arcs > 0) {
        double size = sums[bin * SUMS + SIZES] / arcs;
        double x = size - centre;
        double moved = size + line[0] + line[1] * x;
        double error = link.mean(size) + sums[bin * SUMS + ERRORS] / arcs - trial.mean(moved);
        double weight = arcs * precisions[bin];
        double slope = trial.slope(moved);
        misfit += weight * error * error;
        gradient[0] += weight * slope * error;
        gradient[1] += weight * slope * error * x;
        normal[0] += weight * slope * slope;
        normal[1] += weight * slope * slope * x;
        normal[2] += weight * slope * slope * x * x;
      }
    }
    double determinant = normal[0] * normal[2] * (1 + 1e-9) - normal[1] * normal[1];
    line[0] += (normal[2] * gradient[0] - normal[1] * gradient[1]) / determinant;
    line[1] += (normal[0] * gradient[1] - normal[1] * gradient[0]) / determinant;
    return misfit;
  }

  /** The same precision in every bin. */
  static double[] evenPrecisions(double variance) {
    double[] precisions = new double[BINS];
    Arrays.fill(precisions, 1 / variance);
    return precisions;
  }
}
