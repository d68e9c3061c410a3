package dev.gyre.search;

import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.Census;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the clusters that differ least, by an estimate of the likelihood that each join loses. */
final class Merges {

  private static final double PRESENT = 0.01;

  private final Beliefs beliefs;
  private final int k;
  private final double[] sizes;
  private final double[][] arcs;
  private final double[] exposure;

  /** Σ_u ψ_u(a) ψ_u(b) / (ψ_u(a) + ψ_u(b)): 0 for clusters that share no vertex. */
  private final double[] shared;

  /** The cluster that each has been joined to so far. */
  private final int[] into;

  /** What the rates lose by a join, and what it saves on telling the two clusters apart. */
  private record Join(int a, int b, double rateLoss, double saving) {
    double loss() {
      return rateLoss - saving;
    }
  }

  /** Takes over the census of the beliefs. */
  Merges(Beliefs beliefs, Census census) {
    this.beliefs = beliefs;
    k = beliefs.k();
    sizes = IntStream.range(0, k).mapToDouble(census::size).toArray();
    arcs = census.arcs();
    exposure = census.exposure();
    into = IntStream.range(0, k).toArray();
    shared = new double[k * k];
    int[] present = new int[k];
    for (int u = 0; u < beliefs.vertexCount(); u++) {
      int count = 0;
      for (int a = 0; a < k; a++) {
        double x = beliefs.get(u, a);
        if (x > PRESENT) {
          for (int i = 0; i < count; i++) {
            double y = beliefs.get(u, present[i]);
            shared[present[i] * k + a] += x * y / (x + y);
            shared[a * k + present[i]] += x * y / (x + y);
          }
          present[count++] = a;
        }
      }
    }
  }

  /** The estimated loss of each join that shares no cluster with a cheaper one, cheapest first. */
  double[] losses() {
    return disjointJoins().stream().mapToDouble(Join::loss).toArray();
  }

  /** The least that the rates lose by any join: near 0 if two clusters are twins. */
  double leastRateLoss() {
    return joins().stream().mapToDouble(Join::rateLoss).min().orElse(0);
  }

  /** Makes that many joins. */
  void join(int joins) {
    for (int left = joins; left > 0; ) {
      // A join changes what the others cost, so only the cheaper half are made before a recount.
      List<Join> cheapest = disjointJoins();
      for (Join join : cheapest.subList(0, Math.min((left + 1) / 2, (cheapest.size() + 1) / 2))) {
        apply(join.a, join.b);
        left--;
      }
    }
  }

  /** The beliefs after the joins so far. */
  Beliefs joined() {
    int[] number = new int[k];
    int count = 0;
    for (int a = 0; a < k; a++) {
      number[a] = into[a] == a ? count++ : number[into[a]];
    }
    Beliefs joined = new Beliefs(beliefs.vertexCount(), count);
    for (int u = 0; u < beliefs.vertexCount(); u++) {
      for (int a = 0; a < k; a++) {
        joined.set(u, number[a], joined.get(u, number[a]) + beliefs.get(u, a));
      }
    }
    return joined;
  }

  private List<Join> joins() {
    int[] alive = IntStream.range(0, k).filter(a -> into[a] == a).toArray();
    double[] fits = new double[k * k];
    for (int cell = 0; cell < fits.length; cell++) {
      fits[cell] = fit(cell, cell) / 2;
    }
    List<Join> joins = new ArrayList<>();
    for (int i = 0; i < alive.length; i++) {
      for (int j = i + 1; j < alive.length; j++) {
        joins.add(join(alive[i], alive[j], alive, fits));
      }
    }
    return joins;
  }

  private List<Join> disjointJoins() {
    List<Join> joins = joins();
    joins.sort(Comparator.comparingDouble(Join::loss));
    boolean[] taken = new boolean[k];
    List<Join> disjoint = new ArrayList<>();
    for (Join join : joins) {
      if (!taken[join.a] && !taken[join.b]) {
        taken[join.a] = true;
        taken[join.b] = true;
        disjoint.add(join);
      }
    }
    return disjoint;
  }

  private Join join(int a, int b, int[] alive, double[] fits) {
    double loss = 0;
    for (int c : alive) {
      if (c != a && c != b) {
        loss += fits[a * k + c] + fits[b * k + c] - fit(a * k + c, b * k + c);
        loss += fits[c * k + a] + fits[c * k + b] - fit(c * k + a, c * k + b);
      }
    }
    int[] corner = {a * k + a, a * k + b, b * k + a, b * k + b};
    double expected = 0;
    for (int cell : corner) {
      loss += fits[cell];
      expected += exposure[cell];
    }
    for (double[] layer : arcs) {
      loss -=
          xLog(layer[corner[0]] + layer[corner[1]] + layer[corner[2]] + layer[corner[3]], expected);
    }
    double both = sizes[a] + sizes[b];
    double distinct = Math.max(0, 1 - shared[a * k + b] * both / (sizes[a] * sizes[b] + 1e-9));
    double entropy = -xLog(sizes[a], both) - xLog(sizes[b], both);
    return new Join(a, b, loss, distinct * distinct * entropy);
  }

  /** The log-likelihood, up to a constant, of two cells that share their rates. */
  private double fit(int cell, int other) {
    double fit = 0;
    for (double[] layer : arcs) {
      fit += xLog(layer[cell] + layer[other], exposure[cell] + exposure[other]);
    }
    return fit;
  }

  private static double xLog(double seen, double expected) {
    return seen < 1e-3 ? 0 : seen * Math.log(seen / (expected + 1e-9));
  }

  private void apply(int a, int b) {
    sizes[a] += sizes[b];
    fold(exposure, a, b);
    fold(shared, a, b);
    for (double[] layer : arcs) {
      fold(layer, a, b);
    }
    for (int c = 0; c < k; c++) {
      into[c] = into[c] == b ? a : into[c];
    }
  }

  private void fold(double[] matrix, int a, int b) {
    for (int c = 0; c < k; c++) {
      matrix[a * k + c] += matrix[b * k + c];
    }
    for (int c = 0; c < k; c++) {
      matrix[c * k + a] += matrix[c * k + b];
    }
  }
}
