package dev.gyre.levels;

import dev.gyre.model.Grouping;
import dev.gyre.model.LogGamma;
import java.util.Arrays;
import java.util.List;

/**
 * The description of a {@link Layer} under a grouping, fitted by expectation-maximisation.
 *
 * <p>A cell is negative binomial. Its mean is a factor of its source, times one of its target,
 * times the rate of its block, and its variance is 1 + {@link #spread} times that. Or it is an
 * outlier, named and paid for by itself. Without outliers, any grouping that fenced in the few
 * heavy cells of a cycle would gain on all the others.
 */
final class LayerFit {
  /** A spread that is as good as none. */
  static final double POISSON = 0.01;

  /** What an outlier still counts at the start of a fit, so that a block of them gets a rate. */
  private static final double DOUBT = 1e-3;

  // Limits on effort. The tolerance is in nats for each cluster, whose label costs about one.
  private static final int MOST_STEPS = 12;
  private static final double TOLERANCE = 0.1;

  /** Up to this many clusters, each fit is also made afresh. Larger ones seldom get stuck. */
  private static final int FEW = 64;

  private static final double TINY = 1e-100;

  private final Layer layer;
  private final Blocks blocks;
  private final double[] sending;
  private final double[] receiving;
  private final double[] rates;

  /** By cell, the chance that it is no outlier. */
  private final double[] regular;

  /** By cell, its {@link #tables}, scaled so that they have the mean of its amount. */
  private final double[] damped;

  private double spread;
  private double outlierShare;

  /**
   * An outlier's mean, over the geometric mean of what its source sends and its target receives.
   */
  private double outlierSize = 1;

  /** The sum of the means of all cells, the empty ones too. */
  private double expected;

  private double likelihood = Double.NEGATIVE_INFINITY;

  private LayerFit(Layer layer, Grouping groups, double outliers) {
    this.layer = layer;
    blocks = new Blocks(layer, groups);
    sending = layer.sent.clone();
    receiving = layer.received.clone();
    rates = new double[blocks.count];
    regular = new double[layer.cells];
    Arrays.fill(regular, 1);
    damped = Arrays.copyOf(layer.amount, layer.cells);
    spread = Arrays.stream(layer.sent).sum() / layer.cells;
    outlierShare = Math.min(0.5, outliers / places());
  }

  /** The fit of one group. */
  static LayerFit plain(Layer layer) {
    return afresh(layer, new Grouping(new int[layer.clusters]));
  }

  static LayerFit withoutOutliers(Layer layer) {
    return new LayerFit(layer, new Grouping(new int[layer.clusters]), 0).improve();
  }

  /** The better of two starts: with a wide spread, or with each row's strongest cell an outlier. */
  private static LayerFit afresh(Layer layer, Grouping groups) {
    LayerFit narrow = new LayerFit(layer, groups, layer.clusters);
    narrow.spread = 1;
    layer.strongestCells().forEach(cell -> narrow.regular[cell] = DOUBT);
    return narrow.improve().or(new LayerFit(layer, groups, layer.clusters).improve());
  }

  /** The fit of another grouping, which starts from this one. */
  LayerFit regrouped(Grouping groups) {
    LayerFit next = new LayerFit(layer, groups, Math.max(1, outlierShare * places()));
    Arrays.setAll(next.sending, a -> Math.max(TINY, sending[a]));
    Arrays.setAll(next.receiving, a -> Math.max(TINY, receiving[a]));
    // The strongest outliers count least, or they would set the rate of a block of weaker ones.
    Arrays.setAll(next.regular, cell -> Math.max(Math.sqrt(DOUBT), regular[cell]));
    layer.strongestCells().forEach(cell -> next.regular[cell] = Math.max(DOUBT, regular[cell]));
    next.spread = spread;
    next.outlierSize = outlierSize;
    return layer.clusters > FEW ? next.improve() : next.improve().or(afresh(layer, groups));
  }

  private LayerFit or(LayerFit other) {
    return other.evidence() > evidence() ? other : this;
  }

  private double places() {
    return layer.clusters * (layer.clusters - 1.0);
  }

  /** Takes steps until one changes the likelihood by little. */
  private LayerFit improve() {
    fitRates();
    for (int step = 0; step < MOST_STEPS; step++) {
      double before = likelihood;
      fitFactors(sending, receiving, true);
      fitFactors(receiving, sending, false);
      fitRates();
      weighCells();
      if (Math.abs(likelihood - before) < TOLERANCE * layer.clusters) {
        break;
      }
    }
    return this;
  }

  /** Whether more cells than a ring has are outliers, or have over twice the variance of chance. */
  boolean isUneven() {
    return (spread > 1 ? layer.cells : outlierShare * places()) > 2 * layer.clusters + 1;
  }

  double likelihood() {
    return likelihood;
  }

  /** The log chance of the table, less Laplace's price of each cluster's two factors. */
  double evidence() {
    double sum = likelihood;
    for (int[] ends : List.of(layer.source, layer.target)) {
      for (double count : tablesBy(ends, layer.clusters)) {
        sum -= LogGamma.log(1 + count) / 2;
      }
    }
    return sum;
  }

  /** The nats that the rates of the blocks cost. */
  double price() {
    return blocks.groups == 1 ? 0 : blocks.price(tablesBy(blocks.blockOf, blocks.count));
  }

  /** Adds up the {@link #tables} of the regular cells by some key of a cell. */
  private double[] tablesBy(int[] keys, int bound) {
    double[] sums = new double[bound];
    double scale = Math.log1p(spread) / spread;
    for (int cell = 0; cell < layer.cells; cell++) {
      sums[keys[cell]] += regular[cell] * damped[cell] * scale;
    }
    return sums;
  }

