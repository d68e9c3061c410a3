package dev.gyre.levels;

import dev.gyre.covariates.Covariates;
import dev.gyre.model.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of the amounts that flow between clusters, as the list of its cells that are not empty.
 * The cell inside a cluster is left out: it is what made the cluster, and tells nothing of a
 * family.
 *
 * <p>An amount is a count of arcs, scaled by how much heavier they are than their ends predict.
 */
final class Layer {
  /** A limit on effort: the rarer types share the last layer. */
  private static final int MOST_TYPES = 32;

  final int clusters;

  // By cell, in the order of the sources.
  int[] source = new int[16];
  int[] target = new int[16];
  double[] amount = new double[16];
  int cells;

  /** By cluster, the amounts that leave and that enter. */
  final double[] sent;

  final double[] received;

  Layer(int clusters) {
    this.clusters = clusters;
    sent = new double[clusters];
    received = new double[clusters];
  }

  /** The table of all arcs. */
  static Layer of(Units units) {
    Layer layer = new Layer(units.count());
    for (int a = 0; a < units.count(); a++) {
      for (int e = units.start(a); e < units.start(a + 1); e++) {
        if (units.side(e) == 0) {
          layer.add(a, units.neighbour(e), amount(units, e));
        }
      }
    }
    return layer;
  }

  /** A table for each type that has arcs between clusters. */
  static List<Layer> byType(Units units) {
    int types = Math.min(MOST_TYPES, units.noise().covariates().frequencies().length);
    List<Layer> layers = new ArrayList<>();
    IntStream.range(0, types).forEach(type -> layers.add(new Layer(units.count())));
    Covariates carried = units.covariates();
    for (int a = 0; a < units.count(); a++) {
      for (int e = units.start(a); e < units.start(a + 1); e++) {
        for (int i = carried.firstType(e);
            i < carried.firstType(e + 1) && units.side(e) == 0;
            i++) {
          layers
              .get(Math.min(types - 1, carried.type(i)))
              .add(a, units.neighbour(e), Math.ceil(carried.count(i) * heaviness(units, e)));
        }
      }
    }
    layers.removeIf(layer -> layer.cells == 0);
    return layers;
  }

  /** The amount of an entry, a whole number from 1. */
  static double amount(Units units, int entry) {
    return Math.ceil(units.weight(entry) / 2.0 * heaviness(units, entry));
  }

  /** The mean residual has one more of 0, so that a single arc is not taken at its word. */
  private static double heaviness(Units units, int entry) {
    Covariates sums = units.covariates();
    return units.noise().covariates().hasWeights()
        ? Math.exp(sums.sum(entry, Covariates.RESIDUALS) / (sums.sum(entry, Covariates.ARCS) + 1))
        : 1;
  }

  /** In each row, the cell that has the largest share of what its target receives. */
  IntStream strongestCells() {
    int[] strongest = new int[clusters];
    double[] most = new double[clusters];
    for (int cell = 0; cell < cells; cell++) {
      double share = amount[cell] / received[target[cell]];
      if (share > most[source[cell]]) {
        most[source[cell]] = share;
        strongest[source[cell]] = cell;
      }
    }
    return IntStream.range(0, clusters).filter(a -> most[a] > 0).map(a -> strongest[a]);
  }

  /** Adds to a cell. Those of one source must come together. */
  void add(int from, int to, double more) {
    if (cells == source.length) {
      source = Arrays.copyOf(source, 2 * cells);
      target = Arrays.copyOf(target, 2 * cells);
      amount = Arrays.copyOf(amount, 2 * cells);
    }
    if (cells == 0 || source[cells - 1] != from || target[cells - 1] != to) {
      source[cells] = from;
      target[cells++] = to;
    }
    amount[cells - 1] += more;
    sent[from] += more;
    received[to] += more;
  }
}
