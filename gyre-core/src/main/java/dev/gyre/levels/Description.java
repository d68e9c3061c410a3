package dev.gyre.levels;

import dev.gyre.model.Grouping;
import dev.gyre.model.LogGamma;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of flows as told with the help of a grouping: first each cluster's group, then the rates
 * between the groups, then the cells. The shortest description has the highest {@link #score}.
 */
final class Description {
  final Grouping groups;

  /** The log chance of the cells, given the groups and the rates. */
  final double likelihood;

  private final double rates;
  private final List<LayerFit> fits;

  /**
   * How many cells make one independent piece of evidence. The two directions of a pair, and its
   * types, often repeat each other. Counted once, a link saves no more than a label costs, so a
   * ring gains nothing from being cut up.
   */
  private final double redundancy;

  private Description(Grouping groups, List<LayerFit> fits, double redundancy) {
    this.groups = groups;
    this.fits = fits;
    this.redundancy = redundancy;
    likelihood = fits.stream().mapToDouble(LayerFit::evidence).sum() / redundancy;
    rates = fits.stream().mapToDouble(LayerFit::price).sum() / redundancy;
  }

  /** The description with one group. */
  static Description plain(List<Layer> layers) {
    return new Description(
        new Grouping(new int[layers.get(0).clusters]),
        layers.stream().map(LayerFit::plain).toList(),
        redundancy(layers));
  }

  /** The description with other groups, whose fit starts from this one's. */
  Description regrouped(Grouping others) {
    return new Description(
        others, fits.stream().map(fit -> fit.regrouped(others)).toList(), redundancy);
  }

  /** The nats of the labels and the rates. */
  double price() {
    return labels(groups) + rates;
  }

  double score() {
    return likelihood - price();
  }

  /** Whether the cells vary in a way that neither chance nor a ring explains. */
  boolean isUneven() {
    return fits.stream().anyMatch(LayerFit::isUneven);
  }

  /** The score if each free rate cost one nat, as in Akaike's criterion. */
  double lenientScore() {
    return likelihood - labels(groups) - fits.size() * Math.pow(groups.count() - 1, 2) / redundancy;
  }

  /** The variance of a pair's summed cells, over the sum of their variances. */
  private static double redundancy(List<Layer> layers) {
    Map<Long, Double> byPair = new HashMap<>();
    double apart = 1e-9;
    for (Layer layer : layers) {
      LayerFit fit = LayerFit.withoutOutliers(layer);
      for (int cell = 0; cell < layer.cells; cell++) {
        long low = Math.min(layer.source[cell], layer.target[cell]);
        long high = Math.max(layer.source[cell], layer.target[cell]);
        double excess = fit.excess(cell);
        byPair.merge(low * layer.clusters + high, excess, Double::sum);
        apart += excess * excess;
      }
    }
    return Math.max(1, byPair.values().stream().mapToDouble(sum -> sum * sum).sum() / apart);
  }

  /** The nats that name the groups' sizes, and then their members. */
  private static double labels(Grouping groups) {
    int k = groups.labels().length;
    double nats =
        LogGamma.ofFactorial(k)
            + LogGamma.ofFactorial(k - 1)
            - LogGamma.ofFactorial(groups.count() - 1)
            - LogGamma.ofFactorial(k - groups.count());
    for (int group = 0; group < groups.count(); group++) {
      nats -= LogGamma.ofFactorial(groups.size(group));
    }
    return nats;
  }
}
