package dev.gyre.experiments;

import dev.gyre.blockmodel.BlockModel;
import java.util.Locale;

/** The paper's three planted models, with the parameters that its experiments hold fixed. */
enum Model {
  ORIENTED(5_000, 5, Double.NaN),
  SPARSE(3_000, 3, 5),
  HUBS(3_000, 3, 0.5);

  final int n;
  final int k;
  final double c;

  Model(int n, int k, double c) {
    this.n = n;
    this.k = k;
    this.c = c;
  }

  /** Returns the name that {@code gyre generate} knows it by. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the model at η and a level, which is p if it is oriented and ε otherwise. */
  BlockModel at(double level, double eta) {
    return switch (this) {
      case ORIENTED -> BlockModel.oriented(n, k, level, eta);
      case SPARSE -> BlockModel.sparse(n, k, c, level, eta);
      case HUBS -> BlockModel.hubs(n, k, c, level, eta);
    };
  }
}
