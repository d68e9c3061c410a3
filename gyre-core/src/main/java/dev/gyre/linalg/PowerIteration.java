package dev.gyre.linalg;

import java.util.function.IntConsumer;

/**
 * Repeated products in the first two slots of a basis. Against a bulk that is a disc no polynomial
 * does better than the plain power, and it needs no orthogonalisation.
 *
 * @param value the Rayleigh quotient of the vector that is left in slot 0, which is not normalised
 * @param products the products that were spent
 */
record PowerIteration(Ritz value, int products) {
  private static final int MAX_PRODUCTS = 60;

  /** Multiplies slot 0 until it is an eigenvector, or heads for one that is not wanted. */
  static PowerIteration run(Basis basis, Wanted wanted, IntConsumer progress) {
    double shrink = 1 / Math.max(1, wanted.bulkRadius());
    double length = Math.sqrt((double) basis.dimension());
    int products = 1;
    basis.multiply(0, 1, shrink / length);
    length = 1;
    while (true) {
      basis.multiply(1, 0, shrink / length);
      basis.multiply(0, 1, shrink);
      products += 2;
      progress.accept(products);
      double squared = basis.project(0, 0)[0];
      double[] image = basis.project(1, 1);
      if (!(squared > 0 && image[2] > 0)) {
        return new PowerIteration(new Ritz(0, 0, Double.POSITIVE_INFINITY, false), products);
      }
      length = Math.sqrt(image[2]);
      double re = image[0] / squared / shrink;
      double im = image[1] / squared / shrink;
      double growth = length / Math.sqrt(squared) / shrink;
      double residual = Math.sqrt(Math.max(0, growth * growth - re * re - im * im));
      Ritz value = new Ritz(re, im, residual, residual <= wanted.tolerance() * growth);
      boolean astray = residual < 0.3 * growth && wanted.merit(re) < 0.5 * growth;
      if (value.converged() || astray || products >= MAX_PRODUCTS) {
        return new PowerIteration(value, products);
      }
    }
  }
}
