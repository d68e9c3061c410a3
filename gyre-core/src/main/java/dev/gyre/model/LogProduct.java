package dev.gyre.model;

/** A sum of logarithms that multiplies for as long as it can, since a logarithm costs far more. */
final class LogProduct {
  private static final int SHORT = 4;

  private double product = 1;
  private double logs;

  /** Adds ln Γ(x + steps) − ln Γ(x) for a whole number of steps. */
  void addRise(double x, double steps) {
    if (steps > SHORT) {
      logs += LogGamma.rise(x, steps);
      return;
    }
    for (int i = 0; i < steps; i++) {
      product *= x + i;
    }
    if (product > 1e200 || product < 1e-200) {
      logs += LogGamma.log(product);
      product = 1;
    }
  }

  double value() {
    return logs + LogGamma.log(product);
  }
}
