package dev.gyre.model;

import static dev.gyre.covariates.Covariates.ARCS;
import static dev.gyre.covariates.Covariates.RESIDUALS;

import dev.gyre.covariates.CovariateNull;

/**
 * The exact change of the {@link WeightTerm} and the {@link TypeTerm} when one unit joins a
 * cluster.
 *
 * <p>The table still holds the unit's arcs under its home. So a cell of the home, and the cell that
 * joins the home to the other cluster, are first relieved of them.
 */
final class CovariatePrices {
  private final CovariateTable table;
  private final CovariatePriors priors;
  private final boolean weighted;
  private final double mean;
  private final double weightShare;
  private final double[] frequencies;
  private final double typeShare;

  CovariatePrices(CovariateNull noise, CovariateTable table, CovariatePriors priors) {
    this.table = table;
    this.priors = priors;
    weighted = noise.hasWeights();
    mean = noise.meanResidual();
    weightShare = 1 / noise.weightRedundancy();
    frequencies = noise.frequencies();
    typeShare = 1 / noise.typeRedundancy();
  }

  double worth(Links links, int a) {
    return (weighted ? weightShare * ofWeights(links, a) : 0)
        + (frequencies.length > 0 ? typeShare * (ofTypes(links, a) - ofTotals(links, a)) : 0);
  }

  /** The key of the unit's arcs that a's cell under this key holds already, or -1. */
  private static int heldKey(Links links, int a, int key) {
    return a == links.home ? key : key >> 1 == links.home ? FlowRow.opposite(key, a) : -1;
  }

  private double ofWeights(Links links, int a) {
    CovariateLinks unit = links.covariates();
    SparseSums row = table.sums(a);
    double explained = 0;
    double price = 0;
    // The cells' prices are multiplied, since a logarithm costs far more.
    double ratio = 1;
    for (int i = 0; i <= links.count; i++) {
      boolean inside = i == links.count;
      int key = inside ? 2 * a : links.keys[i];
      if (!inside && key >> 1 == a) {
        continue;
      }
      int place = row.find(key);
      double arcs = row.get(place, ARCS);
      double sum = row.get(place, RESIDUALS);
      double moreArcs = inside ? unit.sumWithin(a, ARCS) : unit.sum(key, ARCS);
      double moreSum = inside ? unit.sumWithin(a, RESIDUALS) : unit.sum(key, RESIDUALS);
      if (a == links.home) {
        arcs -= moreArcs;
        sum -= moreSum;
      } else if (key >> 1 == links.home) {
        arcs -= unit.sum(FlowRow.opposite(key, a), ARCS);
        sum -= unit.sum(FlowRow.opposite(key, a), RESIDUALS);
      }
      double before = sum - mean * arcs;
      double after = before + moreSum - mean * moreArcs;
      double held = arcs + (inside ? priors.within() : priors.across());
      double grown = held + moreArcs;
      double inverse = 1 / (held * grown);
      explained += (after * after * held - before * before * grown) * inverse;
      ratio *= grown * grown * inverse;
      if (ratio > 1e200) {
        price += LogGamma.log(ratio);
        ratio = 1;
      }
    }
    return (explained / priors.variance() - price - LogGamma.log(ratio)) / 2;
  }

  private double ofTotals(Links links, int a) {
    CovariateLinks unit = links.covariates();
    SparseSums row = table.sums(a);
    int total = unit.width - 1;
    double inside = unit.sumWithin(a, total);
    double heldInside = row.get(row.find(2L * a), total) - (a == links.home ? inside : 0);
    LogProduct sum = new LogProduct();
    sum.addRise(heldInside + priors.mixing(), inside);
    for (int i = 0; i < links.count; i++) {
      int key = links.keys[i];
      if (key >> 1 != a) {
        int heldKey = heldKey(links, a, key);
        double held = row.get(row.find(key), total) - (heldKey < 0 ? 0 : unit.sum(heldKey, total));
        sum.addRise(held + priors.mixing(), unit.sum(key, total));
      }
    }
    return sum.value();
  }

  // The null's likelihood of the unit's types is left out, as it is the same in every cluster.
  private double ofTypes(Links links, int a) {
    CovariateLinks unit = links.covariates();
    SparseSums row = table.types(a);
    LogProduct sum = new LogProduct();
    for (int i = 0; i < unit.typedCount(); i++) {
      int key = unit.key(i);
      int type = unit.type(i);
      boolean inside = key >> 1 == a || key == unit.own;
      double held = row.get(row.find((long) (inside ? 2 * a : key) * unit.typeCount + type), 0);
      if (inside) {
        // Up to three links fall in the cell inside. They join it in turn: out, in, the unit's own.
        double out = unit.arcs(2 * a, type);
        double in = unit.arcs(2 * a + 1, type);
        held += key == 2 * a ? 0 : key == unit.own ? out + in : out;
        held -= a == links.home ? out + in + unit.arcs(unit.own, type) : 0;
      } else if (a == links.home) {
        held -= unit.arcs(i);
      } else if (key >> 1 == links.home) {
        held -= unit.arcs(FlowRow.opposite(key, a), type);
      }
      sum.addRise(held + priors.mixing() * frequencies[type], unit.arcs(i));
    }
    return sum.value();
  }
}
