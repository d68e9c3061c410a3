package dev.gyre.covariates;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;

/**
 * Predicts a weight from the sizes of its two ends: ln w = link(centre + sender's term + receiver's
 * term) + noise. This is the degree correction of weights, and what it leaves over is an arc's
 * {@link #residual}. Immutable; the vertices' terms stay with the {@link Arcs}.
 *
 * <p>The senders' and the receivers' terms take Gauss-Newton steps in turn, under normal priors
 * that are fitted too: with fixed ones, size would leak into the residuals. A prior's mean grows
 * with the vertex's degree, which tells more of its size than a few small counts do.
 */
public final class GravityModel implements Serializable {
  /** The length of a vertex's sums in {@link #addArc}. */
  public static final int VERTEX_SUMS = 2;

  // The totals of a pass: the histogram, the centre's Gauss-Newton sums, and those of the prior.
  private static final int CENTRE = SizeHistogram.LENGTH;
  private static final int SQUARED_TERMS = CENTRE + VERTEX_SUMS;
  private static final int FREEDOM = SQUARED_TERMS + 1;
  private static final int LEAKED = FREEDOM + 1;
  private static final int TAILS = LEAKED + 1;
  private static final int REGRESSION = TAILS + Tails.BARS;

  /** The length of the totals of a pass. */
  public static final int TOTALS = REGRESSION + Prior.SUMS;

  /** On tables of small counts, the slowest case, tiers of size are gone after about this many. */
  private static final int MOST_PASSES = 24;

  /** Fewer arcs than this share, such as rows repeated by accident, cannot pay for a cluster. */
  private static final double LEAST_SHARE = 1e-3;

  /** Residuals are multiples of 1 over this, so that their sums are exact in any order. */
  private static final int RESOLUTION = 1024;

  private final SizeHistogram histogram;
  private final WeightLink link;
  private final double centre;
  private final double[] precisions;
  private final double[] scales;
  private final double bound;
  private final Prior[] priors;
  private final double[] leaks;
  private final double vertices;
  private final int side;

  /** Weighted arcs, with a sender's and a receiver's term for each vertex that start at 0. */
  @FunctionalInterface
  public interface Arcs {
    /**
     * Calls {@link #addArc} for every arc, with the sums of its end on the model's {@link #side}.
     * If {@code update} is set, it then replaces each vertex's term on that side by {@link
     * #nextTerm}. Returns the {@link #TOTALS}.
     */
    double[] pass(GravityModel model, boolean update);
  }

  /**
   * The {@link #log logarithms} of the weights, summarised.
   *
   * @param vertices those that have an arc
   */
  public record LogWeights(double mean, double variance, double vertices) {
    /** Sums some logarithms, among which 0 may also stand for no arc. Such sums add up. */
    public static double[] sums(float[] logs) {
      double[] sums = new double[2];
      for (double log : logs) {
        sums[0] += log;
        sums[1] += log * log;
      }
      return sums;
    }

    /** Takes the {@link #sums} of all arcs. */
    public static LogWeights of(double[] sums, double arcs, double vertices) {
      double mean = sums[0] / arcs;
      return new LogWeights(mean, sums[1] / arcs - mean * mean, vertices);
    }
  }

  /** The normal law of the terms on one side, whose mean is a line in the log of the degree. */
  private record Prior(double logDegree, double slope, double variance) implements Serializable {
    /** Weighted sums of 1, x, x², y and xy, for the line's next fit. */
    static final int SUMS = 5;

    double mean(double x) {
      return slope * (x - logDegree);
    }

    static void add(double x, double y, double weight, double[] totals) {
      totals[REGRESSION] += weight;
      totals[REGRESSION + 1] += weight * x;
      totals[REGRESSION + 2] += weight * x * x;
      totals[REGRESSION + 3] += weight * y;
      totals[REGRESSION + 4] += weight * x * y;
    }

    static Prior fit(double[] totals) {
      double x = totals[REGRESSION + 1] / (totals[REGRESSION] + 1e-300);
      double spread = totals[REGRESSION + 2] - x * totals[REGRESSION + 1];
      double slope =
          (totals[REGRESSION + 4] - x * totals[REGRESSION + 3])
              / (spread + 1e-9 * totals[REGRESSION] + 1e-300);
      return new Prior(x, slope, totals[SQUARED_TERMS] / (totals[FREEDOM] + 1e-300) + 1e-100);
    }
  }

