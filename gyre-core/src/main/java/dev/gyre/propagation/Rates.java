package dev.gyre.propagation;

import dev.gyre.model.ClassCell;
import dev.gyre.model.ClassFlows;
import dev.gyre.model.Correction;
import dev.gyre.model.NullModel;
import dev.gyre.model.Priors;
import java.util.Arrays;

/**
 * The block model's matrix C, as multiples of the arcs that degrees predict, and the likelihood of
 * each class of arc in each cell.
 */
final class Rates {
  /** Arcs imagined at the null rate in each cell: they keep small clusters' rates off 0 and ∞. */
  private static final double PSEUDO_ARCS = 0.2;

  private final NullModel noise;
  private final Correction correction;
  private final int k;
  private final double[] rates;

  /** By class of arc and cell. */
  private final double[][] logLikelihoods;

  /**
   * The likeliest rates.
   *
   * @param flows the arcs from cluster to cluster
   * @param members by vertex class and cluster, the vertices that those arcs were counted among
   */
  Rates(NullModel noise, Priors priors, ClassFlows flows, double[] members) {
    this.noise = noise;
    correction = priors.correction();
    k = priors.k();
    double[] senders = shares(members, 0);
    double[] receivers = shares(members, 1);
    rates = new double[k * k];
    for (int cell = 0; cell < k * k; cell++) {
      double expected = noise.arcs() * senders[cell / k] * receivers[cell % k];
      rates[cell] = (flows.arcs()[cell] + PSEUDO_ARCS) / (expected + PSEUDO_ARCS);
    }
    logLikelihoods = new double[flows.byClass().length][k * k];
    if (!noise.covariates().isEmpty()) {
      ClassCell held = new ClassCell(noise.covariates());
      for (int cell = 0; cell < k * k; cell++) {
        held.read(flows.byClass(), cell);
        for (int arcClass = 0; arcClass < logLikelihoods.length; arcClass++) {
          logLikelihoods[arcClass][cell] =
              held.logLikelihood(arcClass, cell / k == cell % k, priors.covariates());
        }
      }
    }
  }

  /** Each cluster's share of the ends that degrees predict on one side. */
  private double[] shares(double[] members, int side) {
    double[] shares = new double[k];
    for (int i = 0; i < noise.classes().count(); i++) {
      double each = noise.exposure(i, side, correction) / noise.arcs();
      for (int a = 0; a < k; a++) {
        shares[a] += each * members[i * k + a];
      }
    }
    return shares;
  }

  /** The coupling W(a, b) of each kind of edge, a being the cluster of its first end. */
  double[][] couplings() {
    double[][] likelihoods = new double[logLikelihoods.length][];
    Arrays.setAll(likelihoods, i -> Arrays.stream(logLikelihoods[i]).map(Math::exp).toArray());
    return couplings(k, rates, likelihoods);
  }

  /** The same for any rates, and any likelihoods by class of arc, all K × K by rows. */
  static double[][] couplings(int k, double[] rates, double[]... likelihoods) {
    EdgeKinds kinds = new EdgeKinds(likelihoods.length);
    double[][] couplings = new double[kinds.count()][k * k];
    for (int cell = 0; cell < k * k; cell++) {
      int back = cell % k * k + cell / k;
      double mutual = Math.sqrt(rates[cell] * rates[back]);
      for (int kind = 0; kind < couplings.length; kind++) {
        couplings[kind][cell] =
            likelihoods[kinds.forward(kind)][cell]
                * (kinds.isMutual(kind)
                    ? mutual * likelihoods[kinds.backward(kind)][back]
                    : rates[cell]);
      }
    }
    return couplings;
  }

  /** For each vertex class and cluster, the arcs that such a vertex is expected to have. */
  double[] field(double[] members) {
    double[] senders = shares(members, 0);
    double[] receivers = shares(members, 1);
    double[] out = new double[k];
    double[] in = new double[k];
    for (int cell = 0; cell < k * k; cell++) {
      out[cell / k] += rates[cell] * receivers[cell % k];
      in[cell % k] += rates[cell] * senders[cell / k];
    }
    double[] field = new double[members.length];
    for (int i = 0; i < noise.classes().count(); i++) {
      double sends = noise.exposure(i, 0, correction);
      double receives = noise.exposure(i, 1, correction);
      for (int a = 0; a < k; a++) {
        field[i * k + a] = sends * out[a] + receives * in[a];
      }
    }
    return field;
  }

  /** Σ arcs · ln C: what the couplings themselves add to the logarithm of the Bethe sum. */
  double energy(ClassFlows flows) {
    double energy = 0;
    for (int cell = 0; cell < k * k; cell++) {
      energy += flows.arcs()[cell] * Math.log(rates[cell]);
      for (int arcClass = 0; arcClass < logLikelihoods.length; arcClass++) {
        energy += flows.byClass()[arcClass][cell] * logLikelihoods[arcClass][cell];
      }
    }
    return energy;
  }
}
