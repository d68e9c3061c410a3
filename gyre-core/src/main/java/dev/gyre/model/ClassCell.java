package dev.gyre.model;

import dev.gyre.covariates.ArcClasses;
import dev.gyre.covariates.CovariateNull;
import java.util.Arrays;

/**
 * The covariates of one cell of the table of flows, from its arcs in each of the {@link
 * ArcClasses}. It is working memory, read anew for each cell.
 */
public final class ClassCell {
  private final CovariateNull noise;
  private final double[] residualOf;
  private final double[] frequencies;
  private final double[] byGroup;
  private double arcs;
  private double residuals;

  /** Takes a null that is not empty. */
  public ClassCell(CovariateNull noise) {
    this.noise = noise;
    residualOf = noise.classResiduals();
    frequencies = noise.groupFrequencies();
    byGroup = new double[frequencies.length];
  }

  /** Reads a cell from the arcs by class and cell. */
  public void read(double[][] byClass, int cell) {
    arcs = 0;
    residuals = 0;
    Arrays.fill(byGroup, 0);
    for (int arcClass = 0; arcClass < byClass.length; arcClass++) {
      double held = byClass[arcClass][cell];
      arcs += held;
      residuals += held * residualOf[arcClass];
      byGroup[noise.classes().group(arcClass)] += held;
    }
  }

  double arcs() {
    return arcs;
  }

  double arcs(int group) {
    return byGroup[group];
  }

  double residuals() {
    return residuals;
  }

  /**
   * What an arc of a class adds to the score in this cell, up to a constant of the class: the log
   * likelihood at the cell's posterior mean residual and mix of types.
   */
  public double logLikelihood(int arcClass, boolean inside, CovariatePriors priors) {
    double sum = 0;
    if (noise.hasWeights()) {
      double prior = inside ? priors.within() : priors.across();
      double mean = (residuals - arcs * noise.meanResidual()) / (arcs + prior);
      double residual = residualOf[arcClass] - noise.meanResidual();
      sum += mean * (residual - mean / 2) / (priors.variance() * noise.weightRedundancy());
    }
    if (noise.hasTypes()) {
      int group = noise.classes().group(arcClass);
      double lift =
          (byGroup[group] / frequencies[group] + priors.mixing()) / (arcs + priors.mixing());
      sum += LogGamma.log(lift) / noise.typeRedundancy();
    }
    return sum;
  }
}
