package dev.gyre.propagation;

/** A sum of logarithms that multiplies for as long as it can, as a logarithm costs far more. */
final class LogSum {
  /** Terms must lie between this and its inverse. */
  static final double LEAST = 1e-200;

  private double product = 1;
  private double logs;

  /** Adds the logarithm of a term. */
  void add(double term) {
    product *= term;
    if (product < 1e-100 || product > 1e100) {
      logs += Math.log(product);
      product = 1;
    }
  }

  double value() {
    return logs + Math.log(product);
  }
}
