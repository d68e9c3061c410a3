package dev.gyre.propagation;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.model.ClassFlows;
import dev.gyre.model.Correction;
import dev.gyre.model.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the clusters of a run that differ least, by the likelihood that their join would lose. */
public final class Joins {
  private final int k;
  private final ClassFlows arcs;
  private final double[] allClasses;
  private final Tally tally;
  private final Correction correction;

  /** Two clusters, and the nats that their rates lose by becoming one. */
  public record Join(int a, int b, double loss) {}

  private Joins(ClassFlows arcs, Tally tally, Correction correction) {
    this.k = tally.k();
    this.arcs = arcs;
    allClasses = new double[k * k];
    for (double[] cells : arcs.byClass()) {
      for (int cell = 0; cell < cells.length; cell++) {
        allClasses[cell] += cells[cell];
      }
    }
    this.tally = tally;
    this.correction = correction;
  }

  /** The joins that share no cluster with a cheaper one, the cheapest first. O(K³). */
  public static List<Join> of(ClassFlows arcs, Tally tally, Correction correction) {
    Joins joins = new Joins(arcs, tally, correction);
    List<Join> all = new ArrayList<>();
    for (int a = 0; a < tally.k(); a++) {
      for (int b = a + 1; b < tally.k(); b++) {
        all.add(new Join(a, b, joins.loss(a, b)));
      }
    }
    all.sort(Comparator.comparingDouble(Join::loss));
    boolean[] taken = new boolean[tally.k()];
    List<Join> disjoint = new ArrayList<>();
    for (Join join : all) {
      if (!taken[join.a] && !taken[join.b]) {
        taken[join.a] = true;
        taken[join.b] = true;
        disjoint.add(join);
      }
    }
    return disjoint;
  }

  /**
   * The nats that it takes to say, of the arcs in a table, which of two clusters their ends are in.
   */
  private double mixing(double[] cells, int a, int b) {
    double sum = 0;
    for (int c = 0; c < k; c++) {
      if (c != a && c != b) {
        sum +=
            mixing(cells[a * k + c], cells[b * k + c]) + mixing(cells[c * k + a], cells[c * k + b]);
      }
    }
    return sum
        + mixing(cells[a * k + a], cells[a * k + b])
        + mixing(cells[b * k + a], cells[b * k + b])
        + mixing(cells[a * k + a] + cells[a * k + b], cells[b * k + a] + cells[b * k + b]);
  }

  /** What the classes of their arcs tell of two clusters, beyond the number of those arcs. */
  private double covariateLoss(int a, int b) {
    CovariateNull noise = tally.noise().covariates();
    if (noise.isEmpty()) {
      return 0;
    }
    double loss = mixing(allClasses, a, b);
    for (double[] cells : arcs.byClass()) {
      loss -= mixing(cells, a, b);
    }
    return loss / (noise.hasTypes() ? noise.typeRedundancy() : noise.weightRedundancy());
  }

  private double loss(int a, int b) {
    double loss = covariateLoss(a, b) - mixing(arcs.arcs(), a, b);
    double ofA = tally.degree(a, 0) + tally.degree(a, 1);
    double ofB = tally.degree(b, 0) + tally.degree(b, 1);
    return loss
        + switch (correction) {
          case IN_AND_OUT ->
              mixing(tally.degree(a, 0), tally.degree(b, 0))
                  + mixing(tally.degree(a, 1), tally.degree(b, 1));
          case TOTAL -> mixing(ofA, ofB);
          case NONE ->
              surprise(ofA, tally.size(a), tally.size(b))
                  + surprise(ofB, tally.size(b), tally.size(a));
        };
  }

  /** The nats that it takes to say which of two heaps each item is from. */
  private static double mixing(double x, double y) {
    return surprise(x, x, y) + surprise(y, y, x);
  }

  private static double surprise(double items, double own, double other) {
    return own < 1e-9 ? 0 : items * Math.log1p(other / own);
  }
}