  private GravityModel(LogWeights weights) {
    double deviation = Math.sqrt(weights.variance);
    histogram = SizeHistogram.around(weights.mean, deviation);
    link = new WeightLink(0, deviation / 2);
    centre = weights.mean;
    precisions = SizeHistogram.evenPrecisions(weights.variance);
    scales = Arrays.stream(precisions).map(Math::sqrt).toArray();
    bound = Tails.WIDEST;
    Prior vague = new Prior(0, 0, weights.variance);
    priors = new Prior[] {vague, vague};
    leaks = new double[2];
    vertices = weights.vertices;
    side = 0;
  }

  private GravityModel(GravityModel last, double[] totals, boolean updated) {
    histogram = last.histogram;
    vertices = last.vertices;
    side = 1 - last.side;
    precisions = histogram.precisions(totals);
    scales = Arrays.stream(precisions).map(Math::sqrt).toArray();
    bound = Tails.bound(totals, TAILS);
    priors = last.priors.clone();
    leaks = last.leaks.clone();
    if (updated) {
      link = SizeHistogram.refit(last.link, totals, precisions, last.centre);
      centre = last.centre + totals[CENTRE] / (totals[CENTRE + 1] + 1e-300);
      priors[last.side] = Prior.fit(totals);
      leaks[last.side] = totals[LEAKED];
    } else {
      link = last.link;
      centre = last.centre;
    }
  }

  /** Fits the model and the terms of the vertices; or nothing, if the weights hardly differ. */
  public static Optional<GravityModel> fit(LogWeights weights, Arcs arcs) {
    // The logarithms start at 0, so mean² / variance is at most the share of them above that.
    if (weights.variance < 1e-18 || weights.mean * weights.mean < LEAST_SHARE * weights.variance) {
      return Optional.empty();
    }
    GravityModel model = new GravityModel(weights);
    for (int pass = 0; pass <= MOST_PASSES; pass++) {
      model = new GravityModel(model, arcs.pass(model, pass < MOST_PASSES), pass < MOST_PASSES);
    }
    return Optional.of(model);
  }

  /**
   * The logarithm of a weight over the least one, which is finite even for 0. As a ratio, it keeps
   * small differences in single precision.
   */
  public static float log(double weight, double least) {
    return (float)
        (Math.log(Math.max(Double.MIN_VALUE, weight))
            - Math.log(Math.max(Double.MIN_VALUE, least)));
  }

  /** 0 if the next pass refits the senders' terms, and 1 for the receivers'. */
  public int side() {
    return side;
  }

  /** Adds an arc, whose two ends' terms add up to {@code terms}, to the sums from {@code at} on. */
  public void addArc(double logWeight, double terms, double[] sums, int at, double[] totals) {
    double size = centre + terms;
    int bin = histogram.bin(size);
    double error = logWeight - link.mean(size);
    double slope = link.slope(size);
    // Fitting outliers in full would bias the residuals of all other arcs, once those are cut off.
    double residual = error * scales[bin];
    double bounded = Tails.shorten(residual, bound) / scales[bin];
    totals[TAILS + Tails.bar(residual)]++;
    sums[at] += precisions[bin] * slope * bounded;
    sums[at + 1] += precisions[bin] * slope * slope;
    SizeHistogram.add(totals, bin, size, bounded, error * error);
  }

  /** The next term of a vertex that has so many arcs on this side, from the sums of all of them. */
  public double nextTerm(double term, double arcs, double[] sums, int at, double[] totals) {
    double information = sums[at + 1];
    if (!(information > 0)) {
      return term;
    }
    Prior prior = priors[side];
    double logDegree = Math.log(arcs);
    double likeliest = term + sums[at] / information;
    double shrinkage = information / (information + 1 / prior.variance);
    double deviation = shrinkage * (likeliest - prior.mean(logDegree));
    double next = prior.mean(logDegree) + deviation;
    Prior.add(logDegree, likeliest, shrinkage, totals);
    totals[CENTRE] += sums[at] - information * (next - term);
    totals[CENTRE + 1] += information;
    totals[SQUARED_TERMS] += deviation * deviation;
    totals[FREEDOM] += shrinkage;
    totals[LEAKED] += shrinkage * shrinkage * Math.max(0, 1 - arcs / (vertices - 1));
    return next;
  }

  /** How many standard deviations a log weight lies above what its ends predict. */
  public float residual(double logWeight, double terms) {
    double size = centre + terms;
    double residual = (logWeight - link.mean(size)) * scales[histogram.bin(size)];
    double bounded = Tails.shorten(residual, bound);
    return (float) Math.rint(bounded * RESOLUTION) / RESOLUTION;
  }

  /**
   * From 0 to 1, how far a vertex's term reflects which groups its neighbours happen to be in. It
   * is 0 in a full table, where all have the same neighbours, and where terms are not needed.
   */
  public double leak() {
    return (leaks[0] + leaks[1]) / (2 * vertices);
  }
}
