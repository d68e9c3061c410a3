package dev.gyre.matrix;

import dev.gyre.graph.Direction;

/** The value that each kind of edge puts in a matrix; the paper's λ_e is {@link #of(Alpha)}. */
record EdgeTypes(Complex out, Complex in, Complex mutual) {
  static final EdgeTypes ONES = new EdgeTypes(Complex.ONE, Complex.ONE, Complex.ONE);

  static EdgeTypes of(Alpha alpha) {
    // 0 - x, unlike -x, is never a negative zero.
    return new EdgeTypes(
        new Complex(alpha.re(), alpha.im()), new Complex(alpha.re(), 0 - alpha.im()), Complex.ONE);
  }

  static EdgeTypes only(Direction kind) {
    return new EdgeTypes(
        kind == Direction.OUT ? Complex.ONE : Complex.ZERO,
        kind == Direction.IN ? Complex.ONE : Complex.ZERO,
        kind == Direction.MUTUAL ? Complex.ONE : Complex.ZERO);
  }

  Complex value(Direction kind) {
    return switch (kind) {
      case OUT -> out;
      case IN -> in;
      case MUTUAL -> mutual;
    };
  }

  boolean keeps(Direction kind) {
    return !value(kind).equals(Complex.ZERO);
  }
}
