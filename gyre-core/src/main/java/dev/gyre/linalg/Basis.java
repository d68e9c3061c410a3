package dev.gyre.linalg;

import java.util.function.DoublePredicate;

/**
 * A matrix M and the long vectors that {@link KrylovSchur} keeps for it, in numbered slots. Only
 * small arrays cross this interface, so the vectors may live anywhere. A slot is written before it
 * is read, and is best allocated then: an easy problem needs few.
 */
public interface Basis {
  /** Returns the dimension of the space that {@link #randomise} draws from and M maps to itself. */
  long dimension();

  /** Returns the relative rounding error of a stored entry. */
  double epsilon();

  /** Fills a slot with noise of about unit size per entry that depends on the seed alone. */
  void randomise(int slot, long seed);

  /** Sets v_to = scale · M v_from, for two different slots. */
  void multiply(int from, int to, double scale);

  /**
   * Multiplies slot 0 by scale · M again and again, and may overwrite slot 1. Slot 0 may end at any
   * multiple of the result. A Hermitian M, whose bulk is no disc, gains nothing and may do nothing.
   *
   * @param enough hears, after every second product, by what factor those two have stretched the
   *     vector (a part of it may stand for the whole), and says whether to stop
   */
  default void power(double scale, DoublePredicate enough) {
    double length = Math.sqrt(project(0, 0)[0]);
    do {
      multiply(0, 1, scale / length);
      multiply(1, 0, scale);
      length = Math.sqrt(project(0, 0)[0]);
    } while (!enough.test(length) && length > 0);
  }

  /**
   * Returns 2 · count + 1 numbers: the real and imaginary part of v_jᴴ v_slot for each j below
   * {@code count}, then ‖v_slot‖².
   */
  double[] project(int slot, int count);

  /**
   * Sets v_slot = scale · (v_slot − Σ c_j v_j) over j below {@code count}, with c laid out as by
   * {@link #project}. {@code count} is at most {@code slot}.
   */
  void subtract(int slot, int count, double[] coefficients, double scale);

  /** Sets v_j = Σ_i q[i, j] v_i for every column j at once. q has no more columns than rows. */
  void rotate(ComplexMatrix q);
}
