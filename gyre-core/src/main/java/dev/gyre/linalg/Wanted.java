package dev.gyre.linalg;

/**
 * The eigenpairs that {@link KrylovSchur} is to find, and the work that it may spend.
 *
 * @param count how many, at most the dimension
 * @param bothEnds whether they rank by the absolute value of the real part, or by the real part
 * @param tolerance the residual that is good enough, as a share of |λ|
 * @param capacity the most vectors in the basis, above {@code count}; the dimension or more makes a
 *     dense solve
 * @param bulkRadius the radius of a disc so full of eigenvalues that those in it may never converge
 * @param patience the products after which values in that disc are given up; those outside it get
 *     ten times as many
 * @param repeats whether to search again from a fresh start, since one start can reach only one
 *     vector of a repeated eigenvalue
 */
public record Wanted(
    int count,
    boolean bothEnds,
    double tolerance,
    int capacity,
    double bulkRadius,
    int patience,
    boolean repeats) {
  /** Returns the number by which an eigenvalue with this real part ranks; the greatest is first. */
  public double merit(double re) {
    // The nudge puts λ ahead of −λ, whichever way rounding falls.
    return bothEnds && re < 0 ? -re * (1 - tolerance / 10) : re;
  }

  /** Returns whether no eigenvalue of smaller modulus can rank ahead of this one. */
  boolean outranksItsDisc(Ritz value) {
    return merit(value.re()) >= value.abs() * (1 - 10 * tolerance);
  }
}