  /** By how many {@link #tables} a cell is above its mean. */
  double excess(int cell) {
    return (damped[cell] - mean(cell)) * Math.log1p(spread) / spread;
  }

  private double mean(int cell) {
    return sending[layer.source[cell]]
        * receiving[layer.target[cell]]
        * rates[blocks.blockOf[cell]];
  }

  /**
   * The independent pieces of evidence in an amount: its expected tables in a Chinese restaurant,
   * shape × (ψ(shape + amount) − ψ(shape)).
   */
  private static double tables(double shape, double amount) {
    return amount == 1 ? 1 : 1 + shape * LogGamma.log((shape + amount - 0.5) / (shape + 0.5));
  }

  private void fitRates() {
    double[] room = new double[blocks.count];
    double[] inside = new double[blocks.groups];
    for (int a = 0; a < layer.clusters; a++) {
      inside[blocks.groupOf[a]] += sending[a] * receiving[a];
    }
    double[] out = blocks.sum(sending);
    double[] in = blocks.sum(receiving);
    Arrays.fill(rates, 0);
    for (int cell = 0; cell < layer.cells; cell++) {
      rates[blocks.blockOf[cell]] += regular[cell] * damped[cell];
      room[blocks.blockOf[cell]] -=
          (1 - regular[cell]) * sending[layer.source[cell]] * receiving[layer.target[cell]];
    }
    expected = 0;
    for (int block = 0; block < blocks.count; block++) {
      int from = blocks.source[block];
      int to = blocks.target[block];
      double whole = out[from] * in[to] - (from == to ? inside[from] : 0);
      rates[block] /= Math.max(whole + room[block], 1e-9 * out[from] * in[to] + TINY);
      expected += rates[block] * whole;
    }
  }

  private void fitFactors(double[] own, double[] others, boolean ofSources) {
    int[] ownEnd = ofSources ? layer.source : layer.target;
    int[] otherEnd = ofSources ? layer.target : layer.source;
    int[] ownGroup = ofSources ? blocks.source : blocks.target;
    int[] otherGroup = ofSources ? blocks.target : blocks.source;
    double[] sums = blocks.sum(others);
    double[] reach = new double[blocks.groups];
    double[] inside = new double[blocks.groups];
    for (int block = 0; block < blocks.count; block++) {
      reach[ownGroup[block]] += rates[block] * sums[otherGroup[block]];
      inside[ownGroup[block]] += ownGroup[block] == otherGroup[block] ? rates[block] : 0;
    }
    double[] room = new double[layer.clusters];
    Arrays.fill(own, 0);
    for (int cell = 0; cell < layer.cells; cell++) {
      own[ownEnd[cell]] += regular[cell] * damped[cell];
      room[ownEnd[cell]] -=
          (1 - regular[cell]) * rates[blocks.blockOf[cell]] * others[otherEnd[cell]];
    }
    for (int a = 0; a < layer.clusters; a++) {
      int group = blocks.groupOf[a];
      double whole = reach[group] - inside[group] * others[a];
      own[a] /= Math.max(whole + room[a], 1e-9 * reach[group] + TINY);
    }
  }

  /** Takes the likelihood and each cell's chances, and from those the spread and the outliers. */
  private void weighCells() {
    double perTable = spread / Math.log1p(spread);
    double logOdds = -Math.log1p(1 / spread);
    double prior = Math.log(outlierShare / (1 - outlierShare));
    double fall = 1 / perTable - 1 / (1 + spread);
    double empty = expected;
    double outliers = 0;
    double sizes = 0;
    double slope = 0;
    double bend = 0;
    likelihood = places() * Math.log1p(-outlierShare);
    for (int cell = 0; cell < layer.cells; cell++) {
      int from = layer.source[cell];
      int to = layer.target[cell];
      double amount = layer.amount[cell];
      double mean = mean(cell) + TINY;
      double shape = mean / spread;
      double asRegular =
          LogGamma.rise(shape, amount)
              - LogGamma.ofFactorial(amount)
              + amount * logOdds
              - mean / perTable;
      double scale = Math.sqrt(layer.sent[from] * layer.received[to]);
      double size = outlierSize * scale;
      double asOutlier = prior - LogGamma.log(1 + size);
      asOutlier -= amount == 1 ? 0 : (amount - 1) * LogGamma.log(1 + 1 / size);
      double lesser = Math.exp(-Math.abs(asRegular - asOutlier));
      likelihood += Math.max(asRegular, asOutlier) + LogGamma.log(1 + lesser);
      regular[cell] = (asRegular > asOutlier ? 1 : lesser) / (1 + lesser);
      double tables = tables(shape, amount);
      damped[cell] = tables * perTable;
      outliers += 1 - regular[cell];
      sizes += (1 - regular[cell]) * (amount - 1) / scale;
      double pull = amount / (1 + spread) - tables + mean * fall;
      slope += regular[cell] * pull;
      bend += regular[cell] * pull * pull;
      empty -= mean;
    }
    likelihood -= Math.max(0, empty) / perTable;
    slope += Math.max(0, empty) * fall;
    if (outliers > 0) {
      outlierShare = Math.min(0.5, Math.max(TINY, outliers / places()));
      outlierSize = Math.max(1e-9, sizes / outliers);
    }
    // Fisher scoring on ln(1 + spread). The information is at least that of normal cells.
    double gauge = (1 + spread) / spread;
    double step = slope * gauge / Math.max(bend * gauge * gauge, (layer.cells - outliers) / 2 + 1);
    spread = Math.max(POISSON, (1 + spread) * Math.exp(Math.max(-1, Math.min(1, step))) - 1);
  }
}
