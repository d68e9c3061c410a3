package dev.gyre.starts;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.covariates.Covariates;
import dev.gyre.model.Units;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The number that stands for an arc in the matrix of one panel of a {@link Subspace}: 1, its
 * residual, or a random number for its type. Immutable.
 */
public final class Signal implements Serializable {
  private static final Signal ARCS = new Signal(false, new double[0]);
  private static final Signal RESIDUALS = new Signal(true, new double[0]);

  private static final int PANELS = 3;

  private final boolean residuals;
  private final double[] byType;

  private Signal(boolean residuals, double[] byType) {
    this.residuals = residuals;
    this.byType = byType;
  }

  /** The signals of the panels that see only the arcs. */
  public static List<Signal> ofArcs() {
    return Collections.nCopies(PANELS, ARCS);
  }

  /** The signals of the panels that see only the weights and types. */
  public static List<Signal> ofCovariates(CovariateNull noise, SplittableRandom random) {
    List<Signal> signals = new ArrayList<>();
    for (int panel = 0; panel < 2; panel++) {
      boolean byWeight = noise.hasWeights() && (panel == 0 || !noise.hasTypes());
      signals.add(byWeight ? RESIDUALS : contrast(noise.frequencies(), random));
    }
    return signals;
  }

  /** Random numbers for the types, whose mean over all arcs is 0. */
  private static Signal contrast(double[] frequencies, SplittableRandom random) {
    double[] values = random.doubles(frequencies.length).toArray();
    double mean = 0;
    for (int type = 0; type < values.length; type++) {
      mean += frequencies[type] * values[type];
    }
    double centre = mean;
    return new Signal(false, Arrays.stream(values).map(value -> 4 * (value - centre)).toArray());
  }

  /** The sum over an entry's arcs. */
  public float of(Units units, int entry) {
    Covariates rows = units.covariates();
    if (residuals) {
      return (float) rows.sum(entry, Covariates.RESIDUALS);
    }
    if (byType.length == 0) {
      return units.weight(entry);
    }
    double sum = 0;
    for (int i = rows.firstType(entry); i < rows.firstType(entry + 1); i++) {
      sum += (double) rows.count(i) * byType[rows.type(i)];
    }
    return (float) sum;
  }
}
