package dev.gyre.walks;

import dev.gyre.graph.Direction;

/** The paper's r(u, v). */
final class Rotation {
  private Rotation() {}

  /** Returns the rotation of the step from u to v, given how u is joined to v. */
  static int of(Direction direction) {
    return switch (direction) {
      case OUT -> 1;
      case IN -> -1;
      case MUTUAL -> 0;
    };
  }
}
